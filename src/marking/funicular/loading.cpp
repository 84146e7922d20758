#include "marking/funicular/loading.hpp"

#include <fmt/format.h>

#include <set>

#include "geometry/tolerances.hpp"

namespace bowline {
namespace {

/// A strip's centroid is then found far more closely than it can be drawn.
constexpr int slices_of_body = 200;

/// A thin slice of a spread load.
struct Slice {
  double low = 0;
  double high = 0;
  Vec2 at;
  double amount = 0;
};

class LoadLister {
 public:
  LoadLister(const Structure& structure, const PlaceAlong& place, bool combined)
      : structure_(structure), place_(place), combined_(combined), bodies_at_(structure.bodies_by_joint()) {}

  Loading run() {
    for (const ExternalId id : structure_.externals.ids()) add_external(id);
    for (const PlacedCable& cable : structure_.cables) add_cable(cable);
    add_spreads();
    for (const Couple& couple : structure_.couples) {
      if (couple.kind != ExternalKind::load || couple.moment == 0) continue;
      const PlacedBody& body = structure_.bodies[couple.body];
      const Vec2 at = couple.joint ? structure_.joints[*couple.joint].at : body.point_at(body.length() / 2);
      loading_.couples.push_back({0, {at, {}, couple.moment}, place_(couple.body, at), place_(couple.body, at)});
    }
    std::erase_if(loading_.loads, [](const GivenLoad& load) { return load.size() == 0; });
    std::ranges::stable_sort(loading_.loads, {},
                             [](const GivenLoad& load) { return std::pair(load.whole.low, load.whole.high); });
    std::ranges::stable_sort(loading_.couples, {}, &LoadPiece::low);
    for (std::size_t i = 0; i < loading_.loads.size(); ++i) loading_.loads[i].whole.load = i;
    return std::move(loading_);
  }

 private:
  void add_point_load(std::string name, std::optional<ForceId> id, Vec2 at, Vec2 force, double place) {
    const auto same = std::ranges::find(loading_.loads, at, [](const GivenLoad& load) { return load.whole.effect.at; });
    // The sum of forces that all meet is what is asked for, and no way of listing them.
    if (combined_ && same != loading_.loads.end() && !structure_.is_bare()) {
      same->whole.effect.force += force;
    } else {
      loading_.loads.push_back({std::move(name), id, {0, {at, force}, place, place}});
    }
  }

  void add_external(ExternalId id) {
    const External& external = structure_.externals[id];
    if (external.kind != ExternalKind::load || external.cable) return;
    const Vec2 at = structure_.joints[external.joint].at;
    const std::vector<BodyId>& bodies = bodies_at_[external.joint];
    add_point_load(structure_.describe(structure_.force_of(id)), structure_.force_of(id), at, external.force,
                   place_(bodies.empty() ? std::nullopt : std::optional(bodies[0]), at));
  }

  void add_cable(const PlacedCable& cable) {
    const auto place = [&](double x) { return place_(std::nullopt, cable.below_chord(x, 0)); };
    for (std::size_t i = 0; i < cable.loads.size(); ++i) {
      const auto [x, force] = cable.loads[i];
      add_point_load(fmt::format("load {}", i + 1), std::nullopt, cable.below_chord(x, 0), {0, -force}, place(x));
    }
    std::vector<Slice> slices;
    for (int i = 0; i < slices_of_body && cable.uniform != 0; ++i) {
      const double step = cable.span() / slices_of_body;
      slices.push_back(
          {place(i * step), place((i + 1) * step), cable.below_chord((i + 0.5) * step, 0), cable.uniform * step});
    }
    add_runs("the spread load", {0, -1}, slices);
  }

  void add_spreads() {
    std::vector<bool> taken(structure_.spreads.size());
    for (std::size_t i = 0; i < taken.size(); ++i) {
      if (taken[i]) continue;
      const Spread& first = structure_.spreads[i];
      std::vector<const Spread*> group{&first};
      for (std::size_t j = i + 1; j < taken.size() && combined_; ++j) {
        const Spread& other = structure_.spreads[j];
        if (other.body != first.body || std::abs(cross(other.direction, first.direction)) > tolerances::invisible)
          continue;
        group.push_back(&other);
        taken[j] = true;
      }
      const std::string on = structure_.bodies.size() > 1 ? " on " + structure_.bodies[first.body].name : "";
      add_runs((first.load || group.size() > 1 ? "the spread load" : "the weight") + on, first.direction,
               slices_of(group));
    }
  }

  std::vector<Slice> slices_of(const std::vector<const Spread*>& group) const {
    const BodyId id = group[0]->body;
    const PlacedBody& body = structure_.bodies[id];
    std::set<double> cuts;
    for (int i = 0; i <= slices_of_body; ++i) cuts.insert(body.length() * i / slices_of_body);
    cuts.insert(body.stations.begin(), body.stations.end());
    std::vector<Slice> slices;
    for (auto from = cuts.begin(), to = std::next(from); to != cuts.end(); from = to++) {
      if (*to - *from <= tolerances::negligible * body.length()) continue;
      const std::size_t leg = body.leg_at((*from + *to) / 2);
      const Vec2 start = body.point_at({leg, *from});
      const Vec2 end = body.point_at({leg, *to});
      const double first = place_(id, start);
      const double second = place_(id, end);
      Slice slice{std::min(first, second), std::max(first, second), midpoint(start, end)};
      for (const Spread* spread : group) {
        if (spread->part_on(body, leg) != nullptr)
          slice.amount += dot(spread->between(*from, *to).force, group[0]->direction);
      }
      if (slice.amount != 0) slices.push_back(slice);
    }
    std::ranges::stable_sort(slices, {}, &Slice::low);
    return slices;
  }

