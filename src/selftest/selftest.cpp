#include "selftest/selftest.hpp"

namespace pleinair {

std::vector<SelfCheck> self_checks(double least_frames_per_second) {
  return {{"order", check_order},
          {"pops", check_pops},
          {"depth", check_depth},
          {"normals", check_normals},
          {"plants", check_plants},
          {"clouds", check_clouds},
          {"water", check_water},
          {"models", check_models},
          {"drawings", check_drawings},
          {"edits", check_edits},
          {"particles", check_particles},
          {"planet", check_planet},
          {"picture", check_picture},
          {"references", check_references},
          {"speed", [=](const Bench& bench) { return check_speed(bench, least_frames_per_second); }}};
}

Finding run_check(const SelfCheck& check, const Bench& bench) {
  try {
    return check.run(bench);
  } catch (const DeviceError& error) {
    return {false, error.what()};
  }
}

}  // namespace pleinair
