#include "paint/masses_pass.hpp"

#include "core/math.hpp"

namespace pleinair {
namespace {

glm::uvec2 squares_over(glm::ivec2 pixels) { return (pixels + glsl::kListedSide - 1) / glsl::kListedSide; }

std::size_t most_scraps(glm::ivec2 pixels) {
  const glm::uvec2 squares = squares_over(pixels);
  return std::size_t{squares.x} * squares.y * glsl::kListedSide * glsl::kListedSide / glsl::kScrapPixels;
}

glsl::ScrapBlock scraps_within_scissor(glm::ivec2 pixels) {
  constexpr std::size_t kGroupsInAnyDevice = 65535;
  const glsl::TargetBlock box = within_scissor(pixels);
  return {.low = box.low,
          .high = box.high,
          .surface = 0,
          .rows_of_groups =
              static_cast<glm::uint>(ceil_div(most_scraps(pixels), kGroupsInAnyDevice * glsl::kScrapsOfGroup))};
}

}  // namespace

MassesPass::MassesPass(GpuState& gpu, const AllPasses& subjects, glm::ivec2 pixels)
    : gpu_(gpu), subjects_(subjects), surfaces_("massed surfaces", {.format = GL_RGBA32F, .size = pixels}) {
  for (Buffer& list : lists_) list.reserve(sizeof(glsl::ScrapCounts) + most_scraps(pixels) * sizeof(std::uint32_t));
}

void MassesPass::list_scraps(const glsl::ScrapBlock& block) {
  for (Buffer& list : lists_) list.clear(sizeof(glsl::ScrapCounts));
  gpu_.use({"paint/body/list_scraps.comp"}, {{"massed_map", &surfaces_},
                                             {"NearScrapStorage", &lists_.front()},
                                             {"FarScrapStorage", &lists_.back()},
                                             uniforms("ScrapUniforms", block)});
  const glm::uvec2 squares = squares_over(block.high - block.low);
  gpu_.dispatch(groups_for(squares.x), squares.y);
}

void MassesPass::paint(const Variant& variant, const Texture& target) {
  std::vector<std::string> defines = variant.defines;
  std::optional<PixelShader> shader;
  for (const auto& subject : subjects_) {
    if (!shader) shader = subject->masses_shader();
    if (const auto function = subject->idle_shadow(); function && gpu_.drops_idle_code())
      defines.push_back("WITHOUT_" + *function);
  }
  if (!shader) return;
  std::ranges::copy(shader->variant.defines, std::back_inserter(defines));

  Framebuffer::unbind();
  glsl::ScrapBlock block = scraps_within_scissor(surfaces_.shape().size);
  list_scraps(block);
  for (const Buffer& list : lists_) {
    const Inputs own = {{"massed_map", &surfaces_},
                        {"massed_canvas", &target},
                        {"ScrapStorage", &list},
                        uniforms("ScrapUniforms", block)};
    gpu_.use({shader->file}, own + variant.inputs + shader->variant.inputs, defines);
    gpu_.dispatch_counted(list);
    ++block.surface;
  }
}

}  // namespace pleinair
