#pragma once

#include <functional>
#include <map>
#include <set>
#include <string>
#include <vector>

#include "brush/brush.hpp"
#include "scene/setting.hpp"

namespace pleinair {

/// A stretch of a BrushSet's list.
struct BrushRange {
  int first = 0;
  int count = 0;
};

/// All the brushes that a scene names, under any key called `brushes`. It opens no file. It must not outlive the scene.
class BrushSet {
 public:
  explicit BrushSet(const Setting& scene);

  struct Row {
    /// It tells a built-in brush from all others. Empty for a file.
    std::string built_in;
    std::function<Brush()> make;
  };

  [[nodiscard]] const std::vector<Row>& rows() const { return rows_; }
  /// Indices of rows, one `brushes` key after another.
  [[nodiscard]] const std::vector<int>& list() const { return list_; }
  [[nodiscard]] BrushRange range_of(const Setting& brushes) const { return ranges_.at(&brushes.node()); }
  [[nodiscard]] float edge_darkening() const { return edge_darkening_; }

 private:
  void add_keys_below(const Setting& parent);
  void add_entry(const Setting& entry);

  std::vector<Row> rows_;
  std::map<std::string, int> row_of_name_;
  std::size_t files_ = 0;
  std::vector<int> list_;
  std::map<const Node*, BrushRange> ranges_;
  /// Keys whose brushes nothing would paint with.
  std::set<const Node*> unused_;
  float edge_darkening_;
};

}  // namespace pleinair
