#include "construct/figure/embedding.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <queue>
#include <set>
#include <utility>

#include "construct/truss/planar_map.hpp"
#include "geometry/noise.hpp"

namespace bowline {
namespace {

constexpr std::size_t most_tangles = 2000;
constexpr std::size_t most_loose_wires = 6;

/// What each departure from the true drawing costs. A crossing that the drawing has is better than any detour.
constexpr double true_crossing_cost = 1;
constexpr double unusual_berth_cost = 2;
constexpr double out_of_turn_cost = 3;
constexpr double false_crossing_cost = 20;
constexpr double broken_wire_cost = 70;

/// One end of a length of wire. Ends 2n and 2n + 1 are those of one length.
using TipId = Id<struct TipTag>;
TipId far_tip(TipId tip) { return TipId(tip.index() ^ 1U); }

double cost_of(const Wire::Berth& berth) { return berth.usual ? 0 : unusual_berth_cost; }

/// A berth for each of some wires.
struct Seating {
  std::vector<Wire::Berth> berths;
  std::size_t lowest = 0;  ///< the wire from which their numbers rise
  double cost = HUGE_VAL;
};

/// The berths at which wires go once round a hub in this order. None if they cannot.
Seating cheapest_seating(const std::vector<const Wire::End*>& ends) {
  Seating best;
  Seating trial{std::vector<Wire::Berth>(ends.size())};
  const auto extend = [&](const auto& self, std::size_t seated, double cost) -> void {
    if (cost >= best.cost) return;
    if (seated == ends.size()) {
      best = {trial.berths, trial.lowest, cost};
      return;
    }
    const std::size_t next = (trial.lowest + seated) % ends.size();
    const Wire::Berth last = seated == 0 ? Wire::Berth{} : trial.berths[(next + ends.size() - 1) % ends.size()];
    const std::vector<Wire::Berth>& berths = ends[next]->berths;
    for (std::size_t i = 0; i < std::min(berths.size(), most_loose_wires); ++i) {
      if (berths[i].number < last.number) continue;
      trial.berths[next] = berths[i];
      const bool out_of_turn = berths[i].number == last.number && berths[i].turn < last.turn;
      self(self, seated + 1, cost + cost_of(berths[i]) + (out_of_turn ? out_of_turn_cost : 0));
    }
  };
  for (; trial.lowest < ends.size(); ++trial.lowest) extend(extend, 0, 0);
  return best;
}

/// One try at laying every wire. The first follows the true drawing. Later ones take the wires in other orders, and
/// every other one looks ahead, as Demoucron's test of planarity does.
class Loom {
 public:
  Loom(std::size_t hubs, const IdVector<WireId, Wire>& wires, std::uint64_t attempt)
      : wires_(wires),
        attempt_(attempt),
        hubs_(hubs),
        at_hub_(hubs),
        reached_(hubs),
        round_(hubs),
        first_tips_(wires.size()) {
    Box bounds;
    for (const WireId id : wires.ids()) {
      bounds.include(middle_of(id));
      at_hub_[wires[id].start.hub].push_back(id);
      at_hub_[wires[id].end.hub].push_back(id);
    }
    size_ = std::max(bounds.diagonal(), tolerances::least_divisor);
    // Each wire starts from what is already there, so that the regions are always those of one connected figure.
    // Looking ahead starts from the last hubs, whose wires have no choice of order.
    for (std::size_t i = 0; i < hubs; ++i) {
      for (reach(HubId(looks_ahead() ? hubs - 1 - i : i)); !ready_.empty();) {
        const WireId id = ready_.extract(ready_.begin()).value().second;
        if (first_tips_[id] || cost_ == HUGE_VAL) continue;
        looks_ahead() ? lead_through(id) : lead(id, {});
      }
    }
  }

  double cost() const { return cost_; }
  bool is_tangled() const { return tangled_; }

