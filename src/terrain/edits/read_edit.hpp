// One item of `terrain.edits`.
#pragma once

#include "terrain/edits/ground_edit.hpp"

namespace pleinair {

/// One of glsl::kCrater and those after it.
int kind_of_edit(const Setting& keys);

/// An InputError if it lacks a key that its type needs.
void check_edit(const Setting& keys);

/// Whether it takes its levels from the ground that it lies on.
bool takes_levels(const Setting& keys);

/// Its `center`, `path` or `area`. A morph has none.
Vectors read_shape(const Setting& keys, const Georeference& grid);

/// Null if it has no shape. `ground` may be null, and the outline then has no levels.
std::shared_ptr<const Outline> outline_of(const Vectors& shape, const Ground* ground);

/// Empty if it changes nothing at this moment.
std::optional<GroundEdit> read_edit(const Setting& keys, std::shared_ptr<const Outline> outline, double fps,
                                    const Globe* globe);

}  // namespace pleinair
