#include <iostream>

#include "cli/device_options.hpp"
#include "cli/shot_options.hpp"

namespace pleinair {

Action define_prepare(Arguments& arguments) {
  struct Options {
    std::string file;
    SceneOptions reading;
    std::string progress = "auto";
  };
  const auto options = std::make_shared<Options>();
  arguments.required("SCENE_OR_DEM", options->file, "FILE", "A scene (.yaml) or a DEM");
  options->reading.define(arguments);
  define_progress(arguments, options->progress);
  return [options] {
    const Scene scene = load_scene(options->file, options->reading.apply());
    const ProgressStyle style = progress_styles().at(options->progress);
    int pyramids = 0;
    {
      Progress progress(style);
      const auto terrain = load_edited_terrain(scene, ColorPipeline(scene["output"]),
                                               [&](double share) { progress.preparing(share, true); });
      if (terrain) pyramids = terrain->check_disk_cache();
    }
    if (style == ProgressStyle::Json) {
      std::cout << fmt::format(R"({{"event":"done","pyramids":{}}})", pyramids) << '\n';
    } else if (!scene.has_terrain()) {
      std::cout << "This scene has no terrain, and needs no disk cache\n";
    } else if (pyramids == 0) {
      std::cout << "This terrain is small enough to be read whole, and needs no disk cache\n";
    } else {
      std::cout << "The terrain's cache is ready in " << scene.cache_folder().string() << '\n';
    }
    return ExitCode::Done;
  };
}

}  // namespace pleinair
