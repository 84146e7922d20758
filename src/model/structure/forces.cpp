#include "model/structure/forces.hpp"

#include <numeric>
#include <set>

#include "geometry/rounding.hpp"
#include "geometry/tolerances.hpp"

namespace bowline {

Grip Grip::under(const Rough& rough, Vec2 force, double largest_force) {
  const double dust = tolerances::solved * largest_force;
  const double normal = dot(force, rough.normal);
  const double rub = std::abs(cross(rough.normal, force));
  if (normal < -dust) return {State::lifts_off};
  if (rub <= dust) return {State::holds, 0, 0};
  if (normal <= dust) return {State::slips};
  return {rub <= rough.friction * normal + dust ? State::holds : State::slips, rub / normal, rub / normal};
}

double CableForces::max_tension() const { return std::accumulate(tensions.begin(), tensions.end(), 0.0, worse); }

Forces Forces::unsolved(const Structure& structure) {
  Forces forces;
  for (const PlacedMember& member : structure.members) forces.members.add(member.spring_force);
  for (const External& external : structure.externals) {
    forces.externals.add(external.kind == ExternalKind::load ? PartialForce::of(external.force) : PartialForce{});
  }
  for (const Couple& couple : structure.couples)
    forces.couples.add(couple.kind == ExternalKind::load ? std::optional(couple.moment) : std::nullopt);
  forces.contacts = IdVector<ContactId, std::optional<double>>(structure.contacts.size());
  for (const PlacedContact& contact : structure.contacts)
    forces.rubs.add(contact.rough ? std::nullopt : std::optional(0.0));
  forces.grips = IdVector<RoughId, Grip>(structure.roughs.size());
  for (const PlacedBody& body : structure.bodies) forces.on_bodies.add(std::vector<PartialForce>(body.joints.size()));
  forces.bending = forces.shear = IdVector<BodyId, std::optional<Peak>>(structure.bodies.size());
  std::set<JointId> fixed;
  for (const Couple& couple : structure.couples) {
    if (couple.kind == ExternalKind::reaction && !fixed.insert(*couple.joint).second)
      forces.shared_couples[*couple.joint] = std::nullopt;
  }
  forces.least_scale = structure.bodies.empty() && structure.hoists.empty() ? 0 : structure.total_load() / 2;
  if (structure.spatial) forces.spatial = SpatialForces::unsolved(structure);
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

std::optional<Vec2> Forces::of_contact(const Structure& structure, ContactId id) const {
  return contacts[id] && rubs[id] ? std::optional(structure.contacts[id].force(*contacts[id], *rubs[id]))
                                  : std::nullopt;
}

std::optional<Vec2> Forces::of_rough(const Structure& structure, RoughId id) const {
  return std::visit(Overloaded{[&](ExternalId support) { return externals[support].whole(); },
                               [&](ContactId contact) { return of_contact(structure, contact); }},
                    structure.roughs[id].force);
}

void Forces::judge_grips(const Structure& structure) {
  const double size = grips.empty() ? 0 : largest();
  for (const ExternalId id : spatial.externals.ids()) {
    const auto force = spatial.externals[id].whole();
    const Vec3 normal = structure.spatial->axes[id];
    if (force && structure.externals[id].rough)
      externals[id] = PartialForce::of({dot(*force, normal), length(cross(*force, normal))});
  }
  for (const RoughId id : structure.roughs.ids()) {
    if (const auto force = of_rough(structure, id)) grips[id] = Grip::under(structure.roughs[id], *force, size);
  }
}

double Forces::largest() const {
  double most = least_scale;
  for (const auto& force : members) most = std::max(most, std::abs(force.value_or(0)));
  for (const PartialForce& force : externals) most = std::max(most, length({force.x.value_or(0), force.y.value_or(0)}));
  for (const PartialVec3& force : spatial.externals) most = std::max(most, length(force.known_part()));
  for (const auto& force : contacts) most = std::max(most, std::abs(force.value_or(0)));
  return most;
}

void Forces::clear_rounding_dust() {
  const double dust = tolerances::summed * largest();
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
  for (auto& force : rubs) clear_if_known(force);
  for (PartialVec3& force : spatial.externals) std::ranges::for_each(force.parts, clear_if_known);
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
