#include "brush/brush.hpp"
#include "core/error.hpp"
#include "core/limits.hpp"
#include "image/picture_file.hpp"

namespace pleinair {
namespace {

float brightness(glm::vec4 pixel) { return (pixel.r + pixel.g + pixel.b) / 3; }

/// A shape is judged as it is displayed. Floats are a renderer's coverage, and maps are data, so they stay as stored.
enum class BrushFile : std::uint8_t { Shape, Map };

/// A picture fitted to the brush's frame. A tall one is turned so that its top is where the stroke lands.
struct Fitted {
  Grid<glm::vec4> pixels{{kBrushLength, kBrushWidth}, glm::vec4(0)};
  bool turned = false;

  Fitted(const std::filesystem::path& file, BrushFile kind, const PictureKeys& keys) {
    const StoredPicture picture = read_stored_picture(file, keys, limits::kBrushSide);
    Grid<glm::vec4> source = picture.framed();
    const bool as_displayed = kind == BrushFile::Shape && !picture.floating_point;
    if (as_displayed) picture.encoding.decoder(source.cells());
    for (glm::vec4& pixel : source.cells()) {
      for (int c = 0; as_displayed && c < 3; ++c) pixel[c] = srgb_from_linear(pixel[c]);
      pixel = {glm::vec3(pixel) * pixel.a, pixel.a};
      pixel = std::isfinite(pixel.r + pixel.g + pixel.b + pixel.a) ? glm::clamp(pixel, 0.0F, 1.0F) : glm::vec4(0);
    }
    turned = source.height() > source.width();
    const int taps = std::max(source.width(), source.height()) / kBrushWidth + 1;
    for_each_cell(pixels.size() * taps, [&](int x, int y) {
      const glm::dvec2 share = (glm::dvec2(x, y) + 0.5) / glm::dvec2(pixels.size() * taps);
      const glm::dvec2 at = turned ? glm::dvec2(share.y, share.x) : glm::dvec2(share.x, 1 - share.y);
      pixels(x / taps, y / taps) +=
          source.sample(at * glm::dvec2(source.size()) - 0.5) / static_cast<float>(taps * taps);
    });
  }
};

void read_shape(const Grid<glm::vec4>& pixels, Brush& brush) {
  const bool has_alpha = std::ranges::any_of(pixels.cells(), [](glm::vec4 pixel) { return pixel.a < 0.99F; });
  // Without alpha, the corners show the background: black on white, or white on black.
  const float corners =
      (brightness(pixels(0, 0)) + brightness(pixels(kBrushLength - 1, 0)) + brightness(pixels(0, kBrushWidth - 1)) +
       brightness(pixels(kBrushLength - 1, kBrushWidth - 1))) /
      4;
  const auto [darkest, lightest] = std::ranges::minmax(pixels.cells(), {}, brightness);
  const bool dark_paint = corners > 0.5F && brightness(lightest) - brightness(darkest) > 0.02F;
  glm::vec4 sum(0);
  for (const glm::vec4& pixel : pixels.cells()) sum += pixel;

  for_each_cell(pixels.size(), [&](int x, int y) {
    const glm::vec4 pixel = pixels(x, y);
    if (has_alpha) {
      brush.coverage(x, y) = pixel.a;
      brush.tone(x, y) = pixel.a > 0 ? 3 * (brightness(sum) / sum.a - brightness(pixel) / pixel.a) : 0;
    } else {
      // Scanned paper is never quite white, so the background's level counts as none.
      const float paint = dark_paint ? 1 - brightness(pixel) / corners : brightness(pixel);
      brush.coverage(x, y) = std::clamp(paint, 0.0F, 1.0F);
    }
  });
}

}  // namespace

Brush load_brush(const std::filesystem::path& image, const std::filesystem::path& normal_map,
                 const std::filesystem::path& height_map, const PictureKeys& keys) {
  constexpr float kThickness = 8;
  Brush brush;
  read_shape(Fitted(image, BrushFile::Shape, keys).pixels, brush);
  if (std::ranges::max(brush.coverage.cells()) < 0.01F) {
    throw InputError(
        "{}: this brush is empty; paint its shape in the alpha channel, or in white on black or black on white",
        image.string());
  }
  if (!normal_map.empty()) {
    const Fitted normals(normal_map, BrushFile::Map, {});
    for_each_cell(brush.slope.size(), [&](int x, int y) {
      const glm::vec4 pixel = normals.pixels(x, y);
      const glm::vec3 normal = glm::vec3(pixel) * 2.0F - pixel.a;
      const glm::vec2 slope = -glm::vec2(normal) / std::max(normal.z, 0.1F);
      brush.slope(x, y) = normals.turned ? glm::vec2(-slope.y, slope.x) : slope;
    });
    return brush;
  }
  Grid<float> heights = blurred(brush.coverage, 2);
  if (!height_map.empty())
    std::ranges::transform(Fitted(height_map, BrushFile::Map, {}).pixels.cells(), heights.cells().begin(), brightness);
  for (float& height : heights.cells()) height *= kThickness;
  brush.slope = slopes_of(heights);
  return brush;
}

}  // namespace pleinair
