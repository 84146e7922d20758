#pragma once

#include "drawing/scene.hpp"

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

using ExternalArrows = IdVector<ExternalId, ExternalArrow>;

ExternalArrows lay_out_externals(const Scene& scene, const View& view);
void draw_externals(const Scene& scene, const ExternalArrows& arrows, Canvas& canvas);
void label_externals(const Scene& scene, const ExternalArrows& arrows, Canvas& canvas);

/// In nominal pixels. The square root keeps small loads visible beside large ones.
double arrow_length(double magnitude, double reference_load);
/// The inverse, for a drag.
double load_for_length(double nominal_length, double reference_load);
/// The clear space between a joint and a load's arrow, in nominal pixels.
constexpr double arrow_gap = 6;

/// A force system with no members has its arrows drawn to scale, so that parallelograms can be built on them.
double system_scale(const Scene& scene, const View& view);

}  // namespace bowline
