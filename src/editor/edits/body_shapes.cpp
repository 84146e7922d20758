#include "editor/edits/body_shapes.hpp"

#include <fmt/format.h>

#include <set>
#include <utility>

#include "editor/edits/body_edits.hpp"
#include "model/input_error.hpp"
#include "model/numbers/formula.hpp"
#include "model/resolve/resolve.hpp"

namespace bowline {
namespace {

/// Without the train, whose axles would add joints.
Structure at_rest(Model model) {
  model.train.reset();
  return resolve(model);
}

std::vector<JointPair> legs_of(const PlacedBody& body) {
  std::vector<JointPair> legs;
  legs.reserve(body.legs());
  for (std::size_t leg = 0; leg < body.legs(); ++leg) legs.push_back(body.ends(leg));
  return legs;
}

/// Segments are kept only where a list of joints cannot say the same.
void set_lines(Body& body, const std::vector<JointPair>& lines) {
  body.joints.clear();
  body.segments.clear();
  std::set<JointId> listed;
  for (const JointPair& line : lines) {
    for (const JointId joint : line) {
      if (listed.insert(joint).second) body.joints.push_back(joint);
    }
  }
  if (body.lines() != lines) body.segments = lines;
}

/// Writes a body down as its true shape, so that it keeps that shape when its joints are moved.
void settle_shape(Model& model, BodyId id) {
  Formulas formulas(model);
  const PlacedBody shape = shape_of(model.bodies[id], [&](JointId each) {
    const Joint& joint = model.joints[each];
    const Vec3 at{formulas.value(joint.x), formulas.value(joint.y), formulas.value(joint.z)};
    return Site{joint.name, plan_of(at), at};
  });
  set_lines(model.bodies[id], legs_of(shape));
}

/// Parts a spread load at a joint, and returns the rest of it. `covered` is its share of the load's own measure.
Load part_load(Load& load, JointId joint, double reach, double covered, Formulas& formulas) {
  Load rest = load;
  if (load.x != load.y) load.y = rest.x = {std::lerp(formulas.value(load.x), formulas.value(load.y), covered)};
  rest.profile = with_name_replaced(load.profile, "x", fmt::format("(x + {})", reach));
  load.to = rest.joint = joint;
  return rest;
}

/// The legs in `moved` go to the second body. A spread load that runs over the hinge becomes two.
void share_loads(Model& model, const Structure& structure, BodyId first, BodyId second,
                 const std::function<bool(std::size_t)>& moved, JointId hinge) {
  const PlacedBody& whole = structure.bodies[first];
  Formulas formulas(model);
  for (Load& load : model.loads) {
    const bool couple = load.is_on_body() && load.form != LoadForm::spread;
    if (couple && load.body == first && !model.bodies[first].has(load.joint)) load.body = second;
  }
  for (const Spread& spread : structure.spreads) {
    if (spread.body != first || !spread.load) continue;
    Load load = model.loads[*spread.load];
    const auto route = whole.route(*whole.index_of(load.joint), *whole.index_of(load.to));
    const bool starts_moved = moved(route[0].leg);
    double reach = 0;
    double covered = 0;
    double width = 0;
    for (const auto& [leg, backward] : route) {
      const double across = spread.part_on(whole, leg)->share * whole.length_of(leg);
      width += across;
      reach += moved(leg) == starts_moved ? whole.length_of(leg) : 0;
      covered += moved(leg) == starts_moved ? across : 0;
    }
    if (moved(route.back().leg) != starts_moved) {
      Load rest = part_load(load, hinge, reach, width > 0 ? covered / width : 0, formulas);
      rest.body = starts_moved ? first : second;
      model.loads.add(rest);
    }
    load.body = starts_moved ? second : first;
    model.loads[*spread.load] = load;
  }
}

void fuse(Model& model, const Structure& structure, BodyId kept, BodyId dropped, JointId hinge) {
  if (model.bodies[kept].weight.value_or(Quantity{}) != model.bodies[dropped].weight.value_or(Quantity{}))
    throw InputError("bodies can be made one only if they weigh the same for their length");
  std::vector<JointPair> lines = legs_of(structure.bodies[kept]);
  std::vector<JointPair> more = legs_of(structure.bodies[dropped]);
  const auto turn_round = [](std::vector<JointPair>& line) {
    std::ranges::reverse(line);
    for (JointPair& leg : line) std::swap(leg[0], leg[1]);
  };
  if (structure.bodies[kept].is_line() && lines.front()[0] == hinge) turn_round(lines);
  if (structure.bodies[dropped].is_line() && more.back()[1] == hinge) turn_round(more);
  lines.insert(lines.end(), more.begin(), more.end());
  set_lines(model.bodies[kept], lines);
  for (Load& load : model.loads) load.body = load.is_on_body() && load.body == dropped ? kept : load.body;
  for (Contact& contact : model.contacts) contact.body = contact.body == dropped ? kept : contact.body;
  remove_bodies(model, [&](BodyId id) { return id == dropped; });
}

/// At a fork it is the last branch that comes off.
void part(Model& model, const Structure& structure, BodyId id, JointId hinge) {
  const PlacedBody& whole = structure.bodies[id];
  const std::size_t index = *whole.index_of(hinge);
  if (whole.neighbours(index).size() < 2) throw InputError("a hinge goes part way along a body");
  std::optional<std::size_t> first;
  for (std::size_t leg = 0; leg < whole.legs(); ++leg) {
    if (whole.shape[leg].from == index && !whole.shape[leg].in_ring) first = leg;
  }
  if (!first) throw InputError("one hinge does not part a closed ring; draw it as bodies that meet at hinges");
  std::size_t end = *first + 1;
  while (end < whole.legs() && whole.shape[end].from >= whole.shape[*first].to) ++end;
  const auto moved = [&](std::size_t leg) { return leg >= *first && leg < end; };
  std::array<std::vector<JointPair>, 2> lines;
  for (std::size_t leg = 0; leg < whole.legs(); ++leg) lines.at(moved(leg) ? 1 : 0).push_back(whole.ends(leg));
  Body branch{.weight = model.bodies[id].weight};
  set_lines(branch, lines[1]);
  set_lines(model.bodies[id], lines[0]);
  const BodyId second = add_body_like(model, std::move(branch));
  share_loads(model, structure, id, second, moved, hinge);
  for (Contact& contact : model.contacts) {
    if (contact.body == id && moved(whole.nearest(structure.joints[contact.joint].at).leg)) contact.body = second;
  }
}

}  // namespace

void extend_body(Model& model, BodyId id, JointId from, JointId to) {
  std::vector<JointPair> lines = model.bodies[id].lines();
  lines.push_back({from, to});
  set_lines(model.bodies[id], lines);
  settle_shape(model, id);
}

void insert_into_bodies(Model& model, JointId joint, const LineTest& runs_through) {
  for (Body& body : model.bodies) {
    std::vector<JointPair> lines = body.lines();
    const auto line =
        std::ranges::find_if(lines, [&](const JointPair& each) { return runs_through(each[0], each[1]); });
    if (line == lines.end() || body.has(joint) || body.radius) continue;
    const JointPair rest{joint, std::exchange((*line)[1], joint)};
    lines.insert(line + 1, rest);
    set_lines(body, lines);
  }
  if (!model.train || std::ranges::find(model.train->deck, joint) != model.train->deck.end()) return;
  std::vector<JointId>& deck = model.train->deck;
  const auto before = std::adjacent_find(deck.begin(), deck.end(), runs_through);
  const bool on_body = std::ranges::any_of(model.bodies, [&](const Body& body) { return body.has(joint); });
  if (before != deck.end() && on_body) deck.insert(before + 1, joint);
}

void take_out_of_body(Body& body, JointId joint) {
  std::erase(body.joints, joint);
  const auto first =
      std::ranges::find_if(body.segments, [&](const JointPair& each) { return each[0] == joint || each[1] == joint; });
  if (first != body.segments.end()) {
    const JointId neighbour = (*first)[(*first)[0] == joint ? 1 : 0];
    for (JointPair& segment : body.segments) std::ranges::replace(segment, joint, neighbour);
  }
  tidy_body(body);
}

void tidy_body(Body& body) {
  body.joints.erase(std::unique(body.joints.begin(), body.joints.end()), body.joints.end());
  if (body.segments.empty()) return;
  std::set<std::pair<JointId, JointId>> seen;
  std::vector<JointPair> lines;
  for (const auto& [first, second] : body.segments) {
    if (first != second && seen.insert(std::minmax(first, second)).second) lines.push_back({first, second});
  }
  if (lines == body.segments) return;
  // A joint that a segment only passes over is listed and nothing more.
  const std::vector<JointId> joints = body.joints;
  set_lines(body, lines);
  for (const JointId joint : joints) {
    if (body.has(joint) || lines.empty()) continue;
    body.segments = lines;
    body.joints.push_back(joint);
  }
}

void toggle_hinge(Model& model, JointId joint) {
  const Structure structure = at_rest(model);
  const std::vector<BodyId> bodies = structure.bodies_by_joint()[joint];
  if (std::ranges::any_of(bodies, [&](BodyId id) { return structure.bodies[id].is_wheel(); }))
    throw InputError("a wheel takes no hinge");
  bodies.size() == 2 ? fuse(model, structure, bodies[0], bodies[1], joint)
                     : part(model, structure, body_through(model, joint, joint), joint);
}

}  // namespace bowline
