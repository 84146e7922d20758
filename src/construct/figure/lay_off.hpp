#pragma once

#include "construct/figure/construction.hpp"

namespace bowline {

/// A constructed force, on the free body at which it starts.
struct FoundForce {
  Vec2 force;
  /// Where statics leaves it open, how it moves with a change that needs no load and whose size is about 1.
  Vec2 drift;

  bool is_fixed() const { return length(drift) <= tolerances::reworked; }
};

/// Finds the points of a figure by laying its forces off tip to tail: the load line first, then the forces of `order`,
/// then the rest. A pole that any choice serves is put at `free_pole` from the first ray's point.
Construction lay_off_figure(const Structure& structure, const Figure& figure,
                            const IdVector<ForceId, FoundForce>& found, const std::vector<ForceId>& order,
                            Vec2 free_pole);

}  // namespace bowline
