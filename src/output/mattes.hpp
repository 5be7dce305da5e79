// Cryptomatte layers and plain mattes, from a frame's ranks.
#pragma once

#include <array>

#include "paint/frame.hpp"
#include "paint/labels.hpp"

namespace pleinair {

/// The bits of the float that stands for a name in a Cryptomatte.
std::uint32_t cryptomatte_id(std::string_view name);

/// A shot's labels, grouped by their objects or by their materials.
class MatteSet {
 public:
  /// Each holds two ranks.
  static constexpr std::size_t kLayers = 3;

  /// By object, and by material.
  static std::array<MatteSet, 2> both_of(const LabelBook& book);

  /// "CryptoObject" or "CryptoMaterial", and "object" or "material".
  [[nodiscard]] const std::string& layer() const { return layer_; }
  [[nodiscard]] const std::string& kind() const { return kind_; }
  /// Each once.
  [[nodiscard]] const std::vector<std::string>& names() const { return names_; }

  [[nodiscard]] std::array<Readout, kLayers> cryptomatte(const RenderedFrame& frame) const;
  /// The attributes that go with it.
  void add_manifest(std::map<std::string, std::string>& texts) const;
  /// The coverage of one of its names, in the first channel.
  [[nodiscard]] Readout plain(const RenderedFrame& frame, std::size_t name) const;

 private:
  MatteSet(std::string layer, std::string kind, const LabelBook& book, std::string Label::* part);

  struct Share {
    std::size_t name = 0;
    float coverage = 0;
  };
  /// From the greatest down.
  [[nodiscard]] std::array<Share, glsl::kRanks> shares_in(const RenderedFrame& frame, std::size_t pixel) const;

  std::string layer_;
  std::string kind_;
  std::vector<std::string> names_;
  std::vector<std::size_t> name_of_label_;
};

}  // namespace pleinair
