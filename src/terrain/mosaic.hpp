#pragma once

#include <list>

#include "terrain/dem_tile.hpp"
#include "terrain/raster_sources.hpp"

namespace pleinair {

/// The files of a DEM, one or many, on one north-up grid. Each keeps its own voids, type, unit, cells and row order.
/// Use it from one thread at a time.
class Mosaic {
 public:
  /// `terrain` must outlive it.
  explicit Mosaic(const Setting& terrain);

  [[nodiscard]] const std::string& name() const { return name_; }
  /// All but its spacing on the ground.
  [[nodiscard]] const Georeference& grid() const { return grid_; }
  [[nodiscard]] const RasterSources& sources() const { return sources_; }
  /// As in HeightSource.
  [[nodiscard]] double quantum_m() const { return quantum_m_; }
  Grid<float> read(glm::ivec2 corner, glm::ivec2 size);

 private:
  struct Tile {
    std::filesystem::path file;
    Placement placement;
    double quantum_m = 0;
    /// The cells of the grid that it reaches.
    glm::ivec2 first{0};
    glm::ivec2 end{0};
  };

  void survey_tiles();
  void wrap_longitudes(double turn);
  void lay_out_grid();
  /// Opens it again if it has been closed.
  const DemValues& values_of(const std::filesystem::path& file);
  void keep_open(const std::filesystem::path& file, DemValues values);

  Setting terrain_;
  std::string name_;
  /// In the order that they are laid down.
  std::vector<Tile> tiles_;
  Georeference grid_;
  RasterSources sources_;
  double relief_m_ = 0;
  double quantum_m_ = 0;
  /// The last used first.
  std::list<std::pair<std::filesystem::path, DemValues>> open_;
};

}  // namespace pleinair
