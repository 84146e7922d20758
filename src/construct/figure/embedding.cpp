#include "construct/figure/embedding.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <queue>
#include <set>

#include "construct/truss/planar_map.hpp"
#include "geometry/noise.hpp"

namespace bowline {
namespace {

constexpr std::size_t most_tangles = 2000;

/// What each departure from the true drawing costs. A crossing that the drawing has is better than any detour.
constexpr double true_crossing_cost = 1;
constexpr double unusual_berth_cost = 2;
constexpr double out_of_turn_cost = 3;
constexpr double false_crossing_cost = 20;
constexpr double broken_wire_cost = 70;

/// One end of a length of wire. Ends 2n and 2n + 1 are those of one length.
using TipId = Id<struct TipTag>;
TipId far_tip(TipId tip) { return TipId(tip.index() ^ 1U); }

/// One try at laying every wire. Each try after the first takes them in another order.
class Loom {
 public:
  Loom(std::size_t hubs, const IdVector<WireId, Wire>& wires, std::uint64_t attempt)
      : wires_(wires), attempt_(attempt), hubs_(hubs), round_(hubs), first_tips_(wires.size()) {
    IdVector<HubId, std::vector<WireId>> at_hub(hubs);
    for (const WireId id : wires.ids()) {
      at_hub[wires[id].start.hub].push_back(id);
      at_hub[wires[id].end.hub].push_back(id);
    }
    // Each wire starts from what is already there, so that the regions are always those of one connected figure.
    std::set<std::pair<double, WireId>> ready;
    const auto reach = [&](HubId hub) {
      for (const WireId id : std::exchange(at_hub[hub], {})) {
        if (!first_tips_[id])
          ready.emplace((attempt == 0 ? 0 : 2 * noise(attempt, id.index())) - wires[id].urgency, id);
      }
    };
    for (const WireId seed : wires.ids()) {
      for (reach(wires[seed].start.hub); !ready.empty();) {
        const WireId id = ready.extract(ready.begin()).value().second;
        lead(id);
        reach(wires[id].start.hub);
        reach(wires[id].end.hub);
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
  };
  /// A place among the wires that already leave a hub.
  struct Opening {
    Wire::Berth berth;
    std::size_t place = 0;
    double cost = 0;
    double shake = 0;  ///< makes each try choose differently

    double appeal() const { return cost + shake; }
  };

  std::vector<Opening> openings(const Wire::End& end) {
    const std::vector<TipId>& round = round_[end.hub];
    const auto number = [&](TipId tip) { return tips_[tip].berth.number; };
    std::vector<Opening> all;
    for (const Wire::Berth& berth : end.berths) {
      const auto shared = std::ranges::equal_range(round, berth.number, {}, number);
      auto out_of_turn = std::ranges::count_if(shared, [&](TipId tip) { return tips_[tip].berth.turn < berth.turn; });
      for (auto next = shared.begin();; ++next) {
        all.push_back({berth, static_cast<std::size_t>(next - round.begin()),
                       (berth.usual ? 0 : unusual_berth_cost) + out_of_turn_cost * static_cast<double>(out_of_turn),
                       attempt_ == 0 ? 0 : static_cast<double>(1 + attempt_ % 3) * (1 + noise(~attempt_, ++shakes_))});
        if (next == shared.end()) break;
        const double turn = tips_[*next].berth.turn;
        out_of_turn += turn < berth.turn ? -1 : turn > berth.turn ? 1 : 0;
      }
    }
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

  std::optional<Vec2> true_crossing(WireId a, WireId b) const {
    const Segment line{wires_[a].start.at, wires_[a].end.at};
    const auto place = crossing(line, {wires_[b].start.at, wires_[b].end.at});
    return place ? std::optional(line.at(place->along_first)) : std::nullopt;
  }
  double crossing_cost(WireId a, WireId b) const {
    if (wires_[a].keep_whole || wires_[b].keep_whole) return broken_wire_cost;
    return true_crossing(a, b) ? true_crossing_cost : false_crossing_cost;
  }

  struct Way {
    Opening start;
    std::vector<TipId> crossed;  ///< each from its right
    Opening end;
  };

  /// The cheapest way from region to region.
  Way find_way(WireId id) {
    const Wire& wire = wires_[id];
    const std::vector<Opening> starts = openings(wire.start);
    const std::vector<Opening> ends = openings(wire.end);
    if (round_[wire.start.hub].empty() || round_[wire.end.hub].empty())
      return {std::ranges::min(starts, {}, &Opening::appeal), {}, std::ranges::min(ends, {}, &Opening::appeal)};
    trace_regions();
    struct Arrival {
      double cost = HUGE_VAL;
      Opening start;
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
    for (const Opening& start : starts) offer(after_[tip_before(wire.start.hub, start.place)], {start.appeal(), start});
    for (; !queue.empty();) {
      const auto [cost, region] = queue.top();
      queue.pop();
      if (cost > best[region].cost) continue;
      for (const TipId tip : borders_[region])
        offer(after_[far_tip(tip)], {cost + crossing_cost(id, tips_[tip].wire), best[region].start, tip});
    }
    const auto region_of = [&](const Opening& end) { return after_[tip_before(wire.end.hub, end.place)]; };
    Way way{.end = std::ranges::min(ends, {},
                                    [&](const Opening& end) { return best[region_of(end)].cost + end.appeal(); })};
    way.start = best[region_of(way.end)].start;
    for (auto tip = best[region_of(way.end)].across; tip; tip = best[after_[*tip]].across) way.crossed.push_back(*tip);
    std::ranges::reverse(way.crossed);
    return way;
  }

  /// Returns its first tip.
  TipId add_length(WireId wire) {
    tips_.add({wire});
    return far_tip(tips_.add({wire}));
  }

  void seat(TipId tip, HubId hub, const Opening& opening) {
    tips_[tip].hub = hub;
    tips_[tip].berth = opening.berth;
    round_[hub].insert(round_[hub].begin() + static_cast<std::ptrdiff_t>(opening.place), tip);
    cost_ += opening.cost;
  }

  void lead(WireId id) {
    const Wire& wire = wires_[id];
    const Way way = find_way(id);
    TipId tip = add_length(id);
    first_tips_[id] = tip;
    seat(tip, wire.start.hub, way.start);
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
      crossings_.push_back(at.value_or(
          midpoint(midpoint(wire.start.at, wire.end.at), midpoint(wires_[other].start.at, wires_[other].end.at))));
      cost_ += crossing_cost(id, other);
      tangled_ = tangled_ || !at;
    }
    seat(far_tip(tip), wire.end.hub, way.end);
    if (crossings_.size() > most_tangles)
      throw ConstructionLimit(fmt::format("its forces cross more than {} times", most_tangles));
  }

  const IdVector<WireId, Wire>& wires_;
  std::uint64_t attempt_;
  std::uint64_t shakes_ = 0;
  std::size_t hubs_;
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
  const std::size_t tries = std::clamp<std::size_t>(20'000 / (1 + wires.size() * wires.size()), 1, 60);
  Embedding best;
  double least = HUGE_VAL;
  for (std::uint64_t attempt = 0; attempt < tries; ++attempt) {
    Loom loom(hubs, wires, attempt);
    if (loom.cost() >= least) continue;
    least = loom.cost();
    best = loom.result();
    if (!loom.is_tangled()) break;
  }
  return best;
}

}  // namespace bowline
