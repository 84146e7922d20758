#include "analysis/words/reduction.hpp"

#include <fmt/format.h>

#include <Eigen/Eigenvalues>
#include <algorithm>

#include "geometry/tolerances.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

/// Whether some line meets every line of action. Its Plücker coordinates (d, m) have d·m = 0, and do no work with any
/// load.
bool has_common_line(const std::vector<Wrench>& loads, const Spatial& spatial) {
  using Matrix = Eigen::MatrixXd;
  Matrix work = Matrix::Zero(6, 6);
  for (const Wrench& load : loads) {
    const Vec3 moment = load.moment_about(spatial.bounds.centre()) / spatial.size();
    Eigen::VectorXd row(6);
    row << moment.x, moment.y, moment.z, load.force.x, load.force.y, load.force.z;
    work += row * row.transpose() / row.squaredNorm();
  }
  const Eigen::SelfAdjointEigenSolver<Matrix> modes(work);
  const Eigen::Index idle = (modes.eigenvalues().array() < tolerances::last_digits).count();
  if (idle == 0) return false;
  const Matrix lines = modes.eigenvectors().leftCols(idle);
  const Matrix products = lines.topRows(3).transpose() * lines.bottomRows(3);
  const Eigen::VectorXd signs = Eigen::SelfAdjointEigenSolver<Matrix>(products + products.transpose()).eigenvalues();
  return signs.minCoeff() < tolerances::reworked && signs.maxCoeff() > -tolerances::reworked &&
         lines.topRows(3).norm() > tolerances::reworked;
}

std::size_t rank_of(const std::vector<Vec3>& vectors, double negligible, std::vector<Vec3>& axes) {
  for (const Vec3 vector : vectors) {
    if (length(outside(axes, vector)) > negligible) axes.push_back(unit(outside(axes, vector)));
  }
  return axes.size();
}

bool is_concurrent(const std::vector<Wrench>& loads, double near) {
  const Wrench& first = loads[0];
  const Wrench& other = *std::ranges::max_element(
      loads, {}, [&](const Wrench& load) { return length(cross(unit(load.force), unit(first.force))); });
  const Vec3 normal = cross(first.force, other.force);
  const Vec3 point =
      first.at +
      (normal == Vec3() ? 0 : dot(cross(other.at - first.at, other.force), normal) / dot(normal, normal)) * first.force;
  return std::ranges::all_of(
      loads, [&](const Wrench& load) { return length(cross(point - load.at, unit(load.force))) <= near; });
}

}  // namespace

SystemClass class_of(const Structure& structure) {
  const Spatial& spatial = *structure.spatial;
  const std::vector<Wrench> loads = spatial.loads(structure);
  std::vector<Vec3> directions;
  std::vector<Vec3> reach;
  for (const Wrench& load : loads) {
    directions.push_back(unit(load.force));
    reach.insert(reach.end(), {unit(load.force), (load.at - loads[0].at) / spatial.size()});
  }
  std::vector<Vec3> along;
  std::vector<Vec3> plane;
  const std::size_t spread = rank_of(directions, tolerances::negligible, along);
  if (spread == 0) return {"couples alone", 3};
  const bool pure = std::ranges::all_of(loads, [](const Wrench& load) { return load.couple == Vec3(); });
  const bool flat =
      rank_of(reach, tolerances::negligible, plane) <= 2 && std::ranges::all_of(loads, [&](const Wrench& load) {
        return std::ranges::all_of(
            plane, [&](Vec3 axis) { return std::abs(dot(axis, unit(load.couple))) < tolerances::negligible; });
      });
  if (pure && is_concurrent(loads, tolerances::negligible * spatial.size()))
    return {spread == 1 ? "collinear" : "concurrent", static_cast<int>(spread)};
  if (spread == 1 && std::ranges::all_of(loads, [&](const Wrench& load) {
        return std::abs(dot(along[0], unit(load.couple))) < tolerances::negligible;
      }))
    return {"parallel", flat && plane.size() == 2 ? 2 : 3};
  if (flat) return {"coplanar", 3};
  if (has_common_line(loads, spatial)) return {"concurrent with a line", 5};
  return spread < 3 ? SystemClass{"parallel to a plane", 5} : SystemClass{"general", 6};
}

Wrench as_wrench(const Wrench& sum, Vec3 near) {
  const Vec3 moment = sum.moment_about(near);
  if (sum.force == Vec3()) return {near, Vec3(), moment};
  const double along = dot(moment, unit(sum.force));
  return {near + cross(sum.force, moment) / dot(sum.force, sum.force), sum.force,
          (std::abs(along) <= tolerances::coincident * length(moment) ? 0 : along) * unit(sum.force)};
}

std::string in_parts(const Wording& wording, Vec3 vector) {
  const auto part = [&](double value) {
    return wording.number(std::abs(value) <= tolerances::solved * length(vector) ? 0 : value);
  };
  return fmt::format("({}, {}, {})", part(vector.x), part(vector.y), part(vector.z));
}

std::string point_in_words(Vec3 point) {
  const auto part = [&](double value) {
    return brief(std::abs(value) <= tolerances::solved * length(point) ? 0 : value);
  };
  return fmt::format("({}, {}, {})", part(point.x), part(point.y), part(point.z));
}

std::vector<std::string> reduction_in_words(const Analysis& analysis, const Wording& wording, Vec3 point) {
  const Units& units = analysis.structure.units;
  const Wrench& sum = *analysis.numeric.forces.spatial.resultant;
  if (sum.force == Vec3()) {
    return {sum.couple == Vec3() ? "The forces balance: there is no resultant."
                                 : fmt::format("They come to a couple of {}, {}, the same about every point.",
                                               wording.moment(length(sum.couple)), in_parts(wording, sum.couple))};
  }
  const Wrench wrench = as_wrench(sum, point);
  const double pitch = dot(wrench.couple, sum.force) / dot(sum.force, sum.force);
  return {fmt::format("At {} they come to a force of {}, {}, and a couple of {}, {}.", point_in_words(point),
                      wording.force(length(sum.force)), in_parts(wording, sum.force),
                      wording.moment(length(sum.moment_about(point))), in_parts(wording, sum.moment_about(point))),
          pitch == 0
              ? fmt::format("The couple is square to the force, so they come to that force alone, through {}.",
                            point_in_words(wrench.at))
              : fmt::format(
                    "As a wrench, the force acts through {} with a couple of {} about its own line: a pitch of {} {}.",
                    point_in_words(wrench.at), wording.moment(length(wrench.couple)), brief(pitch), units.length)};
}

std::string axis_moment_in_words(const Analysis& analysis, const Wording& wording, JointId from, JointId to) {
  const Spatial& spatial = *analysis.structure.spatial;
  double moment = 0;
  for (const Wrench& load : spatial.loads(analysis.structure))
    moment += dot(load.moment_about(spatial.joints[from]), unit(spatial.joints[to] - spatial.joints[from]));
  return fmt::format("The moment of the loads about the axis from {} to {} is {}, by the right-hand rule.",
                     wording.joint(from), wording.joint(to), wording.moment(moment));
}

}  // namespace bowline
