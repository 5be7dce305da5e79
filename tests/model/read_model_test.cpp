#include "core/noise.hpp"
#include "subjects/models/shape.hpp"
#include "support/model_files.hpp"

namespace pleinair::testing {

namespace {

glm::dvec3 sides_of(const Model& model) {
  const Box box = box_of(pose_model(model));
  return box.high - box.low;
}

/// Two nodes share one triangle. The second is mirrored, and slides east over 2 s.
const std::string kTwoNodes = R"({"asset": {"version": "2.0"}, "scenes": [{"nodes": [0]}], "scene": 0,
"nodes": [{"mesh": 0, "translation": [0, 5, 0], "children": [1]}, {"mesh": 0, "scale": [-2, 1, 1]}],
"meshes": [{"primitives": [{"attributes": {"POSITION": 0}, "material": 0}]}],
"materials": [{"pbrMetallicRoughness": {"baseColorFactor": [0.25, 0.5, 1, 1]}}],
"animations": [{"name": "slide", "channels": [{"sampler": 0, "target": {"node": 1, "path": "translation"}}],
  "samplers": [{"input": 1, "output": 2}]}],
"accessors": [{"bufferView": 0, "componentType": 5126, "count": 3, "type": "VEC3"},
  {"bufferView": 0, "byteOffset": 36, "componentType": 5126, "count": 2, "type": "SCALAR"},
  {"bufferView": 0, "byteOffset": 44, "componentType": 5126, "count": 2, "type": "VEC3"}],
"bufferViews": [{"buffer": 0, "byteLength": 68}], "buffers": [{"uri": "a.bin", "byteLength": 68}]})";

std::string write_two_nodes(const Folder& folder, float corner = 1) {
  const std::array<float, 17> values = {0, 0, 0, corner, 0, 0, 0, 1, 0, 0, 2, 0, 0, 0, 8, 0, 0};
  std::string bytes(sizeof values, 0);
  std::memcpy(bytes.data(), values.data(), sizeof values);
  static_cast<void>(folder.write("a.bin", bytes));
  return folder.write("a.gltf", kTwoNodes);
}

}  // namespace

TEST_CASE("a model's nodes are nested, mirrored and animated, with z up") {
  const Folder folder;
  const Model model = read_model(write_two_nodes(folder));
  const Box rest = box_of(pose_model(model));
  CHECK(rest.low == glm::dvec3(-2, 0, 5));
  CHECK(rest.high == glm::dvec3(1, 0, 6));
  for (const glm::vec3 normal : pose_model(model).normals) CHECK(normal.y == Approx(-1));
  CHECK(model.vertices.front().color == glm::vec4(0.25, 0.5, 1, 1));
  CHECK(model.files.size() == 2);
  const Clip& clip = model.rig.clips.at(0);
  CHECK(clip.seconds == Approx(2));
  const Box moved = box_of(pose_model(model, &clip, 1.5));
  CHECK(moved.high.x == Approx(6));
  CHECK(moved.low.x == 0);
}

TEST_CASE("PLY and STL have z up unless the scene says otherwise, and PLY has colors in sRGB") {
  const Folder folder;
  const std::string stl = folder.write("a.stl",
                                       "solid a\nfacet normal 0 0 0\nouter loop\nvertex 0 0 0\nvertex 1 0 0\nvertex 0 "
                                       "2 3\nendloop\nendfacet\nendsolid a\n");
  CHECK(sides_of(read_model(stl)) == glm::dvec3(1, 2, 3));
  CHECK(sides_of(read_model(stl, UpAxis::Y)) == glm::dvec3(1, 3, 2));
  const Model ply = read_model(folder.write(
      "a.ply",
      "ply\nformat ascii 1.0\nelement vertex 3\nproperty float x\nproperty float y\nproperty float z\nproperty uchar "
      "red\n"
      "property uchar green\nproperty uchar blue\nelement face 1\nproperty list uchar int vertex_indices\nend_header\n"
      "0 0 0 255 188 0\n1 0 0 255 188 0\n0 2 3 255 188 0\n3 0 1 2\n"));
  CHECK(sides_of(ply) == glm::dvec3(1, 2, 3));
  CHECK(ply.vertices.front().color.g == Approx(0.5).margin(0.01));
}

TEST_CASE("faces that meet keep their own colors, and a solid with holes elsewhere in its texture keeps its creases") {
  const Folder folder;
  const Model two = read_model(folder.write(
      "two.obj",
      "v 0 0 0 1 0 0\nv 1 0 0 1 0 0\nv 0 1 0 1 0 0\nv 1 0 0 0 0 1\nv 1 1 0 0 0 1\nv 0 1 0 0 0 1\nf 1 2 3\nf 4 5 6\n"));
  for (std::size_t i = 0; i < 6; ++i) CHECK(two.vertices[two.indices.at(i)].color.r == Approx(i < 3 ? 1 : 0));

  const std::string wall = write_textured_wall(folder);
  write_png(folder / "a.png", {32, 32}, [](int x, int y) { return glm::vec4(1, 1, 1, x == 9 && y == 9 ? 0 : 1); });
  CHECK(ModelShape(read_model(wall)).creases.size() == 4);
  write_png(folder / "a.png", {32, 32},
            [](int x, int y) { return glm::vec4(1, 1, 1, std::hypot(x - 16, y - 16) < 9 ? 1 : 0); });
  CHECK(ModelShape(read_model(wall)).creases.empty());
}

