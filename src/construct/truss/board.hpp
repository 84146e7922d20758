#pragma once

#include "construct/truss/reactions.hpp"
#include "construct/truss/sliding_point.hpp"

namespace bowline {

/// The paper on which a force diagram is drawn. It carries out steps, and decides nothing.
class Board {
 public:
  Board(const Structure& structure, const Figure& figure, IdVector<ForceId, KnownForce> known_forces,
        const Pencil& pencil);

  /// The funicular that `step::FindReactions` will draw.
  void set_funicular(std::optional<ReactionFunicular> funicular) { funicular_ = std::move(funicular); }
  Mark perform(const Step& step);

  /// These let part of a drawing be done again on a board that has been used.
  void revise(ForceId force, const KnownForce& known_force) { known_forces_[force] = known_force; }
  void copy_point(SpaceId space, Vec2 at) { points_[space].at = at; }
  void forget_trials() {
    followers_ = {};
    slides_stored_ = 0;
  }

  bool is_placed(SpaceId space) const { return placed_[space]; }
  const SlidingPoint& point(SpaceId space) const { return points_[space]; }
  const KnownForce& known_force(ForceId force) const { return known_forces_[force]; }
  const IdVector<ForceId, KnownForce>& known_forces() const { return known_forces_; }
  const std::optional<ReactionFunicular>& funicular() const { return funicular_; }

  /// From one point of a stretch to the other: the force, as drawn.
  SlidingPoint measure(StretchId stretch) const;
  /// How far a stretch as drawn is from meeting its condition.
  SlidingPoint gap(const Condition& condition) const;
  /// The largest rate at which either point of a stretch slides; smaller rates are judged against it.
  double speed(StretchId stretch) const;
  /// The rate below which a slide is rounding error.
  double stillness(double speed) const { return 10 * structure_.tolerance * speed; }
  DiagramPoint diagram_point(SpaceId space) const;

 private:
  Mark draw(const step::Start& start);
  Mark draw(const step::LayOff& lay_off);
  Mark draw(const step::FindReactions& find);
  Mark draw(const step::Intersect& intersect);
  Mark draw(const step::Try& attempt);
  Mark draw(const step::Substitute& substitute);
  Mark draw(const step::Fix& fix);
  Mark draw(const step::Close& close);

  Mark place(SpaceId space, SlidingPoint point);
  void store(SpaceId space, SlidingPoint point);
  Vec2 parallel(StretchId stretch) const;
  SlidingPoint expected(const Condition& condition) const;
  /// Where a stretch's known part leads, from its other point toward `space`.
  SlidingPoint reach(const Condition& along, SpaceId space) const;
  Segment gap_on_paper(const Condition& condition) const;

  const Structure& structure_;
  const Figure& figure_;
  IdVector<ForceId, KnownForce> known_forces_;
  Pencil pencil_;
  std::optional<ReactionFunicular> funicular_;
  IdVector<SpaceId, SlidingPoint> points_;
  IdVector<SpaceId, bool> placed_;
  IdVector<TrialId, std::vector<SpaceId>> followers_;
  std::size_t slides_stored_ = 0;
};

}  // namespace bowline
