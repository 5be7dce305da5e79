#include "model/materials.hpp"

#include <assimp/GltfMaterial.h>

#include "core/error.hpp"
#include "core/limits.hpp"
#include "core/log.hpp"
#include "core/text.hpp"
#include "core/text_file.hpp"

namespace pleinair {
namespace {

namespace fs = std::filesystem;

Wrap wrap_of(aiTextureMapMode mode) {
  if (mode == aiTextureMapMode_Mirror) return Wrap::Mirror;
  return mode == aiTextureMapMode_Clamp || mode == aiTextureMapMode_Decal ? Wrap::Clamp : Wrap::Repeat;
}

/// Assimp restates glTF's transform as one about the texture's middle, which its own step then applies wrongly to one
/// that is both turned and scaled. So this works the file's numbers out again.
glm::mat3x2 gltf_uv_transform(const aiUVTransform& given) {
  const float cosine = std::cos(given.mRotation);
  const float sine = -std::sin(given.mRotation);
  const glm::vec2 scale(given.mScaling.x, given.mScaling.y);
  const glm::vec2 offset(given.mTranslation.x - 0.5F * scale.x * (1 - cosine + sine),
                         0.5F * scale.y * (sine + cosine - 1) + 1 - scale.y - given.mTranslation.y);
  const glm::vec2 down = scale.y * glm::vec2(sine, cosine);
  return {scale.x * glm::vec2(cosine, -sine), -down, offset + down};
}

glm::mat3x2 plain_uv_transform(const aiUVTransform& given) {
  return {glm::vec2(given.mScaling.x, 0), glm::vec2(0, -given.mScaling.y),
          glm::vec2(given.mTranslation.x, 1 - given.mTranslation.y)};
}

std::string percent_decoded(const std::string& text) {
  std::string plain;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const bool escaped = text[i] == '%' && i + 2 < text.size() &&
                         std::isxdigit(static_cast<unsigned char>(text[i + 1])) != 0 &&
                         std::isxdigit(static_cast<unsigned char>(text[i + 2])) != 0;
    plain += escaped ? static_cast<char>(std::stoi(text.substr(i + 1, 2), nullptr, 16)) : text[i];
    if (escaped) i += 2;
  }
  return plain;
}

/// Files often name a folder on the machine that made them, and Windows pays no heed to case.
std::optional<fs::path> find_texture(const fs::path& folder, const std::string& name) {
  const fs::path named = replace_all(name, "\\", "/");
  std::error_code ignored;
  for (const fs::path& file : {folder / named, folder / percent_decoded(named.string())}) {
    if (fs::is_regular_file(file, ignored)) return file;
  }
  for (const fs::path& place : {folder, folder / "textures", folder / "Textures"}) {
    std::set<fs::path> found;
    for (const fs::directory_entry& entry : fs::directory_iterator(place, ignored)) {
      if (lower_case(entry.path().filename().string()) == lower_case(named.filename().string()))
        found.insert(entry.path());
    }
    if (!found.empty()) return *found.begin();
  }
  return std::nullopt;
}

}  // namespace

bool is_gltf_file(const fs::path& file) { return extension_of(file) == ".gltf" || extension_of(file) == ".glb"; }

MaterialReader::MaterialReader(const aiScene& scene, fs::path file, Model& model)
    : scene_(scene), file_(std::move(file)), is_gltf_(is_gltf_file(file_)), model_(model) {}

const ModelMaterial& MaterialReader::material(unsigned index) {
  if (!materials_.contains(index)) materials_[index] = read(*scene_.mMaterials[index]);
  return materials_[index];
}