  Embedding result() {
    trace_regions();
    Embedding laid{.regions = IdVector<RegionId, std::vector<Embedding::Nook>>(borders_.size()),
                   .crossings = crossings_};
    for (const HubId hub : IdRange<HubId>(0, hubs_)) {
      auto& exits = laid.exits[laid.exits.add({})];
      for (const TipId tip : round_[hub])
        exits.push_back({tips_[tip].wire, first_tips_[tips_[tip].wire] == tip, after_[far_tip(tip)], after_[tip]});
    }
    for (const WireId id : wires_.ids()) {
      auto& lengths = laid.lengths[laid.lengths.add({})];
      Vec2 reached = wires_[id].start.at;
      for (TipId tip = *first_tips_[id];;) {
        const Tip& far = tips_[far_tip(tip)];
        const bool crossed = far.hub.index() >= hubs_;
        const Vec2 next = crossed ? crossings_[far.hub.index() - hubs_] : wires_[id].end.at;
        lengths.push_back({after_[far_tip(tip)], after_[tip], {std::exchange(reached, next), next}});
        if (!crossed) break;
        tip = round_[far.hub][(places_[far_tip(tip)] + 2) % 4];
      }
    }
    for (const RegionId id : borders_.ids()) {
      for (auto tip = borders_[id].rbegin(); tip != borders_[id].rend(); ++tip) {
        const std::vector<TipId>& round = round_[tips_[*tip].hub];
        const std::size_t next = (places_[*tip] + 1) % round.size();
        laid.regions[id].push_back(
            {tips_[*tip].hub, tips_[*tip].berth.number, tips_[round[next]].berth.number, next == 0});
      }
    }
    return laid;
  }

 private:
  struct Tip {
    WireId wire;
    HubId hub;
    Wire::Berth berth;
    const Wire::End* end = nullptr;  ///< none at a crossing
  };
  /// A place among the wires that already leave a hub.
  struct Opening {
    std::size_t place = 0;
    double cost = 0;
    Seating seating;   ///< of the new wire alone, or of all the hub's if the others may move
    double shake = 0;  ///< makes each try choose differently

    double appeal() const { return cost + shake; }
  };

  /// Which side of a body a force should take shows only when the later ones come, so a few wires stay free to move.
  std::vector<Opening> loose_openings(const Wire::End& end) const {
    std::vector<const Wire::End*> ends;
    for (const TipId tip : round_[end.hub]) ends.push_back(tips_[tip].end);
    const double so_far = ends.empty() ? 0 : cheapest_seating(ends).cost;
    std::vector<Opening> all;
    for (std::size_t place = 0; place < std::max<std::size_t>(ends.size(), 1); ++place) {
      std::vector<const Wire::End*> more = ends;
      more.insert(more.begin() + static_cast<std::ptrdiff_t>(place), &end);
      if (Seating seating = cheapest_seating(more); !seating.berths.empty())
        all.push_back({place, seating.cost - so_far, std::move(seating)});
    }
    return all;
  }

  std::vector<Opening> fixed_openings(const Wire::End& end) const {
    const std::vector<TipId>& round = round_[end.hub];
    const auto number = [&](TipId tip) { return tips_[tip].berth.number; };
    std::vector<Opening> all;
    for (const Wire::Berth& berth : end.berths) {
      const auto first = std::ranges::lower_bound(round, berth.number, {}, number);
      const auto last = std::ranges::upper_bound(round, berth.number, {}, number);
      auto out_of_turn = std::count_if(first, last, [&](TipId tip) { return tips_[tip].berth.turn < berth.turn; });
      for (auto next = first;; ++next) {
        all.push_back({static_cast<std::size_t>(next - round.begin()),
                       cost_of(berth) + out_of_turn_cost * static_cast<double>(out_of_turn),
                       {.berths = {berth}}});
        if (next == last) break;
        const double turn = tips_[*next].berth.turn;
        out_of_turn += turn < berth.turn ? -1 : turn > berth.turn ? 1 : 0;
      }
    }
    return all;
  }

  std::vector<Opening> openings(const Wire::End& end) {
    std::vector<Opening> all = round_[end.hub].size() < most_loose_wires ? loose_openings(end) : fixed_openings(end);
    for (Opening& opening : all)
      opening.shake = static_cast<double>(attempt_ / 2 % 4) * unusual_berth_cost * (1 + noise(~attempt_, ++shakes_));
    return all;
  }

