#include "camera/fbx/key_curve.hpp"

#include <algorithm>
#include <bit>
#include <cmath>

namespace pleinair::fbx {
namespace {

constexpr std::uint32_t kConstantKey = 0x2;
constexpr std::uint32_t kCubicKey = 0x8;
/// On a constant key.
constexpr std::uint32_t kHoldsNextValue = 0x100;
/// On a cubic key. Without it, the tangents are automatic or by tension, continuity and bias.
constexpr std::uint32_t kStoredTangents = 0x400;
constexpr std::uint32_t kNeverOvershoots = 0x4000;
constexpr std::uint32_t kWeightedStart = 0x1000000;
constexpr std::uint32_t kWeightedEnd = 0x2000000;
constexpr double kWholeWeight = 9999;

bool has_automatic_tangents(std::uint32_t flags) { return (flags & (kCubicKey | kStoredTangents)) == kCubicKey; }

std::uint32_t word_of(double number) {
  return std::abs(number) < 0x1p32 ? static_cast<std::uint32_t>(static_cast<std::int64_t>(number)) : 0;
}

double bezier(glm::dvec4 points, double t) {
  const double rest = 1 - t;
  return glm::dot(points, glm::dvec4(rest * rest * rest, 3 * rest * rest * t, 3 * rest * t * t, t * t * t));
}

bool repeats(const Record& extrapolation) {
  const Value& type = extrapolation["Type"].value();
  return extrapolation.exists() && type.whole != 'C' && type.text != "C";
}

}  // namespace

KeyCurve::KeyCurve(const Object& curve, const Document& document)
    : extrapolates_(repeats((*curve.record)["Pre-Extrapolation"]) || repeats((*curve.record)["Post-Extrapolation"])) {
  const std::vector<double> ticks = (*curve.record)["KeyTime"].value().numbers();
  const std::vector<double> values = (*curve.record)["KeyValueFloat"].value().numbers();
  const auto finite = [](double tick) { return std::isfinite(tick); };
  if (ticks.size() != values.size() || !std::ranges::all_of(ticks, finite) || !std::ranges::is_sorted(ticks))
    throw Damage("a curve's keys are out of order or incomplete");
  keys_.reserve(ticks.size());
  for (std::size_t i = 0; i < ticks.size(); ++i) keys_.push_back({ticks[i] / document.ticks_a_second(), values[i]});
  read_tangents(*curve.record, document.spells_float_bits());
  for (std::size_t i = 0; i + 1 < keys_.size(); ++i) {
    if (has_automatic_tangents(keys_[i].flags)) keys_[i].slopes = {automatic_slope(i), automatic_slope(i + 1)};
  }
}

/// A run of keys shares its flags and four floats: two slopes, two 16-bit weights in the bits of one, and a spare.
void KeyCurve::read_tangents(const Record& record, bool spells_float_bits) {
  const std::vector<double> runs = record["KeyAttrRefCount"].value().numbers();
  const std::vector<double> flags = record["KeyAttrFlags"].value().numbers();
  const Value& stored = record["KeyAttrDataFloat"].value();
  const std::vector<double> data = stored.numbers();
  const bool as_bits = stored.array_type == 't' && spells_float_bits && stored.text.find('.') == std::string_view::npos;
  const auto float_at = [&](std::size_t i) {
    return as_bits ? std::bit_cast<float>(word_of(data[i])) : static_cast<float>(data[i]);
  };
  auto key = keys_.begin();
  for (std::size_t run = 0; run < std::min({runs.size(), flags.size(), data.size() / 4}); ++run) {
    const auto weights = std::bit_cast<std::uint32_t>(float_at(4 * run + 2));
    for (std::uint32_t left = word_of(runs[run]); left > 0 && key != keys_.end(); --left, ++key) {
      key->flags = word_of(flags[run]);
      key->slopes = {float_at(4 * run), float_at(4 * run + 1)};
      if ((key->flags & kWeightedStart) != 0) key->reaches.x = std::min((weights & 0xFFFFU) / kWholeWeight, 1.0);
      if ((key->flags & kWeightedEnd) != 0) key->reaches.y = std::min((weights >> 16U) / kWholeWeight, 1.0);
    }
  }
}

double KeyCurve::automatic_slope(std::size_t index) const {
  const Key& key = keys_[index];
  const Key& before = keys_[index == 0 ? 0 : index - 1];
  const Key& after = keys_[std::min(index + 1, keys_.size() - 1)];
  const auto secant = [](const Key& from, const Key& to) {
    return to.time > from.time ? (to.value - from.value) / (to.time - from.time) : 0;
  };
  const double slope = secant(before, after);
  if ((key.flags & kNeverOvershoots) == 0) return slope;
  if (secant(before, key) * secant(key, after) <= 0) return 0;
  const double steepest = 3 * std::min(std::abs(secant(before, key)), std::abs(secant(key, after)));
  return std::clamp(slope, -steepest, steepest);
}

double KeyCurve::at(double seconds) const {
  // At NTSC rates a frame falls between ticks, so a key meant for it lies a hair away.
  constexpr double kHair = 1e-5;
  const auto next = std::ranges::upper_bound(keys_, seconds + kHair, {}, &Key::time);
  if (next == keys_.begin()) return next->value;
  const Key& key = *std::prev(next);
  if (next == keys_.end() || seconds - key.time <= kHair) return key.value;
  if ((key.flags & kConstantKey) != 0) return (key.flags & kHoldsNextValue) != 0 ? next->value : key.value;
  const double length = next->time - key.time;
  const double share = (seconds - key.time) / length;
  if ((key.flags & kCubicKey) == 0) return std::lerp(key.value, next->value, share);

  glm::dvec2 bracket(0, 1);
  for (int round = 0; round < 40; ++round) {
    const double middle = (bracket.x + bracket.y) / 2;
    bracket[bezier({0, key.reaches.x, 1 - key.reaches.y, 1}, middle) < share ? 0 : 1] = middle;
  }
  const glm::dvec2 rises = key.slopes * key.reaches * length;
  return bezier({key.value, key.value + rises.x, next->value - rises.y, next->value}, bracket.x);
}

bool KeyCurve::varies() const {
  return std::ranges::any_of(keys_, [&](const Key& key) { return key.value != keys_.front().value; });
}

bool KeyCurve::exact_at(double fps) const {
  const auto guessed = [&](const Key& key, const Key& next) {
    return has_automatic_tangents(key.flags) && (next.time - key.time) * fps > 1.01;
  };
  return !varies() || (!extrapolates_ && std::ranges::adjacent_find(keys_, guessed) == keys_.end());
}

}  // namespace pleinair::fbx
