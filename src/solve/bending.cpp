#include <set>

#include "geometry/roots.hpp"
#include "solve/bodies.hpp"

namespace bowline {

BodyLoading::BodyLoading(const Structure& structure, BodyId body, std::vector<Vec2> pins,
                         const IdVector<CoupleId, double>& couples, const IdVector<ContactId, Vec2>& contacts,
                         bool with_spreads)
    : body_(structure.bodies[body]) {
  for (std::size_t i = 0; i < pins.size(); ++i) point_loads_.push_back({body_.stations[i], {body_.points[i], pins[i]}});
  for (const CoupleId id : couples.ids()) {
    const Couple& couple = structure.couples[id];
    if (couple.body == body && couple.joint)
      point_loads_.push_back({body_.stations[*body_.index_of(*couple.joint)], {{}, {}, couples[id]}});
  }
  for (const ContactId id : contacts.ids()) {
    const PlacedContact& contact = structure.contacts[id];
    const Vec2 at = structure.joints[contact.joint].at;
    if (contact.body == body) point_loads_.push_back({body_.station_nearest(at), {at, contacts[id]}});
  }
  for (const Spread& spread : structure.spreads) {
    if (spread.body == body && with_spreads) spreads_.push_back(&spread);
  }
}

InternalForces BodyLoading::at(double station, bool past) const {
  const Vec2 here = body_.point_at(station);
  Vec2 force;
  double turning = 0;
  const auto add = [&](const Equivalent& load) {
    force += load.force;
    turning += load.couple + cross(load.at - here, load.force);
  };
  for (const auto& [where, load] : point_loads_) {
    if (where < station || (past && where == station)) add(load);
  }
  for (const Spread* spread : spreads_) {
    if (station > spread->profile.low())
      add(spread->between(body_, spread->profile.low(), std::min(station, spread->profile.high())));
  }
  const Vec2 along = unit(body_.leg(body_.leg_at(past ? station : std::nextafter(station, -1.0))).vector());
  return {-dot(force, along), cross(along, force), -turning};
}

Peak BodyLoading::greatest_moment() const {
  std::set<double> breaks;
  double size = 0;
  for (const auto& [where, load] : point_loads_) {
    breaks.insert(where);
    size += length(load.force) * body_.length() + std::abs(load.couple);
  }
  for (const Spread* spread : spreads_) {
    for (const double station : spread->profile.samples(24)) breaks.insert(station);
    size += spread->size * body_.length();
  }
  // Only a joint or a zero of shear can hold the peak; a sample beside one would win by rounding.
  Peak peak;
  const auto consider = [&](double station, bool past) {
    peak.consider(at(station, past).moment, station, 1e-12 * size);
  };
  const auto is_loaded = [&](double station) {
    return std::ranges::any_of(point_loads_, [&](const auto& load) { return load.first == station; });
  };
  for (auto low = breaks.begin(), high = std::next(low); high != breaks.end(); low = high++) {
    if (is_loaded(*low)) consider(*low, true);
    const double shear = at(*low, true).shear;
    const bool level = std::abs(shear) * body_.length() <= 1e-13 * size;
    if (level) consider(*low, true);
    if (!level && (shear > 0) != (at(*high, false).shear > 0))
      consider(bisect([&](double station) { return at(station, true).shear; }, *low, *high, shear > 0), false);
    if (is_loaded(*high)) consider(*high, false);
  }
  return peak;
}

}  // namespace bowline
