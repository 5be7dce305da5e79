#include "compare/cryptomatte.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace pleinair {

bool Cryptomatte::has(const std::string& channel) const {
  return std::ranges::any_of(ranks, [&](const auto& rank) { return rank.first == channel || rank.second == channel; });
}

std::vector<float> Cryptomatte::errors(const Image& reference, const Image& candidate) const {
  struct Rank {
    const float* ids;
    const float* coverages;
    float sign;
  };
  std::vector<Rank> both;
  for (const auto& [ids, coverages] : ranks) {
    for (const Image* image : {&reference, &candidate}) {
      both.push_back({image->plane(ids)->cells().data(), image->plane(coverages)->cells().data(),
                      image == &reference ? 1.0F : -1.0F});
    }
  }
  std::vector<float> worst(reference.planes.front().cells().size());
  for (std::size_t pixel = 0; pixel < worst.size(); ++pixel) {
    for (const Rank& own : both) {
      if (own.coverages[pixel] == 0) continue;
      float apart = 0;
      for (const Rank& other : both)
        apart += other.ids[pixel] == own.ids[pixel] ? other.sign * other.coverages[pixel] : 0;
      worst[pixel] = std::max(worst[pixel], std::abs(apart));
    }
  }
  return worst;
}

std::vector<Cryptomatte> cryptomattes_of(const Image& image) {
  constexpr std::string_view kName = "name";
  std::vector<Cryptomatte> found;
  for (const auto& [key, name] : image.texts) {
    if (!key.starts_with("cryptomatte/") || !key.ends_with("/name")) continue;
    const auto manifest = image.texts.find(key.substr(0, key.size() - kName.size()) + "manifest");
    Cryptomatte& matte =
        found.emplace_back(Cryptomatte{name, manifest != image.texts.end() ? manifest->second : "", {}});
    for (std::size_t rank = 0;; ++rank) {
      const std::string layer = fmt::format("{}{:02}.", name, rank / 2);
      const std::string ids = layer + (rank % 2 == 0 ? "R" : "B");
      const std::string coverages = layer + (rank % 2 == 0 ? "G" : "A");
      if (image.plane(ids) == nullptr || image.plane(coverages) == nullptr) break;
      matte.ranks.emplace_back(ids, coverages);
    }
  }
  // A comp may have kept the header and dropped the channels.
  std::erase_if(found, [](const Cryptomatte& matte) { return matte.ranks.empty(); });
  return found;
}

}  // namespace pleinair
