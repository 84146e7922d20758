#include "construct/beam/run.hpp"

#include <numeric>
#include <set>

#include "geometry/roots.hpp"
#include "geometry/tolerances.hpp"

namespace bowline {
namespace {

/// Two cuts that differ only by rounding would make a strip of no width.
void add_cut(std::set<double>& cuts, double s, double span) {
  const auto next = cuts.lower_bound(s - tolerances::negligible * span);
  if (next == cuts.end() || *next > s + tolerances::negligible * span) cuts.insert(s);
}

const SpreadPart* part_on(const Structure& structure, const Spread& spread, const Run::Piece& piece) {
  return spread.body == piece.body ? spread.part_on(structure.bodies[piece.body], piece.leg) : nullptr;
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
    const SpreadPart* loaded = part_on(structure, spread, piece);
    if (loaded == nullptr) continue;
    const Profile::Integral part = loaded->profile.over(std::min(first, last), std::max(first, last));
    const Vec2 load = loaded->share * spread.direction;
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
    std::vector<std::pair<double, const Profile*>> here;
    std::set<double> samples;
    for (const Spread& spread : structure.spreads) {
      const SpreadPart* part = part_on(structure, spread, piece);
      if (part == nullptr) continue;
      here.emplace_back(part->share * cross(axis.direction, spread.direction), &part->profile);
      for (const double station : part->profile.samples(part->written.straight ? 1 : 24))
        samples.insert(std::clamp(station, body.stations[piece.leg], body.stations[piece.leg + 1]));
    }
    if (here.empty()) continue;
    const int strips = std::max(1, static_cast<int>(std::lround(wanted * width / length())));
    for (int i = 1; i < strips; ++i) places.insert(piece.start + width * i / strips);
    const auto intensity = [&](double station) {
      double sum = 0;
      for (const auto& [across, profile] : here) sum += across * profile->at(station);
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
    const double used = arm > tolerances::fine_line * width && arm < 0.999 * width ? arm : width / 2;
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
  const double dust = tolerances::solved * structure.total_load() * (quantity == &Internal::moment ? length() : 1);
  std::vector<double> zeros;
  for (std::size_t i = 1; i < stations.size(); ++i) {
    const double low = (stations[i - 1].after.*quantity).value_or(0);
    const double high = (stations[i].before.*quantity).value_or(0);
    if (std::min(low, high) >= -dust || std::max(low, high) <= dust) continue;
    const double zero = bisect([&](double s) { return (read(structure, s).*quantity).value_or(0); }, stations[i - 1].s,
                               stations[i].s, low > 0);
    if (std::min(zero - stations[i - 1].s, stations[i].s - zero) > tolerances::coincident * length())
      zeros.push_back(zero);
  }
  return zeros;
}

}  // namespace bowline
