#include "terrain/storage.hpp"

namespace pleinair {

Digest digest_of_keys(const Setting& section, std::initializer_list<std::string_view> keys) {
  Digest digest;
  for (const std::string_view key : keys) {
    if (section.has(key)) section[key].add_to(digest, [](const std::filesystem::path&) { return std::string(); });
  }
  return digest;
}

std::string with_contents(Digest digest, const RasterSources& sources, const Scene& scene) {
  digest.add(sources.facts.hex());
  for (const auto& file : sources.files) digest.add(digest_of_file(file, scene.cache_folder()));
  return digest.hex();
}

PyramidStorage storage_for(const Scene& scene, const std::string& digest, const std::function<void(double)>& progress) {
  // Raise it when the same files would give another pyramid.
  constexpr int kCacheVersion = 3;
  return {scene.cache_bytes("cpu_memory") / 4,
          scene.cache_folder() / fmt::format("{}.v{}.pyramid", digest, kCacheVersion), progress};
}

}  // namespace pleinair
