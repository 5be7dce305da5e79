#pragma once

#include <string>

#include "scene/node.hpp"

namespace pleinair {

/// The table of keys for "scene", "style", "camera" or one of the shared shapes, from configs/spec/.
/// Validation, the JSON Schema and the reference pages are all made from it. An entry is one of:
///
///   {type: number | integer, min, max}     {type: boolean | text | color | bytes | time}
///   {type: choice, of: [...]}              {type: path, glob, sequence, must_exist}
///   {type: list, item, min_items, max_items}
///   {keys: {...}, optional}                a map; unless optional, it is made from its defaults when absent
///   {any: [...]}                           the first entry that fits the value's shape
///   {use: name}                            a shared shape or another file of the folder, with the keys beside it laid
///   over it
///
/// A number may have `names`, a list of words that stand for 0, 1 and so on. A time is read as seconds since 1970.
///
/// Any entry may have `doc`, `label`, `default`, `required`, and `animated`, which lets the numbers and colors
/// below it be keyframed. Inside `any`, `means` and `means_key` rewrite a shorthand to the map that it stands for.
///
/// Every key of a scene is in the fingerprint, with the contents of the file that it names, unless it says
/// `fingerprint: false`: it decides no pixel, or whatever reads it adds its effect.
///
/// `needs` is a condition, or a list of them, without which a key has no effect. A map's `keys_need` holds for all its
/// keys but the one that it starts with. A condition is "KEY", "KEY above 0", "KEY is WORD" or "no KEY", or several
/// of those joined by "or". KEY is looked for beside the key, and then in each map around it.
const Node& spec_of(const std::string& name);

/// An entry's type, with "map" and "any" for the two that have none.
std::string type_of(const Node& spec);

/// The map that an entry is, or holds through a list or a choice of shapes; null if none.
const Node* map_within(const Node& spec);
Node* map_within(Node& spec);

bool spec_flag(const Node& spec, std::string_view name, bool otherwise = false);

/// Whether it is a number, a color or a time.
bool can_be_keyed(const Node& spec);

/// Whether it is a place or a vector. Keyframes of a whole one are read as keyframes of each of its numbers.
bool is_keyed_by_parts(const Node& spec);

/// The form that lets one of those change over time.
Node keyframes_spec(const Node& value_spec);

}  // namespace pleinair
