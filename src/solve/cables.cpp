#include "solve/cables.hpp"

#include "geometry/roots.hpp"

namespace bowline {

CableForces solve_cable(const PlacedCable& cable) {
  CableForces forces{cable.horizontal ? *cable.horizontal : cable.beam_moment(cable.sag_x) / cable.sag_depth};
  const double span = cable.span();
  // The downward part of the pull that the cable beyond x has on the cable before it.
  const auto falling = [&](double x, bool past) {
    double shear = cable.uniform * (span / 2 - x);
    for (const auto& load : cable.loads)
      shear += load.force * (load.x < x || (past && load.x == x) ? -load.x : span - load.x) / span;
    return shear - forces.horizontal * cable.chord.vector().y / span;
  };
  const std::vector<double> breaks = cable.breaks();
  for (std::size_t i = 1; i < breaks.size(); ++i) {
    forces.tensions.push_back(std::hypot(
        forces.horizontal, std::max(std::abs(falling(breaks[i - 1], true)), std::abs(falling(breaks[i], false)))));
  }
  for (const auto& load : cable.loads)
    forces.depths.push_back(forces.horizontal == 0 ? 0 : cable.beam_moment(load.x) / forces.horizontal);
  const double onward = std::copysign(forces.horizontal, cable.chord.vector().x);
  forces.on_first = {onward, -falling(0, true)};
  forces.on_last = {-onward, falling(span, false)};
  return forces;
}

std::optional<Catenary> catenary_like(const PlacedCable& cable) {
  if (!cable.loads.empty() || cable.uniform <= 0) return std::nullopt;
  const double span = cable.span();
  const double rise = cable.chord.vector().y;
  // y = a cosh((x - low) / a), with a = H / w.
  const auto lowest = [&](double a) { return span / 2 - a * std::asinh(rise / (2 * a * std::sinh(span / (2 * a)))); };
  const auto depth = [&](double a, double x) {
    return rise * x / span - 2 * a * std::sinh((x - 2 * lowest(a)) / (2 * a)) * std::sinh(x / (2 * a));
  };
  const double a =
      cable.horizontal
          ? *cable.horizontal / cable.uniform
          : span * std::exp(bisect(
                       [&](double power) { return depth(span * std::exp(power), cable.sag_x) - cable.sag_depth; }, -5,
                       25, true));
  if (a < span / 12) return std::nullopt;  // it would hang off any sheet
  Catenary catenary{a * cable.uniform, a * cable.uniform * std::cosh(std::max(lowest(a), span - lowest(a)) / a)};
  for (int i = 0; i <= 40; ++i) catenary.shape.push_back(cable.below_chord(span * i / 40, depth(a, span * i / 40)));
  return catenary;
}

}  // namespace bowline
