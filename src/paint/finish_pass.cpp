#include "paint/finish_pass.hpp"

namespace pleinair {

void FinishPass::finish(const Unfinished& layers, const Look& look, const AllPasses& subjects, const Canvas& target) {
  const Variant variant{{layers.ink != nullptr ? "INK" : "", look.relief.cone_cosine > 0 ? "SPOT" : "",
                         look.medium.flow > 0 || look.medium.dried_edge > 0 ? "WASHES" : ""},
                        {{"canvas", &layers.paint},
                         {"whole_canvas", &layers.whole},
                         {"relief_map", &layers.relief},
                         {"ink_map", layers.ink}}};
  for (const auto& subject : subjects) {
    if (subject->finish_over_backdrop(variant, target.target())) return;
  }
  gpu_.fill({target.target()}, "paint/finish.frag", variant);
}

}  // namespace pleinair
