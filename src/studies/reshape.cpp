#include "studies/reshape.hpp"

#include <Eigen/SparseCholesky>
#include <utility>

#include "construct/truss/construct.hpp"
#include "construct/truss/figure.hpp"
#include "construct/truss/planar_map.hpp"
#include "geometry/tolerances.hpp"

namespace bowline {
namespace {

using Eigen::VectorXd;

/// A point of either diagram: its starting place, plus variables times directions.
struct Movable {
  Vec2 start;
  std::vector<std::pair<int, Vec2>> ways;

  Vec2 at(const VectorXd& variables) const {
    Vec2 place = start;
    for (const auto& [index, way] : ways) place += variables[index] * way;
    return place;
  }
};

/// Conditions on the variables, linearised where they now stand.
struct Conditions {
  std::vector<Eigen::Triplet<double>> slopes;
  std::vector<double> errors;

  void begin(double error) { errors.push_back(error); }
  void depends(const Movable& point, Vec2 gradient) {
    for (const auto& [index, way] : point.ways)
      slopes.emplace_back(static_cast<int>(errors.size()) - 1, index, dot(gradient, way));
  }
};

/// Both diagrams, scaled to unit size, tied by the condition that each line is parallel to its member.
class Linkage {
 public:
  using Goal = std::function<void(const VectorXd&, Conditions&)>;

  /// With `plumb`, every joint may move only along the first load's direction, which keeps posts upright.
  Linkage(const Analysis& analysis, const IdVector<JointId, bool>& held, bool plumb)
      : analysis_(analysis), length_(analysis.structure.bounds.diagonal()), force_(analysis.graphical.largest()) {
    const Structure& structure = analysis.structure;
    IdVector<JointId, std::vector<Vec2>> ways(structure.joints.size(), {{1, 0}, {0, 1}});
    if (plumb)
      ways = IdVector<JointId, std::vector<Vec2>>(
          ways.size(), {std::ranges::find(structure.externals, ExternalKind::load, &External::kind)->direction});
    for (const External& external : structure.externals) {
      std::vector<Vec2>& open = ways[external.joint];
      const bool along = open.size() == 2 ||
                         (open.size() == 1 && std::abs(cross(open[0], external.direction)) < tolerances::negligible);
      open = along && external.kind == ExternalKind::load ? std::vector{external.direction} : std::vector<Vec2>{};
    }
    for (const JointId id : structure.joints.ids())
      joints_.add(movable((structure.joints[id].at - structure.bounds.low) / length_,
                          held[id] ? std::vector<Vec2>{} : ways[id], 1));
    // Least squares then spares the joints, and lets the other points of the force diagram follow.
    for (const SpaceId id : analysis.figure->spaces.ids()) {
      points_.add(movable(analysis.construction->points[id].at / force_,
                          analysis.figure->spaces[id].outer ? std::vector<Vec2>{} : std::vector<Vec2>{{1, 0}, {0, 1}},
                          10));
    }
  }

  const Movable& point(SpaceId id) const { return points_[id]; }
  double force_unit() const { return force_; }

  /// The part of a push on a point that the conditions allow.
  Vec2 yield(SpaceId id, Vec2 push) const {
    VectorXd motion = VectorXd::Zero(count_);
    for (const auto& [index, way] : points_[id].ways) motion[index] = dot(push, unit(way));
    const Eigen::SparseMatrix<double> slopes = matrix_of(reciprocity(VectorXd::Zero(count_)));
    for (int pass = 0; pass < 3; ++pass) motion -= shortest_step(slopes, slopes * motion);
    return (points_[id].at(motion) - points_[id].start) / 10;
  }

  /// Gauss-Newton, with short steps so that it stays with the form that it starts from.
  std::optional<Form> reach(const Goal& goal) const {
    VectorXd variables = VectorXd::Zero(count_);
    for (int pass = 0; pass < 80; ++pass) {
      Conditions conditions = reciprocity(variables);
      goal(variables, conditions);
      const VectorXd errors = Eigen::Map<VectorXd>(conditions.errors.data(), std::ssize(conditions.errors));
      if (errors.lpNorm<Eigen::Infinity>() < tolerances::last_digits) return form_at(variables);
      const VectorXd step = shortest_step(matrix_of(conditions), errors);
      if (!step.allFinite() || count_ == 0) break;
      variables -= step * std::min(1.0, 0.05 / step.lpNorm<Eigen::Infinity>());
    }
    return std::nullopt;
  }

