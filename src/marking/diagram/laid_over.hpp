#pragma once

#include "marking/blame.hpp"
#include "marking/key.hpp"
#include "marking/marks.hpp"

namespace bowline {

using DrawnPoints = IdVector<SpaceId, std::optional<Vec2>>;

/// A student's diagram laid over the true one in one way, with its errors traced.
class LaidOver {
 public:
  /// `slack` is the tolerance, as a force.
  LaidOver(const Key& marked_by, const DrawnPoints& drawn, const Placing& laid, double slack);

  /// `work` is the order in which the points were found, if that is known.
  void trace(const std::vector<SpaceId>& work, bool thoroughly);

  const Key& key;
  Placing placing;
  double tolerance;
  DrawnPoints points;  ///< in the true diagram's units
  Standings standings;
  std::vector<SpaceId> order;  ///< in which the errors were looked for

  Standing standing(SpaceId id) const { return standings[id.index()]; }
  std::size_t count(Standing standing) const {
    return static_cast<std::size_t>(std::ranges::count(standings, standing));
  }
  /// From a stretch's first point to its second, if both are drawn.
  std::optional<Vec2> drawn_vector(StretchId id) const;
  /// The line's direction, for a member or a force whose size is to be found.
  std::optional<Vec2> direction_of(StretchId id) const;
  /// How far the stretch is from what is known of it beforehand: its direction, or for a load its vector.
  double miss(StretchId id) const;
  /// Whether the line has a length, and the direction of its member or force.
  bool is_parallel(StretchId id) const;

  /// How far a point is from where a polygon's moments would balance, and the way that it can move and leave them
  /// as they are. Nothing unless all of the polygon is drawn and the point has a say in it.
  std::optional<std::pair<double, Vec2>> imbalance(const RigidPolygon& polygon, SpaceId point) const;

  std::vector<ForceId> misdrawn_loads() const;

 private:
  bool follows(SpaceId id, const Standings& now) const;
  bool is_too_short_to_judge(StretchId id) const;
  bool ends_misdrawn_load(SpaceId id, const Standings& now) const;
  bool is_laid_off(StretchId along, SpaceId from, const Standings& now) const;
  void add_dependents(SpaceId id, std::vector<std::size_t>& list) const;
  bool follows_plan(const Step& step) const;
  std::optional<SpaceId> only_slip_in_plan() const;
  void find_reactions_to_drawn_loads();

  /// The reactions to the loads that the student drew, if those are not the given ones.
  IdVector<ExternalId, PartialForce> reworked_;
};

}  // namespace bowline
