#include "camera/gltf_file.hpp"

#include <charconv>
#include <cstring>

#include "core/error.hpp"
#include "core/limits.hpp"
#include "core/text.hpp"
#include "core/text_file.hpp"

namespace pleinair {
namespace {

template <class Stored>
Stored stored_at(std::string_view bytes, std::size_t at) {
  if (at > bytes.size() || bytes.size() - at < sizeof(Stored)) throw std::out_of_range("bytes");
  Stored value{};
  std::memcpy(&value, &bytes[at], sizeof value);
  return value;
}

/// A GLB is a 12-byte header and then chunks, each with its length and type: the JSON, and perhaps the first buffer.
std::string_view glb_chunk(std::string_view bytes, std::string_view type) {
  for (std::size_t at = 12; at < bytes.size();) {
    const std::size_t length = stored_at<std::uint32_t>(bytes, at);
    if (bytes.substr(at + 4).starts_with(type)) return bytes.substr(at + 8, length);
    at += 8 + length;
  }
  return {};
}

std::string without_escapes(const std::string& uri) {
  std::string name;
  for (std::size_t i = 0; i < uri.size(); ++i) {
    unsigned char code = 0;
    const bool escaped =
        uri[i] == '%' && i + 2 < uri.size() && std::from_chars(&uri[i + 1], &uri[i + 3], code, 16).ptr == &uri[i + 3];
    name += escaped ? static_cast<char>(code) : uri[i];
    if (escaped) i += 2;
  }
  return name;
}

/// Calls visit with a zero of the type that has this number in GL.
template <class Visit>
void with_component_type(int type, Visit visit) {
  switch (type) {
    case 5120:
      return visit(std::int8_t{});
    case 5121:
      return visit(std::uint8_t{});
    case 5122:
      return visit(std::int16_t{});
    case 5123:
      return visit(std::uint16_t{});
    case 5125:
      return visit(std::uint32_t{});
    case 5126:
      return visit(0.0F);
    default:
      throw std::out_of_range("component type");
  }
}

}  // namespace

GltfFile::GltfFile(const std::filesystem::path& file) : file_(file) {
  const std::string bytes = read_bytes(file, limits::kCameraFileBytes);
  if (!bytes.starts_with("glTF")) {
    root_ = nlohmann::json::parse(read_text(file, limits::kCameraFileBytes));
  } else {
    root_ = nlohmann::json::parse(glb_chunk(bytes, "JSON"));
    if (const std::string_view own = glb_chunk(bytes, "BIN"); !own.empty()) buffers_[0] = own;
  }
  if (!member(root_, "asset").value("version", "").starts_with('2'))
    throw InputError("{}: this is not glTF 2; export it again", file.string());
}

const nlohmann::json& GltfFile::member(const nlohmann::json& object, const char* name) {
  static const nlohmann::json kNone;
  return object.contains(name) ? object.at(name) : kNone;
}

const std::string& GltfFile::buffer(std::size_t index) {
  if (const auto known = buffers_.find(index); known != buffers_.end()) return known->second;
  const auto& uri = list("buffers").at(index).at("uri").get_ref<const std::string&>();
  if (uri.starts_with("data:")) return buffers_[index] = from_base64(std::string_view(uri).substr(uri.find(',') + 1));
  if (uri.find("://") != std::string::npos)
    throw InputError("{}: its keys are at a URL, which is never fetched; export it as one .glb", file_.string());
  return buffers_[index] = read_bytes(file_.parent_path() / without_escapes(uri), limits::kCameraFileBytes);
}

std::vector<glm::dvec4> GltfFile::read_elements(const nlohmann::json& place, std::size_t count, int components,
                                                int type, bool normalised) {
  // A cubic spline has three values for each key.
  if (count > 3 * limits::kFrameCount) throw std::out_of_range("count");
  std::vector<glm::dvec4> values(count, glm::dvec4(0));
  if (!place.contains("bufferView")) return values;
  const nlohmann::json& view = list("bufferViews").at(place.at("bufferView").get<std::size_t>());
  const nlohmann::json& extensions = member(view, "extensions");
  if (extensions.contains("EXT_meshopt_compression") || extensions.contains("KHR_meshopt_compression")) {
    if (!list("buffers").at(view.at("buffer").get<std::size_t>()).contains("uri"))
      throw InputError("{}: the camera's own keys are compressed by meshopt; export it without that compression",
                       file_.string());
  }
  const std::string_view bytes =
      std::string_view(buffer(view.at("buffer").get<std::size_t>()))
          .substr(view.value("byteOffset", std::size_t{0}), view.at("byteLength").get<std::size_t>())
          .substr(place.value("byteOffset", std::size_t{0}));
  with_component_type(type, [&]<class Stored>(Stored) {
    const std::size_t stride = view.value("byteStride", sizeof(Stored) * static_cast<std::size_t>(components));
    for (std::size_t i = 0; i < count; ++i) {
      for (int c = 0; c < components; ++c) {
        const auto value =
            static_cast<double>(stored_at<Stored>(bytes, i * stride + static_cast<std::size_t>(c) * sizeof(Stored)));
        values[i][c] = normalised && std::is_integral_v<Stored>
                           ? std::max(-1.0, value / std::numeric_limits<Stored>::max())
                           : value;
      }
    }
  });
  return values;
}

std::vector<glm::dvec4> GltfFile::read_accessor(std::size_t index) {
  static const std::map<std::string, int> kComponents = {{"SCALAR", 1}, {"VEC2", 2}, {"VEC3", 3}, {"VEC4", 4}};
  const nlohmann::json& accessor = list("accessors").at(index);
  const int components = kComponents.at(accessor.at("type").get<std::string>());
  const auto type = accessor.at("componentType").get<int>();
  const bool normalised = accessor.value("normalized", false);
  std::vector<glm::dvec4> values =
      read_elements(accessor, accessor.at("count").get<std::size_t>(), components, type, normalised);
  if (!accessor.contains("sparse")) return values;

  const nlohmann::json& sparse = accessor.at("sparse");
  const auto count = sparse.at("count").get<std::size_t>();
  const auto places =
      read_elements(sparse.at("indices"), count, 1, sparse.at("indices").at("componentType").get<int>(), false);
  const auto changed = read_elements(sparse.at("values"), count, components, type, normalised);
  for (std::size_t i = 0; i < count; ++i) {
    if (!(places[i].x >= 0 && places[i].x < static_cast<double>(values.size())))
      throw std::out_of_range("sparse index");
    values[static_cast<std::size_t>(places[i].x)] = changed[i];
  }
  return values;
}

}  // namespace pleinair
