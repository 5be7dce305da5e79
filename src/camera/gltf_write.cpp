#include <nlohmann/json.hpp>

#include "camera/formats.hpp"
#include "core/log.hpp"
#include "core/text.hpp"

namespace pleinair {

std::string write_gltf(const CameraPath& path, const std::vector<int>& frames, double aspect) {
  using Json = nlohmann::json;
  constexpr int kFloat = 5126;
  if (frames.front() < 0)
    throw InputError("glTF cannot hold frames before 0; choose later ones with --frames, or export .chan");

  const glm::dmat3 y_up_from_world = glm::transpose(world_from_y_up());
  std::vector<float> times;
  std::vector<float> positions;
  std::vector<float> turns;
  std::vector<double> lenses;
  glm::dquat previous(1, 0, 0, 0);
  for (const int frame : frames) {
    const Pose pose = path.at(frame);
    const glm::vec3 at(y_up_from_world * pose.position);
    const glm::dquat exact = glm::quat_cast(y_up_from_world * pose.world_from_camera());
    previous = glm::dot(exact, previous) < 0 ? -exact : exact;
    const glm::quat turn(previous);
    times.push_back(static_cast<float>(frame / path.fps));
    positions.insert(positions.end(), {at.x, at.y, at.z});
    turns.insert(turns.end(), {turn.x, turn.y, turn.z, turn.w});
    lenses.push_back(pose.orthographic() ? pose.view_height : pose.vfov);
  }

  Json camera = {{"name", "pleinair"}};
  if (path.at(frames.front()).orthographic()) {
    camera["type"] = "orthographic";
    camera["orthographic"] = {{"xmag", lenses[0] * aspect / 2}, {"ymag", lenses[0] / 2}, {"znear", 0.1}, {"zfar", 1e6}};
  } else {
    camera["type"] = "perspective";
    camera["perspective"] = {{"aspectRatio", aspect}, {"yfov", glm::radians(lenses[0])}, {"znear", 0.1}, {"zfar", 1e6}};
  }
  if (std::ranges::max(lenses) - std::ranges::min(lenses) > 1e-9) {
    warn("glTF has no animated lens, so other programs will keep the first frame's; export .chan for a zoom");
    camera["extras"]["pleinair_lens"] = lenses;
  }

  Json root = {{"asset", {{"version", "2.0"}, {"generator", "pleinair"}}}, {"scene", 0}};
  std::string buffer;
  for (const auto& [values, type] :
       {std::pair{&times, "SCALAR"}, std::pair{&positions, "VEC3"}, std::pair{&turns, "VEC4"}}) {
    const std::size_t bytes = values->size() * sizeof(float);
    root["accessors"].push_back({{"bufferView", root["bufferViews"].size()},
                                 {"componentType", kFloat},
                                 {"count", times.size()},
                                 {"type", type}});
    root["bufferViews"].push_back({{"buffer", 0}, {"byteOffset", buffer.size()}, {"byteLength", bytes}});
    buffer.append(reinterpret_cast<const char*>(values->data()), bytes);
  }
  root["accessors"][0]["min"] = Json::array({times.front()});
  root["accessors"][0]["max"] = Json::array({times.back()});
  root["buffers"][0] = {{"byteLength", buffer.size()},
                        {"uri", "data:application/octet-stream;base64," + base64(buffer)}};
  root["cameras"][0] = camera;
  root["scenes"][0]["nodes"] = Json::array({0});
  root["nodes"][0] = {{"name", "pleinair"},
                      {"camera", 0},
                      {"translation", std::vector(positions.begin(), positions.begin() + 3)},
                      {"rotation", std::vector(turns.begin(), turns.begin() + 4)}};
  Json& animation = root["animations"][0];
  animation["name"] = "shot";
  for (const auto& [index, property] : {std::pair{0, "translation"}, std::pair{1, "rotation"}}) {
    animation["samplers"].push_back({{"input", 0}, {"output", index + 1}, {"interpolation", "LINEAR"}});
    animation["channels"].push_back({{"sampler", index}, {"target", {{"node", 0}, {"path", property}}}});
  }
  return root.dump(1) + '\n';
}

}  // namespace pleinair
