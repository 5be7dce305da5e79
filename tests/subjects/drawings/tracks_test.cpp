// Tracks that follow cards and models, and the forms that they are written in.
#include "output/tracks.hpp"

#include <nlohmann/json.hpp>

#include "support/yard.hpp"

namespace pleinair::testing {
namespace {

/// The camera is level with the ground, so a metre at 25 m is kNearScale pixels, from the frame's middle.
const std::string kLevelCamera = "keys: [{frame: 11, position: [0, -60, 500.5], vfov: 90}, {frame: 13}]";
constexpr double kNearScale = 90.0 / 25;

std::unique_ptr<Shot> walking(const Yard& yard, const std::string& tracks) {
  return yard.shot({yard.card("path: [{x: 5, y: -35}, {x: 15, y: -35}]"), "output.slices=[10]",
                    "models.0.position={interpolation: linear, keys: [{frame: 11, value: [0, -10, 500]}, {frame: 13, "
                    "value: [-20, -10, 500]}]}",
                    "output.tracks=[" + tracks + "]"},
                   kLevelCamera);
}

}  // namespace

TEST_CASE("a track follows a card or a model, and tells which drawing shows") {
  const Yard yard;
  const std::string file = yard.glade.folder / "out/t.json";
  write_tracks(*walking(yard, "{name: head, follow: figure, above: 3}, {name: hut, follow: hut}"), {12, 13}, file);
  const auto tracks = nlohmann::json::parse(contents(file))["tracks"];
  const auto head = tracks[0]["frames"][0];
  CHECK(head["x"].get<double>() == Approx(160 + 10 * kNearScale).margin(0.01));
  CHECK(head["y"].get<double>() == Approx(90 - 2.5 * kNearScale).margin(0.01));
  CHECK(head["drawing"] == nlohmann::json{{"file", "../figure.png"}, {"opacity", 1}, {"plate", 2}});
  CHECK(tracks[0]["drawing"]["anchor"] == nlohmann::json{16, 0});
  CHECK(tracks[1]["frames"][1]["x"].get<double>() == Approx(160 - 10 * kNearScale));
  CHECK(tracks[1]["frames"][1]["visible"].get<bool>());
}

TEST_CASE("tracks are written as Nuke's Transform nodes and After Effects' keyframes") {
  const Yard yard;
  const Folder& folder = yard.glade.folder;
  const std::string feet = "{name: 'feet [exit]', follow: figure}";
  write_tracks(*walking(yard, feet), {13, 11}, folder / "t.nk");
  write_tracks(*walking(yard, feet), {13, 11}, folder / "t.txt");
  // The drawing is 64 pixels for 3 m, and its feet are 16 from its left.
  for (const char* text : {"translate {{curve x11 162 x13 198} {curve x11 88.2 x13 88.2}}",
                           "scale {{curve x11 0.16875 x13 0.16875}}", "center {16 0}", "name track_feet__exit_\n"})
    CHECK_MENTIONS(contents(folder / "t.nk"), text);
  for (const char* text : {"Adobe After Effects 8.0 Keyframe Data\r\n", "\t\t16.000\t64.000\t0\t\r\n",
                           "\t0\t178.000\t91.800\t0\t\r\n\t2\t214.000\t91.800\t0\t\r\n", "\t2\t16.875\t16.875\t100\t",
                           "End of Keyframe Data"})
    CHECK_MENTIONS(contents(folder / "t.txt"), text);
  write_tracks(*walking(yard, feet + ", {name: hut, follow: hut}"), {11}, folder / "two.txt");
  CHECK((fs::exists(folder / "two.feet__exit_.txt") && fs::exists(folder / "two.hut.txt")));
}

TEST_CASE("a track needs one thing to follow") {
  const Yard yard;
  const auto error = [&](const std::string& track) {
    return error_of([&] { write_tracks(*walking(yard, track), {11}, yard.glade.folder / "t.csv"); });
  };
  CHECK_MENTIONS(error("{name: a}"), "give one of the two");
  CHECK_MENTIONS(error("{name: a, follow: hut, position: [0, 0, 0]}"), "give one of the two");
  CHECK_MENTIONS(error("{name: a, follow: hat}"), "no card or model is named 'hat'");
}

}  // namespace pleinair::testing
