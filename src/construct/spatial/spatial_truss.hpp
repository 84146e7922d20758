#pragma once

#include <array>

#include "construct/core/false_position.hpp"
#include "model/structure/forces.hpp"

namespace bowline {

/// A known force resolved along three lines, in plan and elevation. A trial length of the first line leaves a triangle
/// that the other two close in the plan. In the elevation it misses by a height, and two trials show where it does not.
struct Resolution {
  std::array<Vec3, 3> lines;
  Vec3 known;
  std::array<Vec3, 3> sides;      ///< each as its plan, and the rise scaled from the elevation
  std::array<double, 3> sizes{};  ///< true lengths, by rotation; negative against the line
  std::array<Vec3, 3> trial;
};

/// The plans of the last two lines must cross, and the three must not lie in one plane.
Resolution resolve_along_three(Vec3 known, const std::array<Vec3, 3>& lines, const Pencil& pencil);

/// A space truss solved joint by joint, with false position where no joint has few enough unknowns.
struct SpatialConstruction {
  /// A member's force, or an external one's along one of its lines.
  struct LineForce {
    ForceId force;
    std::size_t line = 0;
  };
  using LineForceId = Id<struct LineForceTag>;

  struct Visit {
    JointId joint;
    std::vector<LineForceId> guesses;
    /// For each line of the resolution. One with none is put in to make three, and what it comes to is the miss.
    std::array<std::optional<LineForceId>, 3> finds;
    Resolution drawn;
  };

  IdVector<LineForceId, LineForce> line_forces;
  IdVector<JointId, std::vector<LineForceId>> line_forces_at;
  IdVector<LineForceId, double> values;
  std::vector<Visit> visits;
  Trials trials;  ///< whose results are the values
  Forces forces;

  Vec3 direction(const Structure& structure, LineForceId line_force, JointId joint) const;
};

/// Nothing if it does not close to within the share `allowance`. Throws ConstructionLimit.
std::optional<SpatialConstruction> construct_spatial_truss(const Structure& structure, const std::vector<Given>& givens,
                                                           const Pencil& pencil, double allowance = 0);

}  // namespace bowline
