#include "formats/results/spatial_json.hpp"

#include "analysis/words/reduction.hpp"

namespace bowline {
namespace {

Json json_of_parts(const PartialVec3& vector) {
  return Json::list({Json::of(vector.parts[0]), Json::of(vector.parts[1]), Json::of(vector.parts[2])});
}

Json resultant_json(const Structure& structure, const Wrench& sum) {
  const Wrench wrench = as_wrench(sum, Vec3());
  const bool pure_couple = sum.force == Vec3();
  Json screw = Json::object();
  screw.set("through", pure_couple ? Json{} : json_of(wrench.at));
  screw.set("moment", json_of(wrench.couple));
  screw.set("pitch", pure_couple ? Json{} : Json::of(dot(wrench.couple, sum.force) / dot(sum.force, sum.force)));
  Json json = Json::object();
  json.set("force", json_of(sum.force));
  json.set("magnitude", Json::of(length(sum.force)));
  json.set("angle", Json{});
  json.set("moment", json_of(sum.couple));
  json.set("equilibrant", json_of(-sum.force));
  json.set("wrench", std::move(screw));
  if (structure.total_load() == 0) return json;
  json.set("class", Json::of(class_of(structure).name));
  json.set("equations", Json::of(static_cast<double>(class_of(structure).equations)));
  return json;
}

/// Of a support, on all the bodies that it holds.
PartialVec3 whole_couple(const Spatial& spatial, const Forces& forces, JointId joint) {
  PartialVec3 sum = PartialVec3::of(Vec3());
  for (const CoupleId id : spatial.couples.ids()) {
    if (spatial.couples[id].kind != ExternalKind::reaction || spatial.couples[id].joint != joint) continue;
    std::ranges::transform(sum.parts, forces.spatial.couples[id].parts, sum.parts.begin(),
                           [](auto a, auto b) { return a && b ? std::optional(*a + *b) : std::nullopt; });
  }
  return sum;
}

}  // namespace

Json json_of(Vec3 vector) { return json_of_parts(PartialVec3::of(vector + Vec3())); }

void add_spatial_forces(const Structure& structure, const Forces& forces, Json& json) {
  const Spatial& spatial = *structure.spatial;
  Json reactions = Json::object();
  Json unknowns = Json::object();
  Json moments = Json::object();
  Json couplings = Json::object();
  for (const ExternalId id : spatial.externals.ids()) {
    const External& external = structure.externals[id];
    if (external.kind == ExternalKind::reaction)
      reactions.set(structure.joints[external.joint].name, json_of_parts(forces.spatial.externals[id]));
    if (external.kind == ExternalKind::unknown)
      unknowns.set(external.name, Json::of(forces.spatial.externals[id].along(spatial.externals[id].lines[0])));
  }
  for (const CoupleId id : spatial.couples.ids()) {
    const SpatialCouple& couple = spatial.couples[id];
    if (couple.from) couplings.set(couple.name, json_of_parts(forces.spatial.couples[id]));
    if (couple.kind == ExternalKind::unknown && couple.load)
      unknowns.set(couple.name, Json::of(forces.spatial.couples[id].along(couple.moment.lines[0])));
  }
  for (const ExternalId id : spatial.externals.ids()) {
    const JointId joint = structure.externals[id].joint;
    if (structure.externals[id].fixed)
      moments.set(structure.joints[joint].name, json_of_parts(whole_couple(spatial, forces, joint)));
  }
  json.set("reactions", std::move(reactions));
  json.set("unknowns", std::move(unknowns));
  if (structure.is_free_system())
    json.set("resultant", forces.spatial.resultant ? resultant_json(structure, *forces.spatial.resultant) : Json{});
  if (structure.bodies.empty()) return;
  Json contacts = Json::object();
  for (const ContactId id : structure.contacts.ids())
    contacts.set(structure.contacts[id].name, Json::of(forces.contacts[id]));
  Json on_bodies = Json::object();
  for (const BodyId id : structure.bodies.ids()) {
    Json pins = Json::object();
    for (std::size_t i = 0; i < structure.bodies[id].joints.size(); ++i)
      pins.set(structure.joints[structure.bodies[id].joints[i]].name, json_of_parts(forces.spatial.on_bodies[id][i]));
    on_bodies.set(structure.bodies[id].name, std::move(pins));
  }
  json.set("reaction_moments", std::move(moments));
  json.set("contacts", std::move(contacts));
  json.set("couplings", std::move(couplings));
  json.set("on_bodies", std::move(on_bodies));
}

}  // namespace bowline
