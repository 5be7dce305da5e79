#include <iostream>
#include <memory>

#include "cli/commands.hpp"
#include "scene/spec_export.hpp"

namespace pleinair {

Action define_schema(Arguments& arguments) {
  struct Options {
    std::string kind = "scene";
    bool markdown = false;
  };
  const auto options = std::make_shared<Options>();
  arguments.choice("KIND", options->kind, {"scene", "style", "camera", "biome", "plant"},
                   "The kind of file (default scene)");
  arguments.flag("--markdown", options->markdown, "Print tables of keys, not JSON Schema");
  return [options] {
    std::cout << (options->markdown ? key_reference(options->kind) : json_schema(options->kind));
    return ExitCode::Done;
  };
}

}  // namespace pleinair
