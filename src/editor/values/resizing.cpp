#include "editor/values/resizing.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <optional>
#include <set>

#include "editor/edits/edits.hpp"
#include "geometry/disjoint_sets.hpp"
#include "geometry/polygon.hpp"
#include "geometry/tolerances.hpp"
#include "model/input_error.hpp"
#include "model/numbers/formula.hpp"

namespace bowline {
namespace {

using JointPlaces = IdVector<JointId, Vec2>;
/// Where each place along an axis goes.
using AxisMap = std::function<double(double)>;

void carry_cables(Model& model, const JointPlaces& before, const JointPlaces& after, const AxisMap& map_x) {
  Formulas formulas(model);
  for (Cable& cable : model.cables) {
    const double start = before[cable.from].x;
    const double span = before[cable.to].x - start;
    const auto carry = [&](Quantity& reach) {
      const double old = formulas.value(reach);
      shift_quantity(reach, old,
                     std::abs(map_x ? map_x(start + std::copysign(old, span)) - map_x(start)
                                    : old * (after[cable.to].x - after[cable.from].x) / span));
    };
    for (CableLoad& load : cable.loads) carry(load.x);
    if (!cable.horizontal) carry(cable.sag_x);
  }
}

/// The lines of a model, and the joints that follow others.
class Skeleton {
 public:
  /// Lines that run on from one another.
  struct Straight {
    JointPair ends;
    std::set<JointId> joints;
    bool rigid = false;  ///< some of it is a body
  };
  /// A joint part way along a slope. It is placed along one axis, or by two slopes that cross there.
  struct Rider {
    std::vector<std::size_t> slopes;
    Axis led_by = nullptr;
  };

  explicit Skeleton(const Model& model) : model_(model), lines_at_(model.joints.size()) {
    if (model.joints.size() > most_joints_resized)
      throw InputError(fmt::format("lengths and angles can be typed in a model of up to {} joints, and this has {}",
                                   most_joints_resized, model.joints.size()));
    places = positions_in(model);
    near = tolerances::reworked * bounds_of(places.values()).diagonal();
    for (const Member& member : model.members) lines_.push_back({member.first, member.second});
    for (const Body& body : model.bodies) {
      for (std::size_t i = 1; i < body.joints.size() && body.radius; ++i) axles[body.joints[i]] = body.joints[0];
      for (const JointPair& line : body.lines()) lines_.push_back(line);
    }
    for (std::size_t line = 0; line < lines_.size(); ++line) {
      for (const JointId end : lines_[line]) lines_at_[end].push_back(line);
    }
    find_straights();
    find_riders();
  }

  JointPlaces places;
  double near = 0;
  std::vector<Straight> straights;
  std::map<JointId, Rider> riders;
  std::map<JointId, JointId> axles;  ///< of the joints on wheels

  bool is_free_end(JointId joint) const { return lines_at_[joint].size() == 1; }
  bool is_placed_along(JointId joint, Axis axis) const {
    return !axles.contains(joint) && (!riders.contains(joint) || riders.at(joint).led_by == axis);
  }

  const Straight* straight_through(JointPair ends) const {
    const auto found = std::ranges::find_if(straights, [&](const Straight& each) {
      return each.joints.contains(ends[0]) && each.joints.contains(ends[1]);
    });
    return found == straights.end() ? nullptr : &*found;
  }

  /// A joint and all that hangs from it, if that is held only by its own line to the joints in `behind`.
  std::optional<std::set<JointId>> hanging_from(JointId joint, const std::set<JointId>& behind) const {
    std::set<JointId> reached{joint};
    for (std::vector<JointId> open{joint}; !open.empty();) {
      const JointId from = open.back();
      open.pop_back();
      for (const std::size_t line : lines_at_[from]) {
        const JointId to = other_end(line, from);
        if (behind.contains(to) && from != joint) return std::nullopt;
        if (!behind.contains(to) && reached.insert(to).second) open.push_back(to);
      }
    }
    const bool held =
        std::ranges::any_of(model_.supports, [&](const Support& support) { return reached.contains(support.joint); });
    return held ? std::nullopt : std::optional(reached);
  }

