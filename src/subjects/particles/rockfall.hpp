// The stones of one item, stepped on the GPU from their birth.
#pragma once

#include <list>

#include "subjects/land/edit_pass.hpp"
#include "subjects/particles/swarms.hpp"

namespace pleinair {

/// The ground that stones feel. It depends on their source, and never on the view.
class StoneFields {
 public:
  StoneFields(GpuState& gpu, const Terrain& terrain, const ParticleItem& item);

  void describe(glsl::FallBlock& fall) const;
  /// As shaders/subjects/particles/fall.comp reads them.
  const Texture& on_frame(int frame);

 private:
  const Terrain& terrain_;
  glm::dvec2 source_;
  /// A slot for each.
  std::vector<BlockId> blocks_;
  UneditedHeights unedited_;
  EditPass edited_;
};

class Rockfall {
 public:
  /// `terrain` may be null. It and the item must outlive it.
  Rockfall(GpuState& gpu, const Terrain* terrain, const ParticleItem& item);

  struct State {
    int frame = 0;
    /// Of glsl::Stone.
    Buffer stones{"stones"};
    BufferTexture texels{GL_RGBA32F};
  };

  /// Before `start`, as they are born. It goes on from the last frame before this one that it has kept, which saves
  /// time and changes nothing. What it returns lasts while it is held.
  std::shared_ptr<const State> on_frame(int frame);

  /// Since the last call.
  int take_step_count() { return std::exchange(steps_, 0); }

 private:
  std::shared_ptr<State> step_from(const State* earlier);

  GpuState& gpu_;
  const ParticleItem& item_;
  std::optional<StoneFields> fields_;
  /// The most recently used first.
  std::list<std::shared_ptr<State>> kept_;
  int steps_ = 0;
};

}  // namespace pleinair
