#include "editor/edits/fragments.hpp"

#include <fmt/format.h>

#include "editor/edits/body_edits.hpp"
#include "editor/edits/edits.hpp"
#include "geometry/rounding.hpp"
#include "geometry/tolerances.hpp"
#include "model/numbers/formula.hpp"
#include "model/numbers/quantities.hpp"

namespace bowline {
namespace {

class Inserter {
 public:
  Inserter(Model& model, const Model& copy, const Placement& place)
      : model_(model), copy_(copy), place_(place), positions_(positions_in(copy)) {}

  Selection run() {
    for (const Vec2 at : positions_) joints_.add(joint_for(model_, place_(at)));
    add_members();
    add_bodies();
    const Model before = model_;
    for (Support support : copy_.supports) {
      support.angle = {turned(support.joint, support.angle.number)};
      support.joint = joints_[support.joint];
      if (std::ranges::find(before.supports, support.joint, &Support::joint) == before.supports.end())
        model_.supports.add(support);
    }
    for (const Load& load : copy_.loads) {
      if (load.is_on_body() || std::ranges::find(before.loads, joints_[load.joint], &Load::joint) == before.loads.end())
        add_load(load);
    }
    for (const Dimension& dimension : copy_.dimensions) add_dimension(dimension);
    return {joints_.begin(), joints_.end()};
  }

 private:
  /// What becomes of a direction. A long arm keeps the difference precise.
  Vec2 turned(JointId joint, Vec2 direction) const {
    const double arm = 1 + length(positions_[joint]) + length(place_(positions_[joint]));
    const Vec2 result = (place_(positions_[joint] + arm * direction) - place_(positions_[joint])) / arm;
    return {to_multiple(result.x, tolerances::summed), to_multiple(result.y, tolerances::summed)};
  }
  double turned(JointId joint, double angle) const {
    return to_multiple(bearing_in_degrees(turned(joint, unit_at_degrees(angle))), tolerances::negligible);
  }

  bool reflects(JointId joint) const { return cross(turned(joint, Vec2{1, 0}), turned(joint, Vec2{0, 1})) < 0; }

  void add_members() {
    for (const Member& member : copy_.members) {
      const std::size_t count = model_.members.size();
      connect(model_, joints_[member.first], joints_[member.second]);
      for (const MemberId id : IdRange<MemberId>(count, model_.members.size())) {
        Member& made = model_.members[id];
        made = {made.first,    made.second, "",          member.kind,       member.stiffness,
                member.weight, "",          member.rate, member.free_length};
      }
    }
  }

  void add_bodies() {
    first_body_ = model_.bodies.size();
    for (Body body : copy_.bodies) {
      if (body.turn && reflects(body.joints[0]))
        body.turn = body.turn == Turn::clockwise ? Turn::anticlockwise : Turn::clockwise;
      body.for_each_joint([&](JointId& joint) { joint = joints_[joint]; });
      add_body_like(model_, std::move(body));
    }
    for (Contact contact : copy_.contacts) {
      contact.angle = {turned(contact.joint, contact.angle.number)};
      contact.joint = joints_[contact.joint];
      contact.body = BodyId(first_body_ + contact.body.index());
      contact.name = unused_name(contact.name, model_.contacts, &Contact::name);
      model_.contacts.add(contact);
    }
    for (Hoist hoist : copy_.hoists) {
      hoist.name = unused_name(hoist.name, model_.hoists, &Hoist::name);
      model_.hoists.add(hoist);
    }
    for (Cable cable : copy_.cables) {
      cable.from = joints_[cable.from];
      cable.to = joints_[cable.to];
      cable.name = unused_name(cable.name, model_.cables, &Cable::name);
      model_.cables.add(cable);
    }
  }

  void add_load(Load load) {
    if (load.is_on_body()) {
      load.body = BodyId(first_body_ + load.body.index());
      load.to = joints_[load.to];
      if (reflects(load.joint)) load.magnitude.number = -load.magnitude.number + 0.0;
    }
    const Vec2 force{load.x.number, load.y.number};
    const Vec2 moved = length(force) * turned(load.joint, unit(force));
    if (load.form == LoadForm::components) {
      load.x = {to_figures(moved.x, 12)};
      load.y = {to_figures(moved.y, 12)};
    } else {
      load.angle = {turned(load.joint, load.angle.number)};
    }
    load.joint = joints_[load.joint];
    if (!load.unknown.empty()) load.unknown = unused_name(load.unknown, model_.loads, &Load::unknown);
    model_.loads.add(std::move(load));
  }

