#include "camera/keyed_path.hpp"

#include <memory>

#include "camera/follow.hpp"
#include "camera/place.hpp"
#include "camera/route.hpp"
#include "core/precondition.hpp"

namespace pleinair {
namespace {

struct Key {
  double frame = 0;
  /// When the route passes it: its frame, unless the speed is apparent.
  double passed = 0;
  /// Both are on the map.
  glm::dvec3 position{0};
  std::optional<glm::dvec3> target;
  /// East, north and up at its position.
  glm::dmat3 compass{1};
  double heading = 0;
  double pitch = 0;
  double roll = 0;
  /// The vertical field of view, or an orthographic camera's height.
  double lens = kDefaultVfov;
  Interpolation interpolation = Interpolation::Smooth;
  bool ease_in = false;
  bool ease_out = false;
};

bool is_orthographic(const Setting& camera) {
  return camera["projection"].choice<bool>({{"perspective", false}, {"orthographic", true}});
}

std::optional<double> read_lens(const Setting& key, const Setting& camera, double aspect) {
  const bool orthographic = is_orthographic(camera);
  std::optional<double> lens;
  for (const std::string_view name : {"vfov", "hfov", "focal_length", "view_height"}) {
    if (!key.has(name)) continue;
    const Setting value = key[name];
    if (lens) value.location().fail("this key has two lenses; keep one");
    if (orthographic != (name == "view_height")) {
      value.location().fail("'{}' does not suit a {} camera; change it or 'projection'", name,
                            camera["projection"].text());
    }
    const double half_width =
        name == "hfov" ? std::tan(glm::radians(value.number()) / 2) : camera["sensor"].number() / 2 / value.number();
    lens = name == "vfov" || orthographic ? value.number() : 2 * glm::degrees(std::atan(half_width / aspect));
    if (!orthographic && (*lens < 0.05 || *lens > 150))
      value.location().fail("this lens spans {:.2f} degrees vertically; keep it from 0.05 to 150", *lens);
  }
  return lens;
}

double first_lens(const Setting& key, const Setting& camera, double aspect) {
  const auto lens = read_lens(key, camera, aspect);
  if (!lens && is_orthographic(camera)) key.location().fail("an orthographic camera needs 'view_height'; add it here");
  return lens.value_or(kDefaultVfov);
}

bool vertical(glm::dvec3 direction) { return glm::length(glm::dvec2(direction)) <= 1e-9 * std::abs(direction.z); }

/// Heading and pitch of a direction. The heading is the turn nearest to `near`, which also serves for a vertical one.
glm::dvec2 aim(glm::dvec3 direction, double near) {
  const double heading =
      vertical(direction) ? near : near + std::remainder(azimuth_of(glm::dvec2(direction)) - near, 360.0);
  return {heading, glm::degrees(std::atan2(direction.z, glm::length(glm::dvec2(direction))))};
}

/// In the key's own axes.
glm::dvec3 to_target(const Key& key, const Terrain* terrain) {
  return (in_world(present(key.target), globe_of(terrain)) - in_world(key.position, globe_of(terrain))) * key.compass;
}

void read_position(Key& key, const Setting& place, const Terrain* terrain, bool is_first) {
  const glm::dvec3 before = key.position;
  key.position = resolve_place(place, terrain);
  const Globe* globe = globe_of(terrain);
  if (globe == nullptr) return;
  glm::dvec2 lon_lat = globe->lon_lat_of(globe->up_at(key.position));
  // At a pole, its own meridian says where north is.
  if (place.node().is_map() && place.has("lon")) lon_lat.x = place["lon"].number();
  key.compass = globe->compass_at(lon_lat);
  if (!is_first && key.interpolation != Interpolation::Step &&
      glm::length(globe->up_at(before) + key.compass[2]) < 1e-6)
    place.location().fail("this is opposite the key before it, so no way round is the shortest; add a key between");
}

/// `key` comes in as the previous key, since what a key leaves out stays as it was.
void read_aim(Key& key, const Setting& item, const Terrain* terrain) {
  if (item.has("heading") || item.has("pitch")) {
    if (item.has("look_at"))
      item["look_at"].location().fail("'look_at' and 'heading' or 'pitch' both aim the camera; keep one");
    key.target.reset();
  }
  key.heading = item.number_if("heading").value_or(key.heading);
  key.pitch = item.number_if("pitch").value_or(key.pitch);
  key.roll = item.number_if("roll").value_or(key.roll);
  if (item.has("look_at")) key.target = resolve_place(item["look_at"], terrain);
  if (!key.target) return;
  if (glm::length(to_target(key, terrain)) < 1e-6)
    item.location().fail("'look_at' is the same point as 'position'; move one of them");
  const glm::dvec2 angles = aim(to_target(key, terrain), key.heading);
  key.heading = angles.x;
  key.pitch = angles.y;
}

std::vector<Key> read_keys(const Setting& camera, const Terrain* terrain, double aspect) {
  std::vector<Key> keys;
  Key key;
  for (const Setting& listed : camera["keys"].items()) {
    // Its places are on the ground as that lies on its own frame.
    const Setting item(listed.node(), listed["frame"].number());
    if (keys.empty() && !item.has("position")) item.location().fail("the first key needs a 'position'; add it");
    key.passed = key.frame = item["frame"].number();
    if (item.has("position")) read_position(key, item["position"], terrain, keys.empty());
    read_aim(key, item, terrain);
    key.lens = keys.empty() ? first_lens(item, camera, aspect) : read_lens(item, camera, aspect).value_or(key.lens);
    key.interpolation = (item.has("interpolation") ? item : camera)["interpolation"].interpolation();
    std::tie(key.ease_in, key.ease_out) = item["ease"].choice<std::pair<bool, bool>>(
        {{"none", {false, false}}, {"in", {true, false}}, {"out", {false, true}}, {"both", {true, true}}});
    keys.push_back(key);
  }
  // A shot that starts straight above its target faces the way that it will leave.
  if (keys.size() > 1 && keys[0].target && vertical(to_target(keys[0], terrain))) keys[0].heading = keys[1].heading;
  return keys;
}

void set_lens(Pose& pose, double lens, bool orthographic) { (orthographic ? pose.view_height : pose.vfov) = lens; }

double eased(double share, bool from_rest, bool to_rest) {
  return hermite(0, from_rest ? 0 : 1, 1, to_rest ? 0 : 1, share);
}

enum class Speed : std::uint8_t { Keyed, Constant, Apparent };

template <class Place>
Route route_of(const std::vector<Key>& keys, const Globe* globe, Place place) {
  std::vector<Route::Stop> stops;
  stops.reserve(keys.size());
  for (const Key& key : keys) stops.push_back({key.passed, place(key), key.interpolation});
  return {std::move(stops), globe};
}

class KeyedPath {
 public:
  KeyedPath(std::vector<Key> keys, const Terrain* terrain, bool orthographic, Speed speed)
      : keys_(std::move(keys)),
        orthographic_(orthographic),
        position_(route_of(keys_, globe_of(terrain), [](const Key& key) { return key.position; })),
        target_(route_of(keys_, globe_of(terrain), [&](const Key& key) {
          const Globe* globe = globe_of(terrain);
          const glm::dvec3 ahead = key.compass * (1000.0 * direction_from(key.heading, key.pitch));
          return key.target.value_or(on_map(in_world(key.position, globe) + ahead, globe));
        })) {
    if (globe_of(terrain) != nullptr) turn_headings_to_route();
    for (const auto member : {&Key::heading, &Key::pitch, &Key::roll, &Key::lens})
      others_.push_back(curve_of(&Key::frame, [&](const Key& key) { return key.*member; }));
    if (speed == Speed::Constant) measure_length();
    if (speed == Speed::Apparent) measure_apparent_length(terrain);
  }

