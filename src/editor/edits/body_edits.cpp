#include "editor/edits/body_edits.hpp"

#include <fmt/format.h>

#include <set>

#include "editor/edits/edits.hpp"
#include "model/input_error.hpp"

namespace bowline {

BodyId add_body_like(Model& model, Body body) {
  const std::string& first = model.joints[body.joints.front()].name;
  const std::string ends = first + (first[0] < 'A' ? "-" : "") + model.joints[body.joints.back()].name;
  body.name = ends;
  for (int copy = 2; std::ranges::find(model.bodies, body.name, &Body::name) != model.bodies.end(); ++copy)
    body.name = fmt::format("{} ({})", ends, copy);
  return model.bodies.add(std::move(body));
}

BodyId add_body(Model& model, std::vector<JointId> joints) {
  return add_body_like(model, {.joints = std::move(joints)});
}

BodyId body_through(const Model& model, JointId first, JointId second) {
  for (const BodyId id : model.bodies.ids()) {
    if (model.bodies[id].has(first) && model.bodies[id].has(second)) return id;
  }
  throw InputError(first == second ? "that goes on a beam or other body" : "both ends must be on one beam or body");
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
  if (cable.total_load() == 0) throw InputError("the cable has no load, so it has no shape to turn over");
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