std::uint16_t MaterialReader::name_of(const aiMaterial& source) {
  // Past this many, the rest share the last name.
  constexpr std::size_t kMostNames = 4096;
  aiString given;
  source.Get(AI_MATKEY_NAME, given);
  const std::string name = given == aiString(AI_DEFAULT_MATERIAL_NAME) ? "" : given.C_Str();
  std::vector<std::string>& names = model_.materials;
  const auto index = static_cast<std::size_t>(std::ranges::find(names, name) - names.begin());
  if (index == names.size() && index < kMostNames) names.push_back(name);
  return static_cast<std::uint16_t>(std::min(index, kMostNames - 1));
}

ModelMaterial MaterialReader::read(const aiMaterial& source) {
  ModelMaterial material{.name = name_of(source)};
  aiColor4D color(1, 1, 1, 1);
  source.Get(AI_MATKEY_COLOR_DIFFUSE, color);
  material.color = {color.r, color.g, color.b, is_gltf_ ? color.a : 1};
  aiString mode;
  source.Get(AI_MATKEY_GLTF_ALPHAMODE, mode);
  const bool masked = mode == aiString("MASK");
  const bool with_alpha = !is_gltf_ || masked || mode == aiString("BLEND");
  // Glass is painted as a solid, so only a mask goes by the material's own alpha.
  if (!masked) material.color.a = 1;

  aiString name;
  std::array modes = {aiTextureMapMode_Wrap, aiTextureMapMode_Wrap, aiTextureMapMode_Wrap};
  if (source.GetTexture(aiTextureType_DIFFUSE, 0, &name, nullptr, &material.uv_set, nullptr, nullptr, modes.data()) ==
      aiReturn_SUCCESS)
    material.texture = texture_named(name.C_Str(), with_alpha, wrap_of(modes[0]), wrap_of(modes[1]));
  if (material.texture >= 0) {
    // In other formats a texture takes the colour's place.
    if (!is_gltf_) material.color = glm::vec4(1);
    aiUVTransform transform;
    const bool given = source.Get(AI_MATKEY_UVTRANSFORM(aiTextureType_DIFFUSE, 0), transform) == aiReturn_SUCCESS;
    material.uv_transform = given && is_gltf_ ? gltf_uv_transform(transform) : plain_uv_transform(transform);
  }
  if (masked || (material.texture >= 0 && model_.textures[static_cast<std::size_t>(material.texture)].has_holes))
    material.cutoff = 0.5F;
  if (masked) source.Get(AI_MATKEY_GLTF_ALPHACUTOFF, material.cutoff);
  return material;
}

int MaterialReader::texture_named(const std::string& name, bool with_alpha, Wrap across, Wrap down) {
  const auto [entry, is_new] = textures_.try_emplace({name, with_alpha, across, down}, -1);
  std::optional<ModelTexture> texture = is_new ? load(name, with_alpha) : std::nullopt;
  if (!texture) return entry->second;
  texels_ += texture->texels.cells().size();
  if (texels_ > limits::kModelTexels)
    throw InputError("{}: its textures are past the limit of {} pixels in all; make them smaller", file_.string(),
                     limits::kModelTexels);
  texture->across = across;
  texture->down = down;
  model_.textures.push_back(std::move(*texture));
  return entry->second = static_cast<int>(model_.textures.size()) - 1;
}

std::optional<ModelTexture> MaterialReader::load(const std::string& name, bool with_alpha) {
  if (const aiTexture* packed = scene_.GetEmbeddedTexture(name.c_str()); packed != nullptr && packed->mHeight == 0) {
    return read_texture(
        fmt::format("{}: texture {}.{}", file_.string(), model_.textures.size() + 1, packed->achFormatHint),
        {reinterpret_cast<const char*>(packed->pcData), packed->mWidth}, with_alpha);
  }
  const std::optional<fs::path> found = find_texture(fs::absolute(file_).parent_path(), name);
  if (!found) {
    warn(fmt::format("{}: its texture '{}' is missing, so a plain color is painted; put that file beside the model",
                     file_.string(), name));
    return std::nullopt;
  }
  model_.files.push_back(*found);
  return read_texture(*found, {}, with_alpha);
}

}  // namespace pleinair
