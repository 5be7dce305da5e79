// Scenes as they were stored with a release, and the frames that it made of them. Nothing in these folders is ever
// updated: if one fails, the program has changed a production's look.
#include "support/studio.hpp"

namespace pleinair::testing {

TEST_CASE("version 1 scenes keep the look of their release") {
  const Folder folder;
  std::vector<std::string> names;
  for (const auto& entry : fs::directory_iterator(repository_file("tests/released/1"))) {
    if (entry.path().extension() != ".yaml") continue;
    const std::string& name = names.emplace_back(entry.path().stem().string());
    render_files(Shot(load_scene(entry.path(), {})), {20}, folder / (name + ".png"));
    const double changed =
        jumped_percent(read_frame(fs::path(entry).replace_extension(".png")), read_frame(folder / (name + ".png")));
    INFO(name);
    CHECK(changed <= 1);
  }
  for (const std::string& preset : preset_names(1)) CHECK(std::ranges::count(names, preset) == 1);
}

TEST_CASE("version 1 scenes keep their AOVs") {
  const Scene scene = load_scene(repository_file("tests/released/1/no-sky.yaml"),
                                 {{"output.size=[128, 72]", "test"}, {"output.aovs=all", "test"}});
  const Difference difference = compare_images(read_frame(repository_file("tests/released/1/no-sky.aovs.exr")),
                                               render(Shot(scene), {20}).front(), Tolerance::across_devices());
  REQUIRE(difference.fault.empty());
  CHECK(difference.failing_percent <= 1);
}

}  // namespace pleinair::testing
