#pragma once

#include "editor/values/measurements.hpp"

namespace bowline {

/// What can be typed of one item: a dimension, a member's length, a joint's place, or a force or a couple.
std::vector<Measurement> spatial_measurements(const Model& model, const Scene& scene, const View& view,
                                              const Picked& item);

/// Along an axis, as in the plane. A sloping length keeps its slope, and one of its ends moves. Straight lines stay
/// straight. Throws InputError for a size that cannot be had.
void resize_spatial(Model& model, const Dimension& dimension, double size);

}  // namespace bowline