 private:
  JointId other_end(std::size_t line, JointId joint) const { return lines_[line][lines_[line][0] == joint ? 1 : 0]; }
  Vec2 way(std::size_t line, JointId from) const { return unit(places[other_end(line, from)] - places[from]); }

  void find_straights() {
    DisjointSets sets(lines_.size());
    for (const JointId joint : places.ids()) {
      for (const std::size_t first : lines_at_[joint]) {
        for (const std::size_t second : lines_at_[joint]) {
          if (length(way(first, joint) + way(second, joint)) < tolerances::invisible) sets.merge(first, second);
        }
      }
    }
    std::map<std::size_t, Straight> found;
    for (std::size_t line = 0; line < lines_.size(); ++line) {
      Straight& straight = found[sets.find(line)];
      straight.joints.insert(lines_[line].begin(), lines_[line].end());
      straight.rigid = straight.rigid || line >= model_.members.size();
    }
    for (auto& [line, straight] : found) {
      const Vec2 along = way(line, lines_[line][0]);
      const auto [first, last] =
          std::minmax_element(straight.joints.begin(), straight.joints.end(),
                              [&](JointId a, JointId b) { return dot(places[a] - places[b], along) < 0; });
      straight.ends = from_foot({*first, *last}, places[*first], places[*last]);
      straights.push_back(std::move(straight));
    }
  }

  void find_riders() {
    for (std::size_t i = 0; i < straights.size(); ++i) {
      const auto [foot, tip] = straights[i].ends;
      const Vec2 whole = places[tip] - places[foot];
      if (std::min(std::abs(whole.x), std::abs(whole.y)) <= near) continue;
      for (const JointId joint : straights[i].joints) {
        if (joint != foot && joint != tip && !axles.contains(joint)) riders[joint].slopes.push_back(i);
      }
    }
    for (auto& [joint, rider] : riders) {
      const auto has_line_with_no = [&, at = joint](Axis axis) {
        return std::ranges::any_of(
            lines_at_[at], [&](std::size_t line) { return std::abs(way(line, at).*axis) < tolerances::invisible; });
      };
      // A tie is given by its height, and a post by its distance along.
      if (rider.slopes.size() == 1)
        rider.led_by = has_line_with_no(&Vec2::y) && !has_line_with_no(&Vec2::x) ? &Vec2::y : &Vec2::x;
    }
  }

  const Model& model_;
  std::vector<JointPair> lines_;
  IdVector<JointId, std::vector<std::size_t>> lines_at_;
};

class Resizer {
 public:
  explicit Resizer(Model& model) : skeleton(model), model_(model), after_(skeleton.places) {}

  const Skeleton skeleton;

  Vec2 between(JointPair ends) const { return skeleton.places[ends[1]] - skeleton.places[ends[0]]; }

  /// `kept` are stretches within it that hold their sizes, if the rest can take the change.
  void stretch(Axis axis, double low, double high, double size, const std::vector<std::pair<double, double>>& kept) {
    std::set<double> cuts{low, high};
    for (const auto& [from, to] : kept) cuts.insert({std::clamp(from, low, high), std::clamp(to, low, high)});
    std::vector<std::pair<double, double>> yielding;
    double room = 0;
    for (auto to = std::next(cuts.begin()); to != cuts.end(); ++to) {
      const double from = *std::prev(to);
      if (std::ranges::any_of(kept, [&](const auto& each) { return each.first <= from && *to <= each.second; }))
        continue;
      yielding.emplace_back(from, *to);
      room += *to - from;
    }
    const double change = size - (high - low);
    if (!kept.empty() && std::min(room, room + change) <= skeleton.near) return stretch(axis, low, high, size, {});
    // The side that is nearer the origin stays put.
    const double start = high <= skeleton.near ? -change : 0;
    const AxisMap map = [=](double place) {
      double passed = 0;
      for (const auto& [from, to] : yielding) passed += std::clamp(place, from, to) - from;
      return place + (start + change * (passed / room));
    };
    for (Vec2& place : after_) place.*axis = map(place.*axis);
    if (axis == &Vec2::x) map_x_ = map;
    carry_dimensions(axis, map);
  }

