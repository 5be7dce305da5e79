// flat_quads WIDTH HEIGHT COUNT OVERDRAW: the milliseconds that the driver takes to blend that many plain rectangles,
// with no texture and no depth, into the two targets that strokes are painted on.
#include <iostream>

#include "core/error.hpp"
#include "core/noise.hpp"
#include "core/stopwatch.hpp"
#include "core/text.hpp"
#include "core/text_file.hpp"
#include "core/thread_pool.hpp"
#include "gpu/open_devices.hpp"
#include "paint/canvas.hpp"

namespace pleinair {
namespace {

constexpr int kRounds = 9;

/// Each is a centre and half a length, then half a width, in clip space. They are three times as long as wide.
std::vector<glm::vec4> scatter(glm::vec2 size, int count, float overdraw) {
  const float width = std::sqrt(overdraw * size.x * size.y / static_cast<float>(count) / 3);
  std::vector<glm::vec4> quads;
  for (int i = 0; i < count; ++i) {
    const glm::vec2 along(direction_from(360 * random_unit(1, i), 0));
    // In rows, as strokes are, and wholly inside the picture.
    const glm::vec2 place(random_unit(2, i), static_cast<float>(i) / static_cast<float>(count));
    quads.emplace_back((2.0F * place - 1.0F) * (1.0F - 3.2F * width / size), 3 * width * along / size);
    quads.emplace_back(width * glm::vec2(-along.y, along.x) / size, 0, 0);
  }
  return quads;
}

double median_ms(const Context& context, glm::ivec2 size, int count, float overdraw) {
  const GpuState gpu(context);
  const Canvas canvas("canvas", size, {GL_RGBA16F, GL_RGBA16F});
  const auto read = [](const std::string& name) {
    return std::pair(name, read_text(PLEINAIR_BENCHMARKING "/" + name, 4096));
  };
  Program program({"flat.vert", "flat.frag"}, {}, {read("flat.vert"), read("flat.frag")});
  Buffer quads("quads");
  quads.upload(scatter(size, count, overdraw));
  const BufferTexture texels(GL_RGBA32F);
  texels.show(quads);
  texels.bind(0);
  const VertexArray no_attributes;
  program.finish();
  program.use();
  no_attributes.bind();
  canvas.target().bind();
  glViewport(0, 0, size.x, size.y);
  GpuState::set_blend(Blend::Over);

  std::vector<double> times;
  for (int round = 0; round < kRounds; ++round) {
    const Stopwatch clock;
    glDrawArrays(GL_TRIANGLES, 0, 6 * count);
    glFinish();
    times.push_back(clock.ms());
  }
  check_gl("drawing flat rectangles");
  std::ranges::sort(times);
  return times[kRounds / 2];
}

}  // namespace
}  // namespace pleinair

int main(int count, char** words) try {
  using namespace pleinair;
  if (count != 5) throw InputError("usage: flat_quads WIDTH HEIGHT COUNT OVERDRAW");
  const auto number = [&](int index) { return parse_number(words[index]).value_or(1); };
  const OpenDevices devices = open_devices({}, available_cores());
  devices.contexts.front()->make_current();
  std::cout << median_ms(*devices.contexts.front(), {number(1), number(2)}, static_cast<int>(number(3)),
                         static_cast<float>(number(4)))
            << '\n';
  return 0;
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
