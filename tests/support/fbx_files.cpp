#include "support/fbx_files.hpp"

#include <fmt/core.h>
#include <libdeflate.h>

#include <bit>
#include <memory>

#include "camera/fbx/records.hpp"
#include "core/text.hpp"

namespace pleinair::testing {
namespace {

constexpr std::int64_t kTicksAFrame = 1'924'423'250;

std::string property_records(const std::string& properties) {
  std::string text = "Properties70:  {\n";
  for (const std::string& property : split(properties, ';')) {
    if (!property.empty())
      text +=
          fmt::format("P: \"{}\", \"\", \"\", \"A\",{}\n", split(property, '=').front(), split(property, '=').back());
  }
  return text + "}\n";
}

template <class Number>
std::string bytes_of_number(Number number) {
  const auto bytes = std::bit_cast<std::array<char, sizeof number>>(number);
  return {bytes.begin(), bytes.end()};
}

std::string sized(std::string_view bytes) {
  return bytes_of_number(static_cast<std::uint32_t>(bytes.size())) + std::string(bytes);
}

std::string binary_array(std::string_view name, const std::vector<double>& numbers) {
  const char type = name == "KeyTime" ? 'l' : (name.ends_with("Float") ? 'f' : 'i');
  std::string raw;
  for (const double number : numbers) {
    // The text form spells the floats of the tangents as integers with the same bits.
    raw += type == 'l' ? bytes_of_number(static_cast<std::int64_t>(number))
                       : (name == "KeyValueFloat" ? bytes_of_number(static_cast<float>(number))
                                                  : bytes_of_number(static_cast<std::int32_t>(number)));
  }
  const std::shared_ptr<libdeflate_compressor> compressor(libdeflate_alloc_compressor(6), libdeflate_free_compressor);
  std::string packed(raw.size() + 100, '\0');
  packed.resize(libdeflate_zlib_compress(compressor.get(), raw.data(), raw.size(), packed.data(), packed.size()));
  return type + bytes_of_number(static_cast<std::uint32_t>(numbers.size())) + bytes_of_number(1) + sized(packed);
}

std::string binary_value(std::string_view name, const fbx::Value& value) {
  if (value.array_type != 0) return binary_array(name, value.numbers());
  if (parse_number(value.text))
    return value.number == static_cast<double>(value.whole) ? 'L' + bytes_of_number(value.whole)
                                                            : 'D' + bytes_of_number(value.number);
  const std::size_t colons = value.text.find("::");
  if (colons == std::string_view::npos) return 'S' + sized(value.text);
  return 'S' +
         sized(std::string(value.text.substr(colons + 2)) + '\0' + '\1' + std::string(value.text.substr(0, colons)));
}

void append_records(std::string& file, const std::vector<fbx::Record>& records, std::size_t width) {
  const auto size_of = [&](std::size_t size) { return bytes_of_number(size).substr(0, width); };
  for (const fbx::Record& record : records) {
    std::string values;
    for (const fbx::Value& value : record.values) values += binary_value(record.name, value);
    const std::size_t start = file.size();
    file += size_of(0) + size_of(record.values.size()) + size_of(values.size()) + static_cast<char>(record.name.size());
    file.append(record.name).append(values);
    if (!record.children.empty()) append_records(file, record.children, width);
    file.replace(start, width, size_of(file.size()));
  }
  file.append(3 * width + 1, '\0');
}

}  // namespace

int FbxFile::add(const std::string& kind, const std::string& name, const std::string& subkind,
                 const std::string& properties, const std::string& more) {
  objects_ += fmt::format("{0}: {1}, \"{0}::{2}\", \"{3}\" {{\n{4}{5}}}\n", kind, ++count_, name, subkind,
                          property_records(properties), more);
  return count_;
}

int FbxFile::add_model(const std::string& name, const std::string& properties, int parent) {
  link(add("Model", name, "Null", properties), parent);
  return count_;
}

int FbxFile::add_camera(const std::string& name, const std::string& properties, const std::string& lens, int parent) {
  const int model = add_model(name, properties, parent);
  link(add("NodeAttribute", "", "Camera", lens), model);
  return model;
}

int FbxFile::add_take(const std::string& name, int first_frame, int last_frame) {
  const int take =
      add("AnimationStack", name, "",
          fmt::format("LocalStart={};LocalStop={}", first_frame * kTicksAFrame, last_frame * kTicksAFrame));
  link(add("AnimationLayer", "base", "", ""), take);
  return count_;
}

void FbxFile::animate(int layer, int object, const std::string& property, char axis,
                      const std::vector<std::pair<int, double>>& keys, const std::string& tangents) {
  std::vector<std::string> times;
  std::vector<std::string> values;
  for (const auto& [frame, value] : keys) {
    times.push_back(std::to_string(frame * kTicksAFrame));
    values.push_back(fmt::format("{}", value));
  }
  const int node = add("AnimationCurveNode", "", "", "");
  link(node, layer);
  link(node, object, property);
  link(add("AnimationCurve", "", "", "",
           fmt::format("KeyTime: *{0} {{\na: {1}\n}}\nKeyValueFloat: *{0} {{\na: {2}\n}}\n{3}\n", keys.size(),
                       join(times, ","), join(values, ",\n"), tangents)),
       node, "d|" + (axis == 0 ? property : std::string{axis}));
}

void FbxFile::link(int source, int target, const std::string& property) {
  links_ += property.empty() ? fmt::format("C: \"OO\",{},{}\n", source, target)
                             : fmt::format("C: \"OP\",{},{}, \"{}\"\n", source, target, property);
}

std::string FbxFile::text() const {
  return fmt::format(
      "; FBX 7.4.0 project file\nFBXHeaderExtension:  {{\nFBXVersion: 7400\nCreator: \"{}\"\n}}\nGlobalSettings:  "
      "{{\n{}}}\n"
      "Objects:  {{\n{}}}\nTakes:  {{\nCurrent: \"{}\"\n}}\nConnections:  {{\n{}}}\n",
      creator, property_records(settings), objects_, current_take, links_);
}

std::string FbxFile::binary(int version) const {
  std::string file = std::string("Kaydara FBX Binary  \0\x1A\0", 23) + bytes_of_number(version);
  append_records(file, fbx::parse_text(text()).children, version >= 7500 ? 8 : 4);
  return file;
}

}  // namespace pleinair::testing
