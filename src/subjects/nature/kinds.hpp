// The kinds of plant that a scene uses, and the groups in which they are sown.
#pragma once

#include <array>
#include <cstdint>
#include <map>

#include "shared/nature.h"
#include "subjects/country/country.hpp"

namespace pleinair {

enum class PlantForm : std::uint8_t { Conifer, Lobed, Palm, Tuft, Stone };

/// A plant file's keys that decide its shape.
struct Kind {
  PlantForm form;
  glm::vec2 heights;
  float spread;
  int parts;
  float crown_base;
  float taper;
  float depth;
  float fullness;
  float droop;
  float trunk;
  int touch;
  /// In any season.
  bool sheds;
  bool flowers;
};

enum class Group : std::uint8_t { Trees, Scrub, Grass, Flowers, Reeds, Boulders, Scree };
constexpr std::size_t kGroups = 7;
/// As a biome names them.
constexpr std::array<std::string_view, kGroups> kGroupKeys = {"trees", "scrub",    "grass", "flowers",
                                                              "reeds", "boulders", "scree"};

struct MixItem {
  int kind;
  float share;
  glm::vec2 heights;
};

using KindMix = std::vector<MixItem>;
constexpr std::size_t kMostInMix = 8;

/// Each is read once, and then goes by its index.
class Kinds {
 public:
  Kinds(const Scene& scene, const Country& country);

  [[nodiscard]] const std::vector<Kind>& all() const { return kinds_; }
  [[nodiscard]] const Kind& operator[](int index) const { return kinds_[static_cast<std::size_t>(index)]; }
  /// Empty if the scene leaves the group out.
  [[nodiscard]] const KindMix& mix(Group group) const { return mixes_.at(static_cast<std::size_t>(group)); }
  /// Of a key that names one.
  [[nodiscard]] int index_of(const Setting& name) const { return indices_.at(name.text()); }

  /// In the season of a moment, and drawn toward the land's colours.
  [[nodiscard]] glsl::KindLook look(int index, const Setting& scene, const glsl::PaletteBlock& palette) const;

  /// Names the contents of the plant files, and the mixes.
  [[nodiscard]] const std::string& digest() const { return digest_; }

 private:
  int add(const Setting& name);

  std::vector<Node> files_;
  std::vector<Kind> kinds_;
  std::map<std::string, int> indices_;
  std::array<KindMix, kGroups> mixes_;
  std::string digest_;
};

/// The key of `nature` that directs a group.
std::string_view section_of(Group group);

}  // namespace pleinair
