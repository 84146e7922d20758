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

 private:
  bool follows(SpaceId id, const Standings& now) const;
  bool follows_plan(const Step& step) const;
  std::optional<SpaceId> only_slip_in_plan() const;
  void find_reactions_to_drawn_loads();

  /// For a load, as given; for a reaction, as it would be under the loads that the student drew.
  IdVector<ExternalId, std::optional<Vec2>> expected_;
  bool loads_misdrawn_ = false;
};

/// Lower is better: the fewest errors; whether anything has to be excused as carried; the errors on the load
/// line, and how strange they are; and how much is carried.
using Implausibility = std::tuple<std::size_t, bool, std::ptrdiff_t, double, std::size_t>;
Implausibility cost(const LaidOver& laid);

/// The way of laying a drawing over the true diagram that needs the fewest errors to explain it.
LaidOver best_overlay(const Key& key, const DrawnPoints& drawn, double slack, std::optional<double> stated_scale,
                      const std::vector<SpaceId>& work);

}  // namespace bowline
