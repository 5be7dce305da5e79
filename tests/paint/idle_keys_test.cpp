#include "core/text.hpp"
#include "support/studio.hpp"

namespace pleinair::testing {

TEST_CASE("a key is warned of exactly when it changes no pixel") {
  // A key, a setting in which it is idle, and one in which it is not.
  const auto [key, idle, active] = GENERATE(table<std::string, std::string, std::string>({
      {"style.relief.cone=20", "style.relief.light=directional", "style.relief.light=spot"},
      {"style.relief.angle=20", "style.relief.strength=0",
       "style.relief.strength={keys: [{frame: 1, value: 1}, {frame: 2, value: 0}]}"},
      {"style.ink.width=0.02", "style.preset=oil", "style.preset=ink"},
      {"style.strokes.zone_blend=22", "style.preset=gouache", "style.preset=oil"},
      {"style.medium.grain=paper", "style.medium.granulation=0", "style.medium.granulation=2"},
      {"style.medium.paper='#f00'", "terrain.edge=haze", "terrain.edge=canvas"},
      {"style.materials.water.color='#f00'", "terrain.edge=haze", "terrain.water.level=1200"},
      {"style.materials.snow.color='#f00'", "style.materials.snow.amount=0", "style.materials.snow.amount=1"},
      {"style.layers.2.brushes=[knife, round]", "style.brushes=pen", "style.brushes=[]"},
      {"style.sky_layers.0.spacing=0.2", "sky=none", "sky=painted"},
      {"sky.heading=90", "sky.glow=1", "sky.image=sky.png"},
      {"sky.clouds.color='#f00'", "sky.clouds.cover=0", "sky.clouds.cover=0.9"},
      {"terrain.edge_width=4", "terrain.edge=cut", "terrain.edge=haze"},
  }));
  const Folder folder;
  write_png(folder / "sky.png", {16, 8}, [](int x, int) { return glm::vec4(x / 16.0, 0, 0, 1); });
  for (const std::string& setting : {idle, active}) {
    INFO(key << " with " << setting);
    const auto picture = [&](std::vector<std::string> assignments) {
      assignments.insert(assignments.begin(), replace_all(setting, "sky.png", folder / "sky.png"));
      return render(*load_shot(folder, "terrain: {generate: {size: 48}}\noutput: {size: [64, 36]}",
                               camera_of({"position: [0, -19000, 4000], heading: 15, pitch: -5, vfov: 60"}),
                               assignments))
          .front()
          .rgba()
          .cells();
    };
    const auto before = picture({});
    const CapturedLog log;
    CHECK((picture({key}) == before) == (setting == idle));
    CHECK((log.text.find("has no effect here; it needs ") != std::string::npos) == (setting == idle));
  }
}

}  // namespace pleinair::testing
