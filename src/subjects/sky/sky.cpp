#include "subjects/sky/sky.hpp"

#include "subjects/sky/image_sky.hpp"
#include "subjects/sky/painted_sky.hpp"

namespace pleinair {

std::unique_ptr<Subject> make_sky(const Stage& stage) {
  const Setting sky = stage.scene["sky"];
  if (sky.is_none()) return nullptr;
  return sky.has("image") ? make_image_sky(stage) : make_painted_sky(stage);
}

}  // namespace pleinair
