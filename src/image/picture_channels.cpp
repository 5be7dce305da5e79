#include <algorithm>
#include <map>

#include "core/log.hpp"
#include "core/text.hpp"
#include "image/picture_rules.hpp"

namespace pleinair {
namespace {

/// The channels whose names share all before the last dot.
struct ChannelLayer {
  std::array<std::optional<int>, 3> colors;
  std::optional<int> alpha;
  /// All but alpha, in the file's order.
  std::vector<int> others;

  [[nodiscard]] bool has_colors() const { return colors[0] && colors[1] && colors[2]; }
};

using ChannelLayers = std::map<std::string, ChannelLayer>;

ChannelLayers layers_in(const std::vector<std::string>& channels) {
  constexpr std::array<std::string_view, 3> kColors = {"red", "green", "blue"};
  ChannelLayers layers;
  for (int index = 0; index < std::ssize(channels); ++index) {
    const std::string& name = channels[static_cast<std::size_t>(index)];
    const std::size_t dot = name.rfind('.');
    ChannelLayer& layer = layers[dot == std::string::npos ? "" : name.substr(0, dot)];
    const std::string role = lower_case(name.substr(dot + 1));
    const auto is = [&](std::string_view word) { return role == word || role == word.substr(0, 1); };
    if (is("alpha")) {
      layer.alpha = index;
      continue;
    }
    layer.others.push_back(index);
    for (std::size_t color = 0; color < 3; ++color) {
      if (is(kColors.at(color)) && !layer.colors.at(color)) layer.colors.at(color) = index;
    }
  }
  return layers;
}

bool is_finished_picture(const std::string& layer) {
  const std::string pass = lower_case(layer.substr(layer.rfind('.') + 1));
  return pass == "combined" || pass == "beauty" || pass == "rgba" || pass == "rgb";
}

const ChannelLayer& choose_layer(const std::string& file, const ChannelLayers& layers, const PictureKeys& keys) {
  const auto names_where = [&](auto test) {
    std::vector<std::string> names;
    for (const auto& [name, layer] : layers) {
      if (test(name, layer)) names.push_back(name);
    }
    return names;
  };
  const auto named = names_where([](const std::string& name, const ChannelLayer&) { return !name.empty(); });
  const std::string key = keys.layer_key.empty() ? keys.prefix + "layer" : keys.layer_key;
  if (!keys.layer.empty()) {
    if (layers.contains(keys.layer)) return layers.at(keys.layer);
    if (named.empty()) throw InputError("{}: it has no layers; remove {}", file, key);
    throw InputError("{}: it has no layer '{}'; set {} to one of: {}", file, keys.layer, key, join(named, ", "));
  }
  const auto colored = names_where([](const std::string&, const ChannelLayer& layer) { return layer.has_colors(); });
  if (layers.contains("") && (layers.at("").has_colors() || colored.empty())) return layers.at("");
  const auto finished = names_where([](const std::string& name, const ChannelLayer& layer) {
    return layer.has_colors() && is_finished_picture(name);
  });
  // Blender's compositor has the last word over its view layers.
  if (std::ranges::count(finished, "Composite.Combined") > 0) return layers.at("Composite.Combined");
  for (const auto* candidates : {&finished, &colored, &named}) {
    if (candidates->size() == 1) return layers.at(candidates->front());
  }
  throw InputError("{}: it has several layers; set {} to one of: {}", file, key, join(named, ", "));
}

PictureChannels numbered_channels(const std::string& file, const PictureTags& tags, const PictureKeys& keys) {
  if (std::ranges::max(keys.bands) > std::ssize(tags.channels)) {
    throw InputError("{}: it has only {} bands; check {}bands, which counts from 1", file, tags.channels.size(),
                     keys.prefix);
  }
  PictureChannels channels;
  for (std::size_t color = 0; color < 3; ++color)
    channels.colors.at(color) = keys.bands[keys.bands.size() < 3 ? 0 : color] - 1;
  if (keys.bands.size() % 2 == 0) channels.alpha = keys.bands.back() - 1;
  return channels;
}

PictureChannels named_channels(const std::string& file, const PictureTags& tags, const PictureKeys& keys) {
  const ChannelLayers layers = layers_in(tags.channels);
  const ChannelLayer& layer = choose_layer(file, layers, keys);
  // A matte alone is a grey picture of itself.
  const std::vector<int> others = layer.others.empty() ? std::vector{layer.alpha.value_or(0)} : layer.others;
  PictureChannels channels{.alpha = layer.alpha};
  if (!layer.alpha && layers.contains("")) channels.alpha = layers.at("").alpha;
  for (std::size_t color = 0; color < 3; ++color) {
    const int by_position = others[others.size() < 3 ? 0 : color];
    channels.colors.at(color) = layer.has_colors() ? layer.colors.at(color).value_or(0) : by_position;
  }
  if (!layer.has_colors() && others.size() > 3) {
    warn(
        fmt::format("{}: it does not say which of its {} bands are red, green and blue, so the first three are; if "
                    "not, set {}bands",
                    file, others.size(), keys.prefix));
  }
  return channels;
}

}  // namespace

PictureKeys picture_keys(const Setting& owner, const std::string& owner_name, const std::string& key_prefix) {
  PictureKeys keys{.prefix = owner_name + key_prefix,
                   .layer = owner.text_if(key_prefix + "layer"),
                   .white = owner.number_if(key_prefix + "white")};
  if (owner.has(key_prefix + "bands")) {
    const Setting bands = owner[key_prefix + "bands"];
    if (!keys.layer.empty())
      bands.location().fail("'{0}bands' and '{0}layer' both pick channels; keep one", key_prefix);
    for (const Setting& band : bands.items()) keys.bands.push_back(band.integer());
  }
  if (owner.has(key_prefix + "alpha")) {
    keys.alpha = owner[key_prefix + "alpha"].choice<AlphaKind>(
        {{"straight", AlphaKind::Straight}, {"premultiplied", AlphaKind::Premultiplied}, {"none", AlphaKind::None}});
  }
  return keys;
}

PictureChannels choose_channels(const std::string& file, const PictureTags& tags, const PictureKeys& keys) {
  PictureChannels channels =
      keys.bands.empty() ? named_channels(file, tags, keys) : numbered_channels(file, tags, keys);
  if (keys.alpha == AlphaKind::None) channels.alpha.reset();
  return channels;
}

}  // namespace pleinair
