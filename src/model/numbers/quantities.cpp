#include "model/numbers/quantities.hpp"

namespace bowline {

void for_each_quantity(Model& model, const std::function<void(Quantity&, Powers)>& visit) {
  constexpr Powers length{1, 0};
  constexpr Powers force{0, 1};
  constexpr Powers per_length{-1, 1};
  const auto visit_any = [&](std::optional<Quantity>& quantity, Powers powers) {
    if (quantity) visit(*quantity, powers);
  };
  for (Parameter& parameter : model.parameters) {
    visit(parameter.value, Powers::of(parameter.measure));
    visit_any(parameter.min, Powers::of(parameter.measure));
    visit_any(parameter.max, Powers::of(parameter.measure));
  }
  for (Joint& joint : model.joints) {
    visit(joint.x, length);
    visit(joint.y, length);
    visit(joint.z, length);
  }
  for (Member& member : model.members) {
    visit_any(member.stiffness, force);
    visit_any(member.weight, per_length);
    visit(member.rate, per_length);
    visit(member.free_length, length);
  }
  for (Body& body : model.bodies) {
    visit_any(body.radius, length);
    visit_any(body.weight, per_length);
  }
  for (Support& support : model.supports) {
    visit(support.angle, {});
    visit(support.friction, {});
  }
  for (Load& load : model.loads) {
    for (Quantity* size : {&load.x, &load.y, &load.z})
      visit(*size, load.form == LoadForm::spread ? per_length : load.form == LoadForm::couple ? Powers{1, 1} : force);
    visit(load.magnitude, load.form == LoadForm::couple ? Powers{1, 1} : force);
    visit(load.angle, {});
  }
  for (Contact& contact : model.contacts) {
    visit(contact.angle, {});
    visit_any(contact.friction, {});
  }
  const auto visit_directions = [&](auto& items) {
    for (auto& item : items) {
      for (Quantity& part : item.direction) visit(part, {});
    }
  };
  if (model.spatial) {
    visit_directions(model.supports);
    visit_directions(model.loads);
    visit_directions(model.contacts);
    visit_directions(model.couplings);
    visit_directions(model.dimensions);
  }
  for (Hoist& hoist : model.hoists) {
    visit(hoist.parts, {});
    visit(hoist.friction, {});
    visit(hoist.load, force);
    visit_any(hoist.line_pull, force);
    visit_any(hoist.hook, force);
  }
  if (model.train) {
    visit(model.train->position, length);
    for (Axle& axle : model.train->axles) {
      visit(axle.behind, length);
      visit(axle.force, force);
    }
  }
  if (model.sizing) {
    visit(model.sizing->tension, {-2, 1});
    visit_any(model.sizing->compression, {-2, 1});
    visit(model.sizing->density, {-3, 1});
  }
  for (Cable& cable : model.cables) {
    for (CableLoad& load : cable.loads) {
      visit(load.x, length);
      visit(load.force, force);
    }
    visit_any(cable.uniform, per_length);
    visit_any(cable.horizontal, force);
    visit(cable.sag_x, length);
    visit(cable.sag_depth, length);
  }
  for (Dimension& dimension : model.dimensions) visit(dimension.offset, length);
  visit_any(model.self_weight, per_length);
}

}  // namespace bowline
