#include "scene/scene.hpp"

#include <algorithm>
#include <cstdlib>
#include <set>
#include <utility>

#include "core/embedded.hpp"
#include "core/log.hpp"
#include "core/text.hpp"
#include "core/text_file.hpp"
#include "scene/needs.hpp"
#include "scene/spec.hpp"
#include "scene/validate.hpp"
#include "scene/yaml.hpp"

namespace pleinair {
namespace {

constexpr int kPresetChainLimit = 16;

Node read_preset(const Node& name, int version) {
  if (!name.is_scalar()) name.location.fail("'preset' takes the name of a preset or the path of a style file");
  const std::string built_in = fmt::format("{}{}.yaml", preset_folder(version), canonical_key(lower_case(name.text)));
  if (embedded_files().contains(built_in)) return read_embedded_yaml(built_in);
  const auto file = name.location.origin->folder / name.text;
  std::error_code ignored;
  if (std::filesystem::is_regular_file(file, ignored)) return read_yaml_file(file);
  if (is_yaml_file(file)) name.location.fail("the style file '{}' does not exist; check the path", file.string());
  name.location.fail("unknown preset '{}'{}", name.text, suggestion(name.text, preset_names(version)));
}

/// A style over its preset, which may have a preset of its own.
Node with_preset(Node style, int version, int depth) {
  const Node* name = style.find("preset");
  if (name == nullptr) return style;
  if (depth == kPresetChainLimit) name->location.fail("these presets name each other in a circle; remove one 'preset'");
  Node preset = read_preset(*name, version);
  if (preset.kind != Node::Kind::Null && !preset.is_map()) preset.location.fail("a style file must hold style keys");
  return overlay(with_preset(std::move(preset), version, depth + 1), style);
}

Node parse_override_value(const Override& change, const std::string& text) {
  Node value = parse_yaml(text.starts_with('#') ? "'" + text + "'" : text, {change.flag, {}}, false);
  if (value.kind == Node::Kind::Null && text != "null" && text != "~")
    value.location.fail("the value is missing; write KEY=VALUE");
  return value;
}

/// Turns a path that stands for a map, as in `sky: dusk.png`, into that map, so that a key can be set beside it.
void expand_path_shorthand(Node& node, const Node& spec) {
  const Node* options = spec.find("any");
  if (!node.is_scalar() || options == nullptr) return;
  for (const Node& option : options->items) {
    const Node* words = option.find("of");
    if (words != nullptr && std::ranges::count(words->items, lower_case(trimmed(node.text)), &Node::text) > 0) return;
    if (const Node* key = option.find("means_key")) node.set(key->text, Node(node));
  }
}

/// Steps to a child, making it if need be. A list that the scene leaves at its default is copied from the table.
Node& child_for_override(Node& parent, const std::string& key, const Node*& spec, const Location& location) {
  if (parent.is_list()) {
    const auto index = parse_integer(key);
    if (!index || *index < 0 || *index >= std::ssize(parent.items)) {
      location.fail("'{}' is not an index of that list, which has {} items; count from 0", key, parent.items.size());
    }
    spec = spec == nullptr ? nullptr : spec->find("item");
    return parent.items[static_cast<std::size_t>(*index)];
  }
  const Node* map = spec == nullptr ? nullptr : map_within(*spec);
  spec = map == nullptr ? nullptr : map->at("keys").find(key);
  if (Node* existing = parent.find(key)) return *existing;
  const Node* fallback = spec == nullptr ? nullptr : spec->find("default");
  Node& child = parent.set(key, fallback != nullptr && fallback->is_list() ? *fallback : Node{.location = location});
  child.key_location = location;
  return child;
}

void apply(Node& tree, const Node& table, const Override& change) {
  const std::size_t equals = change.assignment.find('=');
  if (equals == std::string::npos) throw InputError("{}: write KEY=VALUE, such as style.preset=gouache", change.flag);
  const auto keys = split(canonical_key(change.assignment.substr(0, equals)), '.');
  Node value = parse_override_value(change, change.assignment.substr(equals + 1));

  // On a copy, since removing a key that is not there must not make the maps around it.
  Node changed = tree;
  const Node* spec = &table;
  Node* parent = &changed;
  for (std::size_t i = 0; i + 1 < keys.size(); ++i) {
    parent = &child_for_override(*parent, keys[i], spec, value.location);
    if (spec != nullptr) expand_path_shorthand(*parent, *spec);
  }
  if (const Node* old = parent->find("file"); old != nullptr && keys == std::vector<std::string>{"camera", "file"}) {
    // How the scene imports its own camera file says nothing about another.
    std::erase_if(parent->items, [origin = old->location.origin](const Node& item) {
      return item.location.origin == origin && item.key != "clearance";
    });
  }
  const bool was_there = parent->find(keys.back()) != nullptr;
  Node& target = child_for_override(*parent, keys.back(), spec, value.location);
  if (value.kind == Node::Kind::Null && spec != nullptr && parent->is_map()) {
    if (!was_there) return;
    parent->erase(keys.back());
  } else {
    value.key = target.key;
    value.key_location = value.location;
    target = std::move(value);
  }
  tree = std::move(changed);
}

/// Turns the short forms `key: value` into maps, so that overrides can add keys beside the value.
void expand_shorthands(Node& tree) {
  for (const auto& [key, inner] : {std::pair{"style", "preset"}, std::pair{"camera", "file"}}) {
    if (Node* node = tree.find(key); node != nullptr && node->is_scalar()) node->set(inner, Node(*node));
  }
}

bool chooses_preset(const Override& change) {
  return change.assignment.starts_with("style.preset=") || change.assignment.starts_with("style=");
}

int version_of(Node tree, const Node& table, const std::vector<Override>& overrides) {
  for (const Override& change : overrides) {
    if (change.assignment.starts_with("version=")) apply(tree, table, change);
  }
  std::erase_if(tree.items, [](const Node& item) { return item.key != "version"; });
  Node version_alone;
  version_alone.set("keys", {}).set("version", table.at("keys").at("version"));
  return Setting(validated(tree, version_alone))["version"].integer();
}

/// The preset goes under the scene's own style, and all other overrides on top of both.
void merge_preset_and_overrides(Node& tree, const Node& table, int version, const std::vector<Override>& overrides) {
  expand_shorthands(tree);
  for (const Override& change : overrides) {
    if (chooses_preset(change)) apply(tree, table, change);
    expand_shorthands(tree);
  }
  if (Node* style = tree.find("style")) tree.set("style", with_preset(*style, version, 0));
  if (Node* style = tree.find("style"); style == nullptr || style->find("preset") == nullptr) {
    const Node oil = default_style(version);
    tree.set("style", style == nullptr || style->kind == Node::Kind::Null ? oil : overlay(oil, *style));
  }
  for (const Override& change : overrides) {
    if (!chooses_preset(change)) apply(tree, table, change);
    expand_shorthands(tree);
  }
}

/// A planet is ground, and has a night side, in any version.
void add_what_planets_need(Node& tree) {
  const Node* planet = tree.find("planet");
  if (planet == nullptr || !planet->is_map()) return;
  const Node empty{.kind = Node::Kind::Map, .location = planet->location};
  if (const Node* terrain = tree.find("terrain"); terrain == nullptr || terrain->text == "none")
    tree.set("terrain", empty);
  if (tree.find("hours") == nullptr) tree.set("hours", empty);
}

/// A picture is all that its scene shows.
void leave_out_world_for_picture(Node& tree) {
  const Node* picture = tree.find("picture");
  if (picture == nullptr || picture->text == "none" || picture->kind == Node::Kind::Null) return;
  const Node none{.kind = Node::Kind::Scalar,
                  .text = "none",
                  .location = {std::make_shared<const Origin>(Origin{"a picture's scene", {}, true})}};
  const auto reject = [](const Node* map, std::initializer_list<std::string_view> keys) {
    for (const std::string_view key : keys) {
      const Node* node = map != nullptr ? map->find(key) : nullptr;
      if (node != nullptr &&
          (node->is_scalar() ? node->text != "none" && node->text != "0" : node->is_map() || !node->items.empty()))
        node->location.fail("a picture is flat and fills the frame, so '{}' cannot go with it; remove one", key);
    }
  };
  reject(&tree, {"terrain", "planet", "camera", "sun", "hours", "sky", "haze", "nature", "models", "particles"});
  reject(tree.find("output"), {"overscan", "shutter", "slices", "tracks"});
  for (const char* key : {"hours", "sky", "haze", "nature"}) tree.set(key, none);
}

/// A scene of the newest defaults that names one file.
Node tree_around(const std::filesystem::path& file, const std::string& key, const std::string& inner, bool is_pattern) {
  const Location location{std::make_shared<const Origin>(Origin{file.string(), {}})};
  std::error_code ignored;
  if (!is_pattern && !std::filesystem::exists(file, ignored)) location.fail("no such file; check the path");
  Node tree{.location = location};
  tree.set("version", {.kind = Node::Kind::Scalar, .text = std::to_string(kNewestVersion), .location = location});
  tree.set(key, {.location = location})
      .set(inner, {.kind = Node::Kind::Scalar, .text = file.string(), .location = location});
  return tree;
}

/// Whether they name a file in common, now or once the second is written.
bool overlap(const FramePattern& read, const FramePattern& written) {
  const auto where = [](const std::filesystem::path& file) {
    std::error_code ignored;
    return std::filesystem::weakly_canonical(std::filesystem::absolute(file), ignored);
  };
  if (where(read.file(0)) == where(written.file(0))) return true;
  if (where(read.file(0)).parent_path() != where(written.file(0)).parent_path()) return false;
  std::set<std::filesystem::path> names;
  for (const auto& [frame, file] : written.existing()) names.insert(file.filename());
  return std::ranges::any_of(read.existing(),
                             [&](const auto& entry) { return names.contains(entry.second.filename()); });
}

}  // namespace

Scene::Scene(Node tree, const std::vector<Override>& overrides, const Node& newest_table) {
  if (tree.kind != Node::Kind::Null && !tree.is_map())
    tree.location.fail("a scene must hold keys such as 'terrain: ...'");
  if (tree.find("terrain") == nullptr && (tree.find("keys") != nullptr || tree.find("orbit") != nullptr)) {
    tree.location.fail("this is a camera path; give the scene first, then the camera");
  }
  const int version = version_of(tree, newest_table, overrides);
  const Node table = with_defaults_of(version, newest_table);
  merge_preset_and_overrides(tree, table, version, overrides);
  leave_out_world_for_picture(tree);
  add_what_planets_need(tree);
  root_ = validated(tree, table);
  default_sky_ = validated({}, *map_within(table.at("keys").at("sky")));

  if (const Setting terrain = (*this)["terrain"];
      has_terrain() && terrain.has("dem") == terrain.has("generate") && (terrain.has("dem") || !has_planet())) {
    terrain.location().fail(
        "'terrain' needs exactly one of 'dem' and 'generate'; write, for example, terrain: {{dem: hills.tif}}");
  }
  if (const Setting own = (*this)["style"]["version"]; own.node().given() && own.integer() != version) {
    note(fmt::format(
        "{}: this style is version {}, but the scene's version {} chooses the defaults and presets under it",
        own.location().text(), own.integer(), version));
  }
  warn_of_idle_keys(root_, table);
}

Setting Scene::camera_options() const {
  static const Node kNone;
  return at(0).has("camera") ? (*this)["camera"] : Setting(kNone);
}

void Scene::set_image_size(glm::ivec2 size) {
  std::vector<Node>& sides = root_.find("output")->find("size")->items;
  sides.front().text = std::to_string(size.x);
  sides.back().text = std::to_string(size.y);
}

std::size_t Scene::cache_bytes(std::string_view key) const {
  return parse_bytes((*this)["cache"][key].text()).value_or(0);
}

std::filesystem::path Scene::cache_folder() const {
  if (const Setting cache = (*this)["cache"]; cache.has("folder")) return cache["folder"].text();
  for (const auto& [variable, below] : {std::pair{"PLEINAIR_CACHE", ""}, std::pair{"XDG_CACHE_HOME", "pleinair"},
                                        std::pair{"HOME", ".cache/pleinair"}}) {
    if (const char* value = std::getenv(variable); value != nullptr && *value != 0)
      return std::filesystem::path(value) / below;
  }
  return ".pleinair-cache";
}

void Scene::reject_as_output(const FramePattern& output) const {
  const std::function<void(const Node&)> visit = [&](const Node& node) {
    if (node.is_path && overlap(FramePattern(node.text), output)) {
      throw InputError("-o {}: the scene reads this as its '{}' ({}); choose another name", output.text(), node.key,
                       node.location.text());
    }
    std::ranges::for_each(node.items, visit);
  };
  visit(root_);
}

bool is_yaml_file(const std::filesystem::path& file) {
  return extension_of(file) == ".yaml" || extension_of(file) == ".yml";
}

Scene load_scene(const std::filesystem::path& file, const std::vector<Override>& overrides) {
  if (is_yaml_file(file)) {
    Scene scene(read_yaml_file(file), overrides);
    if (!scene["version"].node().given()) {
      note(
          fmt::format("{}: it has no 'version', so it keeps the look of version 1; write `version: 1`, or `version: "
                      "{}` for the newest defaults",
                      file.string(), kNewestVersion));
    }
    return scene;
  }
  return {tree_around(file, "terrain", "dem", file.string().find_first_of("*?") != std::string::npos), overrides};
}

Scene picture_scene(const std::filesystem::path& file, const std::vector<Override>& overrides) {
  std::error_code ignored;
  if (std::filesystem::is_directory(file, ignored) ||
      (file.string().find('*') != std::string::npos && !std::filesystem::exists(file, ignored)))
    throw InputError("{}: name a sequence with a # for each digit of its frame number, as in 'frames/plate.####.png'",
                     file.string());
  return {tree_around(file, "picture", "file", FramePattern(file.string()).numbered()), overrides};
}

Node default_style(int version) { return read_embedded_yaml(preset_folder(version) + "oil.yaml"); }

std::vector<std::string> preset_names(int version) {
  std::vector<std::string> names;
  for (const auto& [name, text] : embedded_files()) {
    if (name.starts_with(preset_folder(version))) names.push_back(std::filesystem::path(name).stem().string());
  }
  return names;
}

}  // namespace pleinair
