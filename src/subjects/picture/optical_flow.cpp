// By Kroeger and others, Fast Optical Flow using Dense Inverse Search (2016), as OpenCV has it.
#include "subjects/picture/optical_flow.hpp"

#include <mutex>
#include <opencv2/core/utility.hpp>
#include <opencv2/video/tracking.hpp>

namespace pleinair {
namespace {

/// Guard: the search needs room for its patches at several scales.
constexpr int kLeastFlowSide = 64;

/// A dark element still stands out from what is clear.
cv::Mat grey_bytes(const Tones& tones) {
  const glm::ivec2 size = glm::max(tones.grid.size(), kLeastFlowSide);
  cv::Mat grey(size.y, size.x, CV_8U);
  for_each_cell(size, [&](int x, int y) {
    const glm::vec4 tone = tones.grid.clamped(x, y);
    const float lightness = 0.2F * tone.a + 0.8F * lightness_of(tone);
    const float squeezed = lightness < 0.8F ? lightness : 1 - 0.04F / (lightness - 0.6F);
    grey.at<std::uint8_t>(y, x) = static_cast<std::uint8_t>(std::lround(255 * squeezed));
  });
  return grey;
}

}  // namespace

Field<glm::vec2> optical_flow(const Tones& from, const Tones& to) {
  static std::once_flag configured;
  std::call_once(configured, [] {
    // So that neither the processor nor the number of its cores decides a pixel.
    cv::setUseOptimized(false);
    cv::setNumThreads(0);
  });
  const cv::Ptr<cv::DISOpticalFlow> search = cv::DISOpticalFlow::create(cv::DISOpticalFlow::PRESET_FAST);
  search->setFinestScale(0);
  cv::Mat flow;
  search->calc(grey_bytes(from), grey_bytes(to), flow);
  const glm::vec2 per_cell = glm::vec2(from.aspect, -1) / glm::vec2(from.grid.size());
  return field_like(from, [&](int x, int y) {
    const auto step = flow.at<cv::Vec2f>(y, x);
    return glm::vec2(step[0], step[1]) * per_cell;
  });
}

}  // namespace pleinair
