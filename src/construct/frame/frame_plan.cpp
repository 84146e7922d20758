#include "construct/frame/frame_plan.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <tuple>

#include "construct/frame/reliance.hpp"
#include "construct/truss/planar_map.hpp"

namespace bowline {
namespace {

constexpr std::size_t most_pieces = 2000;
constexpr std::size_t most_guesses = 200;
/// Restraints nearer than this to depending on each other would be drawn poorly, and are left to false position.
constexpr double least_novelty = 2e-3;

/// The restraints on a free body so far, kept as a square set of directions in force, force and moment.
class RestraintSet {
 public:
  explicit RestraintSet(const Box& bounds) : bounds_(bounds) {}

  bool is_full() const { return axes_.size() == (bounds_.diagonal() > 0 ? 3U : 2U); }
  /// How much of a restraint the others cannot stand in for, from 0 to 1.
  double novelty(const Restraint& restraint) const { return is_full() ? 0 : size_of(new_part(restraint)); }
  void add(const Restraint& restraint) {
    const Axis part = new_part(restraint);
    axes_.push_back({part[0] / size_of(part), part[1] / size_of(part), part[2] / size_of(part)});
  }

 private:
  using Axis = std::array<double, 3>;
  static double size_of(const Axis& a) { return std::hypot(a[0], a[1], a[2]); }

  Axis new_part(const Restraint& line) const {
    const double size = bounds_.diagonal();
    Axis part{0, 0, size > 0 ? 1.0 : 0.0};
    if (line)
      part = {line->direction.x, line->direction.y,
              size > 0 ? cross(line->point - bounds_.centre(), line->direction) / size : 0};
    for (const Axis& axis : axes_) {
      const double shared = part[0] * axis[0] + part[1] * axis[1] + part[2] * axis[2];
      for (std::size_t i = 0; i < 3; ++i) part.at(i) -= shared * axis.at(i);
    }
    return part;
  }

  Box bounds_;
  std::vector<Axis> axes_;
};

/// Puts last the one that is left when the best pair is taken as the hinge.
void choose_hinge(std::vector<Move::Slot>& slots) {
  if (slots.size() < 3) return;
  const auto merit = [&](std::size_t third) {
    const Move::Slot& a = slots[(third + 1) % 3];
    const Move::Slot& b = slots[(third + 2) % 3];
    if (!a.restraint || !b.restraint) return -1.0;
    return a.finds && b.finds && a.finds->tie == b.finds->tie
               ? 2
               : std::abs(cross(a.restraint->direction, b.restraint->direction));
  };
  std::swap(slots[std::ranges::max(std::array{std::size_t{2}, std::size_t{1}, std::size_t{0}}, {}, merit)], slots[2]);
}

class FramePlanner {
 public:
  FramePlanner(const Assembly& assembly, const Box& bounds) : assembly_(assembly), whole_{.bounds = bounds} {
    for (const TieId id : assembly.ties.ids()) {
      const Tie& tie = assembly.ties[id];
      open_.add(tie.freedom == Freedom::none         ? std::vector<Vec2>{}
                : tie.freedom == Freedom::along_line ? std::vector{tie.direction}
                                                     : std::vector<Vec2>{{1, 0}, {0, 1}});
      if (!tie.from) whole_.ties.push_back(id);
    }
    for (const PieceId id : assembly.pieces.ids()) {
      const Piece& piece = assembly.pieces[id];
      waiting_.push_back({id, piece.bounds, piece.ties});
      for (const TieId tie : piece.ties) {
        if (piece.two_force_line && open_[tie].size() == 2) open_[tie] = {*piece.two_force_line};
      }
    }
  }

  FramePlan run() {
    if (waiting_.size() > 1 && assign(whole_).guesses.empty() && assign(whole_).slots.size() == 3) take(assign(whole_));
    while (!waiting_.empty()) {
      auto next = easiest(0);
      if (!assign(*next).guesses.empty()) next = easiest(least_reliance());
      take(assign(*next));
      waiting_.erase(next);
    }
    for (const TieId tie : open_.ids()) {
      for (const Vec2 direction : open_[tie]) plan_.trials.push_back({tie, direction});
    }
    if (plan_.trials.size() > most_guesses)
      throw ConstructionLimit(fmt::format("it would need more than {} trial forces", most_guesses));
    return std::move(plan_);
  }

