// The tree is built from yaml-cpp's events, because its own tree accepts duplicate keys and ignores `<<`.
#include "scene/yaml.hpp"

#include <yaml-cpp/eventhandler.h>
#include <yaml-cpp/exceptions.h>
#include <yaml-cpp/parser.h>

#include <algorithm>
#include <map>
#include <optional>
#include <sstream>
#include <utility>

#include "core/embedded.hpp"
#include "core/limits.hpp"
#include "core/text.hpp"
#include "core/text_file.hpp"

namespace pleinair {
namespace {

class TreeBuilder : public YAML::EventHandler {
 public:
  TreeBuilder(std::string_view text, Origin origin, bool has_lines)
      : text_(text), origin_(std::make_shared<const Origin>(std::move(origin))), has_lines_(has_lines) {
    root_.location = locate({});
  }

  Node take() { return std::move(root_); }

  [[nodiscard]] Location locate(const YAML::Mark& mark) const {
    return has_lines_ ? Location{origin_, mark.line + 1, mark.column + 1} : Location{origin_};
  }

  void OnDocumentStart(const YAML::Mark& /*mark*/) override {}
  void OnDocumentEnd() override {}

  void OnNull(const YAML::Mark& mark, YAML::anchor_t anchor) override {
    add({.location = locate(mark)}, anchor, count(1, mark), 0);
  }

  void OnScalar(const YAML::Mark& mark, const std::string& tag, YAML::anchor_t anchor,
                const std::string& text) override {
    if (tag != "?") check_quotes(mark);
    // Long text counts as several values, so that aliases cannot multiply it without bound.
    add({.kind = Node::Kind::Scalar, .text = text, .location = locate(mark)}, anchor, count(1 + text.size() / 64, mark),
        0);
  }

  void OnAlias(const YAML::Mark& mark, YAML::anchor_t anchor) override {
    const auto found = anchored_.find(anchor);
    if (found == anchored_.end()) locate(mark).fail("this alias is inside the value that it names; move it out");
    check_depth(found->second.depth, mark);
    const std::size_t size = count(found->second.size, mark);
    add(found->second.node, YAML::NullAnchor, size, found->second.depth);
  }

  void OnSequenceStart(const YAML::Mark& mark, const std::string& /*tag*/, YAML::anchor_t anchor,
                       YAML::EmitterStyle::value /*style*/) override {
    open(Node::Kind::List, mark, anchor);
  }

  void OnMapStart(const YAML::Mark& mark, const std::string& /*tag*/, YAML::anchor_t anchor,
                  YAML::EmitterStyle::value /*style*/) override {
    open(Node::Kind::Map, mark, anchor);
  }

  void OnSequenceEnd() override { close(); }
  void OnMapEnd() override { close(); }

 private:
  struct Subtree {
    Node node;
    std::size_t size = 1;
    int depth = 0;
  };

  struct Open {
    Subtree tree;
    YAML::anchor_t anchor = YAML::NullAnchor;
    std::optional<Node> key;
    std::map<std::string, int> line_of_key;
    std::vector<Node> merged;
  };

  /// yaml-cpp lets a quote that was left open run on over the keys below it, to the next quote or the file's end.
  void check_quotes(const YAML::Mark& mark) const {
    std::size_t opening = std::min(static_cast<std::size_t>(mark.pos), text_.size());
    while (opening < text_.size() && (text_[opening] == '&' || text_[opening] == '!'))
      opening = text_.find_first_not_of(" \n", text_.find_first_of(" \n", opening));
    if (opening >= text_.size() || (text_[opening] != '"' && text_[opening] != '\'')) return;
    const char quote = text_[opening];
    std::size_t closing = opening + 1;
    for (; closing < text_.size(); ++closing) {
      const bool escapes = quote == '"' ? text_[closing] == '\\' : text_.substr(closing).starts_with("''");
      if (escapes)
        ++closing;
      else if (text_[closing] == quote)
        break;
    }
    if (closing >= text_.size() || swallows_key(opening, closing))
      locate(mark).fail("this quote is never closed; add a {} at the end of the value", quote);
  }

  /// Text that goes on over several lines is indented, and a key below it is not.
  [[nodiscard]] bool swallows_key(std::size_t opening, std::size_t closing) const {
    if (text_.substr(opening, closing - opening).find('\n') == std::string_view::npos) return false;
    const std::size_t start = text_.rfind('\n', opening) + 1;
    const std::vector<std::string> lines = split(text_.substr(start, closing - start), '\n');
    return std::any_of(lines.begin() + 1, lines.end(), [&](const std::string& line) {
      return line.find_first_not_of(' ') <= lines.front().find_first_not_of(" -") &&
             (line + ' ').find(": ") != std::string::npos;
    });
  }

  std::size_t count(std::size_t nodes, const YAML::Mark& mark) {
    nodes_ += nodes;
    if (nodes_ > limits::kYamlNodes) {
      locate(mark).fail("more than the limit of {} values, with aliases expanded; use fewer", limits::kYamlNodes);
    }
    return nodes;
  }

  void check_depth(int extra, const YAML::Mark& mark) const {
    if (std::ssize(stack_) + extra > limits::kYamlDepth) {
      locate(mark).fail("nested deeper than the limit of {}; check the brackets", limits::kYamlDepth);
    }
  }

  void open(Node::Kind kind, const YAML::Mark& mark, YAML::anchor_t anchor) {
    check_depth(1, mark);
    stack_.push_back({.tree = {{.kind = kind, .location = locate(mark)}, count(1, mark), 1}, .anchor = anchor});
  }

