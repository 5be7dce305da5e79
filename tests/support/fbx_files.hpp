#pragma once

#include <string>
#include <vector>

namespace pleinair::testing {

/// Builds a text FBX at 24 frames a second, in metres with Y up. Properties are "Name=1,2,3;Other=4".
class FbxFile {
 public:
  std::string creator = "a test";
  std::string settings = "UnitScaleFactor=100;TimeMode=11";
  std::string current_take;

  /// Each returns the new object's number.
  int add(const std::string& kind, const std::string& name, const std::string& subkind, const std::string& properties,
          const std::string& more = "");
  int add_model(const std::string& name, const std::string& properties, int parent = 0);
  /// Its lens is the number after its own. With no rotation it looks east.
  int add_camera(const std::string& name, const std::string& properties, const std::string& lens = "", int parent = 0);
  /// Returns its first layer, which is the number after its own.
  int add_take(const std::string& name, int first_frame = 1, int last_frame = 25);

  /// Keys one component of a property, on these frames. `tangents` is the rest of the curve's record.
  void animate(int layer, int object, const std::string& property, char axis,
               const std::vector<std::pair<int, double>>& keys, const std::string& tangents = "");
  void link(int source, int target, const std::string& property = "");

  [[nodiscard]] std::string text() const;
  /// The same records in the binary form, with arrays deflated.
  [[nodiscard]] std::string binary(int version) const;

 private:
  std::string objects_;
  std::string links_;
  int count_ = 0;
};

}  // namespace pleinair::testing
