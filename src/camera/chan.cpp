// Nuke's and Blender's .chan: a line a frame, "frame tx ty tz rx ry rz [vfov]", Y up, the camera looking along -Z.
#include <sstream>

#include "camera/formats.hpp"
#include "camera/rig.hpp"
#include "core/limits.hpp"
#include "core/log.hpp"
#include "core/text.hpp"
#include "core/text_file.hpp"

namespace pleinair {
namespace {

/// Of all the angles that give this rotation, those nearest to `previous`, so that curves do not jump.
glm::dvec3 angles_from(const glm::dmat3& rotation, const std::string& order, glm::dvec3 previous) {
  const int i = order[0] - 'x';
  const int j = order[1] - 'x';
  const int k = order[2] - 'x';
  const double sign = (i + 1) % 3 == j ? 1 : -1;
  const double cosine = std::hypot(rotation[j][k], rotation[k][k]);
  glm::dvec3 angles(0);
  angles[j] = glm::degrees(std::atan2(-sign * rotation[i][k], cosine));
  angles[i] = cosine < 1e-9 ? previous[i] : glm::degrees(std::atan2(sign * rotation[j][k], rotation[k][k]));
  const glm::dmat3 rest = rotation * turn_about(i, -angles[i]);
  angles[k] = glm::degrees(std::atan2(-sign * rest[j][i], rest[j][j]));

  glm::dvec3 twin = angles + 180.0;
  twin[j] = 180 - angles[j];
  const auto near = [&](glm::dvec3 some) { return some - 360.0 * glm::round((some - previous) / 360.0); };
  return glm::distance(near(angles), previous) <= glm::distance(near(twin), previous) + 1e-6 ? near(angles)
                                                                                             : near(twin);
}

std::vector<double> read_numbers(const std::string& line, const std::string& place) {
  std::vector<double> numbers;
  std::istringstream words(replace_all(line.substr(0, line.find('#')), "\xC2\xA0", " "));
  for (std::string word; words >> word;) {
    const auto number = parse_number(word);
    if (!number) {
      const bool comma = word.find_first_of(",;") != std::string::npos;
      throw InputError("{}: '{}' is not a finite number; {}", place, word.substr(0, 40),
                       comma ? "write decimals with a point, and separate columns with spaces or tabs"
                             : "a line holds only 'frame tx ty tz rx ry rz [vfov]', and comments start with #");
    }
    numbers.push_back(*number);
  }
  return numbers;
}

void check_columns(std::size_t columns, std::size_t expected, const std::string& place) {
  if (expected == 0 && columns <= 2) {
    throw InputError(
        "{}: this holds a single animation channel, not a camera; export the whole camera as a .chan "
        "with 'frame tx ty tz rx ry rz [vfov]' on each line, or as glTF",
        place);
  }
  if (expected != 0 && columns != expected) {
    throw InputError("{}: {} columns where the lines above have {}; the file may be cut short, so export it again",
                     place, columns, expected);
  }
  if (columns != 7 && columns != 8)
    throw InputError("{}: {} columns; a camera needs 'frame tx ty tz rx ry rz [vfov]'", place, columns);
}

}  // namespace

CameraPath read_chan(const std::filesystem::path& file, const ImportOptions& options) {
  std::istringstream lines(read_text(file, limits::kCameraFileBytes));
  std::map<int, Pose> poses;
  std::size_t columns = 0;
  int line_number = 0;
  for (std::string line; std::getline(lines, line);) {
    const std::string place = fmt::format("{}:{}", file.string(), ++line_number);
    const std::vector<double> n = read_numbers(line, place);
    if (n.empty()) continue;
    check_columns(n.size(), columns, place);
    columns = n.size();
    if (n[0] != std::floor(n[0]) || std::abs(n[0]) > limits::kFrameNumber) {
      throw InputError("{}: the frame {} is not a whole number within {}; export whole frames", place, n[0],
                       limits::kFrameNumber);
    }
    Pose pose{.position = world_from_y_up() * glm::dvec3(n[1], n[2], n[3]), .vfov = columns == 8 ? n[7] : kDefaultVfov};
    pose.orient(world_from_y_up() * rotation_from({n[4], n[5], n[6]}, options.chan_order));
    if (const std::string fault = fault_of(pose); !fault.empty()) throw InputError("{}: {}", place, fault);
    if (!poses.emplace(static_cast<int>(n[0]), pose).second)
      throw InputError("{}: frame {} is given twice; keep one line", place, n[0]);
  }
  if (poses.empty()) throw InputError("{}: the file holds no frames; export the camera again", file.string());
  if (columns == 7 && !options.lens_given) {
    note(fmt::format("{}: it has no lens column, so vfov is {}; set camera.vfov to change that", file.string(),
                     kDefaultVfov));
  }
  return path_through(std::move(poses), options.fps);
}

std::string write_chan(const CameraPath& path, const std::vector<int>& frames, const std::string& order) {
  if (path.at(path.first_frame).orthographic())
    warn(".chan cannot hold an orthographic lens; set it by hand, or export .gltf");
  const glm::dmat3 y_up_from_world = glm::transpose(world_from_y_up());
  std::string text;
  glm::dvec3 angles(0);
  for (const int frame : frames) {
    const Pose pose = path.at(frame);
    const glm::dvec3 at = y_up_from_world * pose.position;
    angles = angles_from(y_up_from_world * pose.world_from_camera(), order, angles);
    text += fmt::format("{}\t{:.6f}\t{:.6f}\t{:.6f}\t{:.6f}\t{:.6f}\t{:.6f}\t{:.6f}\n", frame, at.x, at.y, at.z,
                        angles.x, angles.y, angles.z, pose.vfov);
  }
  return text;
}

}  // namespace pleinair