  Pose operator()(double frame, double lift) const {
    const auto [time, aim_time] = retimed(std::clamp(frame, keys_.front().frame, keys_.back().frame));
    const Route::Point point = position_.at(time);
    Pose pose{.position = point.world + point.axes[2] * lift};
    glm::dvec2 angles(others_[0].at(aim_time), others_[1].at(aim_time));
    if (const double weight = target_weight(aim_time); weight > 0) {
      const glm::dvec3 direction = (target_.at(time).world - pose.position) * point.axes;
      if (glm::length(direction) > 1e-9) angles = glm::mix(angles, aim(direction, angles.x), weight);
    }
    pose.orient(angles.x, angles.y, others_[2].at(aim_time));
    set_lens(pose, others_[3].at(aim_time), orthographic_);
    return pose.turned(point.axes);
  }

 private:
  template <class Value>
  [[nodiscard]] Curve curve_of(double Key::* time, Value value) const {
    std::vector<CurveKey> points;
    points.reserve(keys_.size());
    for (const Key& key : keys_) points.push_back({key.*time, value(key), key.interpolation});
    return Curve(std::move(points));
  }

  /// North swings round as a camera passes a pole, and the camera must not swing with it.
  void turn_headings_to_route() {
    double north = 0;
    for (std::size_t i = 0; i < keys_.size(); ++i) {
      Key& key = keys_[i];
      const double swing = std::remainder(azimuth_of(key.compass[1] * position_.at(key.passed).axes) - north, 360.0);
      north += swing;
      key.heading += north;
      if (i == 0 || (std::abs(swing) < 90 && !key.target)) continue;
      const double turns = 360 * std::round((key.heading - keys_[i - 1].heading) / 360);
      key.heading -= turns;
      north -= turns;
    }
  }

