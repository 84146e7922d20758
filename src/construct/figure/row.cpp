#include "construct/figure/row.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace bowline {
namespace {

class RowLetterer {
 public:
  RowLetterer(const BodyRow& row, RoughFigure& rough) : row_(row), rough_(rough), figure_(rough.figure()), corners_{0} {
    for (std::size_t i = 1; i < row.path.size(); ++i)
      corners_.push_back(corners_.back() + distance(row.path[i - 1], row.path[i]));
  }

  RowSpaces run() {
    letter_outside();
    for (std::size_t i = 0; i < row_.bodies.size(); ++i) {
      const auto* hinge = i < row_.hinges.size() ? &row_.hinges[i] : nullptr;
      std::vector<Spoke>& body = figure_.body_spokes[row_.bodies[i]];
      const auto before_hinge = [&](const BodyRow::Force& force) {
        return hinge == nullptr || (force.station <= hinge->station && force.joint != hinge->joint);
      };
      if (hinge == nullptr) {
        take(body, before_hinge, std::nullopt);
        break;
      }
      const TieId first = pin_between(row_.bodies[i], hinge->joint);
      const TieId second = pin_between(row_.bodies[i + 1], hinge->joint);
      take(body, before_hinge, first, PieceId(row_.bodies[i].index()));
      if (first == second) continue;
      take(
          figure_.spokes[hinge->joint], [&](const BodyRow::Force& force) { return force.joint == hinge->joint; },
          second, rough_.assembly().ties[second].from->piece);
    }
    return spaces_;
  }

 private:
  double span() const { return corners_.back(); }
  double near() const { return tolerances::negligible * span(); }

  /// The leg that holds a station. At a corner, the one that leaves it or the one that arrives.
  Segment leg_at(double station, bool leaving) const {
    const auto next =
        std::upper_bound(corners_.begin() + 1, corners_.end() - 1, station + (leaving ? near() : -near()));
    const auto index = static_cast<std::size_t>(next - corners_.begin());
    return {row_.path[index - 1], row_.path[index]};
  }

  /// `way` is measured out along the top and back along the underside, and may go round again.
  Vec2 point_round(double way) const {
    const double station = std::abs(std::remainder(way, 2 * span()));
    const auto next = std::upper_bound(corners_.begin() + 1, corners_.end() - 1, station);
    const auto index = static_cast<std::size_t>(next - corners_.begin());
    return lerp(row_.path[index - 1], row_.path[index], (station - *(next - 1)) / (*next - *(next - 1)));
  }

  std::vector<Vec2> outline(double from, double to) const {
    std::vector<double> ways{from, to};
    for (const double lap : {0.0, 2 * span()}) {
      for (const double side : {1.0, -1.0}) {
        const double origin = side > 0 ? lap : lap + 2 * span();
        const auto [low, high] = std::minmax({side * (from - origin), side * (to - origin)});
        for (auto corner = std::ranges::upper_bound(corners_, low); corner != corners_.end() && *corner < high;
             ++corner)
          ways.push_back(origin + side * *corner);
      }
    }
    std::ranges::sort(ways);
    ways.erase(std::unique(ways.begin(), ways.end(), [&](double a, double b) { return b - a <= near(); }), ways.end());
    std::vector<Vec2> points;
    for (const double way : ways) points.push_back(point_round(way));
    return points;
  }

  ArrowPlace place_of(const BodyRow::Force& force, bool above) const {
    const Vec2 behind = -unit(leg_at(force.station, false).vector());
    const Vec2 ahead = unit(leg_at(force.station, true).vector());
    const bool first = force.station <= near();
    const bool last = force.station >= span() - near();
    // The free angle runs clockwise from here. Past an end there is no leg to keep clear of.
    const double start = angle_of(above ? behind : ahead);
    const double sweep = wrapped(start - angle_of(above ? ahead : behind));
    const double before = (above ? first : last) ? pi / 2 : 0;
    const double after = (above ? last : first) ? pi / 2 : 0;
    ArrowPlace place{point_round(force.station), unit_at(start - sweep / 2)};
    double turn = sweep / 2;
    for (const Vec2 way : {-force.bearing, force.bearing}) {
      const double into = wrapped(start - angle_of(way) + tolerances::invisible);
      if (into > sweep + 2 * tolerances::invisible || std::min(into + before, sweep - into + after) < radians(10))
        continue;
      place.bearing = way;
      turn = into;
    }
    place.anticlockwise_room = turn + before;
    place.clockwise_room = sweep - turn + after;
    return place;
  }

