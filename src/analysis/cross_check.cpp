#include "analysis/cross_check.hpp"

namespace bowline {
namespace {

using Aspect = Comparison::Aspect;

std::vector<Comparison> comparisons(const Structure& structure, const Forces& graphical, const Forces& numeric) {
  std::vector<Comparison> rows;
  if (numeric.resultant) {
    const auto add = [&](Aspect aspect, const auto& part) {
      rows.push_back({aspect, std::nullopt,
                      graphical.resultant ? std::optional(part(*graphical.resultant)) : std::nullopt,
                      part(*numeric.resultant)});
    };
    add(Aspect::resultant_x, [](const Resultant& sum) { return sum.force.x; });
    add(Aspect::resultant_y, [](const Resultant& sum) { return sum.force.y; });
    add(Aspect::resultant_moment, [](const Resultant& sum) { return sum.moment; });
  }
  for (const ExternalId id : structure.externals.ids()) {
    const External& external = structure.externals[id];
    const ForceId force = structure.force_of(id);
    if (external.kind == ExternalKind::reaction) {
      rows.push_back({Aspect::x, force, graphical.externals[id].x, numeric.externals[id].x});
      rows.push_back({Aspect::y, force, graphical.externals[id].y, numeric.externals[id].y});
    } else if (external.kind == ExternalKind::unknown) {
      rows.push_back({Aspect::magnitude, force, magnitude_along(graphical.externals[id], external.direction),
                      magnitude_along(numeric.externals[id], external.direction)});
    }
  }
  for (const MemberId id : structure.members.ids()) {
    rows.push_back({Aspect::tension, Structure::force_of(id), graphical.members[id], numeric.members[id]});
  }
  return rows;
}

}  // namespace

std::optional<double> magnitude_along(const PartialForce& force, Vec2 direction) {
  const auto whole = force.whole();
  return whole ? std::optional(dot(*whole, direction) + 0.0) : std::nullopt;
}

CrossCheck cross_check(const Structure& structure, const Forces& graphical, const Forces& numeric) {
  CrossCheck check{comparisons(structure, graphical, numeric)};
  const double largest = std::max(numeric.largest(), graphical.largest());
  const double longest_lever = length(structure.bounds.centre()) + structure.bounds.diagonal();
  for (const Comparison& row : check.rows) {
    if (row.graphical.has_value() != row.numeric.has_value()) check.differs_on_what_is_fixed = true;
    if (!row.difference()) continue;
    const double scale = row.aspect == Aspect::resultant_moment ? largest * longest_lever : largest;
    const double error = scale > 0 ? std::abs(*row.difference()) / scale : 0;
    check.max_relative_error = std::max(check.max_relative_error.value_or(0), error);
  }
  return check;
}

}  // namespace bowline
