#include <bit>
#include <nlohmann/json.hpp>
#include <random>

#include "camera/formats.hpp"
#include "core/frame_range.hpp"
#include "core/text.hpp"
#include "support/testing.hpp"

namespace pleinair::testing {

namespace {

CameraPath random_path() {
  std::mt19937 random(4);
  const auto between = [&](double low, double high) {
    return std::lerp(low, high, static_cast<double>(random()) / std::mt19937::max());
  };
  std::map<int, Pose> poses;
  for (int frame = 1001; frame <= 1060; ++frame) {
    Pose& pose =
        poses[frame] = {.position = {between(-9e3, 9e3), between(-9e3, 9e3), between(0, 9e3)}, .vfov = between(10, 90)};
    // Some look exactly along an axis, where Euler angles lock.
    const double snap = frame % 3 == 0 ? 90 : 1e-3;
    const auto angle = [&](double most) { return snap * std::round(between(-most, most) / snap); };
    pose.orient(angle(180), angle(90), angle(180));
  }
  return path_through(poses, 24);
}

void check_same(const CameraPath& a, const CameraPath& b) {
  REQUIRE(a.first_frame == b.first_frame);
  REQUIRE(a.last_frame == b.last_frame);
  for (int frame = a.first_frame; frame <= a.last_frame; ++frame) {
    REQUIRE(glm::distance(a.at(frame).position, b.at(frame).position) < 0.002);
    REQUIRE(glm::distance(a.at(frame).forward, b.at(frame).forward) + glm::distance(a.at(frame).up, b.at(frame).up) <
            2e-6);
    REQUIRE(a.at(frame).vfov == Approx(b.at(frame).vfov));
  }
}

/// A camera under a parent that is turned a quarter left and moves from x = 0 to 8 in a second.
std::string rig(const std::string& interpolation) {
  std::vector<float> floats = {0, 1, 0, 0, 0, 8, 0, 0};
  if (interpolation == "CUBICSPLINE") floats = {0, 1, 0, 0, 0, 0, 0, 0, 16, 0, 0, 0, 0, 0, 8, 0, 0, 0, 0, 0};
  auto root = nlohmann::json::parse(R"({"asset": {"version": "2.0"},
    "nodes": [{"name": "rig", "children": [1], "rotation": [0, 0.70710678, 0, 0.70710678], "scale": [2, 2, 2]},
              {"name": "hero", "camera": 0, "translation": [0, 1, 5]}, {"name": "witness", "camera": 0}],
    "cameras": [{"type": "perspective", "perspective": {"yfov": 0.5, "znear": 1}}],
    "animations": [{"channels": [{"sampler": 0, "target": {"node": 0, "path": "translation"}}], "samplers": [{"input": 0, "output": 1}]}],
    "accessors": [{"bufferView": 0, "componentType": 5126, "count": 2, "type": "SCALAR"},
                  {"bufferView": 0, "byteOffset": 8, "componentType": 5126, "type": "VEC3"}]})");
  const std::string bytes(reinterpret_cast<const char*>(floats.data()), floats.size() * 4);
  root["animations"][0]["samplers"][0]["interpolation"] = interpolation;
  root["accessors"][1]["count"] = (floats.size() - 2) / 3;
  root["bufferViews"][0] = {{"buffer", 0}, {"byteLength", bytes.size()}};
  root["buffers"][0] = {{"byteLength", bytes.size()}, {"uri", "data:application/octet-stream;base64," + base64(bytes)}};
  return root.dump();
}

}  // namespace

TEST_CASE("every export reads back as the same camera") {
  const Folder folder;
  const CapturedLog log;
  const CameraPath path = random_path();
  const std::vector<int> frames = frames_between(1001, 1060);
  for (const std::string order : {"zxy", "xyz", "xzy", "yxz", "yzx", "zyx"}) {
    check_same(path, read_chan(folder.write("a.chan", write_chan(path, frames, order)), {.chan_order = order}));
  }
  check_same(path, read_gltf(folder.write("a.gltf", write_gltf(path, frames, 1.5)), {}));
  check_same(path, read_camera_json(folder.write("a.json", write_camera_json(path, frames)), {}));
}

TEST_CASE("a .chan file has Y up, and its faults are located") {
  const Folder folder;
  const CapturedLog log;
  const Pose pose = read_chan(folder.write("a.chan", "\xEF\xBB\xBF# by hand\r\n0002 1 2 3 0 90 0\r\n\r\n"), {}).at(2);
  CHECK(pose.position == glm::dvec3(1, -3, 2));
  CHECK(glm::distance(pose.forward, {-1, 0, 0}) < 1e-12);
  CHECK_MENTIONS(log.text, "no lens column");
  for (const auto& [text, cause] :
       std::vector<std::pair<std::string, std::string>>{{"1 0 0 0 0 0 0 35\n2 0 0 0", "a.chan:2: 4 columns"},
                                                        {"1 0,5 0 0 0 0 0", "decimals with a point"},
                                                        {"1 nan 0 0 0 0 0", "finite"},
                                                        {"1 0 0 0 0 0 0 0", "field of view"},
                                                        {"1 5", "single animation channel"},
                                                        {"", "no frames"}}) {
    CHECK_MENTIONS(error_of([&, text = text] { read_chan(folder.write("a.chan", text), {}); }), cause);
  }
}

