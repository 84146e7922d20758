#include "solve/linear/statics.hpp"

#include <cmath>

#include "geometry/noise.hpp"
#include "solve/linear/nearest_loads.hpp"

namespace bowline {

Statics::Statics(Equations equations) : equations_(std::move(equations)) {
  const SparseMatrix& matrix = equations_.matrix;
  // Most trusses are plainly determinate, and then the rank costs nothing more than the LU factors.
  if (matrix.rows == matrix.columns) {
    core_ = std::make_unique<SparseLu>(matrix);
    if (core_->pivot_ratio() > 1e4 * equations_.tolerance) {
      rows_ = columns_ = complement({}, matrix.rows);
      return;
    }
  }
  columns_ = independent_columns(matrix, equations_.tolerance);
  // Each choice may uncover a dependence that the other missed; they agree within a round or two.
  for (;;) {
    const SparseMatrix basis = matrix.with_columns(columns_);
    rows_ = basis.rows == basis.columns ? complement({}, basis.rows)
                                        : independent_columns(basis.transposed(), equations_.tolerance);
    if (rows_.size() >= columns_.size()) break;
    columns_ = independent_columns(matrix.with_rows(rows_), equations_.tolerance);
  }
  core_ = std::make_unique<SparseLu>(matrix.with_columns(columns_).with_rows(rows_));
}

double Statics::take_nearest_loads() {
  auto nearest = nearest_loads(*this);
  if (!nearest) return 0;
  equations_.right = std::move(nearest->right);
  return nearest->miss;
}

Vector Statics::solve(const Vector& right) const {
  return scattered(core_->solve(gathered(right, rows_)), columns_, equations_.matrix.columns);
}

Vector Statics::imbalance() const {
  const Indices free_rows = complement(rows_, equations_.matrix.rows);
  if (free_rows.empty()) return {};
  const Vector forces = solve(equations_.right);
  const double negligible =
      10 * equations_.tolerance * std::max(largest_magnitude(forces), largest_magnitude(equations_.right));
  Vector left_over = gathered(equations_.matrix.times(forces), free_rows);
  for (std::size_t i = 0; i < free_rows.size(); ++i) {
    left_over[i] -= equations_.right[free_rows[i]];
    if (std::abs(left_over[i]) <= negligible) left_over[i] = 0;
  }
  return left_over;
}

Vector Statics::self_stress(std::uint64_t seed) const {
  Vector stress(equations_.matrix.columns);
  const Indices redundants = redundant_columns();
  if (redundants.empty()) return stress;
  for (const std::size_t column : redundants) stress[column] = 2 + noise(seed, column);
  const Vector balance = solve(equations_.matrix.times(stress));
  for (std::size_t i = 0; i < stress.size(); ++i) stress[i] -= balance[i];
  const double largest = largest_magnitude(stress);
  for (double& value : stress) value /= largest;
  return stress;
}

Vector Statics::mechanism(const Vector& free_displacements) const {
  // By virtual work the transpose turns displacements into shortenings, and these must vanish.
  Vector motion = scattered(free_displacements, complement(rows_, equations_.matrix.rows), equations_.matrix.rows);
  const Vector relief = displacement(equations_.matrix.transposed().times(motion));
  for (std::size_t i = 0; i < motion.size(); ++i) motion[i] -= relief[i];
  return motion;
}

Vector Statics::displacement(const Vector& elongations) const {
  return scattered(core_->solve_transposed(gathered(elongations, columns_)), rows_, equations_.matrix.rows);
}

}  // namespace bowline
