#include <assimp/DefaultIOSystem.h>
#include <assimp/postprocess.h>

#include <assimp/Importer.hpp>
#include <set>
#include <span>

#include "core/error.hpp"
#include "core/limits.hpp"
#include "core/log.hpp"
#include "core/math.hpp"
#include "core/text_file.hpp"
#include "model/materials.hpp"
#include "model/read_rig.hpp"

namespace pleinair {
namespace {

namespace fs = std::filesystem;

/// Notes what Assimp reads, and keeps it from what is too large or is no plain file.
class NotingFiles : public Assimp::DefaultIOSystem {
 public:
  std::set<fs::path> opened;
  std::set<fs::path> missing;
  fs::path too_large;

  Assimp::IOStream* Open(const char* file, const char* mode) override {
    std::error_code error;
    const std::uintmax_t bytes = fs::file_size(file, error);
    if (error) missing.insert(fs::path(file).filename());
    if (!error && bytes > limits::kModelFileBytes) too_large = file;
    if (error || !too_large.empty()) return nullptr;
    opened.insert(fs::absolute(file).lexically_normal());
    return DefaultIOSystem::Open(file, mode);
  }
};

const aiScene& import(Assimp::Importer& importer, const fs::path& file, Model& model) {
  constexpr float kSmoothedUpTo = 35;  // taste, in degrees, for a mesh with no normals
  if (!is_model_file(file))
    throw InputError("{}: a model must be a .gltf, .glb, .obj, .fbx, .ply or .stl file; export it as one",
                     file.string());
  if (std::error_code error; !fs::is_regular_file(file, error))
    throw InputError("{}: there is no such file; check the model's path", file.string());
  auto* files = new NotingFiles;
  importer.SetIOHandler(files);  // which owns it
  importer.SetPropertyFloat(AI_CONFIG_PP_GSN_MAX_SMOOTHING_ANGLE, kSmoothedUpTo);
  importer.SetPropertyBool(AI_CONFIG_IMPORT_FBX_PRESERVE_PIVOTS, false);
  const aiScene* scene = importer.ReadFile(file.string(), aiProcess_ValidateDataStructure);
  if (!files->too_large.empty())
    throw InputError("{}: it is past the limit of {} MiB for a model's file; simplify it", files->too_large.string(),
                     limits::kModelFileBytes >> 20U);
  if (scene == nullptr || scene->mRootNode == nullptr)
    throw InputError("{}: it cannot be read as a model ({}); export it again", file.string(),
                     importer.GetErrorString());
  if (extension_of(file) == ".obj" && files->opened.size() == 1 && !files->missing.empty())
    warn(fmt::format("{}: its materials are missing, so it is painted grey; put its .mtl file beside it",
                     file.string()));
  model.files.assign(files->opened.begin(), files->opened.end());
  return *scene;
}

bool is_finite(glm::vec3 vector) { return std::isfinite(vector.x + vector.y + vector.z); }

[[noreturn]] void refuse_numbers(const fs::path& file, std::string_view where) {
  throw InputError("{}: {} holds a NaN or an infinite value; mend it and export it again", file.string(), where);
}

/// Before any slow step.
void check_meshes(const aiScene& scene, const NodeTree& tree, const fs::path& file) {
  std::vector<std::size_t> counts;
  for (const aiMesh* mesh : std::span(scene.mMeshes, scene.mNumMeshes)) {
    std::size_t& count = counts.emplace_back(0);
    for (const aiFace& face : std::span(mesh->mFaces, mesh->mNumFaces)) count += std::max(face.mNumIndices, 2U) - 2;
    if (!std::ranges::all_of(std::span(mesh->mVertices, mesh->mNumVertices), is_finite, vector_of))
      refuse_numbers(file, fmt::format("the mesh '{}'", mesh->mName.C_Str()));
  }
  std::size_t triangles = 0;
  for (const aiNode* node : std::span(tree.sources).subspan(1)) {
    for (const unsigned mesh : std::span(node->mMeshes, node->mNumMeshes)) triangles += counts[mesh];
  }
  if (triangles == 0) throw InputError("{}: it has no faces; export a mesh, and not points or lines", file.string());
  if (triangles > limits::kModelTriangles)
    throw InputError("{}: its {} triangles are past the limit of {}; simplify it", file.string(), triangles,
                     limits::kModelTriangles);
}

glm::mat4 model_from_file(const aiScene& scene, const fs::path& file, UpAxis up) {
  const std::string format = extension_of(file);
  int axis = format == ".stl" || format == ".ply" ? 2 : 1;
  float metres = 1;
  if (format == ".fbx" && scene.mMetaData != nullptr) {
    scene.mMetaData->Get("UpAxis", axis);
    // It counts in centimetres, and Assimp's versions differ in the type.
    float centimetres = 1;
    if (double wide = 1; scene.mMetaData->Get("UnitScaleFactor", wide)) centimetres = static_cast<float>(wide);
    scene.mMetaData->Get("UnitScaleFactor", centimetres);
    metres = centimetres / 100;
  }
  if (up != UpAxis::Usual) axis = up == UpAxis::Y ? 1 : 2;
  return {(axis == 2 ? glm::mat3(1) : glm::mat3(1, 0, 0, 0, 0, 1, 0, -1, 0)) * metres};
}

/// Each vertex keeps its four strongest bones. One with none goes with the mesh's node.
void bind_to_joints(std::span<ModelVertex> vertices, const aiMesh& mesh, const NodeTree& tree, Rig& rig) {
  for (const aiBone* bone : std::span(mesh.mBones, mesh.mNumBones)) {
    const auto node = tree.named.find(bone->mName.C_Str());
    if (node == tree.named.end()) continue;
    for (const aiVertexWeight& pull : std::span(bone->mWeights, bone->mNumWeights)) {
      ModelVertex& vertex = vertices[pull.mVertexId];
      int weakest = 0;
      for (int i = 1; i < 4; ++i) weakest = vertex.weights[i] < vertex.weights[weakest] ? i : weakest;
      if (!(pull.mWeight > vertex.weights[weakest])) continue;
      vertex.weights[weakest] = pull.mWeight;
      vertex.joints[weakest] = static_cast<unsigned>(rig.joints.size());
    }
    rig.joints.push_back({node->second, matrix_of(bone->mOffsetMatrix)});
  }
  for (ModelVertex& vertex : vertices) {
    const float sum = glm::dot(vertex.weights, glm::vec4(1));
    vertex.weights = sum > 0 ? vertex.weights / sum : glm::vec4(1, 0, 0, 0);
  }
}

/// `own_colors` is whether the format's vertex colours are in sRGB, and take the place of the material's.
ModelVertex vertex_of(const aiMesh& mesh, unsigned index, const ModelMaterial& material, bool own_colors) {
  ModelVertex vertex{.position = vector_of(mesh.mVertices[index]), .color = material.color, .material = material.name};
  if (mesh.HasNormals() && is_finite(vector_of(mesh.mNormals[index]))) vertex.normal = vector_of(mesh.mNormals[index]);
  if (const unsigned set = mesh.HasTextureCoords(material.uv_set) ? material.uv_set : 0; mesh.HasTextureCoords(set))
    vertex.uv = material.uv_transform * glm::vec3(glm::vec2(vector_of(mesh.mTextureCoords[set][index])), 1);
  if (mesh.HasVertexColors(0)) {
    const aiColor4D& own = mesh.mColors[0][index];
    vertex.color = own_colors ? glm::vec4(linear_from_srgb(own.r), linear_from_srgb(own.g), linear_from_srgb(own.b), 1)
                              : vertex.color * glm::vec4(own.r, own.g, own.b, 1);
  }
  return vertex;
}

void gather_meshes(Model& model, const aiScene& scene, const NodeTree& tree, const fs::path& file) {
  const bool own_colors = !is_gltf_file(file) && extension_of(file) != ".fbx";
  MaterialReader materials(scene, file, model);
  std::map<std::pair<int, float>, std::vector<std::uint32_t>> parts;
  for (std::size_t node = 1; node < tree.sources.size(); ++node) {
    for (const unsigned index : std::span(tree.sources[node]->mMeshes, tree.sources[node]->mNumMeshes)) {
      const aiMesh& mesh = *scene.mMeshes[index];
      if ((mesh.mPrimitiveTypes & aiPrimitiveType_TRIANGLE) == 0) continue;
      const ModelMaterial& material = materials.material(mesh.mMaterialIndex);
      const auto first = static_cast<std::uint32_t>(model.vertices.size());
      for (unsigned i = 0; i < mesh.mNumVertices; ++i) {
        ModelVertex& vertex = model.vertices.emplace_back(vertex_of(mesh, i, material, own_colors));
        vertex.joints = glm::uvec4(static_cast<unsigned>(model.rig.joints.size()));
        if (!is_finite({vertex.uv, glm::dot(vertex.color, glm::vec4(1))}) || !std::isfinite(material.cutoff))
          refuse_numbers(file, fmt::format("a color or a UV of the mesh '{}'", mesh.mName.C_Str()));
      }
      model.rig.joints.push_back({node, glm::mat4(1)});
      bind_to_joints(std::span(model.vertices).subspan(first), mesh, tree, model.rig);
      std::vector<std::uint32_t>& indices = parts[{material.texture, material.cutoff}];
      for (const aiFace& face : std::span(mesh.mFaces, mesh.mNumFaces)) {
        for (unsigned i = 0; face.mNumIndices == 3 && i < 3; ++i) indices.push_back(first + face.mIndices[i]);
      }
    }
  }
  for (const auto& [kind, indices] : parts) {
    model.parts.push_back({static_cast<std::uint32_t>(model.indices.size()), static_cast<std::uint32_t>(indices.size()),
                           kind.first, kind.second});
    model.indices.insert(model.indices.end(), indices.begin(), indices.end());
  }
}

void check_rig(const Model& model, const fs::path& file) {
  if (!std::ranges::all_of(pose_model(model).positions, is_finite)) refuse_numbers(file, "a node's transform");
  for (const Clip& clip : model.rig.clips) {
    double sum = clip.seconds;
    for (const Clip::Channel& channel : clip.channels) {
      for (const auto& [seconds, position] : channel.positions) sum += seconds + glm::length(position);
      for (const auto& [seconds, turn] : channel.turns) sum += seconds + 1 / glm::length(turn);
      for (const auto& [seconds, scale] : channel.scales) sum += seconds + glm::length(scale);
    }
    if (!std::isfinite(sum)) refuse_numbers(file, fmt::format("the animation '{}'", clip.name));
  }
}

}  // namespace

bool is_model_file(const fs::path& file) {
  constexpr std::array<std::string_view, 6> kFormats = {".gltf", ".glb", ".obj", ".fbx", ".ply", ".stl"};
  return std::ranges::count(kFormats, extension_of(file)) > 0;
}

Model read_model(const fs::path& file, UpAxis up) {
  Model model;
  Assimp::Importer importer;
  const aiScene& scene = import(importer, file, model);
  const NodeTree tree = read_nodes(scene, model_from_file(scene, file, up));
  check_meshes(scene, tree, file);
  if (!tree.rig.clips.empty() && tree.named.size() + 1 < tree.sources.size()) {
    warn(fmt::format("{}: some of its nodes share a name, and an animation moves only the first of those; rename them",
                     file.string()));
  }
  // Assimp 5.2 joins vertices that differ only in their colors or in a second set of UVs.
  const bool joins = std::ranges::none_of(std::span(scene.mMeshes, scene.mNumMeshes), [](const aiMesh* mesh) {
    return mesh->HasVertexColors(0) || mesh->HasTextureCoords(1);
  });
  // These leave the nodes as they are.
  constexpr unsigned kSteps = aiProcess_Triangulate | aiProcess_GenSmoothNormals;
  if (importer.ApplyPostProcessing(joins ? kSteps | aiProcess_JoinIdenticalVertices : kSteps) == nullptr)
    throw InputError("{}: its meshes are damaged ({}); export it again", file.string(), importer.GetErrorString());
  model.rig = tree.rig;
  gather_meshes(model, scene, tree, file);
  check_rig(model, file);
  return model;
}

}  // namespace pleinair
