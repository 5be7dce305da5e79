#include "output/contact_sheet.hpp"

#include "paint/readout.hpp"

namespace pleinair {
namespace {

/// sRGB, top row first.
using Sheet = Grid<glm::vec3>;

constexpr int kGap = 8;
constexpr glm::vec3 kMount(0.13F);
constexpr glm::vec3 kOffMap(0.22F);
constexpr glm::vec3 kWhite(1);
constexpr glm::vec3 kPathColor(0.86F, 0.16F, 0.12F);

struct Pen {
  Sheet& sheet;
  glm::vec3 color;
  double radius;

  void line(glm::dvec2 from, glm::dvec2 to) const {
    const glm::ivec2 first = glm::max(glm::ivec2(glm::min(from, to) - radius - 1.0), 0);
    const glm::ivec2 end = glm::min(glm::ivec2(glm::max(from, to) + radius + 2.0), sheet.size());
    for_each_cell(end - first, [&](int x, int y) {
      const glm::dvec2 point = glm::dvec2(first + glm::ivec2(x, y)) + 0.5;
      const double share =
          std::clamp(glm::dot(point - from, to - from) / std::max(glm::dot(to - from, to - from), 1e-9), 0.0, 1.0);
      glm::vec3& pixel = sheet(first.x + x, first.y + y);
      pixel = glm::mix(
          pixel, color,
          static_cast<float>(std::clamp(radius + 0.5 - glm::distance(point, glm::mix(from, to, share)), 0.0, 1.0)));
    });
  }

  /// In strokes, so that no font need be installed. A digit runs through points of a grid 3 wide and 5 high,
  /// lettered row by row.
  void number(int value, glm::dvec2 corner) const {
    constexpr std::array<std::string_view, 10> kDigits = {"bflnjdb",  "dbn",      "dbfimo", "acghilnm",  "nbjl",
                                                          "caghilnm", "cbdjnlig", "acn",    "hdbfhjnlh", "igdbflnm"};
    for (const char letter : std::to_string(value)) {
      const std::string_view points = letter == '-' ? "gi" : kDigits.at(static_cast<std::size_t>(letter - '0'));
      const auto at = [&](std::size_t i) {
        return corner + glm::dvec2(glm::ivec2((points[i] - 'a') % 3, (points[i] - 'a') / 3)) * 3.0;
      };
      for (std::size_t i = 1; i < points.size(); ++i) line(at(i - 1), at(i));
      corner.x += 10;
    }
  }
};

void label(Sheet& sheet, int value, glm::dvec2 corner) {
  Pen{sheet, kMount, 2.6}.number(value, corner);
  Pen{sheet, kWhite, 0.8}.number(value, corner);
}

void paste(Sheet& sheet, const PackedPixels& frame, glm::ivec2 corner) {
  for_each_cell(frame.size, [&](int x, int y) {
    const glm::vec4 pixel =
        glm::vec4(load_bytes<glm::u8vec4>(&frame.bytes[static_cast<std::size_t>(y * frame.size.x + x) * 4])) / 255.0F;
    const glm::vec3 checker((x / 8 + y / 8) % 2 == 0 ? 0.55F : 0.65F);
    sheet(corner.x + x, corner.y + y) = glm::mix(checker, glm::vec3(pixel), pixel.a);
  });
}

glm::vec3 relief_color(const Terrain& terrain, glm::dvec2 spot, double pixel_m) {
  if (terrain.globe() == nullptr && glm::any(glm::greaterThan(glm::abs(spot), terrain.grid().extent_m() / 2.0)))
    return kOffMap;
  const double level = std::max(-2.0, std::floor(std::log2(pixel_m / terrain.cell_m())));
  const double height = terrain.height_at(spot, level);
  const glm::dvec2 rise(terrain.height_at(spot + glm::dvec2(pixel_m, 0), level),
                        terrain.height_at(spot + glm::dvec2(0, pixel_m), level));
  const GroundShape& shape = terrain.shape();
  if (shape.water_level && !shape.water_masked && height <= *shape.water_level) return {0.5F, 0.64F, 0.76F};
  const double light =
      glm::dot(glm::normalize(glm::dvec3((height - rise) / pixel_m * 1.5, 1)), direction_from(315, 45));
  const auto share =
      static_cast<float>(std::clamp((height - shape.lowest) / std::max(shape.highest - shape.lowest, 1e-3), 0.0, 1.0));
  return glm::mix(glm::vec3(0.62F, 0.72F, 0.55F), glm::vec3(1, 0.96F, 0.9F), share) *
         static_cast<float>(0.45 + 0.58 * std::max(light, 0.0));
}

/// What the map is drawn on. For a planet that is its equidistant projection around home, which holds all of it.
struct Projection {
  const Globe* globe;

