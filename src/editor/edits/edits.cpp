#include "editor/edits/edits.hpp"

#include <fmt/format.h>

#include <unordered_set>

#include "editor/edits/body_edits.hpp"
#include "editor/edits/body_shapes.hpp"
#include "geometry/polygon.hpp"
#include "geometry/rounding.hpp"
#include "geometry/tolerances.hpp"
#include "model/input_error.hpp"
#include "model/numbers/formula.hpp"
#include "model/numbers/quantities.hpp"
#include "model/resolve/pulleys.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

/// Closer than this, two places are one. It allows for coordinates that were rounded to twelve figures.
double closeness(const IdVector<JointId, Vec2>& positions, Vec2 at) {
  return tolerances::reworked * bounds_of(positions.values()).diagonal() + tolerances::solved * length(at);
}

double closeness(const IdVector<JointId, Vec3>& positions, Vec3 at) {
  Box3 bounds;
  for (const Vec3 each : positions) bounds.include(each);
  return tolerances::reworked * bounds.diagonal() + tolerances::solved * length(at);
}

/// Drops the binary dust that arithmetic leaves, on the scale of `size`.
double tidy(double value, double size) {
  return std::abs(value) < tolerances::summed * size ? 0 : to_figures(value, 14);
}

template <class Visit>
void for_each_joint_use(Model& model, const Visit& visit) {
  for (Member& member : model.members) {
    visit(member.first);
    visit(member.second);
  }
  for (Support& support : model.supports) visit(support.joint);
  for (Load& load : model.loads) {
    visit(load.joint);
    if (load.is_on_body()) visit(load.to);
  }
  for (Body& body : model.bodies) body.for_each_joint(visit);
  for (Contact& contact : model.contacts) visit(contact.joint);
  for (Coupling& coupling : model.couplings) visit(coupling.joint);
  if (model.train) std::ranges::for_each(model.train->deck, visit);
  for (Cable& cable : model.cables) {
    visit(cable.from);
    visit(cable.to);
  }
  for (Dimension& dimension : model.dimensions) {
    visit(dimension.from);
    visit(dimension.to);
  }
}

template <class Key, class Value, class Predicate>
void erase_where(IdVector<Key, Value>& items, const Predicate& goes) {
  IdVector<Key, Value> kept;
  for (const Key id : items.ids()) {
    if (!goes(id, items[id])) kept.add(std::move(items[id]));
  }
  items = std::move(kept);
}

/// Nothing may still use them.
void remove_joints(Model& model, const std::set<JointId>& joints) {
  IdVector<JointId, JointId> moved;
  std::size_t next = 0;
  for (const JointId id : model.joints.ids()) moved.add(JointId(joints.contains(id) ? 0 : next++));
  erase_where(model.joints, [&](JointId id, const Joint&) { return joints.contains(id); });
  for_each_joint_use(model, [&](JointId& joint) { joint = moved[joint]; });
}

void replace_in_formulas(Model& model, const std::string& name, const std::string& replacement) {
  for_each_quantity(model, [&](Quantity& quantity, Powers) {
    if (quantity.is_formula()) quantity = parse_quantity(with_name_replaced(quantity.formula, name, replacement));
  });
  // In a profile, x is the distance and never a parameter.
  for (Load& load : model.loads)
    load.profile = name == "x" ? load.profile : with_name_replaced(load.profile, name, replacement);
}

double distance_to_line(Vec2 point, Vec2 from, Vec2 to) { return distance(point, Segment{from, to}); }
double distance_to_line(Vec3 point, Vec3 from, Vec3 to) {
  return distance(point, from == to ? from : Segment3{from, to}.nearest_to(point));
}

LineTest runs_through(const Model& model, JointId joint) {
  const auto test = [joint](auto positions) -> LineTest {
    const double near = closeness(positions, positions[joint]);
    return [joint, near, places = std::move(positions)](JointId a, JointId b) {
      return distance_to_line(places[joint], places[a], places[b]) <= near;
    };
  };
  return model.spatial ? test(spatial_positions(model)) : test(positions_in(model));
}

template <class Point>
void split_at_point(Model& model, Point at) {
  const Model before = model;
  split_members_at(model, joint_for(model, at));
  if (model.members == before.members && model.bodies == before.bodies)
    throw InputError("there is no member to split here");
}

}  // namespace

IdVector<JointId, Vec2> positions_in(const Model& model) {
  Formulas formulas(model);
  IdVector<JointId, Vec2> positions;
  for (const Joint& joint : model.joints) positions.add({formulas.value(joint.x), formulas.value(joint.y)});
  seat_ropes(model, formulas, positions);
  return positions;
}

IdVector<JointId, Vec3> spatial_positions(const Model& model) {
  Formulas formulas(model);
  IdVector<JointId, Vec3> positions;
  for (const Joint& joint : model.joints)
    positions.add({formulas.value(joint.x), formulas.value(joint.y), formulas.value(joint.z)});
  return positions;
}

