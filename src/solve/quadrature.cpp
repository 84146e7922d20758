#include "solve/quadrature.hpp"

#include <algorithm>
#include <array>
#include <numeric>

#include "geometry/tolerances.hpp"

namespace bowline {
namespace {

/// Seven points on [-1, 1], as place and weight; exact up to degree 11. Taking in the ends, it sees a peak at a
/// landmark.
constexpr std::array<std::pair<double, double>, 7> lobatto{{{-1, 1.0 / 21},
                                                            {-0.830223896278566930, 0.276826047361565948},
                                                            {-0.468848793470714214, 0.431745381209862623},
                                                            {0, 256.0 / 525},
                                                            {0.468848793470714214, 0.431745381209862623},
                                                            {0.830223896278566930, 0.276826047361565948},
                                                            {1, 1.0 / 21}}};
constexpr std::size_t most_panels = 50'000;

}  // namespace

Quadrature::Quadrature(const SpreadPart& part, Vec2 direction) : part_(&part), unit_load_(part.share * direction) {
  const Intensity& written = part.written;
  if (written.straight) {
    panels_.push_back({part.low(), {}});
    return;
  }
  const double span = part.high() - part.low();
  const std::vector<double> cuts = written.cuts();
  std::vector<std::pair<double, double>> open;
  for (std::size_t i = cuts.size() - 1; i > 0; --i) open.emplace_back(cuts[i - 1], cuts[i]);
  for (Sum so_far; !open.empty();) {
    const auto [low, high] = open.back();
    open.pop_back();
    const double middle = std::midpoint(low, high);
    const Sum coarse = over(low, high);
    const Sum left = over(low, middle);
    const Sum right = over(middle, high);
    const double error =
        std::abs(left.area + right.area - coarse.area) + std::abs(left.moment + right.moment - coarse.moment) / span;
    const bool rough = high - low > span / 12 || error > tolerances::last_digits * written.typical * span;
    if (rough && high - low > tolerances::last_digits * part.high() && panels_.size() < most_panels) {
      open.insert(open.end(), {{middle, high}, {low, middle}});
      continue;
    }
    for (const auto& [start, sum] : {std::pair(low, left), {middle, right}}) {
      panels_.push_back({start, so_far});
      so_far = {so_far.area + sum.area, so_far.moment + sum.moment};
    }
  }
}

Quadrature::Sum Quadrature::over(double from, double to) const {
  Sum sum;
  for (const auto& [place, weight] : lobatto) {
    const double station = std::lerp(from, to, (place + 1) / 2);
    const double area = weight * (to - from) / 2 * part_->written.at(station);
    sum = {sum.area + area, sum.moment + area * (station - part_->low())};
  }
  return sum;
}

Equivalent Quadrature::up_to(double station) const {
  station = std::clamp(station, part_->low(), part_->high());
  const Panel& panel = *std::prev(std::ranges::upper_bound(panels_, station, {}, &Panel::low));
  const Sum rest = over(panel.low, station);
  return {part_->line.point, (panel.before.area + rest.area) * unit_load_,
          (panel.before.moment + rest.moment) * cross(part_->line.direction, unit_load_)};
}

std::vector<double> Quadrature::samples() const {
  std::vector<double> stations;
  for (std::size_t i = 0; i < panels_.size(); ++i) {
    const double high = i + 1 < panels_.size() ? panels_[i + 1].low : part_->high();
    for (int step = 0; step < 4; ++step) stations.push_back(std::lerp(panels_[i].low, high, step / 4.0));
  }
  return stations;
}

Equivalent total_of(const Spread& spread) {
  Equivalent sum{spread.parts[0].line.point};
  for (const SpreadPart& part : spread.parts) sum += Quadrature(part, spread.direction).whole();
  return sum;
}

}  // namespace bowline
