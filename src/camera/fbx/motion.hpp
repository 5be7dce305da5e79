#pragma once

#include <array>

#include "camera/fbx/key_curve.hpp"

namespace pleinair::fbx {

/// An object's properties as one take animates them. A take is an AnimationStack. Time is in seconds from its start.
class Motion {
 public:
  /// With no take, the object stands still.
  Motion(const Object& object, const Object* take, const Document& document);

  [[nodiscard]] const Object& object() const { return *object_; }
  [[nodiscard]] const Object* take() const { return take_; }

  [[nodiscard]] glm::dvec3 vector(std::string_view property, glm::dvec3 otherwise, double time) const;
  [[nodiscard]] double number(std::string_view property, double otherwise, double time) const {
    return vector(property, glm::dvec3(otherwise), time).x;
  }

  /// Of a Model, within its parent.
  [[nodiscard]] glm::dmat4 transform(double time) const;

  /// From its first key to its last, within the take; empty without keys.
  [[nodiscard]] std::optional<glm::dvec2> span() const;
  [[nodiscard]] bool varies(std::string_view property) const;

  /// What of its motion cannot be followed exactly at this rate, in a few words; empty if nothing.
  [[nodiscard]] std::string_view shortfall(double fps) const;

 private:
  struct Channel {
    glm::dvec3 rest{0};
    std::array<std::optional<KeyCurve>, 3> curves;
  };

  static Channel read_channel(const Object& curve_node, glm::dvec3 rest, const Document& document);

  const Object* object_;
  const Object* take_;
  /// The take's start and end in the file's seconds.
  glm::dvec2 window_{0};
  std::map<std::string_view, Channel> channels_;
  bool layered_ = false;
};

/// Whether a take has keys for an object.
bool animates(const Object& take, const Object& object);

}  // namespace pleinair::fbx
