#pragma once

#include "drawing/core/scene.hpp"

namespace bowline {

/// A body's spread loads and weight, as stacks of arrows that stand `clearance` off its line.
void draw_spreads(const Scene& scene, const View& view, BodyId body, double clearance, Canvas& canvas);
void label_spreads(const Scene& scene, const View& view, BodyId body, double clearance, Canvas& canvas);
/// How far the arrows of each spread load reach from its body, on the device.
std::vector<double> depths_of_spreads(const Scene& scene, const View& view, double clearance);

}  // namespace bowline
