#include "camera/fbx/records.hpp"

#include <algorithm>

#include "core/limits.hpp"

namespace pleinair::fbx {

std::vector<double> Value::numbers() const {
  // A key on every frame of the longest shot, with four numbers for its tangents.
  if (count > 4 * limits::kFrameCount) throw Damage("a curve has more keys than a shot may have frames");
  if (array_type == 0) return {};
  return array_type == 't' ? unpack_text_array(*this) : unpack_binary_array(*this);
}

const Record& Record::operator[](std::string_view child) const {
  static const Record kNone;
  const auto found = std::ranges::find(children, child, &Record::name);
  return found == children.end() ? kNone : *found;
}

const Value& Record::value(std::size_t index) const {
  static const Value kNone;
  return index < values.size() ? values[index] : kNone;
}

void Budget::spend(int depth) {
  if (depth > limits::kYamlDepth) throw Damage("its records are nested too deeply");
  if (++made_ > limits::kFbxValues) throw Damage("it is past the limit on its number of values");
}

}  // namespace pleinair::fbx
