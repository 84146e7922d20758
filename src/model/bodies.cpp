#include "model/bodies.hpp"

#include <algorithm>
#include <set>

namespace bowline {

Box PlacedBody::bounds() const {
  Box box = Box{points[0], points[0]}.grown(radius);
  for (const Vec2 point : points) box.include(point);
  return box;
}

std::size_t PlacedBody::leg_at(double station) const {
  return static_cast<std::size_t>(std::upper_bound(stations.begin() + 1, stations.end() - 1, station) -
                                  stations.begin()) -
         1;
}

Vec2 PlacedBody::point_at(double station) const {
  const std::size_t index = leg_at(station);
  return points[index] + (station - stations[index]) * unit(leg(index).vector());
}

double PlacedBody::station_nearest(Vec2 point) const {
  std::size_t best = 0;
  for (std::size_t i = 1; i < legs(); ++i) best = distance(point, leg(i)) < distance(point, leg(best)) ? i : best;
  return std::min(stations[best] + distance(points[best], nearest_point(point, leg(best))), stations[best + 1]);
}

std::optional<std::size_t> PlacedBody::index_of(JointId joint) const {
  const auto found = std::ranges::find(joints, joint);
  return found == joints.end() ? std::nullopt : std::optional(static_cast<std::size_t>(found - joints.begin()));
}

Vec2 Spread::on_leg(const PlacedBody& placed, std::size_t leg) const {
  return (projected ? std::abs(cross(unit(placed.leg(leg).vector()), direction)) : 1) * direction;
}

Equivalent Spread::between(const PlacedBody& placed, double from, double to) const {
  const Vec2 start = placed.point_at(from);
  double total = 0;
  Vec2 first_moment;
  for (std::size_t leg = placed.leg_at(from); leg < placed.legs() && placed.stations[leg] < to; ++leg) {
    const double low = std::max(from, placed.stations[leg]);
    const Profile::Integral part = profile.over(low, std::min(to, placed.stations[leg + 1]));
    const double share = dot(on_leg(placed, leg), direction);
    total += share * part.area;
    first_moment += share * (part.area * (placed.point_at(low) - start) + part.moment * unit(placed.leg(leg).vector()));
  }
  // A centroid far outside the load would be no use to draw.
  if (std::abs(total) * 3 * (to - from) > length(first_moment))
    return {start + first_moment / total, total * direction};
  const Vec2 middle = placed.point_at((from + to) / 2);
  return {middle, total * direction, cross(first_moment - total * (middle - start), direction)};
}

double PlacedCable::total_load() const {
  double total = std::abs(uniform) * span();
  for (const PointLoad& load : loads) total += std::abs(load.force);
  return total;
}

std::vector<double> PlacedCable::breaks() const {
  std::set<double> places{0, span()};
  for (const PointLoad& load : loads) places.insert(load.x);
  return {places.begin(), places.end()};
}

double PlacedCable::beam_moment(double x) const {
  double moment = uniform * x * (span() - x) / 2;
  for (const PointLoad& load : loads)
    moment += load.force * std::min(x, load.x) * (span() - std::max(x, load.x)) / span();
  return moment;
}

}  // namespace bowline
