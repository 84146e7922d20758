#pragma once

#include "drawing/core/scene.hpp"

namespace bowline {

/// How one external force is drawn in the space diagram, in device units.
struct ExternalArrow {
  Vec2 joint;
  Vec2 foot;     ///< where it leaves the structure
  Vec2 outward;  ///< the line that divides the outer spaces
  Vec2 near;     ///< the arrow's end nearer the structure
  Vec2 far;
  bool pushes = true;  ///< its head is at the near end
  bool headed = true;  ///< its sense is known, and it is not zero
  bool led = false;    ///< a dashed line joins it to its joint
  Vec2 ground;         ///< from the joint toward its support's ground
};

/// They go on past the structure's own, with one for each further force of the figure.
using ExternalArrows = IdVector<ExternalId, ExternalArrow>;

ExternalArrows lay_out_externals(const Scene& scene, const View& view);
void draw_externals(const Scene& scene, const ExternalArrows& arrows, Canvas& canvas);
void label_externals(const Scene& scene, const ExternalArrows& arrows, Canvas& canvas);

/// The symbol of a force that has one, such as P or F2.
std::string symbol_for(const Structure& structure, ExternalId id);

/// The load whose arrow has the standard length.
double reference_load_of(const Scene& scene);
/// The load whose arrow ends this far from its joint, for a drag.
double load_for_reach(const Scene& scene, const View& view, double reach);

/// A force system with no members has its arrows drawn to scale, so that parallelograms can be built on them.
double system_scale(const Scene& scene, const View& view);

/// A force's x and y parts as two thin arrows, with their values.
void draw_components(const Scene& scene, Canvas& canvas, const Segment& arrow, Vec2 force, Colour colour);
/// Those of each force of a system.
void draw_load_components(const Scene& scene, const ExternalArrows& arrows, Canvas& canvas);

}  // namespace bowline