 private:
  /// The fewest guesses, and then a piece on which something is known, as a person would begin there. Unless
  /// `relying` is zero, it is one that relies on so many.
  std::vector<Move>::iterator easiest(std::size_t relying) {
    auto best = waiting_.end();
    std::size_t least = SIZE_MAX;
    for (auto move = waiting_.begin(); move != waiting_.end() && least > 1; ++move) {
      if (relying > 0 && reliance_[*move->piece] != relying) continue;
      const bool loaded = std::ranges::any_of(move->ties, [&](TieId tie) { return open_[tie].empty(); });
      const std::size_t cost =
          4 * assign(*move).guesses.size() + (loaded ? 0 : 2) + (assembly_.pieces[*move->piece].body ? 0 : 1);
      if (cost < least) std::tie(least, best) = std::pair(cost, move);
    }
    return best;
  }

  /// A guess belongs in the smallest group that can be solved by itself, where it is soon put right. Anywhere else its
  /// error could be handed on, and grow, from one end of a long frame to the other.
  std::size_t least_reliance() {
    if (reliance_.empty()) {
      std::vector<std::size_t> equations(assembly_.pieces.size());
      for (const Move& move : waiting_)
        equations[move.piece->index()] = assembly_.pieces[*move.piece].two_force_line ? 1 : assign(move).slots.size();
      std::vector<std::vector<std::size_t>> unknowns;
      for (const TieId id : open_.ids()) {
        const Tie& tie = assembly_.ties[id];
        const PieceId other = tie.from.value_or(tie.on).piece;
        if (!tie.from || other != tie.on.piece)
          unknowns.insert(unknowns.end(), open_[id].size(), {tie.on.piece.index(), other.index()});
      }
      for (const std::size_t count : reliance(equations, unknowns)) reliance_.add(count);
    }
    std::size_t least = SIZE_MAX;
    for (const Move& move : waiting_) least = std::min(least, reliance_[*move.piece]);
    return least;
  }

  /// Gives each open component a slot, or makes it a guess. Pins go first, so that one of them is the hinge.
  Move assign(Move move) const {
    std::vector<TieId> ties = move.ties;
    std::stable_sort(ties.begin(), ties.end(), [&](TieId a, TieId b) { return open_[a].size() > open_[b].size(); });
    RestraintSet hold(move.bounds);
    for (const TieId id : ties) {
      const Tie& tie = assembly_.ties[id];
      const Vec2 at = tie.end_on(move.piece).at;
      std::vector<Vec2> directions = open_[id];
      // Moments about the first pin give a second one's part square to the line between them.
      if (directions.size() == 2 && !move.slots.empty()) {
        const Vec2 along = unit(at - move.slots[0].restraint->point);
        directions = {perpendicular(along), along};
      }
      for (const Vec2 direction : directions) {
        const Restraint restraint = tie.is_couple() ? Restraint{} : Line{at, direction};
        if (hold.novelty(restraint) < least_novelty) {
          move.guesses.push_back({id, direction});
          continue;
        }
        hold.add(restraint);
        move.slots.push_back({restraint, Component{id, direction}});
      }
    }
    return move;
  }

  void take(Move move) {
    RestraintSet hold(move.bounds);
    for (const Move::Slot& slot : move.slots) hold.add(slot.restraint);
    const Vec2 centre = move.bounds.centre();
    while (!hold.is_full()) {
      const Restraint spare =
          std::ranges::max(std::array{Restraint{}, Restraint{{centre, {1, 0}}}, Restraint{{centre, {0, 1}}}}, {},
                           [&](const Restraint& each) { return (each ? 1 : 4) * hold.novelty(each); });
      hold.add(spare);
      move.slots.push_back({spare});
    }
    choose_hinge(move.slots);
    for (const TieId tie : move.ties) open_[tie].clear();
    plan_.trials.insert(plan_.trials.end(), move.guesses.begin(), move.guesses.end());
    plan_.moves.push_back(std::move(move));
  }

  const Assembly& assembly_;
  Move whole_;
  std::vector<Move> waiting_;
  IdVector<TieId, std::vector<Vec2>> open_;
  IdVector<PieceId, std::size_t> reliance_;  ///< as it was at the first stall
  FramePlan plan_;
};

}  // namespace

FramePlan plan_frame(const Assembly& assembly, const Box& bounds) {
  if (assembly.pieces.size() > most_pieces)
    throw ConstructionLimit(fmt::format("it has more than {} bodies and pins", most_pieces));
  return FramePlanner(assembly, bounds).run();
}

}  // namespace bowline