JointId add_joint(Model& model, Vec2 at) {
  std::unordered_set<std::string> taken;
  for (const Joint& joint : model.joints) taken.insert(joint.name);
  const bool letters = taken.contains("A") && !taken.contains("1");
  const auto name = [&](std::size_t index) { return letters ? alphabetic_name(index) : std::to_string(index + 1); };
  std::size_t index = 0;
  while (taken.contains(name(index))) ++index;
  return model.joints.add({name(index), {tidy(at.x, length(at))}, {tidy(at.y, length(at))}});
}

JointId joint_for(Model& model, Vec2 at) {
  const auto positions = positions_in(model);
  const double near = closeness(positions, at);
  for (const JointId id : positions.ids()) {
    if (distance(positions[id], at) <= near) return id;
  }
  const JointId joint = add_joint(model, at);
  split_members_at(model, joint);
  return joint;
}

JointId joint_for(Model& model, Vec3 at) {
  const auto positions = spatial_positions(model);
  const double near = closeness(positions, at);
  for (const JointId id : positions.ids()) {
    if (distance(positions[id], at) <= near) return id;
  }
  const JointId joint = add_joint(model, Vec2{tidy(at.x, length(at)), tidy(at.y, length(at))});
  model.joints[joint].z = {tidy(at.z, length(at))};
  return joint;
}

bool joined(const Model& model, JointId a, JointId b) {
  return std::ranges::any_of(model.members, [&](const Member& member) { return member.joins(a) && member.joins(b); });
}

void split_members_at(Model& model, JointId joint) {
  const LineTest is_on = runs_through(model, joint);
  insert_into_bodies(model, joint, is_on);
  Selection covered;
  for (const MemberId id : model.members.ids()) {
    const Member whole = model.members[id];
    if (whole.joins(joint) || whole.kind == MemberKind::spring || !is_on(whole.first, whole.second)) continue;
    std::vector<Member> halves(2, whole);
    halves[0].second = halves[1].first = joint;
    halves[1].name.clear();
    std::erase_if(halves, [&](const Member& half) { return joined(model, half.first, half.second); });
    if (halves.empty()) covered.insert(id);
    if (!halves.empty()) model.members[id] = halves[0];
    if (halves.size() == 2) model.members.add(halves[1]);
  }
  erase(model, covered);
}

void split_at(Model& model, Vec2 at) { split_at_point(model, at); }
void split_at(Model& model, Vec3 at) { split_at_point(model, at); }

void connect(Model& model, JointId from, JointId to) {
  const auto positions = positions_in(model);
  const double near = closeness(positions, positions[to]);
  std::vector<std::pair<double, JointId>> stops;
  for (const JointId id : positions.ids()) {
    if (distance(positions[id], {positions[from], positions[to]}) <= near)
      stops.emplace_back(distance(positions[from], positions[id]), id);
  }
  std::sort(stops.begin(), stops.end());
  for (std::size_t i = 1; i < stops.size(); ++i) {
    if (!joined(model, stops[i - 1].second, stops[i].second)) model.members.add({stops[i - 1].second, stops[i].second});
  }
}

void shift_quantity(Quantity& quantity, double from, double to) {
  if (from == to) return;
  const double size = std::abs(from) + std::abs(to);
  if (!quantity.is_formula()) {
    quantity.number = tidy(to, size);
    return;
  }
  // An earlier shift is taken into this one, so that the formula does not grow with each drag.
  double shift = to - from;
  std::string& formula = quantity.formula;
  const std::size_t sign = formula.find_last_of("+-");
  const bool spaced = sign != std::string::npos && sign > 1 && formula[sign - 1] == ' ' &&
                      std::string_view("+-*/^(").find(formula[sign - 2]) == std::string_view::npos;
  if (const auto earlier = spaced ? parse_number(formula.substr(sign + 1)) : std::nullopt) {
    shift += formula[sign] == '+' ? *earlier : -*earlier;
    formula.resize(sign - 1);
  }
  if (std::abs(shift) > tolerances::coincident * size)
    formula += fmt::format(" {} {}", shift > 0 ? '+' : '-', to_figures(std::abs(shift), 12));
}

void shift_joint(Joint& joint, Vec2 from, Vec2 to) {
  shift_quantity(joint.x, from.x, to.x);
  shift_quantity(joint.y, from.y, to.y);
}

void shift_joint(Model& model, JointId joint, Vec2 from, Vec2 to) { shift_joint(model.joints[joint], from, to); }

void shift_joint(Model& model, JointId joint, Vec3 from, Vec3 to) {
  shift_joint(model, joint, plan_of(from), plan_of(to));
  shift_quantity(model.joints[joint].z, from.z, to.z);
}

