#pragma once

#include "subjects/models/plan.hpp"

namespace pleinair {

class ModelPasses : public SubjectPasses {
 public:
  explicit ModelPasses(GpuState& gpu);

  void load(const std::any& plan) override;
  void prepare_shadow() override;
  void draw_body(const Variant& variant) override;
  [[nodiscard]] bool body_moves() const override;
  void draw_motion(const Variant& variant, const Framebuffer& target) override;
  const StrokeList* place_strokes() override;
  const InkLines* trace_ink() override;
  void report(const std::any& plan, Readback& readback) override;

 private:
  /// What never changes of a model.
  struct Held {
    explicit Held(const ModelShape& shape);

    Buffer indices{"a model's indices", GL_STATIC_DRAW};
    Buffer edges{"a model's edges", GL_STATIC_DRAW};
    BufferTexture index_texels{GL_R32UI};
    std::vector<Texture> textures;
  };

  /// A model's vertices at rest, or one batch's in its pose.
  struct Vertices {
    explicit Vertices(const Held& held);

    Buffer records{"a model's vertices"};
    Buffer moved{"a model's motion"};
    BufferTexture texels{GL_RGBA32UI};
    BufferTexture moved_texels{GL_RGBA32F};
    VertexArray mesh;
  };

  struct Loaded {
    const ModelBatch& batch;
    const Held& held;
    const Vertices& vertices;
  };

  /// `block` is the batch's own, with what the pass adds.
  void use(const std::vector<std::string>& shaders, const Loaded& loaded, const ModelPart& part, glsl::ModelBlock block,
           Variant variant);
  void draw(const Loaded& loaded, ModelRun copies, const Variant& variant, int shadow_map = -1);

  GpuState& gpu_;
  const ModelsPlan* plan_ = nullptr;
  std::map<const ModelShape*, Held> held_;
  /// By the batch's number too, if it plays a clip.
  std::map<std::pair<const ModelShape*, int>, Vertices> vertices_;
  std::vector<Loaded> loaded_;
  Buffer copies_{"models' copies"};
  BufferTexture copy_texels_{GL_RGBA32F};
  Buffer anchors_{"models' anchors"};
  Texture shadow_maps_;
  Framebuffer shadow_target_;
  StrokeList strokes_;
  InkLines ink_;
};

}  // namespace pleinair