  void letter_outside() {
    std::vector<std::pair<ForceId, double>> ring;
    for (const BodyRow::Force& force : row_.above) {
      ring.emplace_back(force.id, force.station);
      rough_.place_of(force.id) = place_of(force, true);
    }
    for (auto force = row_.below.rbegin(); force != row_.below.rend(); ++force) {
      ring.emplace_back(force->id, 2 * span() - force->station);
      rough_.place_of(force->id) = place_of(*force, false);
    }
    const std::size_t count = ring.size();
    std::vector<ForceId> externals;
    for (std::size_t i = 0; i < count; ++i) {
      const auto [last, from] = ring[(i + count - 1) % count];
      const auto [force, to] = ring[i];
      figure_.spaces.add({true, outline(from, i == 0 ? to + 2 * span() : to), std::pair(last, force)});
      const Vec2 foot = rough_.place_of(force).foot;
      rough_.add_stretch({force, SpaceId(i), SpaceId((i + 1) % count), {foot, foot}});
      externals.push_back(force);
    }
    rough_.add_part(std::move(externals));
    for (std::size_t i = 0; i <= row_.above.size(); ++i) spaces_.above.emplace_back(i % count);
    for (std::size_t i = 0; i <= row_.below.size(); ++i) spaces_.below.emplace_back((count - i) % count);
  }

  TieId pin_between(BodyId body, JointId joint) const {
    const Assembly& assembly = rough_.assembly();
    return *std::ranges::find_if(assembly.pieces[PieceId(body.index())].ties, [&](TieId id) {
      return std::holds_alternative<Tie::Pin>(assembly.ties[id].source) && assembly.ties[id].on.joint == joint;
    });
  }

  /// Gives a free body the next forces on each side, as far as they are its own, and the pins at its two ends.
  template <class Test>
  void take(std::vector<Spoke>& spokes, const Test& is_own, std::optional<TieId> pin_ahead, PieceId piece = {}) {
    if (pin_behind_) spokes.push_back(*pin_behind_);
    const auto spoke = [&](const BodyRow::Force& force, SpaceId from, SpaceId to) {
      return Spoke{force.id, from, to, rough_.place_of(force.id).bearing, force.joint};
    };
    for (; above_ < row_.above.size() && is_own(row_.above[above_]); ++above_)
      spokes.push_back(spoke(row_.above[above_], spaces_.above[above_], spaces_.above[above_ + 1]));
    std::vector<Spoke> under;
    for (; below_ < row_.below.size() && is_own(row_.below[below_]); ++below_)
      under.push_back(spoke(row_.below[below_], spaces_.below[below_ + 1], spaces_.below[below_]));
    if (pin_ahead) {
      const Tie& tie = rough_.assembly().ties[*pin_ahead];
      const ForceId force = rough_.add_tie(*pin_ahead);
      const Vec2 ahead = unit(row_.path.back() - row_.path.front());
      spokes.push_back({force, spaces_.above[above_], spaces_.below[below_], ahead, tie.on.joint});
      pin_behind_ = {force, spaces_.below[below_], spaces_.above[above_], -ahead, tie.on.joint};
      const Spoke& start = tie.on.piece == piece ? spokes.back() : *pin_behind_;
      rough_.add_stretch({force, start.from, start.to, {tie.on.at, tie.on.at}});
    }
    spokes.insert(spokes.end(), under.rbegin(), under.rend());
  }

  const BodyRow& row_;
  RoughFigure& rough_;
  Figure& figure_;
  std::vector<double> corners_;  ///< the station of each point of the path
  RowSpaces spaces_;
  std::size_t above_ = 0;  ///< how many forces have been given to free bodies
  std::size_t below_ = 0;
  std::optional<Spoke> pin_behind_;
};

}  // namespace

RowSpaces letter_row(const BodyRow& row, RoughFigure& rough) { return RowLetterer(row, rough).run(); }

ForceId add_strip(RoughFigure& rough, std::size_t number, BodyId body, const Segment& covered, Vec2 at, Vec2 force) {
  return rough.add_force({.name = fmt::format("strip {} of the spread load", number),
                          .at = at,
                          .direction = unit(force),
                          .body = body,
                          .strip = covered},
                         {force});
}

}  // namespace bowline