  /// The region clockwise of a tip lies along the right of its length, and goes on at the tip before the far one.
  void trace_regions() {
    places_ = IdVector<TipId, std::size_t>(tips_.size());
    for (const std::vector<TipId>& round : round_) {
      for (std::size_t i = 0; i < round.size(); ++i) places_[round[i]] = i;
    }
    after_ = IdVector<TipId, RegionId>(tips_.size());
    borders_ = {};
    IdVector<TipId, bool> traced(tips_.size());
    for (const TipId first : tips_.ids()) {
      if (traced[first]) continue;
      const RegionId region = borders_.add({});
      for (TipId tip = first; !traced[tip]; tip = tip_before(tips_[far_tip(tip)].hub, places_[far_tip(tip)])) {
        traced[tip] = true;
        after_[tip] = region;
        borders_[region].push_back(tip);
      }
    }
  }

  TipId tip_before(HubId hub, std::size_t place) const {
    return round_[hub][(place + round_[hub].size() - 1) % round_[hub].size()];
  }

  static bool cross_at_a_pin(const Wire& a, const Wire& b) {
    return a.passes && b.passes && a.passes->from == b.passes->from && a.start.hub != b.start.hub;
  }

  std::optional<Vec2> true_crossing(WireId a, WireId b) const {
    if (cross_at_a_pin(wires_[a], wires_[b])) return wires_[a].passes->from;
    const Segment line{wires_[a].start.at, wires_[a].end.at};
    const auto place = crossing(line, {wires_[b].start.at, wires_[b].end.at});
    return place ? std::optional(line.at(place->along_first)) : std::nullopt;
  }
  Vec2 middle_of(WireId id) const { return midpoint(wires_[id].start.at, wires_[id].end.at); }
  double crossing_cost(WireId a, WireId b) const {
    if (wires_[a].keep_whole || wires_[b].keep_whole) return broken_wire_cost;
    // A sharp corner has more room for a letter than a flat one.
    if (cross_at_a_pin(wires_[a], wires_[b]))
      return true_crossing_cost * (1 - dot(unit(wires_[a].passes->vector()), unit(wires_[b].passes->vector())) / 4);
    if (true_crossing(a, b)) return true_crossing_cost;
    // Neighbours make the smallest space between them, and the easiest to see.
    return false_crossing_cost * (1 + distance(middle_of(a), middle_of(b)) / size_ / 2);
  }

  bool looks_ahead() const { return attempt_ % 2 == 1; }

  const Wire::End& far_end(WireId id, HubId hub) const {
    return wires_[id].start.hub == hub ? wires_[id].end : wires_[id].start;
  }

  void reach(HubId hub) {
    if (reached_[hub]) return;
    reached_[hub] = true;
    for (const WireId id : at_hub_[hub]) {
      const double shuffle = attempt_ < 2 ? 0 : 2 * noise(attempt_, id.index());
      const bool closes = looks_ahead() && reached_[far_end(id, hub).hub];
      if (!first_tips_[id]) ready_.emplace(shuffle - wires_[id].urgency - (closes ? 10 : 0), id);
    }
  }

  /// For each region, how many of the wires that must later come into it can do so.
  using Prospects = std::map<RegionId, double>;

