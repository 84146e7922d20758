#pragma once

#include "analysis/analysis.hpp"
#include "marking/free_bodies/isolated.hpp"

namespace bowline {

struct SnappedPlace {
  enum class Hold { nothing, line, fraction, joint };

  Vec2 at;
  Hold hold = Hold::nothing;
  std::optional<JointId> joint;
  std::string words;  ///< "B", "⅓ of A–B" or its coordinates
};

/// A joint of the free body, a simple fraction of a length of it, or a round place on one of its lines.
SnappedPlace snap_place(const Analysis& analysis, const Isolated& isolated, Vec2 at, double reach);

/// In degrees: along or square to the axes and whatever meets at the place, opposite to an arrow of another diagram,
/// or else a multiple of 5. The wrong lines are offered with the right ones, so that a snap gives nothing away.
double snap_angle(const Structure& structure, const Draft& draft, const SnappedPlace& place, Vec2 drawn);

}  // namespace bowline
