#include "marking/funicular/task.hpp"

#include "geometry/tolerances.hpp"

namespace bowline {
namespace {

bool are_parallel(Vec2 a, Vec2 b) { return std::abs(cross(unit(a), unit(b))) <= tolerances::fine_line; }

class TaskSetter {
 public:
  explicit TaskSetter(const Analysis& analysis)
      : analysis_(analysis), structure_(analysis.structure), bodies_at_(structure_.bodies_by_joint()) {}

  std::optional<FunicularTask> run() {
    const bool known = !structure_.cables.empty()  ? as_cable()
                       : structure_.bodies.empty() ? as_forces()
                                                   : as_beam() || as_arch() || as_one_body();
    if (!known || !add_props()) return std::nullopt;
    task_.loadings = loadings_of(structure_, place_, task_.props.empty() ? std::nullopt : task_.across);
    const Loading& plain = task_.loadings[0];
    if (plain.loads.empty() || plain.loads.size() + plain.couples.size() > most_funicular_loads) return std::nullopt;
    task_.size = std::max(structure_.bounds.diagonal(), tolerances::least_divisor);
    task_.any_order = task_.any_order || task_.props.empty();
    if (task_.any_order && analysis_.figure) follow_letters();
    std::vector<Line> lines;
    for (const GivenLoad& load : plain.loads) lines.push_back(load.whole.line());
    const bool parallel = common_direction(plain).has_value();
    if (task_.props.empty()) {
      task_.concurrent = plain.couples.empty() && (lines.size() == 1 || structure_.joints.size() == 1 ||
                                                   (lines.size() > 2 && common_point(lines)));
      task_.needs_strings = !task_.concurrent && (parallel || lines.size() > 2);
    } else if (task_.pole_is_fixed) {
      task_.needs_strings = parallel;
    } else if (task_.across) {
      // Three forces that are not parallel are usually found by where they meet.
      task_.needs_strings = lines.size() > 1 || props_are_parallel_to(lines[0].direction);
    }
    return std::move(task_);
  }

 private:
  bool props_are_parallel_to(Vec2 direction) const {
    return std::ranges::all_of(task_.props, [&](const FunicularTask::Prop& prop) {
      return !prop.direction || are_parallel(*prop.direction, direction);
    });
  }

  /// Where any order is right, hints take that of the letters.
  void follow_letters() {
    const std::vector<ForceId>& ring = analysis_.figure->parts[0].externals;
    for (Loading& loading : task_.loadings) {
      std::ranges::stable_sort(loading.loads, {}, [&](const GivenLoad& load) {
        return load.force ? std::ranges::find(ring, *load.force) : ring.end();
      });
      for (std::size_t i = 0; i < loading.loads.size(); ++i) loading.loads[i].whole.load = i;
    }
  }

  void measure_along(Vec2 origin, Vec2 axis) {
    place_ = [origin, axis](std::optional<BodyId> /*body*/, Vec2 at) { return dot(at - origin, axis); };
  }

  bool as_forces() {
    measure_along(structure_.bounds.low, {1, 0});
    task_.any_order = true;
    task_.concurrent = structure_.joints.size() == 1;
    return structure_.is_free_system() || task_.concurrent;
  }

  bool as_cable() {
    const PlacedCable& cable = structure_.cables[CableId(0)];
    const auto is_own = [](const External& external) { return external.cable || external.kind != ExternalKind::load; };
    if (structure_.cables.size() > 1 || !structure_.bodies.empty() ||
        !std::ranges::all_of(structure_.externals, is_own))
      return false;
    measure_along(cable.chord.from, {std::copysign(1.0, cable.chord.vector().x), 0});
    if (!cable.horizontal)
      task_.waypoints.push_back(
          {"the point of the given sag", cable.below_chord(cable.sag_x, cable.sag_depth), cable.sag_x});
    task_.pole_is_fixed = true;
    return true;
  }

  bool as_beam() {
    Line axis = structure_.bodies[BodyId(0)].leg(0).line();
    if (std::pair(axis.direction.x, axis.direction.y) < std::pair(0.0, 0.0)) axis.direction = -axis.direction;
    const auto is_off = [&](const PlacedJoint& joint) {
      return distance(joint.at, projection(joint.at, axis)) > tolerances::invisible * structure_.bounds.diagonal();
    };
    if (std::ranges::any_of(structure_.joints, is_off) || std::ranges::any_of(structure_.bodies, &PlacedBody::is_wheel))
      return false;
    measure_along(axis.point, axis.direction);
    task_.across = perpendicular(axis.direction);
    for (const JointId id : structure_.joints.ids()) {
      const PlacedJoint& joint = structure_.joints[id];
      if (bodies_at_[id].size() > 1)
        task_.waypoints.push_back({"the hinge at " + joint.name, joint.at, place_({}, joint.at)});
      for (const BodyId body : bodies_at_[id]) task_.stations.push_back({body, joint.at, place_({}, joint.at)});
    }
    return true;
  }

