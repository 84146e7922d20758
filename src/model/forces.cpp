#include "model/forces.hpp"

namespace bowline {

Forces Forces::unsolved(const Structure& structure) {
  Forces forces{.members = IdVector<MemberId, std::optional<double>>(structure.members.size())};
  for (const External& external : structure.externals) {
    forces.externals.add(external.kind == ExternalKind::load ? PartialForce::of(external.force) : PartialForce{});
  }
  return forces;
}

std::optional<Vec2> Forces::on_joint(const Structure& structure, ForceId force, JointId joint) const {
  if (!structure.is_member(force)) return externals[structure.external_of(force)].whole();
  const MemberId member = Structure::member_of(force);
  if (!members[member]) return std::nullopt;
  return *members[member] * structure.direction_from(joint, member);
}

double Forces::largest() const {
  double most = 0;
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
  if (resultant) {
    clear(resultant->force.x);
    clear(resultant->force.y);
  }
}

}  // namespace bowline
