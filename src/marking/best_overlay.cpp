#include "marking/laid_over.hpp"

namespace bowline {
namespace {

constexpr std::size_t most_pairs = 90;
constexpr std::size_t most_traced_thoroughly = 16;

/// Least squares over some of the points. With a `fixed` scale only the origin is found.
std::optional<Placing> fitted(const Key& key, const DrawnPoints& drawn, const std::vector<SpaceId>& ids,
                              std::optional<double> fixed) {
  Vec2 true_mean;
  Vec2 drawn_mean;
  for (const SpaceId id : ids) {
    true_mean += key.place_of(id) / static_cast<double>(ids.size());
    drawn_mean += *drawn[id] / static_cast<double>(ids.size());
  }
  double together = 0;
  double spread = 0;
  for (const SpaceId id : ids) {
    together += dot(key.place_of(id) - true_mean, *drawn[id] - drawn_mean);
    spread += dot(key.place_of(id) - true_mean, key.place_of(id) - true_mean);
  }
  if (!fixed && spread <= std::pow(1e-6 * key.largest_force, 2)) return std::nullopt;
  const double scale = fixed ? *fixed : together / spread;
  if (ids.empty() || !(std::abs(scale) > 1e-100)) return std::nullopt;
  return Placing{drawn_mean - scale * true_mean, scale};
}

/// One from all the points, and one from each pair, so that some are sure to be free of any wild point.
std::vector<Placing> candidates(const Key& key, const DrawnPoints& drawn, const std::vector<SpaceId>& present,
                                std::optional<double> stated_scale) {
  std::vector<Placing> placings;
  const auto add = [&](const std::vector<SpaceId>& ids) {
    for (const double sense : {1.0, -1.0}) {
      if (const auto placing =
              fitted(key, drawn, ids, stated_scale ? std::optional(sense / *stated_scale) : std::nullopt))
        placings.push_back(*placing);
      if (!stated_scale) break;
    }
  };
  add(present);
  const std::size_t stride = 1 + present.size() / 40;
  for (std::size_t j = 0; j < present.size() && placings.size() < most_pairs; j += stride) {
    if (stated_scale) add({present[j]});
    for (std::size_t i = 0; i < j && !stated_scale; i += stride) add({present[i], present[j]});
  }
  if (placings.empty()) placings.push_back(*fitted(key, drawn, {present[0]}, 1));
  return placings;
}

/// Fitted again to the points that it gets right, so that a shaky pair does not set the scale.
Placing refined(const Key& key, const DrawnPoints& drawn, Placing placing, double slack, bool keep_scale) {
  std::size_t most = 0;
  Placing best = placing;
  for (int pass = 0; pass < 4; ++pass) {
    std::vector<SpaceId> right;
    std::ranges::copy_if(key.points, std::back_inserter(right), [&](SpaceId id) {
      return drawn[id] && distance(placing.to_diagram(*drawn[id]), key.place_of(id)) <= slack;
    });
    if (right.size() < most) break;
    most = right.size();
    best = placing;
    placing = fitted(key, drawn, right, keep_scale ? std::optional(placing.scale) : std::nullopt).value_or(placing);
  }
  return best;
}

/// How far the drawn loads are from being the real ones, swapped or reversed. In tenths of the tolerance.
double strangeness_of_loads(const LaidOver& laid) {
  const Structure& structure = laid.key.analysis.structure;
  double sum = 0;
  for (const ExternalId id : structure.externals.ids()) {
    const StretchId stretch = laid.key.analysis.figure->outermost(structure.force_of(id));
    double least = std::min(laid.miss(stretch), laid.tolerance);
    if (structure.externals[id].kind != ExternalKind::load || least == 0) continue;
    for (const External& other : structure.externals) {
      const Vec2 meant = &other == &structure.externals[id] ? -other.force : other.force;
      if (other.kind == ExternalKind::load) least = std::min(least, distance(*laid.drawn_vector(stretch), meant));
    }
    sum += least;
  }
  return std::round(10 * sum / std::max(laid.tolerance, 1e-300));
}

}  // namespace

Implausibility cost(const LaidOver& laid) {
  const auto on_load_line = std::ranges::count_if(
      laid.key.points, [&](SpaceId id) { return laid.key.on_load_line[id] && laid.standing(id) == Standing::root; });
  return {laid.count(Standing::root), laid.count(Standing::carried) > 0, on_load_line, strangeness_of_loads(laid),
          laid.count(Standing::carried)};
}

LaidOver best_overlay(const Key& key, const DrawnPoints& drawn, double slack, std::optional<double> stated_scale,
                      const std::vector<SpaceId>& work) {
  std::vector<SpaceId> present;
  std::ranges::copy_if(key.points, std::back_inserter(present), [&](SpaceId id) { return drawn[id].has_value(); });
  std::map<std::pair<Implausibility, Standings>, Placing> ranked;
  for (const Placing& candidate : candidates(key, drawn, present, stated_scale)) {
    // Refining helps a shaky drawing, but points that an error has moved only a little can drag it off.
    for (const Placing& placing : {refined(key, drawn, candidate, slack, stated_scale.has_value()), candidate}) {
      LaidOver laid(key, drawn, placing, slack);
      if (laid.count(Standing::unexplained) == 0) return laid;
      laid.trace(work, false);
      ranked.emplace(std::pair(cost(laid), laid.standings), placing);
    }
  }
  std::optional<LaidOver> best;
  std::size_t traced = 0;
  for (auto next = ranked.begin(); next != ranked.end() && traced++ < most_traced_thoroughly; ++next) {
    LaidOver laid(key, drawn, next->second, slack);
    laid.trace(work, true);
    if (!best || cost(laid) < cost(*best)) best.emplace(std::move(laid));
  }
  return std::move(*best);
}

}  // namespace bowline
