#include "support/yard.hpp"

#include <bit>

#include "output/mattes.hpp"
#include "support/model_files.hpp"

namespace pleinair::testing {

Yard::Yard() {
  write_png(glade.folder / "figure.png", {32, 64}, [](int, int) { return glm::vec4(1, 0, 0, 1); });
  static_cast<void>(glade.folder.write("hut.mtl", "newmtl plaster\nKd 0.1 0.2 0.9\n"));
  static_cast<void>(glade.folder.write("hut.obj", "mtllib hut.mtl\nusemtl plaster\n" + box_obj({4, 4, 4})));
}

std::string Yard::card(const std::string& keys, const std::string& file) const {
  return fmt::format("drawings=[{{file: '{}', name: figure, height: 3, {}}}]", glade.folder / file, keys);
}

std::unique_ptr<Shot> Yard::shot(const std::vector<std::string>& assignments, const std::string& camera) const {
  std::vector<std::string> keys = only_placed(
      "{kind: oak, position: {x: 0, y: -40}, height: 7}",
      {card("position: {x: 7, y: -35}"),
       fmt::format("models=[{{file: '{}', name: hut, position: {{x: -9, y: -30}}}}]", glade.folder / "hut.obj")});
  keys.insert(keys.end(), assignments.begin(), assignments.end());
  return glade.shot(keys, camera);
}

Image Yard::picture(const std::vector<std::string>& assignments, const std::string& camera) const {
  return render(*shot(assignments, camera), {1}).front();
}

Grid<float> matte_of(const Image& frame, const std::string& name, const std::string& layer) {
  const std::uint32_t wanted = cryptomatte_id(name);
  Grid<float> matte(frame.size());
  for (std::size_t rank = 0; rank < 2 * MatteSet::kLayers; ++rank) {
    const Grid<float>* ids = frame.plane(fmt::format("{}0{}.{}", layer, rank / 2, rank % 2 == 0 ? "R" : "B"));
    const Grid<float>* shares = frame.plane(fmt::format("{}0{}.{}", layer, rank / 2, rank % 2 == 0 ? "G" : "A"));
    if (ids == nullptr || shares == nullptr) throw std::logic_error("no layer " + layer);
    for_each_cell(matte.size(), [&](int x, int y) {
      if (std::bit_cast<std::uint32_t>((*ids)(x, y)) == wanted) matte(x, y) += (*shares)(x, y);
    });
  }
  return matte;
}

}  // namespace pleinair::testing