  [[nodiscard]] std::size_t key_before(double time) const {
    return static_cast<std::size_t>(std::ranges::upper_bound(keys_, time, {}, &Key::frame) - keys_.begin()) - 1;
  }

  /// 1 between two keys that look at points. It eases off toward a span aimed by angles, so the turn has no kink.
  [[nodiscard]] double target_weight(double time) const {
    const std::size_t i = key_before(time);
    if (!keys_[i].target) return 0;
    if (time == keys_[i].frame || keys_[i].interpolation == Interpolation::Step) return 1;
    if (!keys_[i + 1].target) return 0;
    const double share = (time - keys_[i].frame) / (keys_[i + 1].frame - keys_[i].frame);
    const bool angles_before = i > 0 && !keys_[i - 1].target;
    const bool angles_after = i + 2 < keys_.size() && !keys_[i + 2].target;
    return (angles_before ? glm::smoothstep(0.0, 0.3, share) : 1) *
           (angles_after ? glm::smoothstep(0.0, 0.3, 1 - share) : 1);
  }

  /// The keys' time at which the camera is placed on a frame, and that at which it is aimed.
  [[nodiscard]] std::pair<double, double> retimed(double frame) const {
    const std::size_t i = key_before(frame);
    if (i + 1 == keys_.size()) return {keys_.back().passed, frame};
    const Key& from = time_by_length_ ? keys_.front() : keys_[i];
    const Key& to = time_by_length_ ? keys_.back() : keys_[i + 1];
    if (!time_by_length_ && !from.ease_out && !to.ease_in) return {frame, frame};
    const double share = eased((frame - from.frame) / (to.frame - from.frame), from.ease_out, to.ease_in);
    const double time = time_by_length_ ? time_by_length_->at(share * length_) : std::lerp(from.frame, to.frame, share);
    return {time, aim_by_length_ ? aim_by_length_->at(share * length_) : time};
  }

  void measure_length() {
    constexpr int kSteps = 256;
    std::vector<CurveKey> table = {{0, keys_.front().frame, Interpolation::Linear}};
    for (std::size_t i = 0; i + 1 < keys_.size(); ++i) {
      for (int step = 1; step <= kSteps; ++step) {
        const double time = std::lerp(keys_[i].frame, keys_[i + 1].frame, static_cast<double>(step) / kSteps);
        length_ += 1e-7 + glm::distance(position_.at(time).world, position_.at(table.back().value).world);
        table.push_back({length_, time, Interpolation::Linear});
      }
    }
    time_by_length_.emplace(std::move(table));
  }

  /// Each metre counts by how near the ground is, which runs evenly between that under the keys.
  void measure_apparent_length(const Terrain* terrain) {
    constexpr double kLongestStep = 0.01;
    constexpr double kLeastAbove = 0.5;
    constexpr int kLeastSteps = 256;
    const Curve above = curve_of(&Key::passed, [&](const Key& key) {
      const double ground = terrain != nullptr ? terrain->at(key.frame)->height_at(key.position) : 0;
      return std::max(key.position.z - ground, kLeastAbove);
    });
    std::vector<CurveKey> table = {{0, keys_.front().passed}};
    std::vector<CurveKey> at_keys = {{0, keys_.front().frame}};
    for (std::size_t i = 0; i + 1 < keys_.size(); ++i) {
      const double end = keys_[i + 1].passed;
      const double widest = (end - keys_[i].passed) / kLeastSteps;
      // Guard: a long way just above the ground takes no more than this many steps to a key.
      const auto most = table.size() + 100'000;
      for (double step = widest; table.back().value < end;) {
        const double from = table.back().value;
        const double to = std::min(from + step, end);
        const double length =
            glm::distance(position_.at(from).world, position_.at(to).world) / above.at((from + to) / 2);
        if (length > kLongestStep && table.size() < most && step > 1e-12 * widest) {
          step /= 2;
          continue;
        }
        table.push_back({length_ += 1e-9 + length, to});
        step = std::min(1.5 * step, widest);
      }
      at_keys.push_back({length_, keys_[i + 1].frame});
    }
    time_by_length_.emplace(std::move(table));
    aim_by_length_.emplace(std::move(at_keys));
  }