  void close() {
    Open done = std::move(stack_.back());
    stack_.pop_back();
    for (Node& source : done.merged) {
      if (!source.is_map()) source.location.fail("'<<' merges maps; give it an alias of one, such as *name");
      for (Node& item : source.items) {
        if (done.line_of_key.emplace(item.key, 0).second) done.tree.node.items.push_back(std::move(item));
      }
    }
    add(std::move(done.tree.node), done.anchor, done.tree.size, done.tree.depth);
  }

  static void add_entry(Open& map, const Node& key, Node value) {
    if (!key.is_scalar()) key.location.fail("a key must be a word; check the colons and brackets");
    if (key.text == "<<") {
      if (!value.is_list())
        map.merged.push_back(std::move(value));
      else
        map.merged.insert(map.merged.end(), value.items.begin(), value.items.end());
      return;
    }
    value.key = canonical_key(key.text);
    value.key_location = key.location;
    if (value.kind == Node::Kind::Null) value.location = key.location;
    if (const auto [first, fresh] = map.line_of_key.emplace(value.key, key.location.line); !fresh) {
      key.location.fail("duplicate key '{}' (first on line {}); keep one", key.text, first->second);
    }
    map.tree.node.items.push_back(std::move(value));
  }

  void add(Node node, YAML::anchor_t anchor, std::size_t size, int depth) {
    if (anchor != YAML::NullAnchor) anchored_[anchor] = {node, size, depth};
    if (stack_.empty()) {
      if (node.kind == Node::Kind::Null) return;
      if (root_.kind != Node::Kind::Null) node.location.fail("a second document starts here; remove the '---' above");
      root_ = std::move(node);
      return;
    }
    Open& parent = stack_.back();
    parent.tree.size += size;
    parent.tree.depth = std::max(parent.tree.depth, depth + 1);
    if (parent.tree.node.is_list()) {
      parent.tree.node.items.push_back(std::move(node));
    } else if (!parent.key) {
      parent.key = std::move(node);
    } else {
      add_entry(parent, *parent.key, std::move(node));
      parent.key.reset();
    }
  }

  std::string_view text_;
  std::shared_ptr<const Origin> origin_;
  bool has_lines_;
  Node root_;
  std::vector<Open> stack_;
  std::map<YAML::anchor_t, Subtree> anchored_;
  std::size_t nodes_ = 0;
};

/// yaml-cpp reads these as a different structure, or refuses them without naming the cause.
void reject_pasting_faults(const std::string& text, const TreeBuilder& builder) {
  YAML::Mark mark;
  for (const std::string& line : split(text, '\n')) {
    const std::size_t start = line.find_first_not_of(' ');
    const std::string_view content = trimmed(line);
    if (!content.empty() && content[0] != '#') {
      mark.column = static_cast<int>(start);
      if (line[start] == '\t') builder.locate(mark).fail("this line is indented with a tab; use spaces");
      if (content.starts_with("```")) builder.locate(mark).fail("this is a Markdown fence; remove the line");
      if (line.compare(start, 2, "\xC2\xA0") == 0 || line.find(":\xC2\xA0") < line.find(" #")) {
        builder.locate(mark).fail(
            "this line has no-break spaces in its indentation or after a colon; use plain spaces");
      }
    }
    ++mark.line;
  }
}

/// yaml-cpp scans a whole run of opening brackets before it reports the first.
void reject_deep_brackets(const std::string& text, const TreeBuilder& builder) {
  YAML::Mark mark;
  int depth = 0;
  bool comment = false;
  for (const char letter : text) {
    comment = letter != '\n' && (comment || (letter == '#' && depth == 0));
    mark.line += letter == '\n' ? 1 : 0;
    if (!comment && (letter == '[' || letter == '{')) ++depth;
    if (!comment && (letter == ']' || letter == '}')) depth = std::max(0, depth - 1);
    if (depth > 32 * limits::kYamlDepth) {
      builder.locate(mark).fail("nested deeper than the limit of {}; check the brackets", limits::kYamlDepth);
    }
  }
}

}  // namespace

Node parse_yaml(const std::string& text, Origin origin, bool has_lines) {
  TreeBuilder builder(text, std::move(origin), has_lines);
  reject_pasting_faults(text, builder);
  reject_deep_brackets(text, builder);
  // With the last line ended, a quote left open on it comes to check_quotes too.
  std::istringstream stream(text + '\n');
  try {
    YAML::Parser parser(stream);
    // A stray comma at the top makes the parser report empty documents for ever.
    for (int documents = 0; parser.HandleNextDocument(builder); ++documents) {
      if (documents > 8) builder.locate({}).fail("this is not valid YAML; check for a stray comma or '---'");
    }
  } catch (const YAML::Exception& error) {
    builder.locate(error.mark)
        .fail("this is not valid YAML ({}); check the indentation, quotes and brackets", error.msg);
  }
  return builder.take();
}

Node read_yaml_file(const std::filesystem::path& file) {
  return parse_yaml(read_text(file, limits::kYamlBytes), {file.string(), file.parent_path()});
}

Node read_embedded_yaml(const std::string& name) {
  return parse_yaml(std::string(embedded_files().at(name)), {name, {}, true});
}

std::string flow_yaml(const Node& node, const std::function<std::string(const Node&)>& scalar_text) {
  if (node.is_scalar()) return scalar_text(node);
  std::vector<std::string> parts;
  parts.reserve(node.items.size());
  for (const Node& item : node.items)
    parts.push_back((node.is_map() ? item.key + ": " : "") + flow_yaml(item, scalar_text));
  return node.is_map() ? "{" + join(parts, ", ") + "}" : "[" + join(parts, ", ") + "]";
}

}  // namespace pleinair
