// A label names what paint shows, for the mattes.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace pleinair {

struct Label {
  /// Whose it is: its subject's bodies and strokes, its backdrop, or the cards.
  enum class Use : std::uint8_t { Paint, Backdrop, Card };

  std::string object;
  std::string material;
  Use use = Use::Paint;
};

/// Those of a whole shot.
struct LabelBook {
  /// Subject by subject, and last the ink's.
  std::vector<Label> all;
  /// For each subject, and then for the ink.
  std::vector<int> firsts;

  /// The first for a use, or -1.
  [[nodiscard]] int first_for(Label::Use use) const;
  [[nodiscard]] int ink() const { return firsts.back(); }
};

}  // namespace pleinair