  /// Leads a wire, and those that take it on by the shortest way to a hub that is already reached. All that hangs
  /// together beyond it must lie in one region, so it takes the region that most of that can get back from.
  void lead_through(WireId first) {
    const HubId start = reached_[wires_[first].start.hub] ? wires_[first].start.hub : wires_[first].end.hub;
    std::vector<HubId> beyond{far_end(first, start).hub};
    if (reached_[beyond[0]]) {
      lead(first, {});
      return;
    }
    IdVector<HubId, std::optional<WireId>> arrivals(hubs_);
    arrivals[beyond[0]] = first;
    std::vector<std::pair<WireId, HubId>> returns;
    for (std::size_t i = 0; i < beyond.size(); ++i) {
      for (const WireId id : at_hub_[beyond[i]]) {
        const HubId next = far_end(id, beyond[i]).hub;
        if (reached_[next] && id != first) returns.emplace_back(id, beyond[i]);
        if (reached_[next] || arrivals[next]) continue;
        arrivals[next] = id;
        beyond.push_back(next);
      }
    }
    std::vector<WireId> path{first};
    Prospects prospects;
    if (!returns.empty()) {
      path = {returns[0].first};
      for (HubId hub = returns[0].second; hub != start; hub = far_end(path.back(), hub).hub)
        path.push_back(*arrivals[hub]);
      trace_regions();
    }
    // A sample of them is enough, and keeps the cost in bounds.
    for (std::size_t i = 0; i < returns.size(); i += 1 + returns.size() / 12) {
      const Wire::End& end = far_end(returns[i].first, returns[i].second);
      if (round_[end.hub].empty()) continue;
      std::set<RegionId> regions;
      for (const Opening& opening : openings(end)) regions.insert(after_[tip_before(end.hub, opening.place)]);
      for (const RegionId region : regions) ++prospects[region];
    }
    for (auto id = path.rbegin(); id != path.rend(); ++id) lead(*id, *id == first ? prospects : Prospects{});
  }

  /// Walks on from both at once, as the way from one to the other is often short.
  bool share_a_region(TipId a, TipId b) const {
    const auto next = [&](TipId tip) {
      const std::vector<TipId>& round = round_[tips_[far_tip(tip)].hub];
      const auto place = std::ranges::find(round, far_tip(tip));
      return place == round.begin() ? round.back() : *(place - 1);
    };
    for (TipId from_a = a, from_b = b; from_a != b && from_b != a;) {
      from_a = next(from_a);
      from_b = next(from_b);
      if (from_a == a || from_b == b) return false;
    }
    return true;
  }

  struct Way {
    Opening start;
    std::vector<TipId> crossed;  ///< each from its right
    Opening end;
  };

  /// The cheapest way from region to region.
  Way find_way(WireId id, const Prospects& prospects) {
    const Wire& wire = wires_[id];
    const std::vector<Opening> starts = openings(wire.start);
    const std::vector<Opening> ends = openings(wire.end);
    const auto cheapest = [&](const std::vector<Opening>& all, HubId hub) {
      return std::ranges::min(all, {}, [&](const Opening& opening) {
        if (prospects.empty() || round_[hub].empty()) return opening.appeal();
        const auto found = prospects.find(after_[tip_before(hub, opening.place)]);
        return opening.appeal() - (found == prospects.end() ? 0 : false_crossing_cost * found->second);
      });
    };
    Way direct{cheapest(starts, wire.start.hub), {}, cheapest(ends, wire.end.hub)};
    if (round_[wire.start.hub].empty() || round_[wire.end.hub].empty() ||
        share_a_region(tip_before(wire.start.hub, direct.start.place), tip_before(wire.end.hub, direct.end.place)))
      return direct;
    trace_regions();
    struct Arrival {
      double cost = HUGE_VAL;
      const Opening* start = nullptr;
      std::optional<TipId> across;
    };
    IdVector<RegionId, Arrival> best(borders_.size());
    using Entry = std::pair<double, RegionId>;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue;
    const auto offer = [&](RegionId region, const Arrival& arrival) {
      if (arrival.cost >= best[region].cost) return;
      best[region] = arrival;
      queue.emplace(arrival.cost, region);
    };
    for (const Opening& start : starts)
      offer(after_[tip_before(wire.start.hub, start.place)], {start.appeal(), &start});
    while (!queue.empty()) {
      const auto [cost, region] = queue.top();
      queue.pop();
      if (cost > best[region].cost) continue;
      for (const TipId tip : borders_[region])
        offer(after_[far_tip(tip)], {cost + crossing_cost(id, tips_[tip].wire), best[region].start, tip});
    }
    const auto region_of = [&](const Opening& end) { return after_[tip_before(wire.end.hub, end.place)]; };
    Way way{.end = std::ranges::min(ends, {},
                                    [&](const Opening& end) { return best[region_of(end)].cost + end.appeal(); })};
    way.start = *best[region_of(way.end)].start;
    for (auto tip = best[region_of(way.end)].across; tip; tip = best[after_[*tip]].across) way.crossed.push_back(*tip);
    std::ranges::reverse(way.crossed);
    return way;
  }