  [[nodiscard]] glm::dvec2 of(glm::dvec3 world) const {
    if (globe == nullptr) return world;
    const glm::dvec3 up = globe->up_through(world);
    const double aside = glm::length(glm::dvec2(up));
    return glm::dvec2(up) * (globe->radius * std::atan2(aside, up.z) / (aside + 1e-15));
  }

  [[nodiscard]] glm::vec3 color_at(const Terrain& terrain, glm::dvec2 point, double pixel_m) const {
    if (globe == nullptr) return relief_color(terrain, point, pixel_m);
    const double angle = glm::length(point) / globe->radius;
    if (angle > glm::pi<double>()) return kOffMap;
    const glm::dvec2 spot =
        globe->spot_under({point * (std::sin(angle) / (glm::length(point) + 1e-9)), std::cos(angle)});
    return relief_color(terrain, spot, pixel_m);
  }
};

/// North is up. It shows the whole DEM and the whole path.
Sheet draw_map(const Shot& shot, const std::map<int, PackedPixels>& marked, const std::vector<int>& path_frames,
               int side) {
  const Projection projection{globe_of(shot.terrain_if_any())};
  std::vector<glm::dvec2> path;
  const std::size_t step = path_frames.size() / 2000 + 1;
  for (std::size_t i = 0; i < path_frames.size(); i += step)
    path.push_back(projection.of(shot.pose(path_frames[i]).position));
  const Terrain* terrain = shot.terrain_if_any();
  glm::dvec2 high = terrain != nullptr ? terrain->grid().extent_m() / 2.0 : glm::dvec2(1);
  if (terrain != nullptr && !terrain->has_own_dem()) high = glm::dvec2(glm::pi<double>() * terrain->globe()->radius);
  glm::dvec2 low = -high;
  for (const glm::dvec2& spot : path) {
    low = glm::min(low, spot);
    high = glm::max(high, spot);
  }
  const glm::dvec2 scale =
      glm::dvec2(1, -1) * 1.08 * std::max(high.x - low.x, high.y - low.y) / static_cast<double>(side);
  const auto pixel_at = [&](glm::dvec2 spot) { return (spot - (low + high) / 2.0) / scale + side / 2.0; };

  Sheet map({side, side}, kOffMap);
  for_each_cell(terrain != nullptr ? map.size() : glm::ivec2(0), [&](int x, int y) {
    map(x, y) =
        projection.color_at(*terrain, (glm::dvec2(x, y) + 0.5 - side / 2.0) * scale + (low + high) / 2.0, scale.x);
  });
  for (std::size_t i = 1; i < path.size(); ++i)
    Pen{map, kPathColor, 1.4}.line(pixel_at(path[i - 1]), pixel_at(path[i]));
  glm::dvec2 last_label(-1e9);
  for (const auto& [frame, pixels] : marked) {
    const Pose pose = shot.pose(frame);
    const glm::dvec2 eye = pixel_at(projection.of(pose.position));
    Pen{map, kPathColor, 3}.line(eye, eye);
    if (glm::distance(eye, last_label) < 36) continue;
    for (const double edge : {-0.5, 0.5}) {
      const glm::dvec3 ray = glm::normalize(pose.forward * pose.focal() + pose.right() * edge * shot.scene().aspect());
      const glm::dvec2 way = projection.of(pose.position + ray) - projection.of(pose.position);
      Pen{map, kWhite, 0.6}.line(eye,
                                 eye + glm::dvec2(way.x, -way.y) * (side / 10.0) / std::max(glm::length(way), 1.0));
    }
    label(map, frame, (last_label = eye) + 7.0);
  }
  return map;
}

}  // namespace

PackedPixels contact_sheet(const Shot& shot, const std::map<int, PackedPixels>& frames,
                           const std::vector<int>& path_frames) {
  const auto count = static_cast<int>(frames.size());
  const int columns = count > 4 ? 3 : (count + 1) / 2;
  const glm::ivec2 cell = frames.begin()->second.size + kGap;
  const glm::ivec2 cells = glm::ivec2(columns, ceil_div(count, columns)) * cell;
  const bool has_map = !shot.scene().has_picture();
  const int map_side = std::clamp(cells.y - kGap, 480, 1024);
  const int map_room = has_map ? map_side + kGap : 0;
  Sheet sheet(glm::ivec2(cells.x + map_room, std::max(cells.y, map_room)) + kGap, kMount);
  int index = 0;
  for (const auto& [frame, pixels] : frames) {
    const glm::ivec2 corner = glm::ivec2(index % columns, index / columns) * cell + kGap;
    paste(sheet, pixels, corner);
    label(sheet, frame, glm::dvec2(corner) + 8.0);
    ++index;
  }
  if (!has_map) return pack_rgb(sheet);
  const Sheet map = draw_map(shot, frames, path_frames, map_side);
  for_each_cell(map.size(), [&](int x, int y) { sheet(columns * cell.x + kGap + x, kGap + y) = map(x, y); });
  return pack_rgb(sheet);
}

}  // namespace pleinair
