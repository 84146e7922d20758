#include "model/placing.hpp"

#include <fmt/format.h>

#include <set>

#include "model/text.hpp"

namespace bowline {
namespace {

PlacedCable place_cable(const Cable& cable, Formulas& formulas, const Structure& structure) {
  PlacedCable placed{
      cable.name, cable.from, cable.to, {structure.joints[cable.from].at, structure.joints[cable.to].at}};
  if (placed.span() <= 1e-9 * length(placed.chord.vector()))
    throw InputError("its ends must be some level distance apart");
  const auto within_span = [&](const Quantity& x, const char* what) {
    const double value = formulas.value(x);
    if (value <= 0 || value >= placed.span())
      throw InputError(fmt::format("{} at x = {} is not between its ends, 0 and {}", what, brief(value, 6),
                                   brief(placed.span(), 6)));
    return value;
  };
  for (const CableLoad& load : cable.loads)
    placed.loads.push_back({within_span(load.x, "the load"), formulas.value(load.force)});
  placed.uniform = formulas.value(cable.uniform.value_or(Quantity{}));
  if (placed.total_load() == 0) throw InputError("it has no load, so it has no shape to find");
  if (cable.horizontal) {
    placed.horizontal = formulas.value(*cable.horizontal);
    if (*placed.horizontal <= 1e-9 * placed.total_load())
      throw InputError("its horizontal pull must be greater than zero");
    return placed;
  }
  placed.sag_x = within_span(cable.sag_x, "the sag");
  placed.sag_depth = formulas.value(cable.sag_depth);
  if (std::abs(placed.sag_depth) <= 1e-9 * placed.span())
    throw InputError("its sag is zero, which would need an infinite pull");
  if (placed.beam_moment(placed.sag_x) / placed.sag_depth <= 1e-9 * placed.total_load())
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
  if (body.joints.size() < 2) throw InputError("it needs at least two joints");
  PlacedBody placed{body.name};
  for (const JointId joint : body.joints) {
    const PlacedJoint& at = structure.joints[joint];
    if (placed.index_of(joint)) throw InputError(fmt::format("it passes through joint {} twice", at.name));
    const double step = placed.points.empty() ? 0 : distance(placed.points.back(), at.at);
    if (!placed.points.empty()) {
      if (step <= 1e-12 * std::max(length(at.at), structure.bounds.diagonal()))
        throw InputError(fmt::format("joints {} and {} are at the same place",
                                     structure.joints[placed.joints.back()].name, at.name));
      structure.tolerance =
          std::clamp(16 * std::numeric_limits<double>::epsilon() * length(at.at) / step, structure.tolerance, 1e-5);
    }
    placed.stations.push_back(placed.points.empty() ? 0 : placed.stations.back() + step);
    placed.points.push_back(at.at);
    placed.joints.push_back(joint);
  }
  return placed;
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

void place_bodies(const Model& model, Formulas& formulas, Structure& structure) {
  std::set<std::string> names;
  for_each_placed(
      model.bodies, "bodies", [](const Body& body) { return "body " + body.name; },
      [&](BodyId, const Body& body) {
        check_new_name(body.name, names, "body");
        PlacedBody& placed = structure.bodies[structure.bodies.add(place_body(body, structure))];
        if (body.radius) placed.radius = positive(formulas.value(*body.radius), "its radius");
        placed.turn = body.turn;
        structure.bounds.include(placed.bounds());
      });
  names.clear();
  for_each_placed(
      model.contacts, "contacts", [](const Contact& contact) { return "contact " + contact.name; },
      [&](ContactId id, const Contact& contact) {
        check_new_name(contact.name, names, "contact");
        if (model.bodies[contact.body].has(contact.joint))
          throw InputError("its joint is part of the body that it bears on");
        const Vec2 direction = unit_at_degrees(formulas.value(contact.angle));
        structure.contacts.add({contact.name, contact.joint, contact.body, direction, contact.friction.has_value()});
        if (contact.friction)
          add_rough({contact.name, contact.joint, direction, formulas.value(*contact.friction), id}, structure);
      });
}

void add_fixing_couple(JointId joint, Structure& structure) {
  const std::vector<BodyId> bodies = structure.bodies_by_joint()[joint];
  if (bodies.size() != 1)
    throw InputError(bodies.empty()
                         ? "a fixed support needs a body to hold"
                         : "a fixed support cannot be at a pin between bodies, as it is not clear which it holds");
  if (std::ranges::any_of(structure.couples, [&](const Couple& couple) { return couple.joint == joint; }))
    throw InputError("this joint is fixed already");
  structure.couples.add({ExternalKind::reaction, bodies[0], joint});
}

Profile profile_of(const Load& load, Formulas& formulas, double from, double to) {
  if (from == to) throw InputError("it must run between two different joints");
  std::function<double(double)> of_x = [first = formulas.value(load.x), last = formulas.value(load.y),
                                        span = std::abs(to - from)](double x) {
    return std::lerp(first, last, x / span);
  };
  if (!load.profile.empty()) of_x = formulas.function_of_x(load.profile);
  return Profile::following([&](double station) { return of_x(std::abs(station - from)); }, std::min(from, to),
                            std::max(from, to), from);
}

void place_body_load(LoadId id, const Load& load, Formulas& formulas, Structure& structure) {
  const PlacedBody& body = structure.bodies[load.body];
  const auto station_of = [&](JointId joint) {
    if (!body.index_of(joint))
      throw InputError(fmt::format("joint {} is not on that body", structure.joints[joint].name));
    return body.stations[*body.index_of(joint)];
  };
  if (load.form != LoadForm::spread) {
    if (load.placed) station_of(load.joint);
    const bool known = load.form == LoadForm::couple;
    structure.couples.add({known ? ExternalKind::load : ExternalKind::unknown, load.body,
                           load.placed ? std::optional(load.joint) : std::nullopt,
                           known ? formulas.value(load.magnitude) : 0, load.unknown, id});
    return;
  }
  const double from = station_of(load.joint);
  const double to = station_of(load.to);
  Spread spread{id, load.body, unit_at_degrees(formulas.value(load.angle)), load.projected,
                profile_of(load, formulas, from, to)};
  const std::vector<double> samples = spread.profile.samples(4);
  for (std::size_t i = 1; i < samples.size(); ++i)
    spread.size += std::abs(spread.profile.over(samples[i - 1], samples[i]).area);
  structure.spreads.push_back(std::move(spread));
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
