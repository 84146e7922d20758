#include "editor/body_edits.hpp"

#include <fmt/format.h>

#include <set>

#include "editor/edits.hpp"
#include "geometry/rounding.hpp"
#include "model/formula.hpp"
#include "model/input_error.hpp"
#include "model/resolve.hpp"

namespace bowline {
namespace {

/// A spread load that runs over the new hinge becomes two.
void share_loads(Model& model, const PlacedBody& whole, BodyId first, BodyId second, JointId hinge) {
  const auto station = [&](JointId joint) { return whole.stations[*whole.index_of(joint)]; };
  Formulas formulas(model);
  for (const LoadId id : model.loads.ids()) {
    Load load = model.loads[id];
    if (!load.is_on_body() || load.body != first) continue;
    const auto side = [&](JointId a, JointId b) {
      return station(a) + station(b) > 2 * station(hinge) ? second : first;
    };
    if (load.form == LoadForm::spread &&
        (station(load.joint) - station(hinge)) * (station(load.to) - station(hinge)) < 0) {
      const double reach = std::abs(station(hinge) - station(load.joint));
      Load rest = load;
      if (load.x != load.y)
        load.y = rest.x = {std::lerp(formulas.value(load.x), formulas.value(load.y),
                                     reach / std::abs(station(load.to) - station(load.joint)))};
      rest.profile = with_name_replaced(load.profile, "x", fmt::format("(x + {})", reach));
      load.to = rest.joint = hinge;
      rest.body = side(hinge, rest.to);
      model.loads.add(rest);
    }
    load.body = side(load.joint, load.form == LoadForm::spread ? load.to : load.joint);
    model.loads[id] = load;
  }
}

void fuse(Model& model, BodyId kept, BodyId dropped, JointId hinge) {
  std::vector<JointId>& joints = model.bodies[kept].joints;
  std::vector<JointId> more = model.bodies[dropped].joints;
  if (joints.front() == hinge) std::reverse(joints.begin(), joints.end());
  if (more.back() == hinge) std::reverse(more.begin(), more.end());
  if (joints.back() != hinge || more.front() != hinge)
    throw InputError("only bodies that meet end to end can be made one");
  joints.insert(joints.end(), more.begin() + 1, more.end());
  for (Load& load : model.loads) load.body = load.is_on_body() && load.body == dropped ? kept : load.body;
  for (Contact& contact : model.contacts) contact.body = contact.body == dropped ? kept : contact.body;
  remove_bodies(model, [&](BodyId id) { return id == dropped; });
}

}  // namespace

BodyId add_body(Model& model, std::vector<JointId> joints) {
  const std::string ends = model.joints[joints.front()].name + (model.joints[joints.front()].name[0] < 'A' ? "-" : "") +
                           model.joints[joints.back()].name;
  std::string name = ends;
  for (int copy = 2; std::ranges::find(model.bodies, name, &Body::name) != model.bodies.end(); ++copy)
    name = fmt::format("{} ({})", ends, copy);
  return model.bodies.add({name, std::move(joints)});
}

void insert_into_bodies(Model& model, JointId joint, const IdVector<JointId, Vec2>& positions, double near) {
  for (Body& body : model.bodies) {
    const auto before = std::adjacent_find(body.joints.begin(), body.joints.end(), [&](JointId a, JointId b) {
      return distance(positions[joint], {positions[a], positions[b]}) <= near;
    });
    if (before != body.joints.end() && !body.has(joint) && !body.radius) body.joints.insert(before + 1, joint);
  }
  if (!model.train || std::ranges::find(model.train->deck, joint) != model.train->deck.end()) return;
  std::vector<JointId>& deck = model.train->deck;
  const auto before = std::adjacent_find(deck.begin(), deck.end(), [&](JointId a, JointId b) {
    return distance(positions[joint], {positions[a], positions[b]}) <= near;
  });
  const bool on_body = std::ranges::any_of(model.bodies, [&](const Body& body) { return body.has(joint); });
  if (before != deck.end() && on_body) deck.insert(before + 1, joint);
}

BodyId body_through(const Model& model, JointId first, JointId second) {
  for (const BodyId id : model.bodies.ids()) {
    if (model.bodies[id].has(first) && model.bodies[id].has(second)) return id;
  }
  throw InputError(first == second ? "that goes on a beam or other body" : "both ends must be on one beam or body");
}

void toggle_hinge(Model& model, JointId joint) {
  Model still = model;
  still.train.reset();
  const Structure structure = resolve(still);
  const std::vector<BodyId> bodies = structure.bodies_by_joint()[joint];
  if (std::ranges::any_of(bodies, [&](BodyId id) { return structure.bodies[id].is_wheel(); }))
    throw InputError("a wheel takes no hinge");
  if (bodies.size() == 2) {
    fuse(model, bodies[0], bodies[1], joint);
    return;
  }
  const BodyId id = body_through(model, joint, joint);
  const PlacedBody& whole = structure.bodies[id];
  const std::size_t index = *whole.index_of(joint);
  if (index == 0 || index == whole.legs()) throw InputError("a hinge goes part way along a body");
  model.bodies[id].joints.resize(index + 1);
  const BodyId second =
      add_body(model, {whole.joints.begin() + static_cast<std::ptrdiff_t>(index), whole.joints.end()});
  share_loads(model, whole, id, second, joint);
  for (Contact& contact : model.contacts) {
    if (contact.body == id && whole.station_nearest(structure.joints[contact.joint].at) > whole.stations[index])
      contact.body = second;
  }
}

void remove_bodies(Model& model, const std::function<bool(BodyId)>& goes) {
  IdVector<BodyId, std::optional<BodyId>> moved;
  IdVector<BodyId, Body> kept;
  for (const BodyId id : model.bodies.ids())
    moved.add(goes(id) ? std::nullopt : std::optional(kept.add(model.bodies[id])));
  model.bodies = std::move(kept);
  model.loads.erase_if([&](const Load& load) { return load.is_on_body() && !moved[load.body]; });
  model.contacts.erase_if([&](const Contact& contact) { return !moved[contact.body]; });
  for (Load& load : model.loads) load.body = load.is_on_body() ? *moved[load.body] : BodyId{};
  for (Contact& contact : model.contacts) contact.body = *moved[contact.body];
  const auto bodies_at = [&](JointId joint) {
    return std::ranges::count_if(model.bodies, [&](const Body& body) { return body.has(joint); });
  };
  model.supports.erase_if([&](const Support& support) {
    return (support.kind == SupportKind::fixed || support.kind >= SupportKind::hinge) && bodies_at(support.joint) == 0;
  });
  model.couplings.erase_if([&](const Coupling& coupling) { return bodies_at(coupling.joint) < 2; });
}

void turn_into_arch(Model& model, const Analysis& analysis, CableId id) {
  const PlacedCable& cable = analysis.structure.cables[id];
  const std::vector<double> breaks = cable.breaks();
  std::set<double> places(breaks.begin() + 1, breaks.end() - 1);
  for (int i = 1; i < 12 && cable.uniform != 0; ++i) {
    const double x = cable.span() * i / 12;
    if (std::ranges::none_of(breaks, [&](double other) { return std::abs(other - x) < cable.span() / 50; }))
      places.insert(x);
  }
  const double crown = *std::ranges::max_element(places, {}, [&](double x) { return std::abs(cable.beam_moment(x)); });
  std::array<std::vector<JointId>, 2> halves{{{cable.first}, {}}};
  for (const double x : places) {
    const JointId joint =
        add_joint(model, cable.below_chord(x, -cable.beam_moment(x) / analysis.numeric.forces.cables[id].horizontal));
    if (x <= crown) halves[0].push_back(joint);
    if (x >= crown) halves[1].push_back(joint);
    for (std::size_t i = 0; i < cable.loads.size(); ++i) {
      if (cable.loads[i].x == x)
        model.loads.add({.joint = joint, .form = LoadForm::polar, .magnitude = model.cables[id].loads[i].force});
    }
  }
  halves[1].push_back(cable.last);
  for (const std::vector<JointId>& half : halves) {
    const BodyId body = add_body(model, half);
    const Quantity intensity = model.cables[id].uniform.value_or(Quantity{});
    if (cable.uniform != 0)
      model.loads.add({.joint = half.front(),
                       .form = LoadForm::spread,
                       .x = intensity,
                       .y = intensity,
                       .body = body,
                       .to = half.back(),
                       .projected = true});
  }
  model.cables.erase(id);
}

}  // namespace bowline
