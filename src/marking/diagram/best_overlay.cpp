#include "marking/diagram/best_overlay.hpp"

#include <map>

#include "geometry/tolerances.hpp"

namespace bowline {
namespace {

constexpr std::size_t most_pairs = 90;
constexpr std::size_t most_traced_thoroughly = 16;

/// Finds placings of one drawing.
class Placer {
 public:
  Placer(const Key& key, const DrawnPoints& drawn, const Assumptions& assumed)
      : key_(key), drawn_(drawn), assumed_(assumed) {
    std::ranges::copy_if(key.points, std::back_inserter(present_), [&](SpaceId id) { return drawn[id].has_value(); });
  }

  /// One from all the points, and one from each of many pairs, so that some are sure to be free of any wild point.
  std::vector<Placing> candidates() const {
    std::vector<Placing> placings;
    const auto add = [&](const std::vector<SpaceId>& ids) {
      for (const double sense : {1.0, -1.0}) {
        if (const auto placing = fitted(ids, assumed_.scale ? std::optional(sense / *assumed_.scale) : std::nullopt))
          placings.push_back(*placing);
        if (!assumed_.scale) break;
      }
    };
    add(present_);
    const std::vector<SpaceId> few = spread_out();
    for (std::size_t j = 0; j < few.size() && placings.size() < most_pairs; ++j) {
      const bool one_is_enough = assumed_.scale && !assumed_.may_turn;
      if (one_is_enough) add({few[j]});
      for (std::size_t i = 0; i < j && !one_is_enough; ++i) add({few[i], few[j]});
    }
    if (!placings.empty()) return placings;
    const double scale = 1 / assumed_.scale.value_or(1);
    return {present_.empty() ? Placing{{}, scale} : *fitted({present_[0]}, scale)};
  }

  /// Fitted again to the points that it gets right, so that a shaky pair does not set the scale.
  Placing refined(Placing placing, double slack) const {
    std::size_t most = 0;
    Placing best = placing;
    for (int pass = 0; pass < 4; ++pass) {
      std::vector<SpaceId> right;
      std::ranges::copy_if(present_, std::back_inserter(right), [&](SpaceId id) {
        return distance(placing.to_diagram(*drawn_[id]), key_.place_of(id)) <= slack;
      });
      if (right.size() < most) break;
      most = right.size();
      best = placing;
      placing = fitted(right, assumed_.scale ? std::optional(placing.scale) : std::nullopt).value_or(placing);
    }
    return best;
  }

 private:
  /// All of a small diagram. Of a large one, some of the load line and some of the rest.
  std::vector<SpaceId> spread_out() const {
    constexpr std::size_t small = 40;
    constexpr std::size_t of_each = 7;
    if (present_.size() <= small) return present_;
    const auto outer =
        static_cast<std::size_t>(std::ranges::count_if(present_, [&](SpaceId id) { return key_.on_load_line[id]; }));
    std::vector<SpaceId> few;
    for (const auto& [first, size] :
         {std::pair<std::size_t, std::size_t>(0, outer), {outer, present_.size() - outer}}) {
      const std::size_t count = std::min(size, of_each);
      for (std::size_t i = 0; i < count; ++i) few.push_back(present_[first + i * size / count]);
    }
    return few;
  }

  /// Least squares over some of the points. With a `fixed` scale only the origin and any turn are found.
  std::optional<Placing> fitted(const std::vector<SpaceId>& ids, std::optional<double> fixed) const {
    Placing placing{.mirrored = assumed_.mirrored};
    Vec2 true_mean;
    Vec2 drawn_mean;
    for (const SpaceId id : ids) {
      true_mean += key_.place_of(id) / static_cast<double>(ids.size());
      drawn_mean += *drawn_[id] / static_cast<double>(ids.size());
    }
    Vec2 together;  // scale × (cos, sin) of the turn, times the spread
    double spread = 0;
    for (const SpaceId id : ids) {
      const Vec2 arm = placing.to_drawing(key_.place_of(id) - true_mean);
      together += {dot(arm, *drawn_[id] - drawn_mean), assumed_.may_turn ? cross(arm, *drawn_[id] - drawn_mean) : 0};
      spread += dot(arm, arm);
    }
    const bool one_place = spread <= std::pow(tolerances::invisible * key_.largest_force, 2);
    if (ids.empty() || (!fixed && one_place)) return std::nullopt;
    placing.scale = fixed ? *fixed : std::copysign(length(together), together.x) / spread;
    if (!(std::abs(placing.scale) > 1e-100)) return std::nullopt;
    if (assumed_.may_turn && !one_place) placing.across = unit(std::copysign(1.0, placing.scale) * together);
    if (std::abs(angle_of(placing.across)) > radians(most_turn)) return std::nullopt;
    placing.origin = drawn_mean - placing.to_drawing(true_mean);
    return placing;
  }

