#include <algorithm>
#include <optional>

#include "editor/edits/edits.hpp"
#include "editor/spatial/spatial_values.hpp"
#include "editor/values/sizes.hpp"
#include "geometry/tolerances.hpp"
#include "model/input_error.hpp"
#include "model/numbers/formula.hpp"
#include "model/structure/spatial.hpp"

namespace bowline {
namespace {

SpatialDimension laid_among(const IdVector<JointId, Vec3>& places, const Dimension& dimension, Vec3 direction = {}) {
  return lay_dimension({places[dimension.from], places[dimension.to]}, dimension.kind, direction, 0);
}

bool are_parallel(Vec3 a, Vec3 b) { return length(cross(unit(a), unit(b))) < tolerances::invisible; }

class SpatialResizer {
 public:
  explicit SpatialResizer(Model& model)
      : model_(model), before_(spatial_positions(model)), after_(before_), neighbours_(model.joints.size()) {
    Box3 bounds;
    for (const Vec3 place : before_) bounds.include(place);
    near_ = tolerances::reworked * bounds.diagonal();
    const auto link = [&](JointId a, JointId b) {
      neighbours_[a].push_back(b);
      neighbours_[b].push_back(a);
    };
    for (const Member& member : model.members) link(member.first, member.second);
    for (const Body& body : model.bodies) {
      for (const auto& [a, b] : body.lines()) link(a, b);
    }
  }

  void resize(const Dimension& dimension, double size) {
    const Vec3 line = laid_among(before_, dimension).line.vector();
    if (length(line) <= near_)
      throw InputError("its joints are in line, so there is no telling which way to part them");
    const auto axis = std::ranges::find_if(spatial_axes, [&](Vec3 each) { return are_parallel(each, line); });
    axis != spatial_axes.end() ? stretch(*axis, dimension, size) : lengthen({dimension.from, dimension.to}, size);
    for (const JointId joint : after_.ids()) shift_joint(model_, joint, before_[joint], after_[joint]);
  }

 private:
  /// The last joint of the straight line that goes on from a joint in one direction.
  JointId end_of_line(JointId joint, Vec3 way) const {
    for (;;) {
      const auto next = std::ranges::find_if(neighbours_[joint], [&](JointId other) {
        return distance(unit(before_[other] - before_[joint]), way) < tolerances::invisible;
      });
      if (next == neighbours_[joint].end()) return joint;
      joint = *next;
    }
  }

  /// The ends of a straight line that runs through a joint, other than along `ignored`.
  std::optional<JointPair> line_through(JointId joint, std::optional<Vec3> ignored = std::nullopt) const {
    for (const JointId other : neighbours_[joint]) {
      const Vec3 way = unit(before_[other] - before_[joint]);
      if (way == Vec3() || (ignored && are_parallel(way, *ignored))) continue;
      if (const JointId back = end_of_line(joint, -way); back != joint) return {{back, end_of_line(joint, way)}};
    }
    return std::nullopt;
  }

  void stretch(Vec3 axis, const Dimension& dimension, double size) {
    const auto extent = [&](const Dimension& each) {
      const double from = dot(before_[each.from], axis);
      const double to = dot(before_[each.to], axis);
      return std::pair(std::min(from, to), std::max(from, to));
    };
    const auto [low, high] = extent(dimension);
    std::vector<std::pair<double, double>> kept;
    for (const Dimension& other : model_.dimensions) {
      const auto [from, to] = extent(other);
      if (are_parallel(laid_among(before_, other).line.vector(), axis) && from > low - near_ && to < high + near_ &&
          to - from < high - low - near_)
        kept.emplace_back(from, to);
    }
    const AxisMap map = stretch_map(low, high, size, kept, near_);
    for (Vec3& place : after_) place += (map(dot(place, axis)) - dot(place, axis)) * axis;
    for (const JointId joint : after_.ids()) {
      const auto ends = line_through(joint, axis);
      if (!ends) continue;
      const Segment3 line{after_[(*ends)[0]], after_[(*ends)[1]]};
      if (const double run = dot(line.vector(), axis); std::abs(run) > near_)
        after_[joint] = lerp(line.from, line.to, dot(after_[joint] - line.from, axis) / run);
    }
    carry_offsets(axis, map);
  }

  /// So that a dimension line which stood clear of the structure still does.
  void carry_offsets(Vec3 axis, const AxisMap& map) {
    Formulas formulas(model_);
    for (Dimension& dimension : model_.dimensions) {
      const auto& [x, y, z] = dimension.direction;
      const Vec3 side = laid_among(before_, dimension, {formulas.value(x), formulas.value(y), formulas.value(z)}).side;
      if (!are_parallel(side, axis)) continue;
      const double sense = std::round(dot(side, axis));
      const double start = dot(before_[dimension.from], axis);
      const double offset = formulas.value(dimension.offset);
      const double carried = sense * (map(start + sense * offset) - map(start));
      if (std::abs(carried - offset) > near_) shift_quantity(dimension.offset, offset, carried);
    }
  }

  void lengthen(JointPair ends, double size) {
    const auto fixity = [&](JointId joint) {
      return std::pair(line_through(joint, before_[ends[1]] - before_[ends[0]]).has_value(),
                       std::ranges::find(model_.supports, joint, &Support::joint) != model_.supports.end());
    };
    if (fixity(ends[1]) > fixity(ends[0])) std::swap(ends[0], ends[1]);
    if (fixity(ends[1]).first)
      throw InputError("that length is fixed by other lines; change those, or move one of its joints");
    const Segment3 line{before_[ends[0]], before_[ends[1]]};
    const double old = length(line.vector());
    const Vec3 way = unit(line.vector());
    // Joints within it keep their shares, and those on from its end are carried along.
    const Segment3 whole{line.from, before_[end_of_line(ends[1], way)]};
    const auto is_on_it = [&](JointId joint) {
      return distance(before_[joint], whole.nearest_to(before_[joint])) <= near_;
    };
    for (const JointId joint : after_.ids()) {
      if (is_on_it(joint))
        after_[joint] += std::min(distance(line.from, before_[joint]) / old, 1.0) * (size - old) * way;
    }
    for (const JointId joint : after_.ids()) {
      const auto other = is_on_it(joint) ? std::nullopt : line_through(joint);
      if (!other) continue;
      const auto [first, last] = *other;
      const double share = distance(before_[first], before_[joint]) / distance(before_[first], before_[last]);
      after_[joint] += lerp(after_[first] - before_[first], after_[last] - before_[last], share);
    }
  }

  Model& model_;
  const IdVector<JointId, Vec3> before_;
  IdVector<JointId, Vec3> after_;
  IdVector<JointId, std::vector<JointId>> neighbours_;
  double near_ = 0;
};

}  // namespace

void resize_spatial(Model& model, const Dimension& dimension, double size) {
  check_size(size);
  check_joint_count(model);
  const auto measure = [&](const Model& trial) {
    return length(laid_among(spatial_positions(trial), dimension).line.vector());
  };
  if (!resize_by_parameter(model, measure, size)) SpatialResizer(model).resize(dimension, size);
}

}  // namespace bowline
