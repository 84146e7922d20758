#include "analysis/rows/rows.hpp"

namespace bowline {

std::string support_title(const Structure& structure, JointId joint) {
  return "Reaction at " + structure.joints[joint].name;
}

std::optional<double> magnitude_along(const PartialForce& force, Vec2 direction) {
  const auto whole = force.whole();
  return whole ? std::optional(dot(*whole, direction) + 0.0) : std::nullopt;
}

std::optional<double> value_in(const Structure& structure, const Forces& forces, Comparison::Aspect aspect,
                               ForceId force) {
  if (aspect == Comparison::Aspect::tension) return forces.members[Structure::member_of(force)];
  const ExternalId id = structure.external_of(force);
  if (aspect == Comparison::Aspect::magnitude)
    return magnitude_along(forces.externals[id], structure.externals[id].direction);
  return aspect == Comparison::Aspect::x ? forces.externals[id].x : forces.externals[id].y;
}

void RowAdder::force(const Structure& structure, Comparison::Aspect aspect, ForceId id) const {
  rows.push_back({aspect, id, value_in(structure, graphical, aspect, id), value_in(structure, numeric, aspect, id)});
}

void RowAdder::members(const Structure& structure) const {
  rows.reserve(rows.size() + structure.members.size());
  for (const MemberId id : structure.members.ids())
    force(structure, Comparison::Aspect::tension, Structure::force_of(id));
}

void RowAdder::least_friction(const Structure& structure, RoughId id) const {
  const Rough& rough = structure.roughs[id];
  (*this)(
      "μ at " + rough.name, {"Friction", "least μ at " + rough.name}, {},
      [&](const Forces& forces) { return forces.grips[id].required; }, rough.friction == 0);
}

}  // namespace bowline
