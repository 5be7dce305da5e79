#include "brush/brush_set.hpp"

#include "core/limits.hpp"
#include "scene/yaml.hpp"

namespace pleinair {

BrushSet::BrushSet(const Setting& scene) : edge_darkening_(scene["style"]["medium"]["edge_darkening"].real()) {
  if (scene["nature"].is_none()) unused_.insert(&scene["style"]["plants"].node());
  if (scene["particles"].items().empty()) unused_.insert(&scene["style"]["particles"].node());
  const auto is_repainted = [](const Setting& drawing) { return drawing["repaint"].boolean(); };
  if (scene["picture"].is_none() && std::ranges::none_of(scene["drawings"].items(), is_repainted))
    unused_.insert(&scene["style"]["picture"].node());
  for (const char* key : {"sky_layers", "sky_lights", "clouds", "materials", "models"}) {
    if (!scene["picture"].is_none()) unused_.insert(&scene["style"][key].node());
  }
  add_keys_below(scene);
}

void BrushSet::add_keys_below(const Setting& parent) {
  for (const Setting& item : parent.items()) {
    if (unused_.contains(&item.node())) continue;
    if (item.node().key != "brushes") {
      add_keys_below(item);
      continue;
    }
    const auto first = static_cast<int>(list_.size());
    for (const Setting& entry : item.items()) add_entry(entry);
    ranges_[&item.node()] = {first, static_cast<int>(list_.size()) - first};
  }
}

void BrushSet::add_entry(const Setting& entry) {
  const bool built_in = entry.node().is_scalar() && !entry.node().is_path;
  const std::string image = entry.node().is_map() ? entry["image"].text() : entry.text();
  if (entry.has("normal") && entry.has("height"))
    entry.location().fail("'normal' and 'height' both give the relief; keep one");
  // A file is listed as often as a built-in has variants, so that each entry is picked equally often.
  for (int variant = 0; variant < kVariantsOfBuiltIns; ++variant) {
    const std::string name = fmt::format("{}\n{}", flow_yaml(entry.node(), [](const Node& node) { return node.text; }),
                                         built_in ? variant : -1);
    const auto [known, fresh] = row_of_name_.try_emplace(name, static_cast<int>(rows_.size()));
    if (fresh && !built_in && ++files_ > limits::kBrushes)
      entry.location().fail("more than the limit of {} brush files; use fewer", limits::kBrushes);
    if (fresh) {
      const auto make = [=] {
        return built_in ? generate_brush(image, variant)
                        : load_brush(image, entry.text_if("normal"), entry.text_if("height"),
                                     picture_keys(entry, "the brush's "));
      };
      rows_.push_back({built_in ? name : "", make});
    }
    list_.push_back(known->second);
  }
}

}  // namespace pleinair