void merge_joints(Model& model, JointId kept, const std::set<JointId>& dropped) {
  for_each_joint_use(model, [&](JointId& joint) { joint = dropped.contains(joint) ? kept : joint; });
  std::set<std::pair<JointId, JointId>> seen;
  erase_where(model.members, [&](MemberId, const Member& member) {
    return member.first == member.second || !seen.insert(std::minmax(member.first, member.second)).second;
  });
  model.dimensions.erase_if([](const Dimension& dimension) { return dimension.from == dimension.to; });
  for (Body& body : model.bodies) tidy_body(body);
  model.contacts.erase_if([&](const Contact& contact) { return model.bodies[contact.body].has(contact.joint); });
  if (model.train)
    model.train->deck.erase(std::unique(model.train->deck.begin(), model.train->deck.end()), model.train->deck.end());
  if (model.train && model.train->deck.size() < 2) model.train.reset();
  model.loads.erase_if([](const Load& load) { return load.form == LoadForm::spread && load.joint == load.to; });
  remove_bodies(model, [&](BodyId id) { return model.bodies[id].joints.size() < 2; });
  remove_joints(model, dropped);
}

void erase(Model& model, const Selection& selection) {
  if (selection.empty()) return;
  const auto gone = [&](JointId joint) { return selection.contains(joint); };
  std::set<JointId> bare;
  for_each_joint_use(model, [&](JointId joint) { bare.insert(joint); });
  for (const JointId joint : selected<JointId>(selection)) bare.insert(joint);
  erase_where(model.members, [&](MemberId id, const Member& member) {
    return selection.contains(id) || gone(member.first) || gone(member.second);
  });
  erase_where(model.supports,
              [&](SupportId id, const Support& support) { return selection.contains(id) || gone(support.joint); });
  erase_where(model.loads, [&](LoadId id, const Load& load) {
    return selection.contains(id) || gone(load.joint) || (load.is_on_body() && gone(load.to));
  });
  erase_where(model.cables, [&](CableId id, const Cable& cable) {
    return selection.contains(id) || gone(cable.from) || gone(cable.to);
  });
  erase_where(model.contacts,
              [&](ContactId id, const Contact& contact) { return selection.contains(id) || gone(contact.joint); });
  erase_where(model.hoists, [&](HoistId id, const Hoist&) { return selection.contains(id); });
  if (model.train) std::erase_if(model.train->deck, gone);
  if (model.train && (selection.contains(TrainId{}) || model.train->deck.size() < 2)) model.train.reset();
  for (Body& body : model.bodies) {
    // A wheel is nothing without its axle, or a pulley without any of its joints.
    if (body.radius && (gone(body.joints[0]) || (body.turn && std::ranges::any_of(body.joints, gone))))
      body.joints.clear();
    for (const JointId joint : std::vector(body.joints)) {
      if (gone(joint)) take_out_of_body(body, joint);
    }
  }
  remove_bodies(model, [&](BodyId id) { return selection.contains(id) || model.bodies[id].joints.size() < 2; });
  erase_where(model.dimensions, [&](DimensionId id, const Dimension& dimension) {
    return selection.contains(id) || gone(dimension.from) || gone(dimension.to);
  });
  for_each_joint_use(model, [&](JointId joint) { bare.erase(joint); });
  remove_joints(model, bare);
}

void set_load(Model& model, LoadId id, double magnitude, double angle) {
  Load& load = model.loads[id];
  Formulas formulas(model);
  const auto set = [&](Quantity& quantity, double value) {
    if (std::abs(formulas.value(quantity) - value) > tolerances::negligible * std::abs(value))
      quantity = {tidy(value, std::abs(magnitude))};
  };
  if (load.form == LoadForm::components) {
    set(load.x, magnitude * unit_at_degrees(angle).x);
    set(load.y, magnitude * unit_at_degrees(angle).y);
    return;
  }
  set(load.angle, angle);
  if (load.form == LoadForm::polar) set(load.magnitude, magnitude);
}

void rename_parameter(Model& model, ParameterId id, const std::string& name) {
  if (trimmed(name).empty()) throw InputError("a parameter needs a name");
  replace_in_formulas(model, model.parameters[id].name, name);
  model.parameters[id].name = name;
}

void remove_parameter(Model& model, ParameterId id) {
  const double value = Formulas(model).value(model.parameters[id].value);
  replace_in_formulas(model, model.parameters[id].name,
                      value < 0 ? fmt::format("({})", value) : fmt::format("{}", value));
  model.parameters.erase(id);
}

void rename_space(Model& model, SpaceId space, const std::string& name) {
  const std::string letter = alphabetic_name(space.index());
  std::erase_if(model.space_names, [&](const SpaceName& entry) { return entry.letter == letter; });
  if (!trimmed(name).empty() && name != letter) model.space_names.push_back({letter, std::string(trimmed(name))});
}

}  // namespace bowline
