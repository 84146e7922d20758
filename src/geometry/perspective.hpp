#pragma once

#include <array>
#include <optional>

#include "geometry/vec2.hpp"

namespace bowline {

/// How a flat rectangle appears in a photograph. Places on the sheet run from (0, 0) to (1, 1), along the axes that
/// are nearest to the photograph's own.
class Perspective {
 public:
  /// The corners may come in any order. Nothing unless they make a convex figure.
  static std::optional<Perspective> of_corners(std::array<Vec2, 4> corners);

  Vec2 to_photograph(Vec2 on_sheet) const;
  /// Nothing for a place beyond the sheet's horizon.
  std::optional<Vec2> to_sheet(Vec2 in_photograph) const;
  /// Whether the edges along x seem the longer, once foreshortening is allowed for.
  bool looks_wide() const { return wide_; }

 private:
  Perspective() = default;

  /// (u, v) appears at origin + (u × first + v × second) / (1 + (u, v) · recession).
  Vec2 origin_;
  Vec2 first_;
  Vec2 second_;
  Vec2 recession_;
  bool wide_ = false;
};

}  // namespace bowline
