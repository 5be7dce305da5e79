#include "frame/subjects.hpp"

#include "subjects/atmosphere/atmosphere.hpp"
#include "subjects/clouds/clouds.hpp"
#include "subjects/drawings/drawings.hpp"
#include "subjects/land/land.hpp"
#include "subjects/models/models.hpp"
#include "subjects/nature/nature.hpp"
#include "subjects/particles/particles.hpp"
#include "subjects/picture/picture.hpp"
#include "subjects/sky/lights.hpp"
#include "subjects/sky/sky.hpp"
#include "subjects/water/water.hpp"

namespace pleinair {

std::vector<SubjectMaker> known_subjects() {
  return {make_land,    make_water, make_cloud_belts, make_clouds,     make_models,  make_stones,  make_nature,
          make_weather, make_sky,   make_rim,         make_sky_lights, make_picture, make_drawings};
}

}  // namespace pleinair
