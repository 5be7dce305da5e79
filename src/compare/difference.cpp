#include "compare/difference.hpp"

#include <fmt/core.h>

#include <set>

#include "compare/cryptomatte.hpp"
#include "core/text.hpp"

namespace pleinair {
namespace {

/// Depth and position are stored to seven digits, and half a percent of them is many pixels.
constexpr float kGeometryWeight = 10;

bool is_color(const std::string& channel) { return channel == "R" || channel == "G" || channel == "B"; }

std::string structural_fault(const Image& reference, const Image& candidate) {
  if (reference.size() != candidate.size()) {
    return fmt::format("size {}x{} against {}x{}", reference.size().x, reference.size().y, candidate.size().x,
                       candidate.size().y);
  }
  if (reference.origin != candidate.origin || reference.display_size != candidate.display_size)
    return "the data or display windows differ";
  if (std::set(reference.channels.begin(), reference.channels.end()) !=
      std::set(candidate.channels.begin(), candidate.channels.end())) {
    return fmt::format("channels {} against {}", join(reference.channels, ","), join(candidate.channels, ","));
  }
  const std::vector<Cryptomatte> mattes = cryptomattes_of(reference);
  if (!std::ranges::equal(mattes, cryptomattes_of(candidate), {}, &Cryptomatte::manifest, &Cryptomatte::manifest))
    return "the Cryptomattes' manifests differ";
  for (const Image* image : {&candidate, &reference}) {
    for (std::size_t channel = 0; channel < image->planes.size(); ++channel) {
      const std::vector<float>& values = image->planes[channel].cells();
      const auto index = std::ranges::find_if(values, [](float value) { return std::isnan(value); }) - values.begin();
      if (index == std::ssize(values)) continue;
      return fmt::format("NaN in channel {} of the {} at pixel {},{}", image->channels[channel],
                         image == &reference ? "reference" : "new frame", index % image->size().x,
                         index / image->size().x);
    }
  }
  return {};
}

/// A colour channel's value as it is displayed.
class Shown {
 public:
  Shown(const Image& image, bool color)
      : linear_(color && image.floating_point), alpha_(color && !image.floating_point ? image.plane("A") : nullptr) {}

  float operator()(float value, std::size_t index) const {
    if (linear_) return srgb_from_linear(value);
    if (alpha_ == nullptr || alpha_->cells()[index] == 1) return value;
    return srgb_from_linear(linear_from_srgb(value) * alpha_->cells()[index]);
  }

