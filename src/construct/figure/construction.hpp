#pragma once

#include "construct/figure/steps.hpp"
#include "construct/truss/reactions.hpp"

namespace bowline {

/// Where the force polygon of a kind's own construction lies among the points of its figure.
struct ForceAxes {
  Vec2 origin;
  Vec2 x{1, 0};
  Vec2 y{0, 1};

  Vec2 placed(Vec2 own) const { return origin + own.x * x + own.y * y; }
  Vec2 own(Vec2 point) const { return {dot(point - origin, x), dot(point - origin, y)}; }
};

/// A force diagram, with a point for each space of a figure, and how it was drawn.
struct Construction {
  std::vector<Step> steps;
  std::vector<Mark> marks;  ///< one for each step
  std::optional<ReactionFunicular> funicular;
  /// A point that still has a locus is one that statics does not fix.
  IdVector<SpaceId, DiagramPoint> points;
  /// Whether the figure closes when drawn exactly. If not, the loads are not carried and no force is read.
  bool closes = true;
  double error_of_closure = 0;    ///< the widest gap, as drawn
  Forces forces;                  ///< scaled from the drawing
  IdVector<ForceId, bool> given;  ///< told to the construction, in whole or part, and not found by it
  ForceAxes axes;
  /// For each of the figure's further forces, if statics fixes it: the force on the free body at which it starts.
  std::vector<std::optional<Vec2>> further;

  Vec2 vector(const Stretch& stretch) const { return points[stretch.to].at - points[stretch.from].at; }
  /// Any force of the figure, on the free body at which it starts. Nothing unless statics fixes all of it.
  std::optional<Vec2> value(const Structure& structure, ForceId force) const {
    const std::size_t own = structure.force_ids().size();
    if (force.index() >= own) return further[force.index() - own];
    if (!structure.is_member(force)) return forces.externals[structure.external_of(force)].whole();
    return forces.on_joint(structure, force, structure.members[Structure::member_of(force)].first);
  }
};

/// A figure with its points.
struct LetteredDiagram {
  Figure figure;
  Construction construction;
};

}  // namespace bowline
