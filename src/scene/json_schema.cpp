#include <nlohmann/json.hpp>

#include "core/text.hpp"
#include "scene/scene.hpp"
#include "scene/spec.hpp"
#include "scene/spec_export.hpp"

namespace pleinair {
namespace {

using Json = nlohmann::ordered_json;

Json to_json(const Node& node) {
  if (node.is_scalar()) {
    if (const auto whole = parse_integer(node.text)) return *whole;
    if (const auto number = parse_number(node.text)) return *number;
    if (node.text == "true" || node.text == "false") return node.text == "true";
    return node.text;
  }
  Json result = node.is_map() ? Json::object() : Json::array();
  for (const Node& item : node.items) {
    if (node.is_map())
      result[item.key] = to_json(item);
    else
      result.push_back(to_json(item));
  }
  return result;
}

Json any_of(Json options) { return {{"anyOf", std::move(options)}}; }

Json schema_of(const Node& spec, bool animated);

Json map_schema(const Node& spec, bool animated) {
  Json schema = {{"type", "object"}, {"additionalProperties", false}, {"properties", Json::object()}};
  for (const Node& field : spec.at("keys").items) {
    Json inner = schema_of(field, animated);
    if (field.key == "style") inner = any_of(Json::array({{{"type", "string"}}, inner}));
    if (field.key == "preset") inner["examples"] = preset_names();
    schema["properties"][field.key] = inner;
    const std::string british = replace_all(replace_all(field.key, "color", "colour"), "center", "centre");
    if (british != field.key) schema["properties"][british] = inner;
    if (!spec_flag(field, "required")) continue;
    const auto with = [](const std::string& key) { return Json{{"required", Json::array({key})}}; };
    if (british == field.key)
      schema["required"].push_back(field.key);
    else
      schema["allOf"].push_back(any_of(Json::array({with(field.key), with(british)})));
  }
  return schema;
}

Json list_schema(const Node& spec, bool animated) {
  Json schema = {{"type", "array"}, {"items", schema_of(spec.at("item"), animated)}};
  if (const Node* least = spec.find("min_items")) schema["minItems"] = to_json(*least);
  if (const Node* most = spec.find("max_items")) schema["maxItems"] = to_json(*most);
  if (schema.value("minItems", 0) > 1 || type_of(spec.at("item")) == "map") return schema;
  // A single scalar stands for a list of one.
  const Json scalar = {{"type", Json::array({"string", "number"})}};
  return any_of(Json::array({schema, {{"allOf", Json::array({scalar, schema["items"]})}}}));
}

Json bare_schema(const Node& spec, bool animated) {
  const std::string type = type_of(spec);
  if (type == "map") return map_schema(spec, animated);
  if (type == "list") return list_schema(spec, animated);
  if (type == "choice") return {{"enum", to_json(spec.at("of"))}};
  if (type == "boolean") return {{"type", "boolean"}};
  if (type == "number" || type == "integer") {
    const Json number = {{"type", type}, {"minimum", to_json(spec.at("min"))}, {"maximum", to_json(spec.at("max"))}};
    const Node* names = spec.find("names");
    return names == nullptr ? number : any_of(Json::array({number, {{"enum", to_json(*names)}}}));
  }
  if (type == "color") {
    return any_of(Json::array(
        {{{"type", "string"}, {"pattern", "^#?([0-9a-fA-F]{3}){1,2}$"}},
         {{"type", "array"}, {"minItems", 3}, {"maxItems", 3}, {"items", schema_of(spec_of("share"), false)}}}));
  }
  if (type == "bytes") {
    return {{"type", Json::array({"string", "integer"})},
            {"minimum", 0},
            {"pattern", "^[0-9.]+ *([kKmMgGtT][iI]?)?[bB]?$"}};
  }
  if (type != "any") return {{"type", "string"}};
  Json options = Json::array();
  for (const Node& option : spec.at("any").items) options.push_back(schema_of(option, animated));
  return any_of(options);
}

Json schema_of(const Node& spec, bool animated) {
  animated = spec_flag(spec, "animated", animated);
  Json schema = bare_schema(spec, animated);
  if (animated && (can_be_keyed(spec) || is_keyed_by_parts(spec))) {
    Node value = spec;
    value.erase("doc");
    schema = any_of(Json::array({schema, schema_of(keyframes_spec(value), false)}));
  }
  if (const Node* doc = spec.find("doc")) schema["description"] = doc->text;
  if (const Node* fallback = spec.find("default")) schema["default"] = to_json(*fallback);
  return schema;
}

}  // namespace

std::string json_schema(const std::string& name) {
  Json schema = {{"$schema", "http://json-schema.org/draft-07/schema#"}, {"title", "pleinair " + name}};
  schema.update(schema_of(published_spec(name), false));
  if (name == "scene") {
    // Only in version 1 is a scene without `terrain` a mistake.
    schema["anyOf"] =
        Json::array({{{"required", Json::array({"terrain"})}},
                     {{"required", Json::array({"planet"})}},
                     {{"required", Json::array({"version"})}, {"properties", {{"version", {{"minimum", 2}}}}}}});
    // Only on a planet may it name no heights.
    schema["properties"]["terrain"]["anyOf"].back()["not"] = {{"required", Json::array({"dem", "generate"})}};
    schema["if"] = {{"required", Json::array({"planet"})}};
    schema["else"]["properties"]["terrain"]["anyOf"] =
        Json::array({{{"required", Json::array({"dem"})}}, {{"required", Json::array({"generate"})}}});
  }
  return schema.dump() + '\n';
}

}  // namespace pleinair
