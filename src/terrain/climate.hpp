#pragma once

namespace pleinair {

/// True elevations, in metres.
struct ClimateLines {
  double trees;
  double snow;
};

/// The usual ones at a latitude in degrees. Real ones lie hundreds of metres lower by the sea, and higher inland.
ClimateLines lines_at_latitude(double latitude);

}  // namespace pleinair
