#include "frame/named_things.hpp"

#include "core/text.hpp"

namespace pleinair {

Followed find_named(const Setting& name, const Drawings& drawings, const Scenery& scenery) {
  std::vector<std::string> names;
  std::vector<Followed> found;
  bool is_overlay = false;
  for (const Drawing& drawing : drawings.all()) {
    if (!drawing.stands()) {
      is_overlay = is_overlay || drawing.name() == name.text();
      continue;
    }
    if (names.emplace_back(drawing.name()) == name.text())
      found.push_back({[&drawing](double time) { return glm::dvec4(drawing.foot_at(time), 0); }, &drawing});
  }
  for (const SceneryItem& item : scenery.items()) {
    if (names.emplace_back(item.name) == name.text())
      found.push_back({[&scenery, &item](double time) { return scenery.origin_of(item, time); }, nullptr});
  }
  if (found.size() == 1) return found.front();
  if (!found.empty())
    name.location().fail("{} cards or models are named '{}'; give each a `name` of its own", found.size(), name.text());
  if (is_overlay)
    name.location().fail("the drawing '{}' is laid over the frame; give it a 'position' and a 'height'", name.text());
  name.location().fail("no card or model is named '{}'{}", name.text(),
                       names.empty() ? "; add one, or give a place instead" : suggestion(name.text(), names));
}

}  // namespace pleinair
