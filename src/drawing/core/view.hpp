#pragma once

#include "geometry/box.hpp"
#include "geometry/line.hpp"

namespace bowline {

/// Maps a diagram, with y up, into a frame of the device, with y down. The centre is subtracted
/// first, so that a distant structure loses no precision.
struct View {
  Box frame{{0, 0}, {1, 1}};
  Vec2 centre;
  double scale = 1;  ///< device units for one unit of the diagram

  bool operator==(const View&) const = default;

  /// Turns a direction from either system into the other.
  static Vec2 flipped(Vec2 direction) { return {direction.x, -direction.y}; }

  Vec2 to_device(Vec2 point) const { return frame.centre() + scale * flipped(point - centre); }
  Segment to_device(const Segment& line) const { return {to_device(line.from), to_device(line.to)}; }
  Vec2 to_world(Vec2 device) const { return centre + flipped(device - frame.centre()) / scale; }

  void pan(Vec2 device_shift) { centre -= flipped(device_shift) / scale; }
  void zoom(double factor, Vec2 device_pivot) {
    const Vec2 pivot = to_world(device_pivot);
    scale *= factor;
    centre += pivot - to_world(device_pivot);
  }
};

}  // namespace bowline
