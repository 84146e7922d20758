#pragma once

#include "drawing/structure/external_arrows.hpp"

// The external forces of a figure that are not the structure's own: strips, spread loads, loads on cables, and the
// equilibrant. Each has a line that parts two spaces.
namespace bowline {

/// Whether the outer spaces have their letters, so that every line between them must show.
bool shows_outer_letters(const Scene& scene);

void lay_out_further(const Scene& scene, const View& view, ExternalArrows& arrows);
/// All of them, or `only` those that stand for the spread loads of one body.
void draw_further(const Scene& scene, const View& view, const ExternalArrows& arrows, Canvas& canvas,
                  std::optional<BodyId> only = std::nullopt);
void label_further(const Scene& scene, const View& view, const ExternalArrows& arrows, Canvas& canvas,
                   std::optional<BodyId> only = std::nullopt);

/// Where a knot of a cable is drawn: on the chord, until the cable is hung. Any other place stays as it is.
Vec2 as_now_hung(const Scene& scene, Vec2 place);

}  // namespace bowline