  void add_dimension(Dimension dimension) {
    const Vec2 x = turned(dimension.from, Vec2{1, 0});
    const Vec2 y = turned(dimension.from, Vec2{0, 1});
    const double sense = dimension.kind == DimensionKind::aligned      ? cross(x, y)
                         : dimension.kind == DimensionKind::horizontal ? y.y
                                                                       : x.x;
    if (sense < 0) dimension.offset.number = -dimension.offset.number;
    dimension.from = joints_[dimension.from];
    dimension.to = joints_[dimension.to];
    if (dimension.from != dimension.to) model_.dimensions.add(dimension);
  }

  Model& model_;
  const Model& copy_;
  const Placement& place_;
  IdVector<JointId, Vec2> positions_;
  std::size_t first_body_ = 0;
  IdVector<JointId, JointId> joints_;  ///< in the model, for each of the copy's
};

}  // namespace

Model copy_of(const Model& model, const Selection& selection) {
  Model copy{.units = model.units, .spatial = model.spatial};
  IdVector<JointId, std::optional<JointId>> copied(model.joints.size());
  const auto bring = [&](JointId& joint) {
    if (!copied[joint]) copied[joint] = copy.joints.add(model.joints[joint]);
    joint = *copied[joint];
  };
  // A load on a body brings the body with it.
  IdVector<BodyId, std::optional<BodyId>> bodies(model.bodies.size());
  const auto bring_body = [&](BodyId id) {
    if (!bodies[id]) copy.bodies[*(bodies[id] = copy.bodies.add(model.bodies[id]))].for_each_joint(bring);
    return *bodies[id];
  };
  Formulas formulas(model);
  const auto bring_load = [&](LoadId id) {
    Load& load = copy.loads[copy.loads.add(model.loads[id])];
    bring(load.joint);
    if (!load.is_on_body()) return;
    bring(load.to);
    load.body = bring_body(load.body);
    for (const Parameter& parameter : model.parameters) {
      if (parameter.name != "x")
        load.profile =
            with_name_replaced(load.profile, parameter.name, fmt::format("({})", formulas.value(parameter.value)));
    }
  };
  const auto bring_cable = [&](CableId id) {
    Cable& cable = copy.cables[copy.cables.add(model.cables[id])];
    bring(cable.from);
    bring(cable.to);
  };
  for (const Picked& item : selection) {
    std::visit(Overloaded{[&](JointId id) { bring(id); },
                          [&](MemberId id) {
                            Member& member = copy.members[copy.members.add(model.members[id])];
                            bring(member.first);
                            bring(member.second);
                          },
                          [&](SupportId id) { bring(copy.supports[copy.supports.add(model.supports[id])].joint); },
                          bring_load, bring_cable, [&](BodyId id) { bring_body(id); },
                          [&](DimensionId id) {
                            Dimension& dimension = copy.dimensions[copy.dimensions.add(model.dimensions[id])];
                            bring(dimension.from);
                            bring(dimension.to);
                          },
                          [&](ContactId id) {
                            Contact contact = model.contacts[id];
                            bring(contact.joint);
                            contact.body = bring_body(contact.body);
                            copy.contacts.add(contact);
                          },
                          [&](HoistId id) { copy.hoists.add(model.hoists[id]); }, [](TrainId) {}, [](SpaceId) {}},
               item);
  }
  for (Coupling coupling : model.couplings) {
    if (!copied[coupling.joint]) continue;
    coupling.joint = *copied[coupling.joint];
    if (std::ranges::count_if(copy.bodies, [&](const Body& body) { return body.has(coupling.joint); }) == 2)
      copy.couplings.add(coupling);
  }
  for_each_quantity(copy, [&](Quantity& quantity, Powers) { quantity = {formulas.value(quantity)}; });
  return copy;
}

Selection insert_copy(Model& model, const Model& copy, const Placement& place) {
  return Inserter(model, copy, place).run();
}

}  // namespace bowline
