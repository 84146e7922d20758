#pragma once

#include "drawing/structure/external_arrows.hpp"

namespace bowline {

void letter_inner_spaces(const Scene& scene, const View& view, Canvas& canvas);
void letter_outer_spaces(const Scene& scene, const View& view, const ExternalArrows& arrows, Canvas& canvas);

/// A space's outline on the device. An outer space has no edge of its own, so it gets a band round the structure.
std::vector<Vec2> space_region(const Scene& scene, const View& view, const ExternalArrows& arrows, SpaceId id);

}  // namespace bowline
