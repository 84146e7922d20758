#pragma once

#include "geometry/line.hpp"
#include "geometry/noise.hpp"
#include "geometry/vec2.hpp"

namespace bowline {

/// Draws parallels as a hand would, each off by a repeatable angle of up to `error` degrees.
struct Pencil {
  double error = 0;
  std::uint64_t seed = 1;

  bool operator==(const Pencil&) const = default;

  Vec2 parallel(Vec2 direction, std::size_t line) const {
    return error == 0 ? direction : rotated(direction, radians(error) * noise(seed, line));
  }
  /// The same hand, with errors unrelated to these.
  Pencil for_funicular() const { return {error, ~seed}; }
};

/// Where two lines cross. Parallel ones give a point of the first.
inline Vec2 meet(const Line& a, const Line& b) { return intersection(a, b, 0).value_or(a.point); }

}  // namespace bowline
