#include "solve/linear/nearest_loads.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "geometry/tolerances.hpp"

namespace bowline {
namespace {

/// A small load that swings a loose part is no rounding, however large the loads elsewhere. So the net work in the
/// motion may be only this share of what the forces on the moving parts could do.
constexpr double most_of_gross_work = 4 * tolerances::typed;

double inner(const Vector& a, const Vector& b) { return std::inner_product(a.begin(), a.end(), b.begin(), 0.0); }

/// The rows of a joint make one vector, and so do a body's forces and its moments.
class Grouping {
 public:
  explicit Grouping(const Equations& equations) : axes_(equations.axes), joint_rows_(equations.joints * axes_) {}

  std::size_t first_row(std::size_t row) const {
    if (row < joint_rows_ || axes_ == 3) return row - row % axes_;
    return (row - joint_rows_) % 3 == 1 ? row - 1 : row;
  }
  bool is_joint(std::size_t row) const { return row < joint_rows_; }

  /// The length of each vector, in its first row.
  Vector lengths(const Vector& rows) const {
    Vector sizes(rows.size());
    for (std::size_t row = 0; row < rows.size(); ++row)
      sizes[first_row(row)] = std::hypot(sizes[first_row(row)], rows[row]);
    return sizes;
  }

 private:
  std::size_t axes_;
  std::size_t joint_rows_;
};

/// The part r of b that no forces can carry, from r + A x = b and Aᵀ r = 0. It is also the motion that b drives.
Vector least_residual(const Statics& statics) {
  const Equations& equations = statics.equations();
  const SparseMatrix core =
      equations.matrix.with_columns(complement(statics.redundant_columns(), equations.matrix.columns));
  SparseMatrix both{core.rows + core.columns, core.rows + core.columns};
  for (std::size_t row = 0; row < core.rows; ++row) both.entries.push_back({row, row, 1});
  for (const auto& [row, column, value] : core.entries)
    both.entries.insert(both.entries.end(), {{row, core.rows + column, value}, {core.rows + column, row, value}});
  Vector right = equations.right;
  right.resize(both.rows);
  Vector residual = SparseLu(both).solve(right);
  residual.resize(core.rows);
  return residual;
}

}  // namespace

std::optional<NearestLoads> nearest_loads(const Statics& statics) {
  const Equations& equations = statics.equations();
  const Vector imbalance = statics.imbalance();
  if (!equations.may_be_rounded || largest_magnitude(imbalance) == 0) return std::nullopt;
  const Grouping grouping(equations);
  Vector forces = grouping.lengths(equations.right);
  const double total = std::accumulate(forces.begin(), forces.end(), 0.0);
  // Any motion gives a lower bound, which spares most mechanisms a second factoring.
  const Vector trial = statics.mechanism(imbalance);
  if (std::abs(inner(trial, equations.right)) > tolerances::typed * total * std::sqrt(inner(trial, trial)))
    return std::nullopt;

  const Vector residual = least_residual(statics);
  const Vector motion = grouping.lengths(residual);
  const double work = inner(residual, residual);
  NearestLoads nearest{equations.right, work / largest_magnitude(motion) / total};
  if (!(nearest.miss < tolerances::typed)) return std::nullopt;
  for (std::size_t row = 0; row < residual.size(); ++row) nearest.right[row] -= residual[row];
  const Vector x = statics.solve(nearest.right);
  for (const auto& [row, column, value] : equations.matrix.entries) {
    double& largest = forces[grouping.first_row(row)];
    if (grouping.is_joint(row)) largest = std::max(largest, std::abs(value * x[column]));
  }
  return work < most_of_gross_work * inner(forces, motion) ? std::optional(std::move(nearest)) : std::nullopt;
}

}  // namespace bowline
