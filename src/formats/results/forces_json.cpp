#include "formats/results/forces_json.hpp"

#include "analysis/words/explanation.hpp"
#include "analysis/words/machines.hpp"
#include "formats/results/spatial_json.hpp"
#include "solve/hoists.hpp"

namespace bowline {
namespace {

Json resultant_json(const Resultant& sum) {
  Json json = Json::object();
  json.set("force", Json::of(sum.force));
  json.set("magnitude", Json::of(length(sum.force)));
  json.set("angle", Json::of(bearing_in_degrees(sum.force)));
  json.set("moment", Json::of(sum.moment));
  json.set("equilibrant", Json::of(-sum.force));
  return json;
}

Json json_of(const PartialForce& force) { return Json::list({Json::of(force.x), Json::of(force.y)}); }

Json json_of(const std::optional<Peak>& peak) {
  Json json = Json::object();
  json.set("max_abs", peak ? Json::of(peak->size) : Json{});
  json.set("at", peak ? Json::of(peak->at) : Json{});
  json.set("point", peak ? Json::of(peak->point) : Json{});
  return json;
}

Json numbers(const std::vector<double>& values) {
  Json list = Json::list();
  for (const double value : values) list.items.push_back(Json::of(value));
  return list;
}

void add_body_forces(const Structure& structure, const Forces& forces, Json& json) {
  Json moments = Json::object();
  for (const CoupleId id : structure.couples.ids()) {
    const Couple& couple = structure.couples[id];
    if (couple.kind == ExternalKind::reaction && !forces.shared_couples.contains(*couple.joint))
      moments.set(structure.joints[*couple.joint].name, Json::of(forces.couples[id]));
  }
  for (const auto& [joint, couple] : forces.shared_couples) moments.set(structure.joints[joint].name, Json::of(couple));
  Json contacts = Json::object();
  for (const ContactId id : structure.contacts.ids())
    contacts.set(structure.contacts[id].name, Json::of(forces.contacts[id]));
  Json on_bodies = Json::object();
  Json bending = Json::object();
  Json shear = Json::object();
  for (const BodyId id : structure.bodies.ids()) {
    const PlacedBody& body = structure.bodies[id];
    Json pins = Json::object();
    for (std::size_t i = 0; i < body.joints.size(); ++i)
      pins.set(structure.joints[body.joints[i]].name, json_of(forces.on_bodies[id][i]));
    on_bodies.set(body.name, std::move(pins));
    bending.set(body.name, json_of(forces.bending[id]));
    shear.set(body.name, json_of(forces.shear[id]));
  }
  json.set("reaction_moments", std::move(moments));
  json.set("contacts", std::move(contacts));
  json.set("on_bodies", std::move(on_bodies));
  json.set("bending", std::move(bending));
  json.set("shear", std::move(shear));
}

Json cables_json(const Structure& structure, const Forces& forces) {
  Json cables = Json::object();
  for (const CableId id : forces.cables.ids()) {
    Json cable = Json::object();
    cable.set("horizontal", Json::of(forces.cables[id].horizontal));
    cable.set("max_tension", Json::of(forces.cables[id].max_tension()));
    cable.set("tensions", numbers(forces.cables[id].tensions));
    cable.set("depths", numbers(forces.cables[id].depths));
    cables.set(structure.cables[id].name, std::move(cable));
  }
  return cables;
}

Json friction_json(const Structure& structure, const Forces& forces) {
  Json all = Json::object();
  for (const RoughId id : structure.roughs.ids()) {
    const Grip& grip = forces.grips[id];
    const auto force = forces.of_rough(structure, id);
    const bool known = grip.state != Grip::State::unknown;
    Json json = Json::object();
    json.set("required", Json::of(grip.required));
    json.set("holds", known ? Json::flag(!grip.fails()) : Json{});
    json.set("state", known ? Json::of(grip_name(grip.state)) : Json{});
    json.set("least", Json::of(grip.least));
    json.set("normal", force ? Json::of(dot(*force, structure.roughs[id].normal)) : Json{});
    json.set("tangential", force ? Json::of(cross(structure.roughs[id].normal, *force)) : Json{});
    all.set(structure.roughs[id].name, std::move(json));
  }
  return all;
}

Json hoists_json(const Structure& structure, const Forces& forces, bool with_ratios) {
  Json all = Json::object();
  for (const HoistId id : forces.hoists.ids()) {
    const HoistForces& hoist = forces.hoists[id];
    Json json = Json::object();
    Json parts = Json::object();
    for (const auto& [name, line] :
         {std::pair("static", &hoist.resting), {"raising", &hoist.raising}, {"lowering", &hoist.lowering}}) {
      json.set(name, Json::of(line->lead));
      parts.set(name, numbers(line->parts));
    }
    json.set("anchor", Json::of(hoist.anchor));
    json.set("overhaul", Json::of(hoist.overhaul));
    json.set("parts", std::move(parts));
    Json ratios = Json::object();
    for (const HoistRatio& ratio :
         hoist_ratios(structure.hoists[id], with_ratios ? std::max<std::size_t>(structure.hoists[id].parts, 12) : 0))
      ratios.set(std::to_string(ratio.parts), numbers({ratio.raising, ratio.lowering}));
    if (with_ratios) json.set("ratios", std::move(ratios));
    all.set(structure.hoists[id].name, std::move(json));
  }
  return all;
}

Json sizing_json(const Structure& structure, const Forces& forces) {
  const Sizes sizes = size_members(structure, forces);
  Json areas = Json::object();
  for (const MemberId id : structure.members.ids()) areas.set(structure.members[id].name, Json::of(sizes.areas[id]));
  Json json = Json::object();
  json.set("weight", Json::of(sizes.weight));
  json.set("areas", std::move(areas));
  return json;
}

void add_plane_forces(const Structure& structure, const Forces& forces, Json& json) {
  Json reactions = Json::object();
  Json unknowns = Json::object();
  for (const ExternalId id : structure.externals.ids()) {
    const External& external = structure.externals[id];
    const PartialForce& force = forces.externals[id];
    if (external.kind == ExternalKind::reaction) reactions.set(structure.joints[external.joint].name, json_of(force));
    if (external.kind == ExternalKind::unknown)
      unknowns.set(external.name, Json::of(magnitude_along(force, external.direction)));
  }
  for (const CoupleId id : structure.couples.ids()) {
    if (structure.couples[id].kind == ExternalKind::unknown)
      unknowns.set(structure.couples[id].name, Json::of(forces.couples[id]));
  }
  json.set("reactions", std::move(reactions));
  json.set("unknowns", std::move(unknowns));
  if (!structure.bodies.empty()) add_body_forces(structure, forces, json);
  if (!structure.cables.empty()) json.set("cables", cables_json(structure, forces));
  if (structure.is_free_system()) json.set("resultant", forces.resultant ? resultant_json(*forces.resultant) : Json{});
}

}  // namespace

Json forces_json(const Structure& structure, const Forces& forces, bool numeric) {
  Json members = Json::object();
  for (const MemberId id : structure.members.ids())
    members.set(structure.members[id].name, Json::of(forces.members[id]));
  Json json = Json::object();
  json.set("members", std::move(members));
  structure.spatial ? add_spatial_forces(structure, forces, json) : add_plane_forces(structure, forces, json);
  if (!structure.roughs.empty()) json.set("friction", friction_json(structure, forces));
  if (!structure.hoists.empty()) json.set("hoists", hoists_json(structure, forces, numeric));
  if (structure.allowables) json.set("sizing", sizing_json(structure, forces));
  Json advantage = Json::object();
  for (const Advantage& each : advantages(structure, forces)) advantage.set(each.unknown, Json::of(each.ratio));
  if (!advantage.items.empty()) json.set("advantage", std::move(advantage));
  return json;
}

}  // namespace bowline
