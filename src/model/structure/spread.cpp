#include "model/structure/spread.hpp"

#include <algorithm>
#include <numeric>

#include "model/input_error.hpp"
#include "model/numbers/formula.hpp"

namespace bowline {
namespace {

SpreadPart part_of(const Intensity& intensity, double origin, const PlacedBody& body, std::size_t leg, double share) {
  const Intensity written = intensity.laid(body.stations[leg], body.stations[leg + 1], origin);
  return {body.leg(leg).line(), share, written, Profile::following(written)};
}

}  // namespace

const SpreadPart* Spread::part_on(const PlacedBody& placed, std::size_t leg) const {
  const double middle = std::midpoint(placed.stations[leg], placed.stations[leg + 1]);
  const auto part = std::ranges::lower_bound(parts, middle, {}, &SpreadPart::high);
  return part != parts.end() && part->low() <= middle ? &*part : nullptr;
}

Equivalent Spread::between(double from, double to) const {
  const auto part_at = [&](double station) {
    return std::upper_bound(parts.begin(), parts.end() - 1, station,
                            [](double place, const SpreadPart& part) { return place < part.high(); });
  };
  const Vec2 start = part_at(from)->point_at(from);
  double total = 0;
  Vec2 first_moment;
  for (auto part = part_at(from); part != parts.end() && part->low() < to; ++part) {
    const double low = std::max(from, part->low());
    const Profile::Integral strip = part->profile.over(low, to);
    total += part->share * strip.area;
    first_moment += part->share * (strip.area * (part->point_at(low) - start) + strip.moment * part->line.direction);
  }
  // A centroid far outside the load would be no use to draw.
  if (std::abs(total) * 3 * (to - from) > length(first_moment))
    return {start + first_moment / total, total * direction};
  const SpreadPart& central = *part_at(std::midpoint(from, to));
  const Vec2 middle = central.point_at(std::clamp(std::midpoint(from, to), central.low(), central.high()));
  return {middle, total * direction, cross(first_moment - total * (middle - start), direction)};
}

std::vector<SpreadPart> parts_of_load(const Load& load, Formulas& formulas, const PlacedBody& body,
                                      const std::function<double(std::size_t)>& across) {
  if (load.joint == load.to) throw InputError("it must run between two different joints");
  const auto share = [&](std::size_t leg) { return load.projected ? across(leg) : 1; };
  const std::vector<PlacedBody::Stride> route = body.route(*body.index_of(load.joint), *body.index_of(load.to));
  double span = 0;
  double width = 0;
  for (const auto& stride : route) {
    span += body.length_of(stride.leg);
    width += share(stride.leg) * body.length_of(stride.leg);
  }
  const auto formula =
      load.profile.empty() ? std::nullopt : std::optional(Intensity::of_formula(load.profile, formulas, span));
  // A ramp is even in the measure that it is given by: water presses by depth, however the wall leans.
  const auto ramp_at = [first = formulas.value(load.x), last = formulas.value(load.y), width](double covered) {
    return std::lerp(first, last, width > 0 ? covered / width : 0);
  };
  std::vector<SpreadPart> parts;
  double x = 0;
  double covered = 0;
  for (const auto& [leg, backward] : route) {
    const double step = body.length_of(leg);
    const double lead = formula ? x : 0;
    parts.push_back(
        part_of(formula ? *formula : Intensity::ramp(ramp_at(covered), ramp_at(covered + share(leg) * step), step),
                backward ? body.stations[leg + 1] + lead : body.stations[leg] - lead, body, leg, share(leg)));
    x += step;
    covered += share(leg) * step;
  }
  std::ranges::stable_sort(parts, {}, &SpreadPart::low);
  return parts;
}

std::vector<SpreadPart> parts_of_weight(double weight, const PlacedBody& body) {
  std::vector<SpreadPart> parts;
  parts.reserve(body.legs());
  for (std::size_t leg = 0; leg < body.legs(); ++leg)
    parts.push_back(part_of(Intensity::ramp(weight, weight, body.length()), 0, body, leg, 1));
  return parts;
}

Spread spread_of(std::optional<LoadId> load, BodyId body, Vec2 direction, std::vector<SpreadPart> parts) {
  double size = 0;
  for (const SpreadPart& part : parts) {
    const std::vector<double> samples = part.profile.samples(4);
    for (std::size_t i = 1; i < samples.size(); ++i)
      size += std::abs(part.profile.over(samples[i - 1], samples[i]).area);
  }
  return {load, body, direction, std::move(parts), size};
}

}  // namespace bowline
