#include "subjects/nature/kinds.hpp"

#include "scene/named_file.hpp"
#include "subjects/country/palette.hpp"

namespace pleinair {

namespace {

/// A season's own value, or else the plant's.
Setting in(const Setting& file, std::string_view season, std::string_view key) {
  const Setting own = file["seasons"][season];
  if (own.has(key)) return own[key];
  if (key == "second_color" && (own.has("color") || !file.has(key))) return in(file, season, "color");
  return file[key];
}

Kind read_kind(const Setting& file) {
  const glm::vec2 heights = file["height"].pair();
  if (heights.x > heights.y) file["height"].location().fail("'height' runs backward; write [least, most]");
  const auto ever = [&](std::string_view key, float usual) {
    return std::ranges::any_of(kSeasons,
                               [&](std::string_view season) { return in(file, season, key).real() != usual; });
  };
  return {.form = file["form"].choice<PlantForm>({{"conifer", PlantForm::Conifer},
                                                  {"lobed", PlantForm::Lobed},
                                                  {"palm", PlantForm::Palm},
                                                  {"tuft", PlantForm::Tuft},
                                                  {"stone", PlantForm::Stone}}),
          .heights = heights,
          .spread = file["spread"].real(),
          .parts = file["parts"].integer(),
          .crown_base = file["crown_base"].real(),
          .taper = file["taper"].real(),
          .depth = file["depth"].real(),
          .fullness = file["fullness"].real(),
          .droop = file["droop"].real(),
          .trunk = file["trunk"].real(),
          .touch = file["touch"].choice<int>({{"leaves", glsl::kLeavesTouch},
                                              {"needles", glsl::kNeedlesTouch},
                                              {"fronds", glsl::kFrondsTouch},
                                              {"blades", glsl::kBladesTouch},
                                              {"stone", glsl::kStoneTouch}}),
          .sheds = ever("leaves", 1),
          .flowers = ever("blooms", 0)};
}

}  // namespace

std::string_view section_of(Group group) {
  if (group == Group::Trees) return "trees";
  return group == Group::Boulders || group == Group::Scree ? "rocks" : "grass";
}

Kinds::Kinds(const Scene& scene, const Country& country) {
  Digest digest;
  for (std::size_t i = 0; i < kGroups; ++i) {
    const auto group = static_cast<Group>(i);
    const Setting section = scene["nature"][section_of(group)];
    if (section.is_none()) continue;
    const bool own = section.has("mix") && (group == Group::Trees || group == Group::Grass || group == Group::Boulders);
    for (const Setting& item : (own ? section : country.biome()["plants"][kGroupKeys.at(i)])["mix"].items()) {
      precondition(mixes_.at(i).size() < kMostInMix, "a key table that allows no longer mix");
      const MixItem read{add(item["kind"]), item["share"].real(), rising_pair(item["heights"])};
      if (read.share > 0) mixes_.at(i).push_back(read);
      digest.add(i).add_bytes(&read, sizeof read);
    }
  }
  for (const Setting& item : scene["nature"]["placed"].items()) add(item["kind"]);
  for (const Node& file : files_) Setting(file).add_to(digest, {});
  digest_ = digest.hex();
}

int Kinds::add(const Setting& name) {
  const auto [entry, fresh] = indices_.try_emplace(name.text(), static_cast<int>(kinds_.size()));
  if (!fresh) return entry->second;
  if (entry->second == glsl::kMaxKinds)
    name.location().fail("more than the limit of {} kinds of plant in one scene; use fewer", glsl::kMaxKinds);
  kinds_.push_back(read_kind(Setting(files_.emplace_back(read_named_file(name, "plants", "plant")))));
  return entry->second;
}

glsl::KindLook Kinds::look(int index, const Setting& scene, const glsl::PaletteBlock& palette) const {
  const Setting file(files_[static_cast<std::size_t>(index)]);
  const bool stone = (*this)[index].form == PlantForm::Stone;
  const glsl::MaterialRule& land = palette.rules[stone ? glsl::kRock : glsl::kForest];
  // Stone differs more from one country to the next than leaves do.
  const float harmony = std::pow(scene["style"]["plants"]["harmony"].real(), stone ? 0.6F : 1);
  const auto color = [&](std::string_view key, glm::vec3 toward) {
    const glm::vec3 roots =
        in_season(scene, [&](std::string_view season) { return glm::sqrt(in(file, season, key).linear_color()); });
    return mix_paint(roots * roots, toward, harmony);
  };
  const auto share = [&](std::string_view key) {
    return in_season(scene, [&](std::string_view season) { return in(file, season, key).real(); });
  };
  return {.color = color("color", stone ? land.color : mix_paint(land.color, land.second_color, 0.4F)),
          .leaves = share("leaves"),
          .second_color = color("second_color", land.second_color),
          .blooms = share("blooms"),
          .bark = file["bark"].linear_color(),
          .sway = file["sway"].real(),
          .bloom_color = file["bloom_color"].linear_color(),
          .ground = file["ground"].real(),
          .spread = (*this)[index].spread,
          .is_stone = stone ? 1 : 0,
          .is_tuft = (*this)[index].form == PlantForm::Tuft ? 1 : 0};
}

}  // namespace pleinair
