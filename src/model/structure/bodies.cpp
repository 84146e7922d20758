#include "model/structure/bodies.hpp"

#include <algorithm>
#include <set>

namespace bowline {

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
