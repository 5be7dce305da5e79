#include "subjects/land/edit_pass.hpp"

namespace pleinair {
namespace {

/// Those that hold a cell's texels, or any within `reach` of them.
BlockParts parts_near_cell(int cell, int reach) {
  const glm::ivec2 corner =
      glm::ivec2(cell % glsl::kEditCellsAcross, cell / glsl::kEditCellsAcross) * glsl::kEditCellTexels - kHeightApron +
      kMapApron;
  return parts_holding({corner - reach, corner + glsl::kEditCellTexels + reach});
}

}  // namespace

void UneditedHeights::allocate(int slots) {
  const int targets_side = terrain_.edits().targets().empty() ? 1 : kHeightSide;
  own_ = {};
  targets_ = {};
  own_ = Texture("height cache",
                 {.format = GL_R32F, .size = glm::ivec2(kHeightSide), .layers = slots, .filter = GL_LINEAR});
  targets_ = Texture("other DEMs' cache", {.format = GL_RGBA32F, .size = glm::ivec2(targets_side), .layers = slots});
}

void UneditedHeights::upload(int slot, BlockId id, const Block& block) const {
  own_.upload(GL_RED, GL_FLOAT, block.heights.cells().data(), slot);
  Grid<glm::vec4> heights(targets_.shape().size, glm::vec4(0));
  int channel = 0;
  for (const Terrain* target : terrain_.edits().targets()) {
    const auto other = target->block(id);
    for_each_cell(heights.size(), [&](int x, int y) { heights(x, y)[channel] = other->heights(x, y); });
    ++channel;
  }
  if (channel > 0) targets_.upload(GL_RGBA, GL_FLOAT, heights.cells().data(), slot);
}

void EditPass::forget_all() {
  done_.clear();
  heights_ = {};
}

BlockParts EditPass::list(int slot, int level, const EditedBlock* edits, BlockParts needed) {
  BlockParts changed = 0;
  auto& done = done_[slot];
  for (int index = 0; index < glsl::kEditCells; ++index) {
    const EditedBlock::Cell cell = edits != nullptr ? edits->cell(index) : EditedBlock::Cell();
    std::optional<std::uint64_t>& holds = done.at(static_cast<std::size_t>(index));
    if (holds == cell.hash || (parts_near_cell(index, kHeightApron + 1) & needed) == 0) continue;
    holds = cell.hash;
    jobs_.emplace_back(slot * glsl::kEditCells + index, level, records_.size(), cell.edits);
    if (edits != nullptr) std::ranges::copy(edits->records_of(cell), std::back_inserter(records_));
    // A texel's slope is taken from those beside it.
    changed |= parts_near_cell(index, 1);
  }
  return changed;
}

std::size_t EditPass::run(const Variant& variant) {
  // Guard: within what any device dispatches at once.
  constexpr std::size_t kMostJobs = 65535;
  if (!heights_) {
    TextureShape shape = unedited_.own().shape();
    shape.format = GL_RG32F;
    heights_ = Texture("edited heights", shape);
  }
  if (jobs_.empty()) return 0;
  if (records_.size() > gpu_.most_records(sizeof(glm::vec4)))
    throw DeviceError("the edits in view have more segments than this device has room for; simplify their lines");
  records_.emplace_back(0);
  record_buffer_.upload(records_);
  record_texels_.show(record_buffer_);
  for (std::size_t first = 0; first < jobs_.size(); first += kMostJobs) {
    const auto some = std::span(jobs_).subspan(first, std::min(jobs_.size() - first, kMostJobs));
    job_buffer_.upload(std::as_bytes(some));
    job_texels_.show(job_buffer_);
    gpu_.use({"subjects/land/edits/apply.comp"},
             variant.inputs + Inputs{uniforms("EditingUniforms",
                                              glsl::EditingBlock{.spacing_m = unedited_.terrain().grid().spacing_m}),
                                     {"edit_jobs", &job_texels_},
                                     {"edit_records", &record_texels_},
                                     {"unedited_map", &unedited_.own()},
                                     {"target_map", &unedited_.targets()},
                                     {"new_heights", &heights_}},
             variant.defines);
    gpu_.dispatch(some.size());
  }
  records_.clear();
  return std::exchange(jobs_, {}).size();
}

}  // namespace pleinair