  /// Multiplies the distance between two joints along an axis. Where a slope places one of them, the whole slope grows.
  void stretch(Axis axis, JointPair ends, double ratio, const Skeleton::Straight* own_line,
               const std::vector<std::pair<double, double>>& kept = {}) {
    std::set<JointId> reach(ends.begin(), ends.end());
    for (std::vector<JointId> open(ends.begin(), ends.end()); !open.empty();) {
      const auto rider = skeleton.riders.find(open.back());
      open.pop_back();
      if (rider == skeleton.riders.end() || rider->second.led_by == axis) continue;
      for (const std::size_t slope : rider->second.slopes) {
        for (const JointId end : skeleton.straights[slope].ends) {
          if (&skeleton.straights[slope] != own_line && reach.insert(end).second) open.push_back(end);
        }
      }
    }
    Box box;
    for (const JointId joint : reach) box.include(skeleton.places[joint]);
    stretch(axis, box.low.*axis, box.high.*axis, ratio * (box.size().*axis),
            reach.size() == 2 ? kept : std::vector<std::pair<double, double>>{});
  }

  /// Makes the line between two joints `wanted`. The joints in `inner` lie along it.
  void aim(JointPair ends, Vec2 wanted, const std::set<JointId>& inner) {
    const Vec2 now = between(ends);
    const auto is_nothing = [&](double size) { return std::abs(size) <= skeleton.near; };
    const auto can_stretch = [&](Axis axis) {
      return is_nothing(now.*axis) ? is_nothing(wanted.*axis) : wanted.*axis / now.*axis > tolerances::invisible;
    };
    const bool stretches = can_stretch(&Vec2::x) && can_stretch(&Vec2::y);
    const auto hanging = [&](std::size_t end) {
      std::set<JointId> behind = inner;
      behind.insert(ends.at(1 - end));
      return skeleton.hanging_from(ends.at(end), behind);
    };
    const std::size_t moved = hanging(1) || !hanging(0) ? 1 : 0;
    // A level or upright line takes its neighbours with it, as a bay does.
    if (stretches && (!hanging(moved) || is_nothing(now.x) || is_nothing(now.y))) {
      for (const Axis axis : {&Vec2::x, &Vec2::y}) {
        if (!is_nothing(now.*axis)) stretch(axis, ends, wanted.*axis / now.*axis, skeleton.straight_through(ends));
      }
      return seat_riders();
    }
    for (const JointId joint : hanging(moved).value_or(std::set{ends[1]}))
      after_[joint] += moved == 1 ? wanted - now : now - wanted;
    for (const JointId joint : inner)
      after_[joint] = after_[ends[0]] + length(between({ends[0], joint})) / length(now) * wanted;
  }

  void seat_riders() {
    const auto line_of = [&](std::size_t slope) {
      return Segment{after_[skeleton.straights[slope].ends[0]], after_[skeleton.straights[slope].ends[1]]}.line();
    };
    // The end of one slope may ride on another.
    bool moving = true;
    for (int sweep = 0; moving && sweep < 100; ++sweep) {
      moving = false;
      for (const auto& [joint, rider] : skeleton.riders) {
        const Line across = rider.led_by == nullptr
                                ? line_of(rider.slopes[1])
                                : Line{after_[joint], rider.led_by == &Vec2::x ? Vec2{0, 1} : Vec2{1, 0}};
        const Vec2 seat = intersection(across, line_of(rider.slopes[0])).value_or(after_[joint]);
        if (distance(seat, after_[joint]) <= tolerances::invisible * skeleton.near) continue;
        after_[joint] = seat;
        moving = true;
      }
    }
  }

