#include "marking/funicular/task.hpp"

#include "geometry/tolerances.hpp"

namespace bowline {
namespace {

bool are_parallel(Vec2 a, Vec2 b) { return std::abs(cross(unit(a), unit(b))) <= tolerances::fine_line; }

class TaskSetter {
 public:
  explicit TaskSetter(const Analysis& analysis)
      : analysis_(analysis),
        structure_(analysis.structure),
        bodies_at_(structure_.bodies_by_joint()),
        task_{*analysis.traverse} {}

  std::optional<FunicularTask> run() {
    if (!add_props()) return std::nullopt;
    if (task_.across) add_stations();
    task_.loadings = loadings_of(structure_, task_.place, task_.props.empty() ? std::nullopt : task_.across);
    const Loading& plain = task_.loadings[0];
    if (plain.loads.empty() || plain.loads.size() + plain.couples.size() > most_funicular_loads) return std::nullopt;
    task_.size = std::max(structure_.bounds.diagonal(), tolerances::least_divisor);
    task_.any_order = task_.any_order || task_.props.empty();
    if (task_.any_order && analysis_.figure) follow_letters();
    task_.concurrent = structure_.joints.size() == 1;
    std::vector<Line> lines;
    for (const GivenLoad& load : plain.loads) lines.push_back(load.whole.line());
    const bool parallel = common_direction(plain).has_value();
    if (task_.props.empty()) {
      task_.concurrent = plain.couples.empty() && (lines.size() == 1 || structure_.joints.size() == 1 ||
                                                   (lines.size() > 2 && common_point(lines)));
      task_.needs_strings = !task_.concurrent && (parallel || lines.size() > 2);
    } else if (task_.pole_is_fixed()) {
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

  void add_stations() {
    for (const JointId id : structure_.joints.ids()) {
      const Vec2 at = structure_.joints[id].at;
      for (const BodyId body : bodies_at_[id]) task_.stations.push_back({body, at, task_.place({}, at)});
    }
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
                             task_.place(bodies.empty() ? std::nullopt : std::optional(bodies[0]), at),
                             external.freedom == Freedom::along_line ? std::optional(external.direction) : std::nullopt,
                             *force, couples.empty() ? std::nullopt : std::optional(couples[0])});
    }
    std::ranges::stable_sort(task_.props, {}, &FunicularTask::Prop::place);
    if (std::ranges::count(structure_.couples, ExternalKind::unknown, &Couple::kind) > 0) return false;
    return task_.pole_is_fixed() ? task_.props.size() == 2 : task_.across || task_.props.size() <= 2;
  }

  const Analysis& analysis_;
  const Structure& structure_;
  IdVector<JointId, std::vector<BodyId>> bodies_at_;
  FunicularTask task_;
};

}  // namespace

std::optional<FunicularTask> funicular_task(const Analysis& analysis) {
  const Structure& structure = analysis.structure;
  if (!analysis.traverse || structure.externals.size() + structure.spreads.size() > 2 * most_funicular_loads)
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
