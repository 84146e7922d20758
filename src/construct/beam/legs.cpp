#include "construct/beam/legs.hpp"

#include <map>
#include <set>

#include "geometry/tolerances.hpp"

namespace bowline {
namespace {

using Carried = std::optional<double> Internal::*;

/// The forces at points of a leg, across it and along it.
struct PointLoads {
  std::vector<CrossLoad> across;
  std::vector<std::pair<double, double>> along;

  void add(const Run& run, double s, const Equivalent& load) {
    across.push_back(
        {s, cross(run.axis.direction, load.force), load.couple + cross(load.at - run.point_at(s), load.force)});
    along.emplace_back(s, dot(run.axis.direction, load.force));
  }
};

/// Every force out to the free ends is known, so the closing line is the last string.
void read_leg(const Structure& structure, Run& run, const PointLoads& points, const std::set<double>& places) {
  const std::vector<double> cuts(places.begin(), places.end());
  std::vector<CrossLoad> loads = run.strip_loads(structure, cuts);
  loads.insert(loads.end(), points.across.begin(), points.across.end());
  const LevelFunicular funicular = hang_level(loads, usual_pole(loads, run.length()), {});
  run.stations.clear();
  for (const double s : cuts) {
    const auto side = [&](bool past) {
      const std::size_t string = funicular.string_at(s, past);
      double axial = run.strip(structure, s, run.length()).along;
      for (const auto& [where, push] : points.along) axial += where > s || (!past && where == s) ? push : 0;
      return Internal{
          axial, funicular.levels[string] - funicular.levels.back(),
          funicular.pole.x * (height_of(funicular.strings.back(), s) - height_of(funicular.strings[string], s))};
    };
    run.stations.push_back({s, side(false), side(true)});
  }
}

/// From the free ends inward: each leg hands on to its first joint all that it carries.
std::vector<Run> draw_body(const Structure& structure, BodyId id, const Forces& known) {
  const PlacedBody& body = structure.bodies[id];
  std::vector<Equivalent> handed;
  for (std::size_t i = 0; i < body.joints.size(); ++i)
    handed.push_back({body.points[i], *known.on_bodies[id][i].whole()});
  for (const CoupleId each : structure.couples.ids()) {
    const Couple& couple = structure.couples[each];
    if (couple.body == id && couple.joint) handed[*body.index_of(*couple.joint)].couple += *known.couples[each];
  }
  std::vector<Run> runs;
  for (std::size_t leg = 0; leg < body.legs(); ++leg)
    runs.push_back({body.leg(leg).line(), {{id, leg, false, 0, body.length_of(leg)}}});
  std::vector<PointLoads> points(body.legs());
  for (const ContactId each : structure.contacts.ids()) {
    if (structure.contacts[each].body != id) continue;
    const Vec2 at = structure.joints[structure.contacts[each].joint].at;
    const auto [leg, station] = body.nearest(at);
    points[leg].add(runs[leg], station - body.stations[leg], {at, *known.of_contact(structure, each)});
  }
  for (std::size_t leg = body.legs(); leg-- > 0;) {
    Run& run = runs[leg];
    // A ring is drawn as if cut where it closes, which changes nothing outside it.
    if (!body.shape[leg].closes_ring()) points[leg].add(run, run.length(), handed[body.shape[leg].to]);
    const std::vector<double> strips = run.cuts(structure, 4);
    std::set<double> cuts(strips.begin(), strips.end());
    for (const CrossLoad& load : points[leg].across) cuts.insert(load.s);
    read_leg(structure, run, points[leg], cuts);
    for (const double zero : run.zeros_of(structure, &Internal::shear)) cuts.insert(zero);
    read_leg(structure, run, points[leg], cuts);
    const Internal& start = run.stations.front().before;
    const Vec2 along = run.axis.direction;
    handed[body.shape[leg].from] +=
        {run.axis.point, *start.axial * along - *start.shear * perpendicular(along), *start.moment};
    run.stations.front().before = run.stations.front().after;
    run.stations.back().after = run.stations.back().before;
  }
  return runs;
}

void forget(Run& run, Carried quantity, double from, double to) {
  for (Run::Station& station : run.stations) {
    if (station.s >= from && (station.s < to || to == run.length()) && station.s <= to)
      (station.after.*quantity).reset();
    if (station.s <= to && (station.s > from || from == 0) && station.s >= from) (station.before.*quantity).reset();
  }
}

/// A quantity is open between two cuts if forces that need no load give it a value at either.
void forget_what_changes(const Structure& structure, const Run& unloaded, Run& run) {
  for (const Carried quantity : {&Internal::axial, &Internal::shear, &Internal::moment}) {
    const double dust =
        10 * structure.tolerance * (quantity == &Internal::moment ? structure.bodies[run.pieces[0].body].length() : 1);
    for (std::size_t i = 1; i < unloaded.stations.size(); ++i) {
      const Run::Station& from = unloaded.stations[i - 1];
      const Run::Station& to = unloaded.stations[i];
      if (std::abs(*(from.after.*quantity)) > dust || std::abs(*(to.before.*quantity)) > dust)
        forget(run, quantity, from.s, to.s);
    }
  }
}

/// Each value of a quantity along a body, by its leg and station. Nothing if one is open.
using Readings = std::optional<std::multimap<std::pair<std::size_t, double>, double>>;

IdVector<BodyId, std::optional<Peak>> peaks_of(const Structure& structure, const std::vector<Run>& runs,
                                               Carried quantity) {
  IdVector<BodyId, Readings> all(structure.bodies.size(), Readings(std::in_place));
  for (const Run& run : runs) {
    for (const Run::Piece& piece : run.pieces) {
      Readings& readings = all[piece.body];
      for (auto station = std::ranges::lower_bound(run.stations, piece.start, {}, &Run::Station::s);
           station != run.stations.end() && station->s <= piece.end; ++station) {
        for (const Internal* side : {station->s > piece.start ? &station->before : &station->after,
                                     station->s < piece.end ? &station->after : &station->before}) {
          if (!(side->*quantity)) readings.reset();
          if (readings)
            readings->insert({{piece.leg, run.station_in_body(structure, piece, station->s)}, *(side->*quantity)});
        }
      }
    }
  }
  IdVector<BodyId, std::optional<Peak>> peaks(all.size());
  const double dust = tolerances::solved * structure.total_load();
  for (const BodyId id : all.ids()) {
    const PlacedBody& body = structure.bodies[id];
    const bool moment = quantity == &Internal::moment;
    if (!all[id] || all[id]->empty() || (moment && structure.has_loose_couple(id))) continue;
    Peak& peak = peaks[id].emplace(Peak{.point = body.points[0]});
    for (const auto& [spot, value] : *all[id])
      peak.consider(value, body, {spot.first, spot.second}, dust * (moment ? body.length() : 1));
  }
  return peaks;
}

}  // namespace

std::vector<Run> draw_legs(const Structure& structure, const Holding& holding) {
  std::optional<Structure> bare;
  if (holding.unloaded) bare.emplace(structure).spreads.clear();
  std::vector<Run> all;
  for (const BodyId id : structure.bodies.ids()) {
    const PlacedBody& body = structure.bodies[id];
    if (body.is_wheel()) continue;
    std::vector<Run> runs = draw_body(structure, id, holding.forces);
    const std::vector<Run> unloaded = bare ? draw_body(*bare, id, *holding.unloaded) : std::vector<Run>{};
    for (std::size_t leg = 0; leg < runs.size(); ++leg) {
      Run& run = runs[leg];
      if (bare) forget_what_changes(structure, unloaded[leg], run);
      if (structure.has_loose_couple(id)) forget(run, &Internal::moment, 0, run.length());
      for (Run::Station& station : run.stations) station = body.shape[leg].in_ring ? Run::Station{station.s} : station;
      all.push_back(std::move(run));
    }
  }
  return all;
}

void read_peaks(const Structure& structure, const std::vector<Run>& runs, Forces& forces) {
  forces.bending = peaks_of(structure, runs, &Internal::moment);
  forces.shear = peaks_of(structure, runs, &Internal::shear);
}

std::vector<LoadStrip> cut_into_strips(const Spread& spread, const PlacedBody& body, int count, double over) {
  std::vector<LoadStrip> all;
  for (std::size_t leg = 0; leg < body.legs(); ++leg) {
    if (spread.part_on(body, leg) == nullptr) continue;
    const double width = body.length_of(leg);
    const int strips = std::max(1, static_cast<int>(std::lround(count * width / over)));
    const auto cut = [&](double i) { return std::lerp(body.stations[leg], body.stations[leg + 1], i / strips); };
    for (int i = 0; i < strips; ++i) {
      const Equivalent load = spread.between(cut(i), cut(i + 1));
      if (length(load.force) * width + std::abs(load.couple) > tolerances::last_digits * spread.size * width)
        all.push_back({cut(i + 0.5), {body.leg(leg).at(1.0 * i / strips), body.leg(leg).at((i + 1.0) / strips)}, load});
    }
  }
  return all;
}

}  // namespace bowline