  void finish() {
    for (const auto& [joint, axle] : skeleton.axles) after_[joint] = after_[axle] + between({axle, joint});
    carry_cables(model_, skeleton.places, after_, map_x_);
    for (const JointId joint : after_.ids()) shift_joint(model_, joint, skeleton.places[joint], after_[joint]);
  }

 private:
  /// So that a dimension line which stood clear of the structure still does.
  void carry_dimensions(Axis axis, const AxisMap& map) {
    Formulas formulas(model_);
    for (Dimension& dimension : model_.dimensions) {
      if (dimension.kind != (axis == &Vec2::x ? DimensionKind::vertical : DimensionKind::horizontal)) continue;
      const double start = skeleton.places[dimension.from].*axis;
      const double offset = formulas.value(dimension.offset);
      const double carried = map(start + offset) - map(start);
      if (std::abs(carried - offset) > skeleton.near) shift_quantity(dimension.offset, offset, carried);
    }
  }

  Model& model_;
  JointPlaces after_;
  AxisMap map_x_;
};

void check_size(double size) {
  if (size <= 0) throw InputError("a length must be greater than zero");
}

bool same_size(double a, double b) { return std::abs(a - b) <= tolerances::invisible * std::abs(b); }

/// Nothing for a length along a slope.
Axis axis_of(const Dimension& dimension, Vec2 measured) {
  const double near = tolerances::invisible * length(measured);
  if (dimension.kind != DimensionKind::aligned)
    return dimension.kind == DimensionKind::horizontal ? &Vec2::x : &Vec2::y;
  return std::abs(measured.y) <= near ? &Vec2::x : std::abs(measured.x) <= near ? &Vec2::y : nullptr;
}

double size_of_dimension(const Model& model, const Dimension& dimension) {
  const JointPlaces places = positions_in(model);
  const Vec2 measured = places[dimension.to] - places[dimension.from];
  const Axis axis = axis_of(dimension, measured);
  return axis == nullptr ? length(measured) : std::abs(measured.*axis);
}

bool resize_by_parameter(Model& model, const Dimension& dimension, double size) {
  const double old = size_of_dimension(model, dimension);
  for (const ParameterId id : model.parameters.ids()) {
    if (model.parameters[id].value.is_formula() || !same_size(model.parameters[id].value.number, old)) continue;
    Model trial = model;
    trial.parameters[id].value = {size};
    if (!same_size(size_of_dimension(trial, dimension), size)) continue;
    model = std::move(trial);
    return true;
  }
  return false;
}

void check_resized(const Model& model, const Dimension& dimension, double size) {
  if (!same_size(size_of_dimension(model, dimension), size))
    throw InputError("that length is fixed by a wheel or by other lines; change those, or move one of its joints");
}

}  // namespace

std::vector<double> stations_along(const Model& model, Axis axis) {
  const Skeleton skeleton(model);
  std::vector<double> stations;
  for (const JointId joint : model.joints.ids()) {
    if (skeleton.is_placed_along(joint, axis)) stations.push_back(skeleton.places[joint].*axis);
  }
  Formulas formulas(model);
  for (const Cable& cable : model.cables) {
    const double start = skeleton.places[cable.from].x;
    for (std::size_t i = 0; i < cable.loads.size() && axis == &Vec2::x; ++i)
      stations.push_back(start + std::copysign(formulas.value(cable.loads[i].x), skeleton.places[cable.to].x - start));
  }
  std::ranges::sort(stations);
  stations.erase(
      std::unique(stations.begin(), stations.end(), [&](double a, double b) { return b - a <= skeleton.near; }),
      stations.end());
  return stations;
}

void resize_bay(Model& model, Axis axis, double low, double high, double size) {
  check_size(size);
  Resizer resizer(model);
  resizer.stretch(axis, low, high, size, {});
  resizer.seat_riders();
  resizer.finish();
}

void resize_dimension(Model& model, DimensionId id, double size) {
  check_size(size);
  const Dimension dimension = model.dimensions[id];
  const JointPair ends{dimension.from, dimension.to};
  Resizer resizer(model);
  if (resize_by_parameter(model, dimension, size)) return;
  const Axis axis = axis_of(dimension, resizer.between(ends));
  if (axis == nullptr) return resize_line(model, ends, size);
  const auto extent = [&](const Dimension& each) {
    const Box box = Box::around(resizer.skeleton.places[each.from], resizer.skeleton.places[each.to]);
    return std::pair(box.low.*axis, box.high.*axis);
  };
  const auto [low, high] = extent(dimension);
  const double near = resizer.skeleton.near;
  if (high - low <= near) throw InputError("its joints are in line, so there is no telling which way to part them");
  std::vector<std::pair<double, double>> kept;
  for (const Dimension& other : model.dimensions) {
    const auto [from, to] = extent(other);
    if (axis_of(other, resizer.between({other.from, other.to})) == axis && from > low - near && to < high + near &&
        to - from < high - low - near)
      kept.emplace_back(from, to);
  }
  resizer.stretch(axis, ends, size / (high - low), nullptr, kept);
  resizer.seat_riders();
  resizer.finish();
  check_resized(model, dimension, size);
}

void resize_line(Model& model, JointPair ends, double size) {
  check_size(size);
  Resizer resizer(model);
  ends = from_foot(ends, resizer.skeleton.places[ends[0]], resizer.skeleton.places[ends[1]]);
  // A dimension may pass over joints of the line that it measures.
  std::set<JointId> inner;
  if (const auto* straight = resizer.skeleton.straight_through(ends)) {
    for (const JointId joint : straight->joints) {
      if (dot(resizer.between({joint, ends[0]}), resizer.between({joint, ends[1]})) < 0) inner.insert(joint);
    }
  }
  resizer.aim(ends, size * unit(resizer.between(ends)), inner);
  resizer.finish();
  check_resized(model, {ends[0], ends[1]}, size);
}

JointPair from_foot(JointPair ends, Vec2 first, Vec2 second) {
  const Vec2 way = unit(second - first);
  return (std::abs(way.y) < tolerances::invisible ? way.x : way.y) > 0 ? ends : JointPair{ends[1], ends[0]};
}

void set_slope(Model& model, JointPair ends, double angle) {
  Resizer resizer(model);
  const Skeleton& skeleton = resizer.skeleton;
  const Skeleton::Straight* straight = skeleton.straight_through(ends);
  if (straight == nullptr) throw InputError("those joints are not on one straight line");
  const auto [foot, tip] = straight->ends;
  const Vec2 now = resizer.between(straight->ends);
  Vec2 way = unit_at_degrees(angle);
  const bool keeps_run = !straight->rigid && !skeleton.is_free_end(foot) && !skeleton.is_free_end(tip) &&
                         std::abs(now.x) > skeleton.near && way.x > tolerances::fine_line;
  const double size = keeps_run ? std::abs(now.x) / way.x : length(now);
  if (now.x < -skeleton.near) way.x = -way.x;
  std::set<JointId> inner = straight->joints;
  inner.erase(foot);
  inner.erase(tip);
  resizer.aim(straight->ends, size * way, inner);
  resizer.finish();
  const JointPlaces places = positions_in(model);
  if (distance(unit(places[tip] - places[foot]), way) > tolerances::invisible)
    throw InputError("that angle is fixed by a wheel or by other lines; change those, or move one of its joints");
}

void carry_joints(Model& model, const IdVector<JointId, Vec2>& places) {
  const JointPlaces before = positions_in(model);
  carry_cables(model, before, places, {});
  for (const JointId joint : places.ids()) shift_joint(model, joint, before[joint], places[joint]);
}

}  // namespace bowline