TEST_CASE("a texture is found under another case or folder, and a missing one is told") {
  const Folder folder;
  const std::string wall = write_textured_wall(folder);
  const CapturedLog log;
  CHECK(read_model(wall).textures.empty());
  CHECK_MENTIONS(log.text, "wall.obj: its texture 'a.png' is missing");
  fs::create_directory(folder / "textures");
  write_png(folder / "textures/A.PNG", {4, 2}, [](int, int) { return glm::vec4(1); });
  CHECK(read_model(wall).textures.at(0).texels.size() == glm::ivec2(4, 2));
  fs::remove(folder / "wall.mtl");
  static_cast<void>(read_model(wall));
  CHECK_MENTIONS(log.text, ".mtl file");
}

TEST_CASE("a model that is damaged, empty or too large is refused") {
  const Folder folder;
  const auto is_refused = [](const std::string& file, const std::string& why) {
    CHECK_THROWS_AS(read_model(file), InputError);
    CHECK_THROWS_WITH(read_model(file), Catch::Contains(fs::path(file).filename().string()) && Catch::Contains(why));
  };
  is_refused(write_two_nodes(folder, std::nanf("")), "NaN");
  fs::resize_file(folder / "a.bin", 20);
  is_refused(folder / "a.gltf", "export it again");
  is_refused(folder.write("points.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nl 1 2 3\n"), "no faces");
  is_refused(folder.write("a.blend", "BLENDER"), ".gltf");
  is_refused(folder / "none.obj", "no such file");
  fs::resize_file(folder.write("huge.stl", ""), std::uintmax_t{300} << 20U);
  is_refused(folder / "huge.stl", "256 MiB");
}

TEST_CASE("a model past the limit of triangles is refused before its nodes are laid out") {
  const Folder folder;
  static_cast<void>(write_two_nodes(folder));
  // A mesh of 1,001 triangles, in 2,000 nodes.
  static_cast<void>(folder.write("a.bin", std::string(36036, 0)));
  std::string nodes = R"({"mesh": 0})";
  std::string listed = "0";
  for (int i = 1; i < 2000; ++i) {
    nodes += R"(, {"mesh": 0})";
    listed += fmt::format(", {}", i);
  }
  const std::string file =
      folder.write("a.gltf", R"({"asset": {"version": "2.0"}, "scene": 0, "scenes": [{"nodes": [)" + listed +
                                 R"(]}], "nodes": [)" + nodes + R"(],
"meshes": [{"primitives": [{"attributes": {"POSITION": 0}}]}],
"accessors": [{"bufferView": 0, "componentType": 5126, "count": 3003, "type": "VEC3"}],
"bufferViews": [{"buffer": 0, "byteLength": 36036}], "buffers": [{"uri": "a.bin", "byteLength": 36036}]})");
  CHECK_MENTIONS(error_of([&] { read_model(file); }), "its 2002000 triangles are past the limit of 2000000");
}

TEST_CASE("real models have their sizes, textures and clips, and are refused when they are cut short") {
  const auto [name, height, textures, clips] = GENERATE(table<std::string, double, int, int>({
      {"box_animated/BoxAnimated.glb", 1, 0, 1},
      {"box_draco/Box_Draco.glb", 1, 0, 0},
      {"fox/Fox.gltf", 79, 1, 3},
      {"kaykit_castle/building_castle_red.gltf", 3.98, 1, 0},
      {"kaykit_church/building_church_red.obj", 1.65, 1, 0},
      {"kaykit_watermill_fbx/building_watermill_red.fbx", 1.56, 1, 0},
      {"sparse_accessor/SimpleSparseAccessor.gltf", 4, 0, 0},
  }));
  INFO(name);
  const std::string file = real_model(name);
  if (file.empty()) return;
  const Model model = read_model(file);
  CHECK(sides_of(model).z == Approx(height).epsilon(0.02));
  CHECK(std::ssize(model.textures) == textures);
  CHECK(std::ssize(model.rig.clips) == clips);
  if (!name.ends_with(".glb") && !name.ends_with(".fbx")) return;
  const Folder folder;
  const std::string bytes = contents(file);
  for (int i = 0; i < 12; ++i) {
    const auto kept = static_cast<std::size_t>(0.9 * random_unit(1, i) * static_cast<double>(bytes.size()));
    CHECK_THROWS_AS(read_model(folder.write("cut" + fs::path(name).extension().string(), bytes.substr(0, kept))),
                    InputError);
  }
}

}  // namespace pleinair::testing
