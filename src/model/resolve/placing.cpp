#include "model/resolve/placing.hpp"

#include <fmt/format.h>

#include <set>

#include "geometry/tolerances.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

PlacedCable place_cable(const Cable& cable, Formulas& formulas, const Structure& structure) {
  PlacedCable placed{
      cable.name, cable.from, cable.to, {structure.joints[cable.from].at, structure.joints[cable.to].at}};
  if (placed.span() <= tolerances::negligible * length(placed.chord.vector()))
    throw InputError("its ends must be some level distance apart");
  const auto within_span = [&](const Quantity& x, const char* what) {
    const double value = formulas.value(x);
    if (value <= 0 || value >= placed.span())
      throw InputError(fmt::format("{} at {} from its first end is not between its ends, 0 and {}", what,
                                   brief(value, 6), brief(placed.span(), 6)));
    return value;
  };
  for (const CableLoad& load : cable.loads)
    placed.loads.push_back({within_span(load.x, "the load"), formulas.value(load.force)});
  placed.uniform = formulas.value(cable.uniform.value_or(Quantity{}));
  const bool loaded = placed.total_load() > 0;
  if (cable.horizontal) {
    if (!loaded) throw InputError("it has no load, so its pull gives it no shape");
    placed.horizontal = formulas.value(*cable.horizontal);
    if (*placed.horizontal <= tolerances::negligible * placed.total_load())
      throw InputError("its horizontal pull must be greater than zero");
    return placed;
  }
  placed.sag_x = within_span(cable.sag_x, "the sag");
  placed.sag_depth = formulas.value(cable.sag_depth);
  if (std::abs(placed.sag_depth) <= tolerances::negligible * placed.span())
    throw InputError("its sag is zero, which would need an infinite pull");
  if (loaded && placed.beam_moment(placed.sag_x) / placed.sag_depth <= tolerances::negligible * placed.total_load())
    throw InputError("these loads cannot give it that sag, as a cable cannot push");
  return placed;
}

}  // namespace

void check_name(const std::string& name) {
  if (trimmed(name).empty()) throw InputError("a name may not be blank");
  if (std::ranges::any_of(name, [](char c) { return static_cast<unsigned char>(c) < ' '; }))
    throw InputError("a name may not hold a line break or other control character");
}

PlacedBody place_body(const Body& body, Structure& structure) {
  if (body.radius && !body.segments.empty()) throw InputError("a wheel has no segments");
  PlacedBody placed = shape_of(body, [&](JointId joint) {
    return Site{structure.joints[joint].name, structure.joints[joint].at, structure.true_place(joint)};
  });
  for (std::size_t leg = 0; leg < placed.legs(); ++leg)
    structure.allow_for_rounding(length(structure.true_place(placed.ends(leg)[1])), placed.length_of(leg));
  return placed;
}

double weight_of(const Body& body, Formulas& formulas) {
  return not_negative(formulas.value(body.weight.value_or(Quantity{})), "a weight");
}

Vec2 restraint_at(double angle) {
  const double usual = 15 * std::round(angle / 15);
  return unit_at_degrees(std::abs(angle - usual) < 5e-4 ? usual : angle);
}

void check_new_name(const std::string& name, std::set<std::string>& taken, const char* kind) {
  check_name(name);
  if (!taken.insert(name).second) throw InputError(fmt::format("another {} has this name", kind));
}

double not_negative(double value, const char* what) {
  if (value < 0) throw InputError(fmt::format("{} may not be negative", what));
  return value;
}

double positive(double value, const char* what) {
  if (value <= 0) throw InputError(fmt::format("{} must be greater than zero", what));
  return value;
}

RoughId add_rough(Rough rough, Structure& structure) {
  not_negative(rough.friction, "friction");
  if (std::ranges::find(structure.roughs, rough.name, &Rough::name) != structure.roughs.end())
    throw InputError("a rough contact and a rough support may not both be called " + rough.name);
  return structure.roughs.add(std::move(rough));
}

void place_bodies(const Model& model, Formulas& formulas, IdVector<JointId, double>& weights, Structure& structure) {
  std::set<std::string> names;
  for_each_placed(
      model.bodies, "bodies", [](const Body& body) { return "body " + body.name; },
      [&](BodyId id, const Body& body) {
        check_new_name(body.name, names, "body");
        PlacedBody& placed = structure.bodies[structure.bodies.add(place_body(body, structure))];
        if (body.radius) placed.radius = positive(formulas.value(*body.radius), "its radius");
        placed.turn = body.turn;
        structure.bounds.include(placed.bounds());
        const double weight = weight_of(body, formulas);
        weights[placed.joints[0]] += weight * full_turn * placed.radius;
        if (weight > 0 && !placed.is_wheel())
          structure.spreads.push_back(spread_of(std::nullopt, id, {0, -1}, parts_of_weight(weight, placed)));
      });
  names.clear();
  for_each_placed(
      model.contacts, "contacts", [](const Contact& contact) { return "contact " + contact.name; },
      [&](ContactId id, const Contact& contact) {
        check_new_name(contact.name, names, "contact");
        if (model.bodies[contact.body].has(contact.joint))
          throw InputError("its joint is part of the body that it bears on");
        const Vec2 direction = restraint_at(formulas.value(contact.angle));
        const double friction = formulas.value(contact.friction.value_or(Quantity{}));
        structure.contacts.add({contact.name, contact.joint, contact.body, direction, friction > 0});
        if (contact.friction) add_rough({contact.name, contact.joint, direction, friction, id}, structure);
      });
}

void add_fixing_couples(JointId joint, Structure& structure) {
  if (!structure.fixing_couples(joint).empty()) throw InputError("this joint is fixed already");
  for (const BodyId id : structure.bodies.ids()) {
    if (structure.bodies[id].index_of(joint)) structure.couples.add({ExternalKind::reaction, id, joint});
  }
  if (structure.fixing_couples(joint).empty()) throw InputError("a fixed support needs a body to hold");
}

void check_joints_of(const Load& load, const Structure& structure) {
  for (const JointId joint : {load.joint, load.form == LoadForm::spread ? load.to : load.joint}) {
    if (load.placed && !structure.bodies[load.body].index_of(joint))
      throw InputError(fmt::format("joint {} is not on that body", structure.joints[joint].name));
  }
}

void place_body_load(LoadId id, const Load& load, Formulas& formulas, Structure& structure) {
  check_joints_of(load, structure);
  if (load.form != LoadForm::spread) {
    const bool known = load.form == LoadForm::couple;
    structure.couples.add({known ? ExternalKind::load : ExternalKind::unknown, load.body,
                           load.placed ? std::optional(load.joint) : std::nullopt,
                           known ? formulas.value(load.magnitude) : 0, load.unknown, id});
    return;
  }
  const PlacedBody& body = structure.bodies[load.body];
  const Vec2 direction = unit_at_degrees(formulas.value(load.angle));
  const auto across = [&](std::size_t leg) { return std::abs(cross(unit(body.leg(leg).vector()), direction)); };
  structure.spreads.push_back(spread_of(id, load.body, direction, parts_of_load(load, formulas, body, across)));
}

void place_cables(const Model& model, Formulas& formulas, Structure& structure) {
  std::set<std::string> names;
  for_each_placed(
      model.cables, "cables", [](const Cable& cable) { return "cable " + cable.name; },
      [&](CableId id, const Cable& cable) {
        check_new_name(cable.name, names, "cable");
        structure.cables.add(place_cable(cable, formulas, structure));
        for (const JointId end : {cable.from, cable.to}) structure.externals.add({.joint = end, .cable = id});
      });
}

}  // namespace bowline
