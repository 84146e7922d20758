#include "construct/run.hpp"

#include <map>
#include <numeric>
#include <set>

#include "geometry/roots.hpp"

namespace bowline {
namespace {

/// Two cuts that differ only by rounding would make a strip of no width.
void add_cut(std::set<double>& cuts, double s, double span) {
  const auto next = cuts.lower_bound(s - 1e-9 * span);
  if (next == cuts.end() || *next > s + 1e-9 * span) cuts.insert(s);
}

/// With every force known, the closing line is the first string.
void read_leg(const Structure& structure, Run& run, const std::vector<CrossLoad>& points,
              const std::vector<std::pair<double, double>>& pushes, const std::set<double>& places) {
  const std::vector<double> cuts(places.begin(), places.end());
  std::vector<CrossLoad> loads = run.strip_loads(structure, cuts);
  loads.insert(loads.end(), points.begin(), points.end());
  const LevelFunicular funicular = hang_level(loads, usual_pole(loads, run.length()), {});
  run.stations.clear();
  for (const double s : cuts) {
    const auto side = [&](bool past) {
      const std::size_t string = funicular.string_at(s, past);
      double axial = -run.strip(structure, 0, s).along;
      for (const auto& [where, push] : pushes) axial -= where < s || (past && where == s) ? push : 0;
      return Internal{
          axial, funicular.levels[string],
          funicular.pole.x * (height_of(funicular.strings[0], s) - height_of(funicular.strings[string], s))};
    };
    run.stations.push_back({s, side(false), side(true)});
  }
}

}  // namespace

const Run::Piece& Run::piece_at(double s) const {
  return *std::upper_bound(pieces.begin(), pieces.end() - 1, s,
                           [](double place, const Piece& piece) { return place < piece.end; });
}

double Run::station_in_body(const Structure& structure, const Piece& piece, double s) const {
  const std::vector<double>& along = structure.bodies[piece.body].stations;
  const double share = (s - piece.start) / (piece.end - piece.start);
  return std::lerp(along[piece.leg], along[piece.leg + 1], piece.reversed ? 1 - share : share);
}

Run::Strip Run::strip(const Structure& structure, double from, double to) const {
  const Piece& piece = piece_at(std::midpoint(from, to));
  const double first = station_in_body(structure, piece, from);
  const double last = station_in_body(structure, piece, to);
  Strip sum;
  for (const Spread& spread : structure.spreads) {
    if (spread.body != piece.body) continue;
    const Profile::Integral part = spread.profile.over(std::min(first, last), std::max(first, last));
    const Vec2 load = spread.on_leg(structure.bodies[piece.body], piece.leg);
    sum.across += cross(axis.direction, load) * part.area;
    sum.along += dot(axis.direction, load) * part.area;
    sum.moment += cross(axis.direction, load) * (piece.reversed ? part.area * (to - from) - part.moment : part.moment);
  }
  return sum;
}

std::vector<double> Run::cuts(const Structure& structure, int wanted) const {
  std::set<double> places{0};
  for (const Piece& piece : pieces) places.insert(piece.end);
  for (const Piece& piece : pieces) {
    const PlacedBody& body = structure.bodies[piece.body];
    const double width = piece.end - piece.start;
    std::vector<const Spread*> here;
    std::set<double> samples;
    for (const Spread& spread : structure.spreads) {
      if (spread.body != piece.body || spread.profile.low() > body.stations[piece.leg] ||
          spread.profile.high() < body.stations[piece.leg + 1])
        continue;
      here.push_back(&spread);
      for (const double station : spread.profile.samples(24))
        samples.insert(std::clamp(station, body.stations[piece.leg], body.stations[piece.leg + 1]));
    }
    if (here.empty()) continue;
    const int strips = std::max(1, static_cast<int>(std::lround(wanted * width / length())));
    for (int i = 1; i < strips; ++i) places.insert(piece.start + width * i / strips);
    const auto intensity = [&](double station) {
      double sum = 0;
      for (const Spread* spread : here)
        sum += cross(axis.direction, spread->on_leg(body, piece.leg)) * spread->profile.at(station);
      return sum;
    };
    for (auto low = samples.begin(), high = std::next(low); high != samples.end(); low = high++) {
      if ((intensity(*low) > 0) == (intensity(*high) > 0)) continue;
      const double into = bisect(intensity, *low, *high, intensity(*low) > 0) - body.stations[piece.leg];
      add_cut(places, piece.reversed ? piece.end - into : piece.start + into, length());
    }
  }
  return {places.begin(), places.end()};
}

std::vector<CrossLoad> Run::strip_loads(const Structure& structure, const std::vector<double>& places) const {
  std::vector<CrossLoad> loads;
  for (std::size_t i = 1; i < places.size(); ++i) {
    const Strip part = strip(structure, places[i - 1], places[i]);
    const double width = places[i] - places[i - 1];
    if (part.across == 0 && part.moment == 0) continue;
    // Loads that cancel have no centroid to speak of, and leave a couple.
    const double arm = part.across != 0 ? part.moment / part.across : 0;
    const double used = arm > 1e-3 * width && arm < 0.999 * width ? arm : width / 2;
    loads.push_back({places[i - 1] + used, part.across, used == arm ? 0 : part.moment - used * part.across, true});
  }
  return loads;
}

Internal Run::read(const Structure& structure, double s) const {
  const Station& from = *(std::upper_bound(stations.begin() + 1, stations.end() - 1, s,
                                           [](double place, const Station& station) { return place < station.s; }) -
                          1);
  const Strip part = strip(structure, from.s, s);
  Internal result = from.after;
  if (result.axial) *result.axial -= part.along;
  if (result.shear) *result.shear += part.across;
  result.moment = result.moment && result.shear
                      ? std::optional(*result.moment + *result.shear * (s - from.s) - part.moment)
                      : std::nullopt;
  return result;
}

std::vector<double> Run::zeros_of(const Structure& structure, std::optional<double> Internal::*quantity) const {
  const double dust = 1e-11 * structure.total_load() * (quantity == &Internal::moment ? length() : 1);
  std::vector<double> zeros;
  for (std::size_t i = 1; i < stations.size(); ++i) {
    const double low = (stations[i - 1].after.*quantity).value_or(0);
    const double high = (stations[i].before.*quantity).value_or(0);
    if (std::min(low, high) >= -dust || std::max(low, high) <= dust) continue;
    const double zero = bisect([&](double s) { return (read(structure, s).*quantity).value_or(0); }, stations[i - 1].s,
                               stations[i].s, low > 0);
    if (std::min(zero - stations[i - 1].s, stations[i].s - zero) > 1e-12 * length()) zeros.push_back(zero);
  }
  return zeros;
}

std::optional<Peak> greatest_moment(const Structure& structure, const std::vector<Run>& runs, BodyId body) {
  std::multimap<double, double> moments;
  for (const Run& run : runs) {
    for (const Run::Piece& piece : run.pieces) {
      for (auto station = std::ranges::lower_bound(run.stations, piece.start, {}, &Run::Station::s);
           piece.body == body && station != run.stations.end() && station->s <= piece.end; ++station) {
        for (const Internal* side : {station->s > piece.start ? &station->before : &station->after,
                                     station->s < piece.end ? &station->after : &station->before}) {
          if (!side->moment) return std::nullopt;
          moments.emplace(run.station_in_body(structure, piece, station->s), *side->moment);
        }
      }
    }
  }
  if (moments.empty() || structure.has_loose_couple(body)) return std::nullopt;
  Peak peak;
  for (const auto& [station, moment] : moments)
    peak.consider(moment, station, 1e-11 * structure.total_load() * structure.bodies[body].length());
  return peak;
}

std::vector<Run> draw_legs(const Structure& structure, BodyId body, const Forces& known) {
  const PlacedBody& placed = structure.bodies[body];
  std::vector<Run> runs;
  Vec2 carried;
  double moment = 0;
  for (std::size_t leg = 0; leg < placed.legs(); ++leg) {
    if (!known.on_bodies[body][leg].whole()) return {};
    Run run{placed.leg(leg).line(), {{body, leg, false, 0, placed.stations[leg + 1] - placed.stations[leg]}}};
    const Vec2 along = run.axis.direction;
    carried += *known.on_bodies[body][leg].whole();
    std::vector<CrossLoad> points{{0, cross(along, carried), -moment}};
    std::vector<std::pair<double, double>> pushes{{0, dot(along, carried)}};
    const std::vector<double> first_cuts = run.cuts(structure, 4);
    std::set<double> cuts(first_cuts.begin(), first_cuts.end());
    for (const CoupleId id : structure.couples.ids()) {
      if (structure.couples[id].body != body) continue;
      if (!known.couples[id]) return {};
      if (structure.couples[id].joint == placed.joints[leg]) points[0].couple += *known.couples[id];
    }
    for (const ContactId id : structure.contacts.ids()) {
      const Vec2 at = structure.joints[structure.contacts[id].joint].at;
      if (structure.contacts[id].body != body || placed.leg_at(placed.station_nearest(at)) != leg) continue;
      if (!known.of_contact(structure, id)) return {};
      const Vec2 force = *known.of_contact(structure, id);
      const double s = std::clamp(placed.station_nearest(at) - placed.stations[leg], 0.0, run.length());
      points.push_back({s, cross(along, force), cross(at - run.point_at(s), force)});
      pushes.emplace_back(s, dot(along, force));
      cuts.insert(s);
    }
    read_leg(structure, run, points, pushes, cuts);
    for (const double zero : run.zeros_of(structure, &Internal::shear)) cuts.insert(zero);
    read_leg(structure, run, points, pushes, cuts);
    const Internal& end = run.stations.back().after;
    carried = *end.shear * perpendicular(along) - *end.axial * along;
    moment = *end.moment;
    runs.push_back(std::move(run));
  }
  return runs;
}

}  // namespace bowline
