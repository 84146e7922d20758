#include "solve/bending.hpp"

#include <set>

#include "geometry/roots.hpp"
#include "geometry/tolerances.hpp"

namespace bowline {

BodyLoading::BodyLoading(const Structure& structure, BodyId body, const std::vector<Vec2>& pins,
                         const IdVector<CoupleId, double>& couples, const IdVector<ContactId, Vec2>& contacts,
                         bool with_spreads)
    : body_(structure.bodies[body]), legs_(body_.legs()) {
  std::vector<Equivalent> beyond;
  for (std::size_t i = 0; i < pins.size(); ++i) {
    beyond.push_back({body_.points[i], pins[i]});
    size_ += length(pins[i]);
  }
  for (const CoupleId id : couples.ids()) {
    const Couple& couple = structure.couples[id];
    if (couple.body != body || !couple.joint) continue;
    beyond[*body_.index_of(*couple.joint)].couple += couples[id];
    size_ += std::abs(couples[id]) / body_.length();
  }
  for (const ContactId id : contacts.ids()) {
    if (structure.contacts[id].body != body) continue;
    const Vec2 at = structure.joints[structure.contacts[id].joint].at;
    const PlacedBody::Spot spot = body_.nearest(at);
    legs_[spot.leg].contacts.push_back({spot.station, {at, contacts[id]}});
    size_ += length(contacts[id]);
  }
  for (const Spread& spread : structure.spreads) {
    if (spread.body != body || !with_spreads) continue;
    for (std::size_t leg = 0; leg < body_.legs(); ++leg) {
      if (const SpreadPart* part = spread.part_on(body_, leg)) legs_[leg].spreads.emplace_back(*part, spread.direction);
    }
    size_ += spread.size;
  }
  for (std::size_t leg = body_.legs(); leg-- > 0;) {
    Equivalent& whole = legs_[leg].whole = beyond[body_.shape[leg].to];
    for (const auto& [station, load] : legs_[leg].contacts) whole += load;
    for (const Quadrature& spread : legs_[leg].spreads) whole += spread.whole();
    beyond[body_.shape[leg].from] += whole;
  }
}

BodyLoading::Cut BodyLoading::cut(PlacedBody::Spot spot, bool past) const {
  const LegLoads& loads = legs_[spot.leg];
  // What lies before the leg balances all the rest.
  Equivalent before{body_.point_at(spot)};
  before += {loads.whole.at, -loads.whole.force, -loads.whole.couple};
  for (const auto& [where, load] : loads.contacts) {
    if (where < spot.station || (past && where == spot.station)) before += load;
  }
  for (const Quadrature& spread : loads.spreads) before += spread.up_to(spot.station);
  return {cross(unit(body_.leg(spot.leg).vector()), before.force), -before.couple};
}

std::vector<double> BodyLoading::breaks(std::size_t leg) const {
  const double start = body_.stations[leg];
  const double end = body_.stations[leg + 1];
  std::set<double> samples{start, end};
  for (const Quadrature& spread : legs_[leg].spreads) {
    for (const double station : spread.samples()) samples.insert(std::clamp(station, start, end));
  }
  const auto intensity = [&](double station) {
    Vec2 sum;
    for (const Quadrature& spread : legs_[leg].spreads) sum += spread.at(station);
    return cross(body_.leg(leg).vector(), sum);
  };
  std::set<double> places{start, end};
  for (const auto& contact : legs_[leg].contacts) places.insert(contact.first);
  for (auto low = samples.begin(), high = std::next(low); high != samples.end(); low = high++) {
    if ((intensity(*low) > 0) != (intensity(*high) > 0))
      places.insert(bisect(intensity, *low, *high, intensity(*low) > 0));
  }
  return {places.begin(), places.end()};
}

BodyLoading::Peaks BodyLoading::peaks() const {
  Peaks peaks{{.point = body_.points[0]}, {.point = body_.points[0]}};
  const auto consider = [&](PlacedBody::Spot spot, bool past) {
    const Cut here = cut(spot, past);
    peaks.shear.consider(here.shear, body_, spot, tolerances::coincident * size_);
    peaks.moment.consider(here.moment, body_, spot, tolerances::coincident * size_ * body_.length());
    return here.shear;
  };
  for (std::size_t leg = 0; leg < body_.legs(); ++leg) {
    const std::vector<double> places = breaks(leg);
    for (std::size_t i = 1; i < places.size(); ++i) {
      const double shear = consider({leg, places[i - 1]}, true);
      const auto shear_at = [&](double station) { return cut({leg, station}, false).shear; };
      if (std::abs(shear) > tolerances::summed * size_ && shear * shear_at(places[i]) < 0)
        consider({leg, bisect(shear_at, places[i - 1], places[i], shear > 0)}, false);
      consider({leg, places[i]}, false);
    }
  }
  return peaks;
}

}  // namespace bowline