 private:
  bool linear_;
  const Grid<float>* alpha_;
};

/// Relative to the values, or to `scale` if that is greater.
float error_between(float a, float b, float scale) {
  if (a == b) return 0;
  if (std::isinf(a) || std::isinf(b)) return 1;
  return std::abs(a - b) / std::max({scale, std::abs(a), std::abs(b)});
}

float weight_of(const std::string& channel, const Tolerance& tolerance) {
  if (channel == "Z" || channel.starts_with("position.")) return kGeometryWeight;
  // From -1 to 1 is twice a colour's range. This judges a normal as a PNG would hold it.
  return tolerance.scales_vectors && channel.find("normal.") != std::string::npos ? 0.5F : 1;
}

/// A position's error in metres grows with its depth, and not with how near it is to an axis of the world. Without a
/// depth, its distance from the origin stands in.
float scale_of_position(const Image& image, std::size_t index) {
  constexpr float kEmptyDepth = 1e10F;
  float scale = 1;
  for (const char* channel : {"Z", "position.X", "position.Y", "position.Z"}) {
    const Grid<float>* plane = image.plane(channel);
    if (plane != nullptr && plane->cells()[index] < kEmptyDepth)
      scale = std::max(scale, std::abs(plane->cells()[index]));
  }
  return scale;
}

glm::vec3 cielab(glm::vec3 encoded) {
  const glm::vec3 linear(linear_from_srgb(encoded.r), linear_from_srgb(encoded.g), linear_from_srgb(encoded.b));
  glm::vec3 f = glm::mat3(0.4339F, 0.2126F, 0.0178F, 0.3762F, 0.7152F, 0.1095F, 0.1899F, 0.0722F, 0.8727F) * linear;
  for (int c = 0; c < 3; ++c) f[c] = f[c] > 0.008856F ? std::cbrt(f[c]) : 7.787F * f[c] + 16.0F / 116;
  return {116 * f.y - 16, 500 * (f.x - f.y), 200 * (f.y - f.z)};
}

/// Averaging the differences first lets noise cancel, while a patch that changed stands out.
double worst_delta_e(const Image& reference, const Image& candidate) {
  constexpr int kWindow = 5;
  Grid<glm::vec3> apart = displayed(reference);
  const Grid<glm::vec3> other = displayed(candidate);
  for_each_cell(apart.size(), [&](int x, int y) {
    const auto lab = [](glm::vec3 color) { return cielab(glm::clamp(color, 0.0F, 1.0F)); };
    apart(x, y) = apart(x, y) == other(x, y) ? glm::vec3(0) : lab(apart(x, y)) - lab(other(x, y));
  });
  Grid<glm::vec3> rows(apart.size(), glm::vec3(0));
  for_each_cell(apart.size(), [&](int x, int y) {
    for (int i = 0; i < kWindow; ++i) rows(x, y) += apart.clamped(x + i - kWindow / 2, y);
  });
  float worst = 0;
  for_each_cell(apart.size(), [&](int x, int y) {
    glm::vec3 sum(0);
    for (int i = 0; i < kWindow; ++i) sum += rows.clamped(x, y + i - kWindow / 2);
    worst = std::max(worst, glm::length(sum));
  });
  return worst / (kWindow * kWindow);
}

/// The greatest error that is reached all over some 2x2 pixels.
float worst_broad_error(const Grid<float>& errors) {
  float worst = 0;
  for_each_cell(errors.size() - 1, [&](int x, int y) {
    worst = std::max(worst, std::min({errors(x, y), errors(x + 1, y), errors(x, y + 1), errors(x + 1, y + 1)}));
  });
  return worst;
}

}  // namespace

Grid<glm::vec3> displayed(const Image& image) {
  const Grid<glm::vec4> stored = image.rgba();
  const Shown shown(image, true);
  Grid<glm::vec3> colors(image.size());
  for (std::size_t i = 0; i < colors.cells().size(); ++i) {
    for (int c = 0; c < 3; ++c) colors.cells()[i][c] = shown(stored.cells()[i][c], i);
  }
  return colors;
}

Difference compare_images(const Image& reference, const Image& candidate, const Tolerance& tolerance) {
  Difference result{.fault = structural_fault(reference, candidate)};
  if (!result.fault.empty()) return result;

  result.errors = Grid<float>(reference.size());
  std::vector<float>& errors = result.errors.cells();
  const auto note = [&](std::size_t pixel, float error, const std::string& channel) {
    errors[pixel] = std::max(errors[pixel], error);
    if (error <= result.max_error) return;
    result.max_error = error;
    result.worst_channel = channel;
  };
  const std::vector<Cryptomatte> mattes = tolerance.exact ? std::vector<Cryptomatte>() : cryptomattes_of(reference);
  for (const Cryptomatte& matte : mattes) {
    const std::vector<float> own = matte.errors(reference, candidate);
    for (std::size_t i = 0; i < own.size(); ++i) note(i, own[i], matte.name);
  }
  for (const std::string& channel : reference.channels) {
    if (std::ranges::any_of(mattes, [&](const Cryptomatte& matte) { return matte.has(channel); })) continue;
    const std::vector<float>& a = reference.plane(channel)->cells();
    const std::vector<float>& b = candidate.plane(channel)->cells();
    const bool color = is_color(channel) && !tolerance.exact;
    const Shown show_a(reference, color);
    const Shown show_b(candidate, color);
    const float weight = weight_of(channel, tolerance);
    const bool scaled = tolerance.scales_vectors && channel.starts_with("position.");
    for (std::size_t i = 0; i < errors.size(); ++i) {
      if (a[i] == b[i] && reference.floating_point == candidate.floating_point) continue;
      note(i, weight * error_between(show_a(a[i], i), show_b(b[i], i), scaled ? scale_of_position(reference, i) : 1),
           channel);
    }
  }

  const double threshold = tolerance.exact ? 0 : tolerance.threshold;
  const auto count = static_cast<double>(errors.size());
  for (const float error : errors) result.mean_error += error / count;
  result.failing_percent =
      100 * static_cast<double>(std::ranges::count_if(errors, [&](float error) { return error > threshold; })) / count;
  if (result.max_error > 0 && reference.plane("R") != nullptr) result.delta_e = worst_delta_e(reference, candidate);
  const double judged_error = tolerance.forgives_specks ? worst_broad_error(result.errors) : result.max_error;
  result.passed = tolerance.exact ? result.max_error == 0
                                  : result.failing_percent <= tolerance.failing_percent &&
                                        judged_error <= tolerance.hard_maximum && result.delta_e <= tolerance.delta_e;
  return result;
}

}  // namespace pleinair
