#pragma once

#include <algorithm>
#include <limits>

#include "geometry/vec2.hpp"

namespace bowline {

/// An axis-aligned box. It starts empty.
struct Box {
  Vec2 low{std::numeric_limits<double>::infinity(), std::numeric_limits<double>::infinity()};
  Vec2 high = -low;

  bool operator==(const Box&) const = default;

  static Box around(Vec2 a, Vec2 b) {
    return {{std::min(a.x, b.x), std::min(a.y, b.y)}, {std::max(a.x, b.x), std::max(a.y, b.y)}};
  }
  void include(Vec2 point) { include(Box{point, point}); }
  void include(const Box& other) {
    low = {std::min(low.x, other.low.x), std::min(low.y, other.low.y)};
    high = {std::max(high.x, other.high.x), std::max(high.y, other.high.y)};
  }
  bool empty() const { return low.x > high.x; }
  Vec2 size() const { return empty() ? Vec2{} : high - low; }
  Vec2 centre() const { return empty() ? Vec2{} : midpoint(low, high); }
  double diagonal() const { return length(size()); }
  Box grown(double margin) const { return {low - Vec2{margin, margin}, high + Vec2{margin, margin}}; }
  bool contains(Vec2 point) const { return overlaps({point, point}); }
  bool contains(const Box& other) const { return contains(other.low) && contains(other.high); }
  bool overlaps(const Box& other) const {
    return low.x <= other.high.x && other.low.x <= high.x && low.y <= other.high.y && other.low.y <= high.y;
  }
};

}  // namespace bowline
