#include "model/forces.hpp"

namespace bowline {

Forces Forces::unsolved(const Structure& structure) {
  Forces forces{.members = IdVector<MemberId, std::optional<double>>(structure.members.size())};
  for (const External& external : structure.externals) {
    forces.externals.add(external.kind == ExternalKind::load ? PartialForce::of(external.force) : PartialForce{});
  }
  for (const Couple& couple : structure.couples)
    forces.couples.add(couple.kind == ExternalKind::load ? std::optional(couple.moment) : std::nullopt);
  forces.contacts = IdVector<ContactId, std::optional<double>>(structure.contacts.size());
  for (const PlacedBody& body : structure.bodies) forces.on_bodies.add(std::vector<PartialForce>(body.joints.size()));
  forces.bending = IdVector<BodyId, std::optional<Peak>>(structure.bodies.size());
  forces.least_scale = structure.bodies.empty() ? 0 : structure.total_load() / 2;
  return forces;
}

void apply_cable_pulls(Structure& structure, const IdVector<CableId, CableForces>& cables) {
  for (External& external : structure.externals) {
    if (!external.cable) continue;
    const CableForces& cable = cables[*external.cable];
    external.force = external.joint == structure.cables[*external.cable].first ? cable.on_first : cable.on_last;
    external.direction = unit(external.force);
  }
}

std::optional<Vec2> Forces::on_joint(const Structure& structure, ForceId force, JointId joint) const {
  if (!structure.is_member(force)) return externals[structure.external_of(force)].whole();
  const MemberId member = Structure::member_of(force);
  if (!members[member]) return std::nullopt;
  return *members[member] * structure.direction_from(joint, member);
}

double Forces::largest() const {
  double most = least_scale;
  for (const auto& force : members) most = std::max(most, std::abs(force.value_or(0)));
  for (const PartialForce& force : externals) most = std::max(most, length({force.x.value_or(0), force.y.value_or(0)}));
  return most;
}

void Forces::clear_rounding_dust() {
  const double dust = 1e-13 * largest();
  const auto clear = [dust](double& value) { value = std::abs(value) <= dust ? 0 : value; };
  const auto clear_if_known = [&](std::optional<double>& value) {
    if (value) clear(*value);
  };
  for (auto& force : members) clear_if_known(force);
  for (PartialForce& force : externals) {
    clear_if_known(force.x);
    clear_if_known(force.y);
  }
  for (auto& force : contacts) clear_if_known(force);
  for (std::vector<PartialForce>& body : on_bodies) {
    for (PartialForce& force : body) {
      clear_if_known(force.x);
      clear_if_known(force.y);
    }
  }
  if (resultant) {
    clear(resultant->force.x);
    clear(resultant->force.y);
  }
}

}  // namespace bowline