  std::vector<Key> keys_;
  bool orthographic_;
  Route position_;
  Route target_;
  /// Heading, pitch, roll and lens.
  std::vector<Curve> others_;
  std::optional<Curve> time_by_length_;
  /// Where the camera turns evenly over a span that it does not travel evenly.
  std::optional<Curve> aim_by_length_;
  double length_ = 0;
};

CameraPath orbit_path(const Setting& camera, const Terrain* terrain, double aspect) {
  const Setting orbit = camera["orbit"];
  const glm::dvec2 frames = orbit["frames"].pair();
  if (frames.y < frames.x)
    orbit["frames"].location().fail(
        "these frames run backward; write [first, last], and a negative 'sweep' to turn back");
  const Globe* globe = globe_of(terrain);
  const glm::dvec3 middle = resolve_place(Setting(orbit["center"].node(), frames.x), terrain);
  const glm::dmat3 axes = globe != nullptr ? globe->compass_at(globe->lon_lat_of(globe->up_at(middle))) : glm::dmat3(1);
  return {.first_frame = static_cast<int>(frames.x),
          .last_frame = static_cast<int>(frames.y),
          .pose = [frames, center = in_world(middle, globe), axes, radius = orbit["radius"].number(),
                   height = orbit["height"].number(), from = orbit["from"].number(), sweep = orbit["sweep"].number(),
                   ease = orbit["ease"].boolean(), lens = first_lens(orbit, camera, aspect),
                   orthographic = is_orthographic(camera)](double frame, double lift) {
            const double share = std::clamp((frame - frames.x) / std::max(1.0, frames.y - frames.x), 0.0,
                                            frames.y > frames.x ? 1.0 : 0.0);
            const double bearing = from + sweep * eased(share, ease, ease);
            Pose pose{.position = center + axes * (radius * direction_from(bearing, 0)) + axes[2] * (height + lift)};
            pose.orient(bearing + 180, -glm::degrees(std::atan2(height + lift, radius)), 0);
            set_lens(pose, lens, orthographic);
            return pose.turned(axes);
          }};
}

/// The keys' frames would still shape the curves, though they no longer time them. A route that is timed by distance
/// bends gently, even where one span is a thousand times the next.
void space_by_distance(std::vector<Key>& keys, const Globe* globe) {
  const double first = keys.front().frame;
  const double last = keys.back().frame;
  for (std::size_t i = 1; i < keys.size(); ++i) {
    keys[i].frame = std::lerp(first, last, static_cast<double>(i) / static_cast<double>(keys.size() - 1));
    keys[i].passed = keys[i - 1].passed + 1e-3 +
                     glm::distance(in_world(keys[i - 1].position, globe), in_world(keys[i].position, globe));
  }
}

CameraPath path_of_keys(const Setting& camera, const Terrain* terrain, double aspect) {
  std::vector<Key> keys = read_keys(camera, terrain, aspect);
  const auto speed = camera["speed"].choice<Speed>(
      {{"keyed", Speed::Keyed}, {"constant", Speed::Constant}, {"apparent", Speed::Apparent}});
  CameraPath path{.first_frame = static_cast<int>(keys.front().frame),
                  .last_frame = static_cast<int>(keys.back().frame)};
  for (std::size_t i = 0; i + 1 < keys.size(); ++i) {
    if (keys[i].interpolation == Interpolation::Step) path.cuts.push_back(static_cast<int>(keys[i + 1].frame));
    const bool inner_ease = i > 0 && (keys[i].ease_in || keys[i].ease_out);
    if (speed != Speed::Keyed && (inner_ease || !path.cuts.empty())) {
      camera["keys"].items()[i].location().fail(
          "with `speed: {}` a path cannot step, and eases only at its ends; remove one of the two",
          camera["speed"].text());
    }
  }
  if (speed == Speed::Apparent) space_by_distance(keys, globe_of(terrain));
  const auto shared = std::make_shared<const KeyedPath>(keys, terrain, is_orthographic(camera), speed);
  path.pose = [shared](double frame, double lift) { return (*shared)(frame, lift); };
  return path;
}

}  // namespace

CameraPath keyed_path(const Setting& camera, const Terrain* terrain, double aspect) {
  if (std::ranges::count_if(std::array{"keys", "orbit", "follow"}, [&](const char* key) { return camera.has(key); }) !=
      1)
    camera.location().fail("a camera path needs exactly one of 'keys', 'orbit' and 'follow'");
  CameraPath path;
  if (camera.has("follow")) {
    Pose lens;
    set_lens(lens, first_lens(camera["follow"], camera, aspect), is_orthographic(camera));
    path = bent_round(following_path(camera["follow"], terrain, lens), globe_of(terrain));
  } else {
    path = camera.has("orbit") ? orbit_path(camera, terrain, aspect) : path_of_keys(camera, terrain, aspect);
  }
  path.fps = camera["fps"].number();
  return path;
}

}  // namespace pleinair