  /// A load that changes its sense is one load for each run of one sense.
  void add_runs(const std::string& name, Vec2 direction, const std::vector<Slice>& slices) {
    for (auto from = slices.begin(); from != slices.end();) {
      const auto to =
          std::find_if(from, slices.end(), [&](const Slice& slice) { return slice.amount * from->amount < 0; });
      GivenLoad load{name, std::nullopt, {0, {from->at}, from->low, std::prev(to)->high}, {{from->low}}};
      for (auto slice = from; slice != to; ++slice) {
        const GivenLoad::Total before = load.totals.back();
        load.totals.push_back({slice->high, before.amount + std::abs(slice->amount),
                               before.moment + std::abs(slice->amount) * (slice->at - from->at)});
      }
      const Vec2 centroid = load.totals.back().moment / load.totals.back().amount;
      for (GivenLoad::Total& total : load.totals) total.moment -= total.amount * centroid;
      load.whole.effect = {from->at + centroid, std::copysign(load.totals.back().amount, from->amount) * direction};
      loading_.loads.push_back(std::move(load));
      from = to;
    }
  }

  const Structure& structure_;
  const PlaceAlong& place_;
  bool combined_;
  IdVector<JointId, std::vector<BodyId>> bodies_at_;
  Loading loading_;
};

Loading with_slant(Loading loading, Slant slant, Vec2 across) {
  loading.slant = slant;
  if (slant != Slant::dropped) return loading;
  for (GivenLoad& load : loading.loads) {
    const double share = std::abs(dot(unit(load.whole.effect.force), across));
    load.whole.effect.force = share < tolerances::invisible ? Vec2{} : dot(load.whole.effect.force, across) * across;
    for (GivenLoad::Total& total : load.totals) total = {total.place, share * total.amount, share * total.moment};
  }
  std::erase_if(loading.loads, [](const GivenLoad& load) { return load.size() == 0; });
  for (std::size_t i = 0; i < loading.loads.size(); ++i) loading.loads[i].whole.load = i;
  return loading;
}

}  // namespace

Line LoadPiece::line() const {
  const double square = dot(effect.force, effect.force);
  return {square > 0 ? effect.at - effect.couple / square * perpendicular(effect.force) : effect.at,
          unit(effect.force, {0, -1})};
}

LoadPiece GivenLoad::strip(double from, double to) const {
  if (!is_spread() || to <= from) return whole;
  const auto total_at = [&](double amount) {
    const auto next = std::lower_bound(totals.begin() + 1, totals.end() - 1, amount,
                                       [](const Total& total, double value) { return total.amount < value; });
    const Total& last = *std::prev(next);
    const double share = next->amount > last.amount ? (amount - last.amount) / (next->amount - last.amount) : 1;
    return Total{std::lerp(last.place, next->place, share), amount, lerp(last.moment, next->moment, share)};
  };
  const Total start = total_at(from);
  const Total end = total_at(to);
  return {whole.load,
          {whole.effect.at + (end.moment - start.moment) / (to - from), (to - from) * unit(whole.effect.force)},
          start.place,
          end.place};
}

Loading with_couples_as(Loading loading, std::span<const Vec2> forces) {
  for (const Vec2& force : forces) {
    LoadPiece couple = loading.couples[0];
    const auto end = &force == &forces.back() ? loading.couples.end() : loading.couples.begin() + 1;
    for (auto other = loading.couples.begin() + 1; other != end; ++other) couple.effect.couple += other->effect.couple;
    loading.couples.erase(loading.couples.begin(), end);
    for (const bool first : {true, false}) {
      const Equivalent effect{couple.effect.at, first ? force : -force, first ? 0 : couple.effect.couple};
      loading.loads.push_back({.name = first ? "the couple’s first force" : "the couple’s second force",
                               .whole = {loading.loads.size(), effect, couple.low, couple.high},
                               .half_of_couple = true});
    }
  }
  return loading;
}

std::vector<Loading> loadings_of(const Structure& structure, const PlaceAlong& place, std::optional<Vec2> across) {
  std::vector<Loading> loadings{LoadLister(structure, place, false).run()};
  if (Loading combined = LoadLister(structure, place, true).run(); combined.loads.size() != loadings[0].loads.size())
    loadings.push_back(std::move(combined));
  if (!across) return loadings;
  const auto slants = [&](Vec2 direction) { return std::abs(cross(unit(direction), *across)) > tolerances::invisible; };
  const bool any_slant =
      std::ranges::any_of(loadings[0].loads, [&](const GivenLoad& load) { return slants(load.whole.effect.force); }) ||
      std::ranges::any_of(structure.externals, [&](const External& external) {
        return external.freedom == Freedom::along_line && slants(external.direction);
      });
  for (std::size_t i = 0, count = loadings.size(); i < count && any_slant; ++i) {
    for (const Slant slant : {Slant::dropped, Slant::levelled_at_start, Slant::levelled_at_end}) {
      if (Loading other = with_slant(loadings[i], slant, *across); !other.loads.empty())
        loadings.push_back(std::move(other));
    }
  }
  return loadings;
}

}  // namespace bowline
