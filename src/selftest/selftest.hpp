#pragma once

#include <functional>
#include <string>
#include <vector>

#include "selftest/bench.hpp"

namespace pleinair {

struct Finding {
  bool passed = false;
  /// What was measured, against what limit.
  std::string detail;
  /// Set by the check of speed.
  double frames_per_second = 0;
};

/// One thing that a node must get right. It needs no files.
struct SelfCheck {
  std::string name;
  std::function<Finding(const Bench&)> run;
};

/// In the order that they run. A new subject adds its own here.
std::vector<SelfCheck> self_checks(double least_frames_per_second);

/// A device that fails on the way is a check that fails.
Finding run_check(const SelfCheck& check, const Bench& bench);

Finding check_order(const Bench& bench);
Finding check_pops(const Bench& bench);
Finding check_depth(const Bench& bench);
Finding check_normals(const Bench& bench);
Finding check_plants(const Bench& bench);
Finding check_clouds(const Bench& bench);
Finding check_water(const Bench& bench);
Finding check_models(const Bench& bench);
Finding check_drawings(const Bench& bench);
Finding check_edits(const Bench& bench);
Finding check_particles(const Bench& bench);
Finding check_planet(const Bench& bench);
Finding check_picture(const Bench& bench);
Finding check_references(const Bench& bench);
Finding check_speed(const Bench& bench, double least_frames_per_second);

/// The presets that have a built-in reference, in src/selftest/references/.
std::vector<std::string> reference_presets();

/// The bytes of the PNG that the reference of a preset should be.
std::string paint_reference(const Bench& bench, const std::string& preset);

}  // namespace pleinair
