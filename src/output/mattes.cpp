#include "output/mattes.hpp"

#include <bit>
#include <nlohmann/json.hpp>

#include "core/error.hpp"
#include "paint/readout.hpp"

namespace pleinair {
namespace {

/// MurmurHash3's 32-bit form with a seed of 0, which the Cryptomatte specification asks for.
std::uint32_t murmur3(std::string_view text) {
  std::uint32_t hash = 0;
  for (std::size_t at = 0; at < text.size(); at += 4) {
    const std::string_view bytes = text.substr(at, 4);
    std::uint32_t word = 0;
    for (std::size_t i = 0; i < bytes.size(); ++i)
      word |= std::uint32_t{static_cast<std::uint8_t>(bytes[i])} << (8 * i);
    hash ^= std::rotl(word * 0xcc9e2d51U, 15) * 0x1b873593U;
    if (bytes.size() == 4) hash = std::rotl(hash, 13) * 5 + 0xe6546b64U;
  }
  hash ^= static_cast<std::uint32_t>(text.size());
  hash = (hash ^ hash >> 16U) * 0x85ebca6bU;
  hash = (hash ^ hash >> 13U) * 0xc2b2ae35U;
  return hash ^ hash >> 16U;
}

/// As a manifest will spell it, so that its hash is that of the name which a compositor sees.
std::string as_unicode(const std::string& name) {
  using Json = nlohmann::json;
  return Json::parse(Json(name).dump(-1, ' ', false, Json::error_handler_t::replace)).get<std::string>();
}

std::size_t pixels_in(const RenderedFrame& frame) { return frame.ranks.front().bytes.size() / sizeof(glm::vec4); }

}  // namespace

std::uint32_t cryptomatte_id(std::string_view name) {
  constexpr unsigned kMantissaBits = 23;
  const std::uint32_t hash = murmur3(name);
  const std::uint32_t exponent = hash >> kMantissaBits & 255U;
  return exponent == 0 || exponent == 255 ? hash ^ 1U << kMantissaBits : hash;
}

std::array<MatteSet, 2> MatteSet::both_of(const LabelBook& book) {
  if (book.all.size() > glsl::kRankMask) {
    throw InputError(
        "the scene's models have {} materials in all, past the limit of {} for mattes; join items with `copies`",
        book.all.size(), glsl::kRankMask);
  }
  return {MatteSet("CryptoObject", "object", book, &Label::object),
          MatteSet("CryptoMaterial", "material", book, &Label::material)};
}

MatteSet::MatteSet(std::string layer, std::string kind, const LabelBook& book, std::string Label::* part)
    : layer_(std::move(layer)), kind_(std::move(kind)) {
  std::map<std::string, std::size_t> known;
  for (const Label& label : book.all) {
    const auto [entry, is_new] = known.try_emplace(as_unicode(label.*part), names_.size());
    if (is_new) names_.push_back(entry->first);
    name_of_label_.push_back(entry->second);
  }
}

std::array<MatteSet::Share, glsl::kRanks> MatteSet::shares_in(const RenderedFrame& frame, std::size_t pixel) const {
  std::array<Share, glsl::kRanks> shares{};
  std::size_t count = 0;
  for (std::size_t rank = 0; rank < shares.size(); ++rank) {
    const std::uint32_t word =
        load_bytes<std::uint32_t>(&frame.ranks.at(rank / 4).bytes[(4 * pixel + rank % 4) * sizeof(float)]) -
        glsl::kLeastRank;
    if (word == 0) break;
    const std::size_t name = name_of_label_.at(word & glsl::kRankMask);
    std::size_t place = 0;
    while (place < count && shares.at(place).name != name) ++place;
    count = std::max(count, place + 1);
    shares.at(place) = {
        name,
        std::min(shares.at(place).coverage + static_cast<float>(word >> glsl::kRankBits) / glsl::kRankMask, 1.0F)};
    for (; place > 0 && shares.at(place).coverage > shares.at(place - 1).coverage; --place)
      std::swap(shares.at(place), shares.at(place - 1));
  }
  return shares;
}

std::array<Readout, MatteSet::kLayers> MatteSet::cryptomatte(const RenderedFrame& frame) const {
  std::vector<float> ids;
  ids.reserve(names_.size());
  for (const std::string& name : names_) ids.push_back(std::bit_cast<float>(cryptomatte_id(name)));
  std::array<std::vector<glm::vec4>, kLayers> layers;
  for (std::vector<glm::vec4>& layer : layers) layer.resize(pixels_in(frame));
  for (std::size_t pixel = 0; pixel < pixels_in(frame); ++pixel) {
    const auto shares = shares_in(frame, pixel);
    for (std::size_t rank = 0; rank < 2 * kLayers && shares.at(rank).coverage > 0; ++rank) {
      glm::vec4& pair_of_ranks = layers.at(rank / 2)[pixel];
      const auto first = static_cast<int>(2 * (rank % 2));
      pair_of_ranks[first] = ids[shares.at(rank).name];
      pair_of_ranks[first + 1] = shares.at(rank).coverage;
    }
  }
  std::array<Readout, kLayers> readouts;
  for (std::size_t i = 0; i < kLayers; ++i) readouts.at(i) = readout_of_floats(std::move(layers.at(i)));
  return readouts;
}

void MatteSet::add_manifest(std::map<std::string, std::string>& texts) const {
  nlohmann::json manifest = nlohmann::json::object();
  for (const std::string& name : names_) manifest[name] = fmt::format("{:08x}", cryptomatte_id(name));
  const std::string prefix = fmt::format("cryptomatte/{:07x}/", cryptomatte_id(layer_) >> 4U);
  texts[prefix + "name"] = layer_;
  texts[prefix + "hash"] = "MurmurHash3_32";
  texts[prefix + "conversion"] = "uint32_to_float32";
  texts[prefix + "manifest"] = manifest.dump();
}

Readout MatteSet::plain(const RenderedFrame& frame, std::size_t name) const {
  std::vector<glm::vec4> matte(pixels_in(frame));
  for (std::size_t pixel = 0; pixel < matte.size(); ++pixel) {
    for (const Share& share : shares_in(frame, pixel)) {
      if (share.name == name && share.coverage > 0) matte[pixel].x = share.coverage;
    }
  }
  return readout_of_floats(std::move(matte));
}

}  // namespace pleinair