 private:
  Movable movable(Vec2 start, const std::vector<Vec2>& ways, double ease) {
    Movable result{start};
    for (const Vec2 way : ways) result.ways.emplace_back(count_++, ease * way);
    return result;
  }

  Conditions reciprocity(const VectorXd& variables) const {
    const Structure& structure = analysis_.structure;
    const Figure& figure = *analysis_.figure;
    Conditions conditions;
    for (const ForceId force : structure.force_ids()) {
      const Stretch& lead = figure.stretches[figure.outermost(force)];
      const Vec2 line = points_[lead.to].at(variables) - points_[lead.from].at(variables);
      const auto depends = [&](const Stretch& stretch, Vec2 gradient) {
        conditions.depends(points_[stretch.to], gradient);
        conditions.depends(points_[stretch.from], -gradient);
      };
      // The stretches of one force stay equal.
      for (const StretchId id : figure.stretches_of[force]) {
        const Stretch& other = figure.stretches[id];
        if (id == figure.outermost(force)) continue;
        for (const Vec2 axis : {Vec2{1, 0}, Vec2{0, 1}}) {
          conditions.begin(dot(points_[other.to].at(variables) - points_[other.from].at(variables) - line, axis));
          depends(other, axis);
          depends(lead, -axis);
        }
      }
      if (!structure.is_member(force)) continue;
      const PlacedMember& member = structure.members[Structure::member_of(force)];
      const Vec2 bar = joints_[member.second].at(variables) - joints_[member.first].at(variables);
      conditions.begin(cross(bar, line));
      depends(lead, perpendicular(bar));
      conditions.depends(joints_[member.second], -perpendicular(line));
      conditions.depends(joints_[member.first], perpendicular(line));
    }
    return conditions;
  }

  Eigen::SparseMatrix<double> matrix_of(const Conditions& conditions) const {
    Eigen::SparseMatrix<double> matrix(std::ssize(conditions.errors), count_);
    matrix.setFromTriplets(conditions.slopes.begin(), conditions.slopes.end());
    return matrix;
  }

  /// Jᵀ (J Jᵀ + ε)⁻¹ e. The ε is needed because the three equations of the whole truss repeat the others.
  static VectorXd shortest_step(const Eigen::SparseMatrix<double>& slopes, const VectorXd& errors) {
    Eigen::SimplicialLDLT<Eigen::SparseMatrix<double>> factors;
    factors.setShift(1e-11).compute(slopes * slopes.transpose());
    if (factors.info() != Eigen::Success) return VectorXd::Zero(slopes.cols());
    return slopes.transpose() * factors.solve(errors);
  }

  /// Nothing if a member has collapsed or the spaces have changed, as the diagram would be another truss's.
  std::optional<Form> form_at(const VectorXd& variables) const {
    Structure moved = analysis_.structure;
    Form form;
    for (const JointId id : joints_.ids()) {
      moved.joints[id].at += length_ * (joints_[id].at(variables) - joints_[id].start);
      form.add(moved.joints[id].at);
    }
    for (const MemberId id : moved.members.ids()) {
      if (length(moved.segment(id).vector()) < tolerances::fine_line * length_ &&
          length(moved.segment(id).vector()) < length(analysis_.structure.segment(id).vector()))
        return std::nullopt;
    }
    try {
      return same_spaces(*analysis_.figure, letter_spaces(moved, analysis_.figure->reading)) ? std::optional(form)
                                                                                             : std::nullopt;
    } catch (const ConstructionLimit&) {
      return std::nullopt;
    }
  }

