#pragma once

#include "drawing/structure/external_arrows.hpp"

namespace bowline {

void letter_inner_spaces(const Scene& scene, const View& view, Canvas& canvas);

/// A letter beside the arrow of a force.
struct Flank {
  SpaceId space;
  Segment arrow;
  Vec2 side;  ///< one nominal pixel long

  Vec2 at(double share = 0.55, double off = 13) const { return arrow.at(share) + off * side; }
};
/// None unless the figure is flanked.
std::vector<Flank> flanks_of(const Scene& scene, const ExternalArrows& arrows);

void letter_outer_spaces(const Scene& scene, const View& view, const ExternalArrows& arrows, Canvas& canvas);

/// A space's outline on the device. An outer space has no edge of its own, so it gets a band round the structure.
std::vector<Vec2> space_region(const Scene& scene, const View& view, const ExternalArrows& arrows, SpaceId id);

}  // namespace bowline
