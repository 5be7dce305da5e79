#pragma once

#include "paint/lattice/lattice_plan.hpp"
#include "paint/look.hpp"
#include "paint/view.hpp"

namespace pleinair {

/// Zone n holds the headings from 45 n to 45 (n + 1) degrees.
ScanOrder scan_order_of_zone(int zone);

/// The share of each of the eight zones in a picture. They add up to 1, and change continuously with the pose
/// if `blend_degrees` is above 0.
std::array<double, 8> zone_weights(const Pose& pose, double blend_degrees);

/// Layer by layer, whole rows from far to near. A row's place depends on its level and index alone, so two
/// strokes keep their order whatever the tiling.
StrokeSequence scan_sequence(const std::vector<Tile>& tiles, ScanOrder order, ScanOrder on_second_chart = {});

/// Layer by layer, in passes that each take one hashed cell of every 4x4. It ignores the camera.
StrokeSequence layered_sequence(const std::vector<Tile>& tiles);

/// The orders that the style asks for, on a lattice over the map's x and y.
std::vector<StrokeSequence> sequences_for(const std::vector<Tile>& tiles, const Look& look, const View& view);

}  // namespace pleinair
