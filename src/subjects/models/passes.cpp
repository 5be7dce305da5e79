#include "subjects/models/passes.hpp"

#include "paint/readback.hpp"
#include "shared/passes.h"

namespace pleinair {

ModelPasses::Held::Held(const ModelShape& shape) {
  std::vector<std::uint32_t> all = shape.model.indices;
  all.insert(all.end(), shape.silhouettes.indices.begin(), shape.silhouettes.indices.end());
  indices.upload(all);
  index_texels.show(indices);
  edges.upload(shape.edges);
  for (const ModelTexture& texture : shape.model.textures) {
    constexpr std::array<GLint, 3> kWraps = {GL_REPEAT, GL_CLAMP_TO_EDGE, GL_MIRRORED_REPEAT};
    const Texture& held = textures.emplace_back(
        "a model's texture",
        TextureShape{.format = GL_RGBA8, .size = texture.texels.size(), .mipmapped = true, .filter = GL_LINEAR});
    held.wrap(kWraps.at(static_cast<std::size_t>(texture.across)), kWraps.at(static_cast<std::size_t>(texture.down)));
    held.upload(GL_RGBA, GL_UNSIGNED_BYTE, texture.texels.cells().data());
  }
}

ModelPasses::Vertices::Vertices(const Held& held)
    : mesh(records, sizeof(glsl::MeshVertex) / sizeof(glm::uvec4), held.indices) {}

ModelPasses::ModelPasses(GpuState& gpu)
    : gpu_(gpu),
      shadow_maps_(
          "models' shadows",
          {.format = GL_R32F, .size = {glsl::kModelShadowMaps * glsl::kModelShadowTexels, glsl::kModelShadowTexels}}),
      shadow_target_("models' shadows", {&shadow_maps_}) {}

void ModelPasses::load(const std::any& plan) {
  plan_ = &std::any_cast<const ModelsPlan&>(plan);
  loaded_.clear();
  if (plan_->copies.empty()) return;
  copies_.upload(plan_->copies);
  copy_texels_.show(copies_);
  for (const ModelBatch& batch : plan_->batches) {
    const Held& held = held_.try_emplace(batch.shape, *batch.shape).first->second;
    const bool posed = !batch.posed.empty();
    const auto [entry, is_new] =
        vertices_.try_emplace({batch.shape, posed ? static_cast<int>(loaded_.size()) : -1}, held);
    Vertices& vertices = entry->second;
    if (posed) {
      vertices.records.upload(batch.posed);
      vertices.moved.upload(batch.moved);
      vertices.moved_texels.show(vertices.moved);
    } else if (is_new) {
      vertices.records.upload(mesh_vertices(batch.shape->model, batch.shape->rest));
    }
    vertices.texels.show(vertices.records);
    loaded_.push_back({batch, held, vertices});
  }
}

void ModelPasses::use(const std::vector<std::string>& shaders, const Loaded& loaded, const ModelPart& part,
                      glsl::ModelBlock block, Variant variant) {
  block.cutoff = part.cutoff;
  variant.defines.emplace_back(loaded.batch.posed.empty() ? "" : "POSED");
  if (part.texture >= 0) {
    variant.inputs.push_back({"model_texture", &loaded.held.textures[static_cast<std::size_t>(part.texture)]});
    variant.defines.emplace_back("TEXTURED");
  }
  gpu_.use(shaders,
           variant.inputs + Inputs{uniforms("ModelUniforms", block),
                                   {"copy_texels", &copy_texels_},
                                   {"vertex_texels", &loaded.vertices.texels},
                                   {"moved_texels", &loaded.vertices.moved_texels},
                                   {"index_texels", &loaded.held.index_texels}},
           variant.defines);
}

void ModelPasses::draw(const Loaded& loaded, ModelRun copies, const Variant& variant, int shadow_map) {
  if (copies.count == 0) return;
  glsl::ModelBlock block = loaded.batch.block;
  block.first_copy = copies.first;
  block.shadow_map = shadow_map;
  const ModelPart* simpler =
      shadow_map < 0 ? nullptr : loaded.batch.silhouettes.at(static_cast<std::size_t>(shadow_map));
  for (const ModelPart& part :
       simpler != nullptr ? std::span(simpler, 1) : std::span(loaded.batch.shape->model.parts)) {
    Variant own = variant;
    own.defines.emplace_back(part.cutoff > 0 ? "CUTOUT" : "");
    use({"subjects/models/body.vert", "subjects/models/body.frag"}, loaded, part, block, own);
    gpu_.draw_copies(loaded.vertices.mesh, part.first_index, part.index_count, copies.count);
  }
}

void ModelPasses::prepare_shadow() {
  gpu_.share({{"model_shadow_maps", &shadow_maps_}, uniforms("ModelShadowUniforms", plan_->shadows)});
  if (plan_->shadows.has_casters == 0) return;
  gpu_.clear(shadow_target_, glm::vec4(-glsl::kEmptyDepth));
  GpuState::set_blend(Blend::Max);
  for (int map = 0; map < glsl::kModelShadowMaps; ++map) {
    const Viewport square({map * glsl::kModelShadowTexels, 0}, glm::ivec2(glsl::kModelShadowTexels));
    for (const Loaded& loaded : loaded_)
      draw(loaded, loaded.batch.casting.at(static_cast<std::size_t>(map)), {{"CASTING"}, {}}, map);
  }
  Framebuffer::unbind();
}

void ModelPasses::draw_body(const Variant& variant) {
  Variant for_far = variant;
  for_far.defines.emplace_back("FAR");
  for (const Loaded& loaded : loaded_) {
    const ModelBatch& batch = loaded.batch;
    const int near = batch.seen.count - batch.far;
    draw(loaded, {batch.seen.first, near}, variant);
    draw(loaded, {batch.seen.first + near, batch.far}, for_far);
  }
}

void ModelPasses::draw_motion(const Variant& variant, const Framebuffer& /*target*/) {
  for (const Loaded& loaded : loaded_) {
    if (loaded.batch.moves) draw(loaded, loaded.batch.seen, {{"MOTION"}, variant.inputs});
  }
}

bool ModelPasses::body_moves() const {
  return std::ranges::any_of(loaded_,
                             [](const Loaded& loaded) { return loaded.batch.moves && loaded.batch.seen.count > 0; });
}

const StrokeList* ModelPasses::place_strokes() {
  if (plan_->anchors.empty()) return nullptr;
  if (plan_->anchors.size() * glsl::kModelStrokes > gpu_.most_records(sizeof(glsl::Stroke)))
    throw DeviceError("the models have more strokes than this device has room for; raise style.models.size");
  anchors_.upload(plan_->anchors);
  const Inputs list =
      strokes_.begin_in_stored_order(plan_->anchors.size() * glsl::kModelStrokes, {.moves = body_moves()});
  for (const Loaded& loaded : loaded_) {
    for (std::size_t part = 0; part < loaded.batch.anchors.size(); ++part) {
      glsl::ModelBlock block = loaded.batch.block;
      block.first_anchor = loaded.batch.anchors[part].first;
      block.count = loaded.batch.anchors[part].count;
      block.all_anchors = static_cast<int>(plan_->anchors.size());
      if (block.count == 0) continue;
      use({"subjects/models/place.comp"}, loaded, loaded.batch.shape->model.parts[part], block,
          {{}, list + Inputs{{"ModelAnchorStorage", &anchors_}}});
      gpu_.dispatch(groups_for(static_cast<std::size_t>(block.count)));
    }
  }
  return &strokes_;
}

const InkLines* ModelPasses::trace_ink() {
  // Guard: within what any device dispatches at once.
  constexpr int kMostRows = 65535;
  const std::size_t capacity = plan_->inked_edges;
  if (capacity == 0) return nullptr;
  const Inputs lines = ink_.begin(std::min(capacity, gpu_.most_records(sizeof(glsl::InkSegment))));
  for (const Loaded& loaded : loaded_) {
    glsl::ModelBlock block = loaded.batch.block;
    block.count = loaded.batch.inked_edges;
    for (int done = 0; block.count > 0 && done < loaded.batch.seen.count; done += kMostRows) {
      block.first_copy = loaded.batch.seen.first + done;
      use({"subjects/models/ink.comp"}, loaded, {}, block,
          {{}, lines + Inputs{{"MeshEdgeStorage", &loaded.held.edges}}});
      gpu_.dispatch(groups_for(static_cast<std::size_t>(block.count)),
                    static_cast<std::size_t>(std::min(loaded.batch.seen.count - done, kMostRows)));
    }
  }
  return &ink_;
}

void ModelPasses::report(const std::any& plan, Readback& readback) {
  readback.count("model_triangles", std::any_cast<const ModelsPlan&>(plan).triangles);
}

}  // namespace pleinair
