#pragma once

#include "drawing/worksheet/annotations.hpp"

namespace bowline {

/// Where a rope meets its pulley. The radius and the rope's line fix it, so it needs no dimension.
bool is_tangent_point(const Structure& structure, JointId joint);

/// Draws the chains of dimensions that, with the author's own, fix every joint, and every load and sag of a cable.
/// Each line and its label share a DimensionId, numbered on from the author's. False if they would be too crowded.
bool draw_chains(const Scene& scene, const View& view, Annotations& notes);

/// False if there is no room.
bool mark_radius(const Scene& scene, const View& view, BodyId wheel, Annotations& notes);

}  // namespace bowline
