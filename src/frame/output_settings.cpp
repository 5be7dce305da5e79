#include "frame/output_settings.hpp"

namespace pleinair {

OutputSettings read_output(const Setting& output) {
  const glm::ivec2 size(output["size"].pair());
  const int overscan = output["overscan"].integer();
  const double shutter = output["shutter"].number() / 360;
  const std::size_t cuts = output["slices"].items().size();
  const bool complete = output["plates"].choice<bool>({{"complete", true}, {"cut", false}});
  return {.size = size,
          .overscan = overscan,
          .layout = {size + 2 * overscan, read_aovs(output["aovs"]), cuts, complete && cuts > 0},
          .shutter = shutter,
          .shutter_samples = shutter > 0 ? output["shutter_samples"].integer() : 0,
          .exr_type = output["exr_type"].choice<SampleType>({{"half", SampleType::Half}, {"float", SampleType::Float}}),
          .exr_compression = output["exr_compression"].text(),
          .exr_rounding = output["exr_rounding"].boolean(),
          .png_type = output["png_bits"].choice<SampleType>({{"8", SampleType::Byte}, {"16", SampleType::Short}})};
}

}  // namespace pleinair