  bool as_arch() {
    std::vector<JointId> shared;
    for (const JointId id : structure_.joints.ids()) {
      if (bodies_at_[id].size() > 1) shared.push_back(id);
    }
    std::vector<JointId> feet;
    for (const External& external : structure_.externals) {
      if (external.kind == ExternalKind::load) continue;
      if (external.freedom != Freedom::any_direction || external.fixed || bodies_at_[external.joint].size() != 1)
        return false;
      feet.push_back(external.joint);
    }
    if (structure_.bodies.size() != 2 || shared.size() != 1 || feet.size() != 2 ||
        bodies_at_[feet[0]] == bodies_at_[feet[1]] || !std::ranges::all_of(structure_.bodies, &PlacedBody::is_line))
      return false;
    const PlacedJoint& crown = structure_.joints[shared[0]];
    const BodyId left = bodies_at_[feet[structure_.joints[feet[0]].at.x <= structure_.joints[feet[1]].at.x ? 0 : 1]][0];
    place_ = [this, left, crown = crown.at](std::optional<BodyId> id, Vec2 at) {
      const PlacedBody& body = structure_.bodies[id.value_or(left)];
      return (id == left ? -1 : 1) * std::abs(body.nearest(at).station - body.nearest(crown).station);
    };
    task_.waypoints.push_back({"the hinge at " + crown.name, crown.at, 0});
    task_.pole_is_fixed = true;
    return true;
  }

  bool as_one_body() {
    measure_along(structure_.bounds.low, {1, 0});
    task_.any_order = true;
    return structure_.bodies.size() == 1 || structure_.is_free_system();
  }

  bool add_props() {
    for (const ExternalId id : structure_.externals.ids()) {
      const External& external = structure_.externals[id];
      if (external.kind == ExternalKind::load) continue;
      const auto force = analysis_.numeric.forces.externals[id].whole();
      const std::vector<BodyId>& bodies = bodies_at_[external.joint];
      const std::vector<CoupleId> couples = structure_.fixing_couples(external.joint);
      if (!force || couples.size() > 1) return false;
      const Vec2 at = structure_.joints[external.joint].at;
      task_.props.push_back({structure_.describe(structure_.force_of(id)), structure_.force_of(id), at,
                             place_(bodies.empty() ? std::nullopt : std::optional(bodies[0]), at),
                             external.freedom == Freedom::along_line ? std::optional(external.direction) : std::nullopt,
                             *force, couples.empty() ? std::nullopt : std::optional(couples[0])});
    }
    std::ranges::stable_sort(task_.props, {}, &FunicularTask::Prop::place);
    if (std::ranges::count(structure_.couples, ExternalKind::unknown, &Couple::kind) > 0) return false;
    return task_.pole_is_fixed ? task_.props.size() == 2 : task_.across || task_.props.size() <= 2;
  }

  const Analysis& analysis_;
  const Structure& structure_;
  IdVector<JointId, std::vector<BodyId>> bodies_at_;
  PlaceAlong place_;
  FunicularTask task_;
};

}  // namespace

std::optional<FunicularTask> funicular_task(const Analysis& analysis) {
  const Structure& structure = analysis.structure;
  if (!structure.members.empty() || !structure.contacts.empty() || !structure.hoists.empty() ||
      structure.externals.size() + structure.spreads.size() > 2 * most_funicular_loads)
    return std::nullopt;
  return TaskSetter(analysis).run();
}

std::optional<Vec2> common_direction(const Loading& loading) {
  const Vec2 first = unit(loading.loads[0].whole.effect.force);
  const auto agrees = [&](const GivenLoad& load) { return are_parallel(load.whole.effect.force, first); };
  return std::ranges::all_of(loading.loads, agrees) ? std::optional(first) : std::nullopt;
}

std::optional<Line> line_of(const FunicularTask& task, const Loading& loading, std::size_t prop) {
  const FunicularTask::Prop& own = task.props[prop];
  if (loading.slant != Slant::kept) return Line{own.at, *task.across};
  if (own.direction) return Line{own.at, *own.direction};
  const auto direction = common_direction(loading);
  const auto agrees = [&](const FunicularTask::Prop& other) {
    return !other.direction || are_parallel(*other.direction, *direction);
  };
  return direction && std::ranges::all_of(task.props, agrees) ? std::optional(Line{own.at, *direction}) : std::nullopt;
}

}  // namespace bowline
