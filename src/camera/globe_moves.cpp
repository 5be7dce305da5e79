// The numbers are taste.
#include "camera/globe_moves.hpp"

namespace pleinair {
namespace {

/// In radii: from here the disc fills four fifths of the frame's height.
constexpr double kWholeDisc = 3.1;

/// Fairly high land that the sun is well above.
glm::dvec2 landing_place(const Terrain& terrain, const Globe& globe, glm::dvec3 sun) {
  glm::dvec2 best = globe.lon_lat_of(sun);
  double least = std::numeric_limits<double>::max();
  for_each_cell({72, 23}, [&](int x, int y) {
    const glm::dvec2 lon_lat(5 * x - 180, 5 * y - 55);
    const glm::dvec3 up = globe.compass_at(lon_lat)[2];
    const double height =
        terrain.height_at(globe.spot_under(up), terrain.top_level() - 2) / terrain.shape().exaggeration;
    const double fault = std::abs(height - 1400) / 1000 + 4 * std::abs(glm::dot(up, sun) - 0.55);
    if (fault < least) std::tie(least, best) = std::pair(fault, lon_lat);
  });
  return best;
}

}  // namespace

std::string globe_camera(const Terrain& terrain, glm::dvec3 sun, Move move) {
  const Globe& globe = *terrain.globe();
  const glm::dvec2 noon = globe.lon_lat_of(sun);
  const double latitude = std::clamp(noon.y + 15, -40.0, 40.0);
  const auto key = [&](int frame, glm::dvec2 lon_lat, double radii, std::string_view aim) {
    return fmt::format("  - {{frame: {}, position: {{lat: {:.2f}, lon: {:.2f}, z: {:.0f}}}, {}}}\n", frame, lon_lat.y,
                       std::remainder(lon_lat.x, 360.0), radii * globe.radius, aim);
  };
  constexpr std::string_view kDown = "heading: 0, pitch: -90";
  std::string keys = "keys:\n";
  if (move == Move::Orbit) {
    for (int eighth = 0; eighth <= 8; ++eighth)
      keys += key(1 + 30 * eighth, {noon.x - 45 * eighth, latitude}, kWholeDisc, kDown);
  } else if (move == Move::Reveal) {
    keys += key(1, {noon.x - 125, 0}, 0.12, "heading: 90, pitch: -30, ease: out") +
            key(240, {noon.x - 70, 0}, 0.12, "ease: in");
  } else if (move == Move::Stage) {
    const glm::dvec2 place = landing_place(terrain, globe, sun);
    keys =
        "speed: apparent\n" + keys +
        key(1, place - glm::dvec2(0, 12), kWholeDisc, "heading: 0, pitch: -90, ease: out") +
        key(2, place - glm::dvec2(0, 4), 0.1, "pitch: -55") +
        fmt::format("  - {{frame: 360, position: {{lat: {:.2f}, lon: {:.2f}, above_ground: 2}}, pitch: 2, ease: in}}\n",
                    place.y, place.x);
  } else {
    keys += key(1, {noon.x + 55, latitude}, kWholeDisc, kDown) + key(240, {noon.x + 20, latitude}, kWholeDisc, kDown);
  }
  return "version: 2\nfps: 24\n" + keys;
}

}  // namespace pleinair