TEST_CASE("glTF cameras follow their parents and all three interpolations") {
  const Folder folder;
  for (const auto& [interpolation, x] :
       {std::pair{"LINEAR", 4.0}, std::pair{"STEP", 0.0}, std::pair{"CUBICSPLINE", 6.0}}) {
    const CameraPath path = read_gltf(folder.write("a.gltf", rig(interpolation)), {.name = "hero"});
    CHECK(path.last_frame == 24);
    CHECK(glm::distance(path.at(12).position, {x + 10, 0, 2}) < 1e-5);
    CHECK(glm::distance(path.at(12).forward, {-1, 0, 0}) < 1e-6);
  }
  CHECK_MENTIONS(error_of([&] { read_gltf(folder / "a.gltf", {}); }), "one of: hero, witness");
  CHECK_MENTIONS(error_of([&] {
                   read_gltf(folder.write("b.gltf", replace_all(rig("STEP"), "\"count\":2", "\"count\":9")),
                             {.name = "hero"});
                 }),
                 "damaged");
}

TEST_CASE("a glTF camera loads whatever its meshes need, and follows pointers, sparse keys and named animations") {
  const Folder folder;
  const CapturedLog log;
  auto root = nlohmann::json::parse(rig("LINEAR"));
  const auto halfway = [&](const std::vector<std::string>& takes = {}) {
    return read_gltf(folder.write("a.gltf", root.dump()), {.name = "hero", .takes = takes}).at(12);
  };
  root["extensionsRequired"] = {"KHR_draco_mesh_compression", "EXT_meshopt_compression"};
  root["meshes"] = nlohmann::json::parse(R"([{"primitives": [{"attributes": {"POSITION": 2}, "indices": 2}]}])");
  root["accessors"][2] = {{"componentType", 5123}, {"count", 3}, {"type", "SCALAR"}};
  root["buffers"][1] = {{"byteLength", 64}};
  root["buffers"][2] = {{"byteLength", 64}, {"uri", "missing.bin"}};
  CHECK(halfway().position.x == Approx(14));

  const std::vector<float> floats = {0.4F, 0.8F, 40, 0, 0, std::bit_cast<float>(1)};
  folder.write("more keys.bin", std::string(reinterpret_cast<const char*>(floats.data()), 24));
  root["buffers"][3] = {{"byteLength", 24}, {"uri", "more%20keys.bin"}};
  root["bufferViews"][1] = {{"buffer", 3}, {"byteLength", 24}};
  root["accessors"][3] = {{"bufferView", 1}, {"componentType", 5126}, {"count", 2}, {"type", "SCALAR"}};
  root["accessors"][4] =
      nlohmann::json::parse(R"({"componentType": 5126, "count": 2, "type": "VEC3", "sparse": {"count": 1,
    "indices": {"bufferView": 1, "byteOffset": 20, "componentType": 5125}, "values": {"bufferView": 1, "byteOffset": 8}}})");
  root["animations"][1] =
      nlohmann::json::parse(R"({"name": "fast", "samplers": [{"input": 0, "output": 3}, {"input": 0, "output": 4}],
    "channels": [{"sampler": 0, "target": {"path": "pointer", "extensions": {"KHR_animation_pointer": {"pointer": "/cameras/0/perspective/yfov"}}}},
                 {"sampler": 1, "target": {"path": "pointer", "extensions": {"KHR_animation_pointer": {"pointer": "/nodes/0/translation"}}}}]})");
  CHECK(halfway({"fast"}).position.x == Approx(30));
  CHECK(halfway({"fast"}).vfov == Approx(glm::degrees(0.6)));
  CHECK(log.text.empty());
  CHECK(halfway().position.x == Approx(14));
  CHECK_MENTIONS(log.text, "set camera.take to one of: 0, fast");
}

TEST_CASE("a mangled glTF loads or gives an input error") {
  const Folder folder;
  const CapturedLog log;
  const auto whole = nlohmann::json::parse(rig("CUBICSPLINE"));
  const auto values = whole.flatten();
  for (const auto& [pointer, value] : values.items()) {
    for (const nlohmann::json& wrong : nlohmann::json::parse(R"([-1, 0, 1, 4000000000, "a", null, [], {}])")) {
      auto root = whole;
      root[nlohmann::json::json_pointer(pointer)] = wrong;
      try {
        read_gltf(folder.write("a.gltf", root.dump()), {.name = "hero"});
      } catch (const InputError& error) {
        CHECK_MENTIONS(error.what(), folder.path().string());
      }
    }
  }
}

}  // namespace pleinair::testing