  const Key& key_;
  const DrawnPoints& drawn_;
  const Assumptions& assumed_;
  std::vector<SpaceId> present_;
};

/// How far the drawn loads are from being the real ones, swapped or reversed. In tenths of the tolerance.
double strangeness_of_loads(const LaidOver& laid) {
  constexpr std::size_t nearby = 12;
  const std::vector<ForceId>& loads = laid.key.loads;
  double sum = 0;
  for (std::size_t i = 0; i < loads.size(); ++i) {
    const StretchId stretch = laid.key.analysis.figure->outermost(loads[i]);
    double least = std::min(laid.miss(stretch), laid.tolerance);
    if (least == 0) continue;
    for (std::size_t other = i - std::min(i, nearby); other < std::min(i + nearby, loads.size()); ++other)
      least =
          std::min(least, distance(*laid.drawn_vector(stretch), (other == i ? -1 : 1) * laid.key.load(loads[other])));
    sum += least;
  }
  return std::round(10 * sum / std::max(laid.tolerance, tolerances::least_divisor));
}

Overlay traced(LaidOver laid, const Assumptions& assumed, const std::vector<SpaceId>& work, bool thoroughly) {
  laid.trace(work, thoroughly);
  Credit credit = credit_for(laid, assumed);
  return {std::move(laid), std::move(credit)};
}

}  // namespace

Implausibility cost(const Overlay& overlay) {
  const LaidOver& laid = overlay.laid;
  const auto on_load_line = std::ranges::count_if(
      laid.key.points, [&](SpaceId id) { return laid.key.on_load_line[id] && laid.standing(id) == Standing::root; });
  return {laid.key.points.size() - overlay.credit.earned,
          laid.count(Standing::root),
          laid.count(Standing::carried) > 0,
          on_load_line,
          strangeness_of_loads(laid),
          laid.count(Standing::carried)};
}

Overlay best_overlay(const Key& key, const DrawnPoints& drawn, double slack, const Assumptions& assumed,
                     const std::vector<SpaceId>& work) {
  const Placer placer(key, drawn, assumed);
  std::map<std::pair<Implausibility, Standings>, Placing> ranked;
  std::vector<Placing> tried;
  const auto is_fresh = [&](const Placing& placing) {
    const auto is_same = [&](const Placing& other) {
      const auto shift = [&](Vec2 point) { return distance(other.to_diagram(placing.to_drawing(point)), point); };
      return shift({}) + shift({key.largest_force, 0}) < slack / 20;
    };
    return std::ranges::none_of(tried, is_same);
  };
  for (const Placing& candidate : placer.candidates()) {
    // Refining helps a shaky drawing, but points that an error has moved only a little can drag it off.
    for (const Placing& placing : {placer.refined(candidate, slack), candidate}) {
      if (!is_fresh(placing)) continue;
      tried.push_back(placing);
      Overlay overlay = traced({key, drawn, placing, slack}, assumed, work, false);
      if (overlay.credit.earned == overlay.credit.given && overlay.laid.count(Standing::carried) == 0) return overlay;
      ranked.emplace(std::pair(cost(overlay), overlay.laid.standings), placing);
    }
  }
  std::optional<Overlay> best;
  std::size_t count = 0;
  for (auto next = ranked.begin(); next != ranked.end() && count++ < most_traced_thoroughly; ++next) {
    Overlay overlay = traced({key, drawn, next->second, slack}, assumed, work, true);
    if (!best || cost(overlay) < cost(*best)) best.emplace(std::move(overlay));
  }
  return std::move(*best);
}

}  // namespace bowline
