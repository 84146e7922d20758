#pragma once

#include "analysis/plot.hpp"
#include "drawing/core/canvas.hpp"

namespace bowline {

/// Where a plot's numbers lie on the device.
struct PlotAxes {
  Box area;
  Box range;

  Vec2 to_device(Vec2 point) const {
    return {std::lerp(area.low.x, area.high.x, (point.x - range.low.x) / range.size().x),
            std::lerp(area.high.y, area.low.y, (point.y - range.low.y) / range.size().y)};
  }
  double across_at(double device_x) const {
    return std::lerp(range.low.x, range.high.x, (device_x - area.low.x) / area.size().x);
  }
};

PlotAxes draw_plot(Canvas& canvas, const Box& box, const Plot& plot);

}  // namespace bowline
