#include "subjects/particles/rockfall.hpp"

#include "core/interrupt.hpp"
#include "core/math.hpp"

namespace pleinair {
namespace {

static_assert(sizeof(glsl::Stone) == 2 * sizeof(glm::vec4));

/// Enough for a picture, its shutter, and the pictures before and after it.
constexpr std::size_t kKeptStates = 6;

/// The finest level whose field holds the source and the slope below it.
int finest_field_level(const Terrain& terrain, double source_radius) {
  constexpr double kRunOut = 100;  // taste, in metres
  const double texel_m = (source_radius + kRunOut) / kBlockTexels;
  return std::max(static_cast<int>(std::ceil(std::log2(texel_m / terrain.cell_m()))), kFinestLevel);
}

}  // namespace

StoneFields::StoneFields(GpuState& gpu, const Terrain& terrain, const ParticleItem& item)
    : terrain_(terrain), source_(terrain.samples_from_world(item.source)), unedited_(terrain), edited_(gpu, unedited_) {
  unedited_.allocate(glsl::kStoneFields * glsl::kFieldBlocks);
  const glm::dvec2 on_land = glm::clamp(source_, terrain.painted_min(), terrain.painted_max());
  for (int field = 0; field < glsl::kStoneFields; ++field) {
    const int level = std::min(finest_field_level(terrain, item.fall.source_radius) + 2 * field, terrain.top_level());
    const glm::ivec2 first = glm::ivec2(glm::floor(on_land / (kBlockTexels * pow2(level)))) - 1;
    for_each_cell(glm::ivec2(glsl::kFieldBlocksAcross), [&](int x, int y) {
      const BlockId id{level, first.x + x, first.y + y};
      unedited_.upload(static_cast<int>(blocks_.size()), id, *terrain.block(id));
      blocks_.push_back(id);
    });
  }
}

void StoneFields::describe(glsl::FallBlock& fall) const {
  for (std::size_t field = 0; field < glsl::kStoneFields; ++field) {
    const BlockId first = blocks_.at(field * glsl::kFieldBlocks);
    fall.fields[field] = {source_ / pow2(first.level) - glm::dvec2(first.x, first.y) * double{kBlockTexels},
                          1.0 / (terrain_.grid().spacing_m * pow2(first.level))};
  }
}

const Texture& StoneFields::on_frame(int frame) {
  const auto ground = terrain_.at(frame);
  if (!ground->is_edited()) return unedited_.own();
  int slot = 0;
  for (const BlockId id : blocks_) edited_.list(slot++, id.level, ground->edits_in(id).get(), kWholeBlock);
  edited_.run();
  return edited_.heights();
}

Rockfall::Rockfall(GpuState& gpu, const Terrain* terrain, const ParticleItem& item) : gpu_(gpu), item_(item) {
  if (terrain != nullptr) fields_.emplace(gpu, *terrain, item);
}

std::shared_ptr<Rockfall::State> Rockfall::step_from(const State* earlier) {
  // So that a long run-up neither fills the driver's queue nor outlasts an interrupt.
  constexpr int kStepsBetweenWaits = 32;
  if (++steps_ % kStepsBetweenWaits == 0) {
    Fence().wait();
    throw_if_interrupted();
  }
  std::shared_ptr<State> state;
  if (kept_.size() >= kKeptStates) {
    if (kept_.back().use_count() == 1) state = kept_.back();
    kept_.pop_back();
  }
  if (!state) {
    state = std::make_shared<State>();
    state->stones.clear(static_cast<std::size_t>(item_.swarm.count) * sizeof(glsl::Stone));
    state->texels.show(state->stones);
  }
  state->frame = earlier != nullptr ? earlier->frame + 1 : static_cast<int>(item_.start);
  glsl::FallBlock fall = item_.fall;
  fall.age = state->frame - static_cast<int>(item_.start);
  // On their first frame, what is read is not used.
  Inputs inputs = {{"StoneStorage", &state->stones},
                   {"earlier_stones", &(earlier != nullptr ? *earlier : *state).texels}};
  if (fields_) {
    fields_->describe(fall);
    inputs.push_back({"field_map", &fields_->on_frame(state->frame)});
  }
  gpu_.use({"subjects/particles/fall.comp"}, inputs + Inputs{uniforms("FallUniforms", fall)},
           {fields_ ? "GROUNDED" : ""});
  gpu_.dispatch(groups_for(static_cast<std::size_t>(item_.swarm.count)));
  kept_.push_front(state);
  return state;
}

std::shared_ptr<const Rockfall::State> Rockfall::on_frame(int frame) {
  frame = std::max(frame, static_cast<int>(item_.start));
  std::shared_ptr<State> state;
  for (const std::shared_ptr<State>& kept : kept_) {
    if (kept->frame <= frame && (!state || kept->frame > state->frame)) state = kept;
  }
  if (state) kept_.splice(kept_.begin(), kept_, std::ranges::find(kept_, state));
  while (!state || state->frame < frame) state = step_from(state.get());
  return state;
}

}  // namespace pleinair