  static bool same_spaces(const Figure& before, const Figure& after) {
    if (before.spaces.size() != after.spaces.size() || before.stretches.size() != after.stretches.size()) return false;
    IdVector<SpaceId, std::optional<SpaceId>> becomes(before.spaces.size());
    const auto agrees = [&](SpaceId from, SpaceId to) {
      return std::exchange(becomes[from], to).value_or(to) == to && before.spaces[from].outer == after.spaces[to].outer;
    };
    for (const StretchId id : before.stretches.ids()) {
      if (!agrees(before.stretches[id].from, after.stretches[id].from) ||
          !agrees(before.stretches[id].to, after.stretches[id].to))
        return false;
    }
    return true;
  }

  const Analysis& analysis_;
  double length_;
  double force_;
  int count_ = 0;
  IdVector<JointId, Movable> joints_;
  IdVector<SpaceId, Movable> points_;
};

bool can_reshape(const Analysis& analysis) {
  return analysis.draws_by_parallels() && analysis.construction && analysis.check.agrees() &&
         analysis.numeric.imbalance == 0 && analysis.graphical.largest() > 0 && !analysis.structure.members.empty() &&
         analysis.structure.cables.empty() && analysis.numeric.redundants.empty() &&
         std::ranges::none_of(analysis.construction->points,
                              [](const DiagramPoint& point) { return point.locus.has_value(); });
}

Mobility mobility_in(const Linkage& linkage, SpaceId point) {
  // The columns of a symmetric matrix, whose rank is the point's freedom.
  const Vec2 across = linkage.yield(point, {1, 0});
  const Vec2 up = linkage.yield(point, {0, 1});
  const double trace = across.x + up.y;
  if (trace < tolerances::reworked) return {};
  if (cross(across, up) / trace > tolerances::reworked) return {Freedom::any_direction};
  return {Freedom::along_line, unit(across.x > up.y ? across : up)};
}

}  // namespace

Mobility mobility_of(const Analysis& analysis, const IdVector<JointId, bool>& held, SpaceId point) {
  if (!can_reshape(analysis) || analysis.figure->spaces[point].outer) return {};
  return mobility_in(Linkage(analysis, held, false), point);
}

std::optional<Form> form_with_point_at(const Analysis& analysis, const IdVector<JointId, bool>& held, SpaceId point,
                                       Vec2 target) {
  const Mobility mobility = mobility_of(analysis, held, point);
  if (mobility.freedom == Freedom::none) return std::nullopt;
  const std::vector<Vec2> axes =
      mobility.freedom == Freedom::along_line ? std::vector{mobility.direction} : std::vector<Vec2>{{1, 0}, {0, 1}};
  // Posts stay upright wherever that costs the point none of its freedom.
  const Linkage linkage(analysis, held, mobility_in(Linkage(analysis, held, true), point).freedom == mobility.freedom);
  return linkage.reach([&](const VectorXd& variables, Conditions& conditions) {
    for (const Vec2 axis : axes) {
      conditions.begin(dot(linkage.point(point).at(variables) - target / linkage.force_unit(), axis));
      conditions.depends(linkage.point(point), axis);
    }
  });
}

std::optional<Form> form_with_equal_forces(const Analysis& analysis, const IdVector<JointId, bool>& held,
                                           std::span<const MemberId> members) {
  if (!can_reshape(analysis)) return std::nullopt;
  for (const bool plumb : {true, false}) {
    const Linkage linkage(analysis, held, plumb);
    auto form = linkage.reach([&](const VectorXd& variables, Conditions& conditions) {
      for (std::size_t i = 1; i < members.size(); ++i) {
        conditions.begin(0);
        for (const auto& [member, sign] : {std::pair(members[i], 1.0), std::pair(members[i - 1], -1.0)}) {
          const Stretch& stretch = analysis.figure->stretches[analysis.figure->outermost(Structure::force_of(member))];
          const Vec2 line = linkage.point(stretch.to).at(variables) - linkage.point(stretch.from).at(variables);
          conditions.errors.back() += sign * length(line);
          conditions.depends(linkage.point(stretch.to), sign * unit(line));
          conditions.depends(linkage.point(stretch.from), -sign * unit(line));
        }
      }
    });
    if (form) return form;
  }
  return std::nullopt;
}

}  // namespace bowline
