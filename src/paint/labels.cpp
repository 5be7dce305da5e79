#include "paint/subject.hpp"

namespace pleinair {

int LabelBook::first_for(Label::Use use) const {
  const auto found = std::ranges::find(all, use, &Label::use);
  return found == all.end() ? -1 : static_cast<int>(found - all.begin());
}

LabelBook labels_of(const Subjects& subjects) {
  LabelBook book;
  for (const auto& subject : subjects) {
    book.firsts.push_back(static_cast<int>(book.all.size()));
    std::ranges::move(subject->labels(), std::back_inserter(book.all));
  }
  book.firsts.push_back(static_cast<int>(book.all.size()));
  book.all.push_back({"ink", "ink"});
  return book;
}

}  // namespace pleinair
