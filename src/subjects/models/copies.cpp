#include "subjects/models/copies.hpp"

#include "camera/place.hpp"
#include "core/limits.hpp"
#include "core/text.hpp"
#include "core/text_file.hpp"
#include "terrain/vectors.hpp"

namespace pleinair {
namespace {

std::vector<std::string> cells_of(const std::string& line) {
  std::vector<std::string> cells = split(line, ',');
  for (std::string& cell : cells) {
    cell.erase(0, cell.find_first_not_of(" \t\""));
    cell.erase(cell.find_last_not_of(" \t\"") + 1);
  }
  return cells;
}

std::vector<Stance> read_points(const std::string& file) {
  const std::vector<std::string> lines = split(read_text(file, limits::kYamlBytes * 4), '\n');
  const std::vector<std::string> names = cells_of(lower_case(lines.front()));
  const auto has = [&](std::string_view name) { return std::ranges::count(names, name) > 0; };
  if (!has("x") || !has("y"))
    throw InputError("{}:1: its first line must name the columns, with x and y among them, between commas", file);
  std::vector<Stance> stances;
  for (std::size_t line = 1; line < lines.size(); ++line) {
    if (lines[line].find_first_not_of(" \t,") == std::string::npos) continue;
    const std::vector<std::string> cells = cells_of(lines[line]);
    if (cells.size() != names.size())
      throw InputError("{}:{}: it has {} values for {} columns; give one for each, with no comma within any", file,
                       line + 1, cells.size(), names.size());
    const auto number = [&](std::string_view name, double usual, double least) {
      if (!has(name)) return usual;
      const std::string& cell = cells[static_cast<std::size_t>(std::ranges::find(names, name) - names.begin())];
      const std::optional<double> value = parse_number(cell);
      if (value && *value >= least && *value <= limits::kCoordinateM) return *value;
      throw InputError("{}:{}: cannot take '{}' for its {}; write a number from {:g} to {:g}", file, line + 1, cell,
                       name, least, limits::kCoordinateM);
    };
    constexpr double kLeast = -limits::kCoordinateM;
    stances.push_back({{number("x", 0, kLeast), number("y", 0, kLeast), number("z", 0, kLeast)},
                       !has("z"),
                       number("heading", 0, kLeast),
                       number("scale", 1, 0)});
  }
  return stances;
}

}  // namespace

Stance stance_at(const Setting& place, const Terrain* terrain) {
  const glm::dvec3 point = resolve_place(place, terrain);
  if (place.node().is_list() || place.has("z")) return {point, false};
  return {{point.x, point.y, place.number_if("above_ground").value_or(0)}, true};
}

std::vector<Stance> read_copies(const Setting& copies, const Terrain* terrain) {
  if (!copies.node().is_list() && !is_vector_file(copies.text())) return read_points(copies.text());
  std::vector<Stance> stances;
  if (!copies.node().is_list()) {
    for (const glm::dvec2 spot : read_vectors(copies.text(), terrain != nullptr ? &terrain->grid() : nullptr).points)
      stances.push_back({{spot, 0}, true});
    if (stances.empty())
      copies.location().fail("'{}' holds no single points; export waypoints or points", copies.text());
  }
  for (const Setting& item : copies.items()) {
    Stance& stance = stances.emplace_back(stance_at(item["position"], terrain));
    stance.heading = item["heading"].number();
    stance.scale = item["scale"].number();
  }
  return stances;
}

glm::dmat4x3 stand_at(const Stance& stance, const ModelShape& shape, double tilt, const Ground* land) {
  double turn = glm::radians(stance.heading);
  // A heading is from true north, which a planet's map turns from its y.
  if (const Globe* globe = land != nullptr ? land->terrain().globe() : nullptr)
    turn += glm::radians(azimuth_of(globe->pole() * globe->axes_at(stance.place)));
  glm::dmat3 axes(std::cos(turn), -std::sin(turn), 0, std::sin(turn), std::cos(turn), 0, 0, 0, 1);
  if (!stance.grounded) return {axes[0] * stance.scale, axes[1] * stance.scale, axes[2] * stance.scale, stance.place};

  // At the corners of its box. Guard: one of no width still has a slope under it.
  const glm::dvec3 middle = (shape.box.low + shape.box.high) / 2.0 * glm::dvec3(1, 1, 0);
  const glm::dvec2 half = glm::max(glm::dvec2(shape.box.high - shape.box.low) * stance.scale / 2.0, 0.05);
  const glm::dvec3 center = stance.place + axes * middle * stance.scale;
  constexpr glm::dvec4 kEast(-1, 1, -1, 1);
  constexpr glm::dvec4 kNorth(-1, -1, 1, 1);
  glm::dvec4 ground(0);
  for (int i = 0; land != nullptr && i < 4; ++i)
    ground[i] = land->height_at(center + axes * glm::dvec3(half * glm::dvec2(kEast[i], kNorth[i]), 0) /
                                             land->terrain().scale_at(center));
  const glm::dvec2 slope = tilt * glm::dvec2(glm::dot(ground, kEast), glm::dot(ground, kNorth)) / (4.0 * half);
  // It is sunk until no corner floats.
  ground -= slope.x * half.x * kEast + slope.y * half.y * kNorth;
  const glm::dvec3 foot(center.x, center.y, std::min({ground.x, ground.y, ground.z, ground.w}) + stance.place.z);
  axes[2] = glm::normalize(axes * glm::dvec3(-slope, 1));
  axes[0] = glm::normalize(glm::cross(axes[1], axes[2]));
  axes[1] = glm::cross(axes[2], axes[0]);
  axes *= stance.scale;
  return {axes[0], axes[1], axes[2], foot - axes * glm::dvec3(middle.x, middle.y, shape.box.low.z)};
}

}  // namespace pleinair
