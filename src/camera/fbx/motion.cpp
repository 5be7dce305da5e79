#include "camera/fbx/motion.hpp"

#include <algorithm>
#include <glm/gtc/matrix_transform.hpp>
#include <limits>

#include "camera/rig.hpp"

namespace pleinair::fbx {
namespace {

/// The layer of a take that holds the curves behind a link; null if they belong to another take.
const Object* layer_in(const Object& take, const Link& link) {
  const Object* layer = link.other->kind == "AnimationCurveNode" ? link.other->target("AnimationLayer") : nullptr;
  return layer != nullptr && layer->target("AnimationStack") == &take ? layer : nullptr;
}

bool has_curves(const Object& curve_node) {
  return std::ranges::any_of(curve_node.sources, [](const Link& link) { return link.other->kind == "AnimationCurve"; });
}

}  // namespace

bool animates(const Object& take, const Object& object) {
  return std::ranges::any_of(
      object.sources, [&](const Link& link) { return layer_in(take, link) != nullptr && has_curves(*link.other); });
}

Motion::Channel Motion::read_channel(const Object& curve_node, glm::dvec3 rest, const Document& document) {
  constexpr std::array<std::string_view, 3> kAxes = {"d|X", "d|Y", "d|Z"};
  Channel channel{
      {curve_node.number(kAxes[0], rest.x), curve_node.number(kAxes[1], rest.y), curve_node.number(kAxes[2], rest.z)}};
  for (const Link& link : curve_node.sources) {
    if (link.other->kind != "AnimationCurve") continue;
    // A single number's curve goes by the property's own name.
    const auto axis = static_cast<std::size_t>(std::ranges::find(kAxes, link.property) - kAxes.begin()) % 3;
    if (KeyCurve curve(*link.other, document); !curve.empty()) channel.curves.at(axis) = std::move(curve);
  }
  return channel;
}

Motion::Motion(const Object& object, const Object* take, const Document& document) : object_(&object), take_(take) {
  if (take == nullptr) return;
  for (const Link& link : object.sources) {
    const Object* layer = layer_in(*take, link);
    if (layer == nullptr || !has_curves(*link.other)) continue;
    if (layer == take->source("AnimationLayer"))
      channels_[link.property] =
          read_channel(*link.other, object.vector(link.property, glm::dvec3(link.property == "Lcl Scaling")), document);
    else if (layer->number("Mute", 0) == 0)
      layered_ = true;
  }
  window_ = glm::dvec2(take->number("LocalStart", 0), take->number("LocalStop", 0)) / document.ticks_a_second();
  if (!(window_.y > window_.x)) window_ = {0, std::numeric_limits<double>::max()};
}

glm::dvec3 Motion::vector(std::string_view property, glm::dvec3 otherwise, double time) const {
  const auto found = channels_.find(property);
  if (found == channels_.end()) return object_->vector(property, otherwise);
  glm::dvec3 value = found->second.rest;
  for (int axis = 0; axis < 3; ++axis) {
    if (const auto& curve = found->second.curves.at(static_cast<std::size_t>(axis)))
      value[axis] = curve->at(window_.x + time);
  }
  return value;
}

glm::dmat4 Motion::transform(double time) const {
  constexpr std::array<std::string_view, 6> kOrders = {"xyz", "xzy", "yzx", "yxz", "zxy", "zyx"};
  const auto value = [&](std::string_view property) { return vector(property, glm::dvec3(0), time); };
  const auto move = [](glm::dvec3 offset) { return glm::translate(glm::dmat4(1), offset); };
  // This switch covers the order too.
  const bool active = object_->number("RotationActive", 0) != 0;
  const int order = active ? object_->choice("RotationOrder", 0) : 0;
  glm::dmat3 turn =
      rotation_from(value("Lcl Rotation"), kOrders.at(order >= 0 && order < 6 ? static_cast<std::size_t>(order) : 0));
  if (active)
    turn =
        rotation_from(value("PreRotation"), "xyz") * turn * glm::transpose(rotation_from(value("PostRotation"), "xyz"));
  return move(value("Lcl Translation") + value("RotationOffset") + value("RotationPivot")) * glm::dmat4(turn) *
         move(value("ScalingOffset") + value("ScalingPivot") - value("RotationPivot")) *
         glm::scale(glm::dmat4(1), vector("Lcl Scaling", glm::dvec3(1), time)) * move(-value("ScalingPivot"));
}

std::optional<glm::dvec2> Motion::span() const {
  std::optional<glm::dvec2> whole;
  for (const auto& [property, channel] : channels_) {
    for (const auto& curve : channel.curves) {
      if (!curve) continue;
      const glm::dvec2 keys = glm::clamp(curve->span(), window_.x, window_.y) - window_.x;
      whole = whole ? glm::dvec2(std::min(whole->x, keys.x), std::max(whole->y, keys.y)) : keys;
    }
  }
  return whole;
}

bool Motion::varies(std::string_view property) const {
  const auto found = channels_.find(property);
  return found != channels_.end() &&
         std::ranges::any_of(found->second.curves, [](const auto& curve) { return curve && curve->varies(); });
}

std::string_view Motion::shortfall(double fps) const {
  if (layered_) return "animation layers, of which only the first is read";
  const auto constrains = [](const Link& link) {
    return link.other->kind == "Constraint" && link.property == "Constrained Object";
  };
  if (std::ranges::any_of(object_->targets, constrains) && !span()) return "a constraint, which is not read";
  for (const auto& [property, channel] : channels_) {
    if (std::ranges::any_of(channel.curves, [&](const auto& curve) { return curve && !curve->exact_at(fps); }))
      return "automatic tangents or repeating curves, which may come out differently";
  }
  return {};
}

}  // namespace pleinair::fbx
