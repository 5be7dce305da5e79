#include <iostream>
#include <map>

#include "cli/shot_options.hpp"
#include "cli/starter.hpp"
#include "core/atomic_file.hpp"
#include "core/text.hpp"

namespace pleinair {
namespace {

const std::map<std::string, Move> kMoves = {
    {"flyover", Move::Flyover}, {"reveal", Move::Reveal}, {"orbit", Move::Orbit}, {"stage", Move::Stage}};

struct InitOptions {
  std::string dem;
  std::string folder = ".";
  std::string shot = "flyover";
  SceneOptions reading;
  bool force = false;
};

ExitCode init(const InitOptions& options) {
  const std::filesystem::path folder = options.folder;
  const auto scene = (folder / "scene.yaml").lexically_normal();
  const auto camera = (folder / "camera.yaml").lexically_normal();
  for (const auto& file : {scene, camera}) {
    std::error_code ignored;
    if (!options.force && std::filesystem::exists(file, ignored)) {
      throw InputError("{}: the file exists; choose another folder with -o, or pass --force to replace it",
                       file.string());
    }
  }
  const StarterFiles files = starter_files(options.dem, options.reading.apply(), folder, kMoves.at(options.shot));
  write_file(camera, files.camera);
  write_file(scene, files.scene);
  std::cout << fmt::format(
      "Wrote {} and {}. Next:\n  pleinair preview {} -o preview.png\n  pleinair render {} -o out/shot.####.png\n",
      scene.string(), camera.string(), shell_quoted(scene.string()), shell_quoted(scene.string()));
  return ExitCode::Done;
}

}  // namespace

Action define_init(Arguments& arguments) {
  const auto options = std::make_shared<InitOptions>();
  arguments.required("DEM", options->dem, "FILE", "The heights, or a quoted pattern such as 'tiles/*.tif'");
  arguments.text("-o,--output", options->folder, "DIR", "Where scene.yaml and camera.yaml go (default: here)");
  arguments.choice("--shot", options->shot, {"flyover", "reveal", "orbit", "stage"},
                   "The camera's move (default: flyover)");
  options->reading.define(arguments, "Set a key of terrain, or style.preset");
  arguments.flag("--force", options->force, "Replace those files if they exist");
  return [options] { return init(*options); };
}

}  // namespace pleinair
