#pragma once

#include <deque>
#include <set>

#include "construct/truss/planner.hpp"

namespace bowline {

/// The points that are not yet found but lie on a known line, and the best way to find one of them next.
class Frontier {
 public:
  Frontier(const Structure& structure, const Figure& figure, const Board& board);

  /// Notes that a point lies on the parallel to this stretch through its other point.
  void add_line(SpaceId point, StretchId stretch);
  void remove(SpaceId point) { waiting_.erase(point); }
  const std::vector<StretchId>& stretches_at(SpaceId point) const { return stretches_at_[point]; }

  /// Points come in the order in which they became ready, so the work goes in from both ends.
  std::optional<step::Intersect> next_intersection();
  std::optional<step::Intersect> intersection_for(const Choice& choice) const;
  /// Two points, each on one line, that lie a known force apart.
  std::optional<step::Intersect> shifted_intersection(
      const IdVector<ForceId, std::optional<StretchId>>& measured) const;
  std::optional<step::Substitute> substitution() const;
  /// The trial point from which most will follow, and its line.
  std::optional<std::pair<SpaceId, StretchId>> best_trial() const;

 private:
  double sine(StretchId a, StretchId b) const;
  std::optional<JointId> common_joint(StretchId a, StretchId b) const;
  std::vector<StretchId> some_lines(SpaceId point) const;
  std::vector<SpaceId> some_waiting() const;
  std::optional<step::Substitute> substitution_at(JointId joint, std::vector<Spoke> fan) const;

  const Structure& structure_;
  const Figure& figure_;
  const Board& board_;
  IdVector<SpaceId, std::vector<StretchId>> stretches_at_;
  IdVector<SpaceId, std::vector<StretchId>> lines_;
  std::set<SpaceId> waiting_;
  std::deque<SpaceId> square_;   ///< ready, on lines that cut well
  std::deque<SpaceId> oblique_;  ///< ready, but better left in case something squarer turns up
};

}  // namespace bowline
