#include "brush/atlas.hpp"

#include "core/limits.hpp"
#include "core/thread_pool.hpp"
#include "scene/yaml.hpp"

namespace pleinair {
namespace {

constexpr glm::u8vec4 kNoPaint(0, 128, 128, 128);

/// Premultiplied before it is halved, or the edges would take on the tone and slope of nothing.
Grid<glm::u8vec4> row_of(const Brush& brush, float edge_darkening) {
  const Grid<float> depth_inside = edge_darkening > 0 ? blurred(brush.coverage, 5) : brush.coverage;
  Grid<glm::vec4> level(brush.coverage.size());
  for_each_cell(level.size(), [&](int x, int y) {
    const float rim = edge_darkening * 3 * std::max(brush.coverage(x, y) - depth_inside(x, y), 0.0F);
    level(x, y) = brush.coverage(x, y) *
                  glm::vec4(1, glm::clamp(glm::vec3(brush.tone(x, y) + rim, brush.slope(x, y)), -2.0F, 2.0F));
  });

  Grid<glm::u8vec4> row({kAtlasWidth, kAtlasRow}, kNoPaint);
  for (int index = 0, left = kBrushGutter; index < kBrushLevels; ++index) {
    Grid<glm::vec4> half(level.size() / 2, glm::vec4(0));
    for_each_cell(level.size(), [&](int x, int y) {
      glm::u8vec4& texel = row(left + x, kBrushGutter + y) = centred_bytes(level(x, y) / 4.0F);
      texel.x = static_cast<std::uint8_t>(std::lround(level(x, y).x * 255));
      half(x / 2, y / 2) += level(x, y) / 4.0F;
    });
    left += level.width() + 2 * kBrushGutter;
    level = std::move(half);
  }
  return row;
}

}  // namespace

BrushAtlas::BrushAtlas(const Setting& style, int threads) {
  add_key(style["brushes"]);
  for (const std::string_view owners : {"layers", "sky_layers", "materials"}) {
    for (const Setting& owner : style[owners].items()) add_key(owner["brushes"]);
  }
  pixels_ = Grid<glm::u8vec4>({kAtlasWidth, kAtlasRow * std::max(1, static_cast<int>(rows_.size()))}, kNoPaint);
  parallel_for(static_cast<int>(rows_.size()), threads, [&](int index) {
    const Grid<glm::u8vec4> row =
        row_of(rows_[static_cast<std::size_t>(index)](), style["medium"]["edge_darkening"].real());
    std::ranges::copy(row.cells(), &pixels_(0, index * kAtlasRow));
  });
}

void BrushAtlas::add_key(const Setting& brushes) {
  const auto first = std::ssize(list_);
  for (const Setting& entry : brushes.items()) add_entry(entry);
  ranges_[&brushes.node()] = {first, std::ssize(list_) - first};
}

void BrushAtlas::add_entry(const Setting& entry) {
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
      rows_.emplace_back([=] {
        return built_in ? generate_brush(image, variant)
                        : load_brush(image, entry.text_if("normal"), entry.text_if("height"),
                                     picture_keys(entry, "the brush's "));
      });
    }
    list_.push_back(known->second);
  }
}

}  // namespace pleinair
