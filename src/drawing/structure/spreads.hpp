#pragma once

#include "drawing/core/scene.hpp"

namespace bowline {

/// A body's spread loads and weight, as stacks of arrows that stand `clearance` off its line.
void draw_spreads(const Scene& scene, const View& view, BodyId body, double clearance, Canvas& canvas);
void label_spreads(const Scene& scene, const View& view, BodyId body, double clearance, Canvas& canvas);

}  // namespace bowline
