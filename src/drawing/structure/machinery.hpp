#pragma once

#include "drawing/core/scene.hpp"

namespace bowline {

/// A joint on a rough surface that belongs to nothing else is drawn as a block.
bool is_block(const Structure& structure, JointId joint);
/// From a block's joint to its edge along a direction, in nominal pixels.
double block_reach(const Structure& structure, JointId joint, Vec2 direction);

/// In nominal pixels.
double cone_length(const Structure& structure, JointId joint);

/// Rough surfaces with their cones of friction. They go under the forces.
void draw_rough_places(const Scene& scene, const View& view, Canvas& canvas);
void draw_contacts_and_train(const Scene& scene, const View& view, Canvas& canvas);
void label_machinery(const Scene& scene, const View& view, Canvas& canvas);

}  // namespace bowline
