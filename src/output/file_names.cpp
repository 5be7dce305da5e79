#include "output/file_names.hpp"

#include <set>

#include "core/text.hpp"

namespace pleinair {

std::vector<std::string> plain_names(const std::vector<std::string>& names) {
  constexpr std::size_t kLongest = 64;
  std::vector<std::string> plain;
  // In lower case, as some file systems compare them.
  std::set<std::string> taken;
  for (const std::string& name : names) {
    std::string stem = name.empty() ? "_" : name.substr(0, kLongest);
    std::ranges::replace_if(
        stem, [](char c) { return (c < '0' || c > '9') && ((c | ' ') < 'a' || (c | ' ') > 'z'); }, '_');
    std::string own = stem;
    for (int number = 2; !taken.insert(lower_case(own)).second; ++number) own = fmt::format("{}_{}", stem, number);
    plain.push_back(own);
  }
  return plain;
}

}  // namespace pleinair
