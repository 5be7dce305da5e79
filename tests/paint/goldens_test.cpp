#include <cstdlib>

#include "compare/reports.hpp"
#include "core/atomic_file.hpp"
#include "support/studio.hpp"

namespace pleinair::testing {

TEST_CASE("each preset looks as its golden image does, in both orders", "[goldens]") {
  const Folder folder;
  for (const std::string& preset : preset_names()) {
    for (const std::string order : {"scan", "layered"}) {
      const auto shot =
          load_shot(folder, kRange + "version: 2\noutput: {size: [192, 108]}\nstyle: {ink: {opacity: 0.8}}", kFlight,
                    {"style.preset=" + preset, "style.order=" + order});
      render_files(*shot, {10}, folder / fmt::format("new/{}-{}.png", preset, order));
    }
  }
  const bool updating = std::getenv("PLEINAIR_UPDATE_GOLDENS") != nullptr;
  const Comparison comparison = compare_sequences(repository_file("tests/goldens"), folder / "new", {}, updating);
  if (updating) update_reference(comparison);
  if (comparison.failures() > 0) write_file(PLEINAIR_BUILD "/golden-report/index.html", html_report(comparison));
  INFO(summary_line(comparison)
       << "\nSee golden-report/index.html in the build folder. scripts/update-goldens accepts the change.");
  CHECK((updating || comparison.failures() == 0));
}

}  // namespace pleinair::testing
