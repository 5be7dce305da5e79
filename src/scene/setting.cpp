#include "scene/setting.hpp"

#include <algorithm>
#include <stdexcept>
#include <utility>

#include "core/math.hpp"
#include "core/text.hpp"

namespace pleinair {

std::vector<Setting> Setting::items() const {
  std::vector<Setting> result;
  result.reserve(node_->items.size());
  for (const Node& item : node_->items) result.emplace_back(item, frame_);
  return result;
}

bool Setting::has(std::string_view key) const {
  if (node_->find(key) != nullptr) return true;
  if (node_->is_map() && node_->vocabulary && std::ranges::count(*node_->vocabulary, key) == 0)
    throw std::logic_error(fmt::format("the table of '{}' has no key '{}'", node_->key, key));
  return false;
}

std::size_t Setting::index_among(const std::vector<std::string_view>& words) const {
  if (!node_->vocabulary || !std::ranges::is_permutation(words, *node_->vocabulary))
    throw std::logic_error(fmt::format("'{}' is read with other words than its table has", node_->key));
  return static_cast<std::size_t>(std::ranges::find(words, text()) - words.begin());
}

bool Setting::keyframed() const { return node_->find("keys") != nullptr && node_->find("interpolation") != nullptr; }

bool Setting::has_keyframes() const { return keyframed() || std::ranges::any_of(items(), &Setting::has_keyframes); }

double Setting::component(std::optional<std::size_t> index) const {
  if (!keyframed()) {
    if (index && node_->items.at(*index).is_map()) return Setting(node_->items[*index], frame_).number();
    if (const auto value = parse_number(index ? node_->items.at(*index).text : node_->text)) return *value;
    throw std::logic_error("'" + node_->key + "' is not a number");
  }
  std::vector<CurveKey> keys;
  const Interpolation between = (*this)["interpolation"].interpolation();
  for (const Setting& key : (*this)["keys"].items())
    keys.push_back({key["frame"].number(), key["value"].component(index), between});
  return Curve(std::move(keys)).at(frame_);
}

double Setting::number() const { return component(std::nullopt); }

glm::dvec2 Setting::pair() const {
  const auto parts = items();
  return {parts.at(0).number(), parts.back().number()};
}

glm::dvec3 Setting::vector() const { return {component(0), component(1), component(2)}; }

glm::vec3 Setting::linear_color() const {
  const glm::vec3 encoded(vector());
  return {linear_from_srgb(encoded.r), linear_from_srgb(encoded.g), linear_from_srgb(encoded.b)};
}

Interpolation Setting::interpolation() const {
  return choice<Interpolation>(
      {{"smooth", Interpolation::Smooth}, {"linear", Interpolation::Linear}, {"step", Interpolation::Step}});
}

std::optional<double> Setting::number_if(std::string_view key) const {
  return has(key) ? std::optional((*this)[key].number()) : std::nullopt;
}

std::string Setting::text_if(std::string_view key) const { return has(key) ? (*this)[key].text() : std::string(); }

void Setting::add_to(Digest& digest, const std::function<std::string(const std::filesystem::path&)>& name_file) const {
  digest.add(node_->key);
  if (keyframed()) {
    // In the form of a plain value, so that adding keyframes leaves the frames before them current.
    if (!(*this)["keys"].items().front()["value"].node().is_list()) {
      digest.add(fmt::format("{}", number()));
      return;
    }
    digest.add(3);
    for (std::size_t i = 0; i < 3; ++i) digest.add("").add(fmt::format("{}", component(i)));
  } else if (node_->is_scalar()) {
    digest.add(node_->is_path ? name_file(text()) : text());
  } else {
    digest.add(std::ranges::count_if(node_->items, &Node::in_fingerprint));
    for (const Setting& item : items()) {
      if (item.node().in_fingerprint) item.add_to(digest, name_file);
    }
  }
}

}  // namespace pleinair
