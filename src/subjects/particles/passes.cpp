#include "subjects/particles/passes.hpp"

#include <numeric>

#include "paint/readback.hpp"

namespace pleinair {

void ParticlePasses::run_on_stones(const std::string& shader, const SwarmPlan& swarm, Inputs inputs) {
  constexpr std::array kNames = {"previous_stones", "earlier_stones", "later_stones", "next_stones"};
  Rockfall& rockfall = rockfalls_.try_emplace(swarm.index, gpu_, terrain_, items_[swarm.index]).first->second;
  std::array<std::shared_ptr<const Rockfall::State>, kNames.size()> states;
  for (std::size_t i = 0; i < kNames.size(); ++i) {
    states.at(i) = rockfall.on_frame(swarm.frames.at(i));
    inputs.push_back({kNames.at(i), &states.at(i)->texels});
  }
  gpu_.use({shader}, inputs + Inputs{uniforms("ParticleUniforms", swarm.block)},
           {terrain_ != nullptr ? "GROUNDED" : "", swarm.block.marks > glsl::kStoneFaces ? "FACETED" : ""});
  gpu_.dispatch(groups_for(static_cast<std::size_t>(swarm.block.last - swarm.block.first)));
}

void ParticlePasses::shape_body(bool /*for_aovs*/) {
  const std::size_t vertices = plan_->bodies * 3 * glsl::kStoneFaces;
  if (vertices == 0) return;
  vertices_.reserve(vertices * sizeof(glsl::SolidVertex));
  motions_.reserve(plan_->bodies * sizeof(glm::vec4));
  motion_texels_.show(motions_);
  if (vertices > indexed_) {
    std::vector<std::uint32_t> indices(indexed_ = vertices);
    std::iota(indices.begin(), indices.end(), 0);
    indices_.upload(indices);
  }
  for (const SwarmPlan& swarm : plan_->swarms) {
    if (swarm.block.marks > glsl::kStoneFaces)
      run_on_stones("subjects/particles/bodies.comp", swarm,
                    {{"VertexStorage", &vertices_}, {"MotionStorage", &motions_}});
  }
}

void ParticlePasses::draw_body(const Variant& variant) {
  if (plan_->bodies == 0) return;
  gpu_.use({"paint/body/solid.vert", "paint/body/body.frag"}, variant.inputs, variant.defines);
  gpu_.draw_mesh(mesh_, plan_->bodies * 3 * glsl::kStoneFaces);
}

void ParticlePasses::draw_motion(const Variant& variant, const Framebuffer& /*target*/) {
  if (plan_->bodies == 0) return;
  gpu_.use({"subjects/particles/motion.vert", "subjects/particles/motion.frag"},
           variant.inputs + Inputs{{"stone_motions", &motion_texels_}});
  gpu_.draw_mesh(mesh_, plan_->bodies * 3 * glsl::kStoneFaces);
}

const StrokeList* ParticlePasses::place_strokes() {
  std::size_t used = 0;
  for (SwarmPlan swarm : plan_->swarms) {
    glsl::ParticleBlock& block = swarm.block;
    const ParticleKind kind = items_[swarm.index].kind;
    // Guard: within the 128 MiB that GL promises a buffer. One with several marks a stone has fewer stones.
    constexpr int kMostInList = 1 << 19;
    for (; block.first < block.swarm.count; block.first = block.last) {
      block.last = std::min(block.first + kMostInList, block.swarm.count);
      const auto count = static_cast<std::size_t>(block.last - block.first);
      if (used == lists_.size()) lists_.emplace_back();
      if (used > 0) lists_[used - 1].next = &lists_[used];
      lists_[used].next = nullptr;
      const Inputs list = lists_[used++].begin_in_stored_order(count * static_cast<std::size_t>(block.marks),
                                                               {.moves = true, .resizes = true, .covers_ink = true});
      if (kind == ParticleKind::Stones) {
        run_on_stones("subjects/particles/stones.comp", swarm, list);
        continue;
      }
      gpu_.use({"subjects/particles/weather.comp"}, list + Inputs{uniforms("ParticleUniforms", block)},
               {kind == ParticleKind::Rain ? "RAIN" : "", kind == ParticleKind::Leaves ? "LEAVES" : ""});
      gpu_.dispatch(groups_for(count));
    }
  }
  return used > 0 ? &lists_.front() : nullptr;
}

void ParticlePasses::report(const std::any& plan, Readback& readback) {
  int particles = 0;
  for (const SwarmPlan& swarm : std::any_cast<const ParticlesPlan&>(plan).swarms) particles += swarm.block.swarm.count;
  int steps = 0;
  for (auto& [index, rockfall] : rockfalls_) steps += rockfall.take_step_count();
  const bool stones = items_.front().kind == ParticleKind::Stones;
  readback.count(stones ? "stones" : "weather_particles", particles);
  if (stones) readback.count("stone_steps", steps);
}

}  // namespace pleinair
