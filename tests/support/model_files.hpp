#pragma once

#include "support/studio.hpp"

namespace pleinair::testing {

/// An OBJ file's text: a box around the y axis, which is up, that stands on 0.
inline std::string box_obj(glm::dvec3 sides) {
  std::string text;
  for (const double y : {0.0, sides.y}) {
    text += fmt::format("v {0} {2} {1}\nv {3} {2} {1}\nv {3} {2} {4}\nv {0} {2} {4}\n", -sides.x / 2, -sides.z / 2, y,
                        sides.x / 2, sides.z / 2);
  }
  return text + "f 1 2 3 4\nf 8 7 6 5\nf 1 5 6 2\nf 2 6 7 3\nf 3 7 8 4\nf 4 8 5 1\n";
}

/// A wall of 2 m by 2 m that faces south, with its middle at 0, and all of `a.png` on it.
inline std::string write_textured_wall(const Folder& folder) {
  static_cast<void>(folder.write("wall.mtl", "newmtl a\nmap_Kd a.png\n"));
  return folder.write("wall.obj",
                      "mtllib wall.mtl\nusemtl a\nv -1 -1 0\nv 1 -1 0\nv 1 1 0\nv -1 1 0\n"
                      "vt 0 0\nvt 1 0\nvt 1 1\nvt 0 1\nf 1/1 2/2 3/3 4/4\n");
}

/// Empty where the real files are not there.
inline std::string real_model(const std::string& name) {
  const std::string file = fmt::format("{}/models/{}", PLEINAIR_DATA, name);
  return fs::exists(file) ? file : "";
}

}  // namespace pleinair::testing
