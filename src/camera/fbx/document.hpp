#pragma once

#include <glm/glm.hpp>
#include <map>
#include <optional>

#include "camera/fbx/records.hpp"

namespace pleinair::fbx {

struct Object;

struct Link {
  const Object* other = nullptr;
  /// The property of the link's target that it feeds; empty if it feeds the object itself.
  std::string_view property;
};

struct Object {
  /// Such as "Model" and "Camera".
  std::string_view kind;
  std::string_view subkind;
  std::string name;
  const Record* record = nullptr;
  /// The file's template for its kind.
  const Record* defaults = nullptr;
  /// What is plugged into it, and what it is plugged into, in the file's order.
  std::vector<Link> sources;
  std::vector<Link> targets;

  /// Whether it has a value of its own, not the template's.
  [[nodiscard]] bool states(std::string_view property) const;
  [[nodiscard]] glm::dvec3 vector(std::string_view property, glm::dvec3 otherwise) const;
  [[nodiscard]] double number(std::string_view property, double otherwise) const;
  /// An enumeration's value; -1 if it is absurd.
  [[nodiscard]] int choice(std::string_view property, int otherwise) const;
  [[nodiscard]] std::string_view text(std::string_view property) const;

  /// The first of a kind that is linked so; null if there is none.
  [[nodiscard]] const Object* source(std::string_view of_kind, std::string_view property = {}) const;
  [[nodiscard]] const Object* target(std::string_view of_kind) const;
};

/// The objects of an FBX file, linked. Failures are thrown as Damage.
class Document {
 public:
  explicit Document(std::string bytes);
  Document(const Document&) = delete;
  Document& operator=(const Document&) = delete;

  /// In the file's order.
  [[nodiscard]] std::vector<const Object*> objects_of(std::string_view kind) const;

  /// Its exporter leaves out, or fills with constants, some of what others write.
  [[nodiscard]] bool from_blender() const;
  /// Whether floats in a text array are spelt as the integers that share their bits.
  [[nodiscard]] bool spells_float_bits() const { return version_ >= 7200; }
  [[nodiscard]] double ticks_a_second() const;
  /// Empty if the file leaves it to the reader.
  [[nodiscard]] std::optional<double> frame_rate() const;
  [[nodiscard]] std::string_view current_take() const;
  /// From the file's own axes and unit to Y up and metres.
  [[nodiscard]] glm::dmat3 y_up_from_file() const;

 private:
  void link_objects();

  std::string bytes_;
  Record root_;
  std::int64_t version_ = 0;
  Object settings_;
  std::vector<Object> objects_;
};

}  // namespace pleinair::fbx
