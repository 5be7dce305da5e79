#include "support/altered_driver.hpp"

#include <set>

#include "core/text.hpp"
#include "support/studio.hpp"

namespace pleinair::testing {
namespace {

AlteredDriver::Edits wanted_edits;
std::set<std::string> made_edits;
PFNGLSHADERSOURCEPROC real_shader_source = nullptr;

void altered_shader_source(GLuint shader, GLsizei /*count*/, const GLchar* const* texts, const GLint* /*lengths*/) {
  std::string text = texts[0];
  for (const auto& [from, to] : wanted_edits) {
    if (text.find(from) != std::string::npos) made_edits.insert(from);
    text = replace_all(text, from, to);
  }
  const char* altered = text.c_str();
  real_shader_source(shader, 1, &altered, nullptr);
}

}  // namespace

AlteredDriver::AlteredDriver(Edits edits) : opened(open_test_device()) {
  wanted_edits = std::move(edits);
  made_edits.clear();
  real_shader_source = std::exchange(glad_glShaderSource, altered_shader_source);
}

AlteredDriver::~AlteredDriver() { glad_glShaderSource = real_shader_source; }

bool AlteredDriver::made_every_edit() { return made_edits.size() == wanted_edits.size(); }

AlteredDriver::Edits coarse_filtering() {
  return {{"#version 450 core\n", R"(#version 450 core
vec2 coarse(vec2 uv, vec2 size) { return floor(uv * size * 256.0 + 0.5) / (256.0 * size); }
#define coarse_texture(map, uv) texture(map, coarse(uv, vec2(textureSize(map, 0))))
#define coarse_lod(map, at, level) textureLod(map, vec3(coarse((at).xy, vec2(textureSize(map, 0))), (at).z), level)
)"},
          {"texture(brush_atlas", "coarse_texture(brush_atlas"},
          {"texture(grain_map", "coarse_texture(grain_map"},
          {"textureLod(map, at.", "coarse_lod(map, at."},
          {"textureLod(form_map", "coarse_lod(form_map"},
          {"textureLod(parents_", "coarse_lod(parents_"},
          {"textureLod(height_map", "coarse_lod(height_map"}};
}

}  // namespace pleinair::testing
