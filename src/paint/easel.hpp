#pragma once

#include "brush/atlas.hpp"
#include "paint/request.hpp"

namespace pleinair {

class Painter;

/// Paints pictures apart from any frame, in a GL context that must be current. It and the brushes must outlive this.
class Easel {
 public:
  Easel(const Context& context, const BrushAtlas& brushes);
  ~Easel();
  Easel(const Easel&) = delete;
  Easel& operator=(const Easel&) = delete;

  /// It waits for the device, and leaves another viewport set.
  [[nodiscard]] Picture paint(const Painting& painting);

  /// The same, once for as long as the painting lives.
  const std::shared_ptr<const Picture>& picture_of(const std::shared_ptr<const Painting>& painting);

 private:
  const Context& context_;
  const BrushAtlas& brushes_;
  std::map<const Subjects*, std::unique_ptr<Painter>> painters_;
  std::map<std::weak_ptr<const Painting>, std::shared_ptr<const Picture>, std::owner_less<>> pictures_;
};

}  // namespace pleinair