  /// Returns its first tip.
  TipId add_length(WireId wire) {
    tips_.add({wire});
    return far_tip(tips_.add({wire}));
  }

  void seat(TipId tip, const Wire::End& end, const Opening& opening) {
    std::vector<TipId>& round = round_[end.hub];
    const Seating& seating = opening.seating;
    tips_[tip] = {tips_[tip].wire, end.hub, seating.berths[0], &end};
    round.insert(round.begin() + static_cast<std::ptrdiff_t>(opening.place), tip);
    for (std::size_t i = 0; i < round.size() && seating.berths.size() == round.size(); ++i)
      tips_[round[i]].berth = seating.berths[i];
    std::rotate(round.begin(), round.begin() + static_cast<std::ptrdiff_t>(seating.lowest), round.end());
    cost_ += opening.cost;
  }

  void lead(WireId id, const Prospects& prospects) {
    const Wire& wire = wires_[id];
    const Way way = find_way(id, prospects);
    TipId tip = add_length(id);
    first_tips_[id] = tip;
    seat(tip, wire.start, way.start);
    for (const TipId cut : way.crossed) {
      const WireId other = tips_[cut].wire;
      // The far end of the length that is cut goes to a new length, which takes its place at its hub.
      const TipId rest = add_length(other);
      tips_[far_tip(rest)] = tips_[far_tip(cut)];
      *std::ranges::find(round_[tips_[far_tip(cut)].hub], far_tip(cut)) = far_tip(rest);
      if (first_tips_[other] == far_tip(cut)) first_tips_[other] = far_tip(rest);
      const TipId onward = add_length(id);
      const HubId hub = round_.add({rest, far_tip(tip), far_tip(cut), onward});
      for (const TipId each : round_[hub]) tips_[each] = {tips_[each].wire, hub};
      tip = onward;

      const auto at = true_crossing(id, other);
      crossings_.push_back(at.value_or(midpoint(middle_of(id), middle_of(other))));
      cost_ += crossing_cost(id, other);
      tangled_ = tangled_ || !at;
    }
    seat(far_tip(tip), wire.end, way.end);
    reach(wire.start.hub);
    reach(wire.end.hub);
    if (crossings_.size() > most_tangles) cost_ = HUGE_VAL;
  }

  const IdVector<WireId, Wire>& wires_;
  std::uint64_t attempt_;
  std::uint64_t shakes_ = 0;
  std::size_t hubs_;
  double size_ = 1;
  IdVector<HubId, std::vector<WireId>> at_hub_;
  IdVector<HubId, bool> reached_;
  std::set<std::pair<double, WireId>> ready_;
  IdVector<TipId, Tip> tips_;
  IdVector<HubId, std::vector<TipId>> round_;  ///< clockwise, and so by berth
  IdVector<WireId, std::optional<TipId>> first_tips_;
  std::vector<Vec2> crossings_;
  double cost_ = 0;
  bool tangled_ = false;

  IdVector<TipId, std::size_t> places_;
  IdVector<TipId, RegionId> after_;
  IdVector<RegionId, std::vector<TipId>> borders_;
};

}  // namespace

Embedding embed(std::size_t hubs, const IdVector<WireId, Wire>& wires) {
  // A try costs the square of the number of wires.
  const std::size_t tries = std::clamp<std::size_t>(20'000 / (1 + wires.size() * wires.size()), 2, 40);
  Embedding best;
  double least = HUGE_VAL;
  for (std::uint64_t attempt = 0; attempt < tries; ++attempt) {
    Loom loom(hubs, wires, attempt);
    if (loom.cost() >= least) continue;
    least = loom.cost();
    best = loom.result();
    if (!loom.is_tangled()) break;
  }
  if (least == HUGE_VAL) throw ConstructionLimit(fmt::format("its forces cross more than {} times", most_tangles));
  return best;
}

}  // namespace bowline
