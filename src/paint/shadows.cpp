#include "paint/shadows.hpp"

namespace pleinair {

std::string sun_visibility_shader(const Subjects& subjects) {
  std::string includes;
  std::string factors;
  for (const auto& subject : subjects) {
    const std::optional<Shadow> shadow = subject->shadow();
    if (!shadow) continue;
    includes += fmt::format("#ifndef WITHOUT_{}\n#include \"{}\"\n#endif\n", shadow->function, shadow->file);
    factors += fmt::format("#ifndef WITHOUT_{0}\n  share *= {0}(position);\n#endif\n", shadow->function);
  }
  return fmt::format(R"(#ifndef PAINT_SUN_GLSL
#define PAINT_SUN_GLSL
#include "paint/nightfall.glsl"
{}
float sun_visibility(vec3 position) {{
  float share = above_nightfall(position);
{}  return share;
}}
#endif
)",
                     includes, factors);
}

}  // namespace pleinair
