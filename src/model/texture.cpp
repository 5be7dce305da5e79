#include "model/texture.hpp"

#include "core/limits.hpp"
#include "image/picture_file.hpp"

namespace pleinair {

ModelTexture read_texture(const std::filesystem::path& file, std::string_view bytes, bool with_alpha) {
  StoredPicture picture = read_stored_picture(file, {}, limits::kTextureSide, bytes);
  picture.encoding.decoder(picture.pixels.cells());
  ModelTexture texture{.texels = Grid<glm::u8vec4>(picture.pixels.size())};
  for_each_cell(texture.texels.size(), [&](int x, int y) {
    const glm::vec4 stored = picture.pixels(x, y);
    const glm::vec4 pixel = glm::any(glm::isnan(stored)) ? glm::vec4(0) : glm::clamp(stored, 0.0F, 1.0F);
    const float alpha = with_alpha ? pixel.a : 1;
    texture.has_holes = texture.has_holes || alpha < 0.5F;
    texture.texels(x, y) = glm::vec4(glm::sqrt(glm::vec3(pixel)) * alpha, alpha) * 255.0F + 0.5F;
  });
  return texture;
}

}  // namespace pleinair
