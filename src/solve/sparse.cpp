#include "solve/sparse.hpp"

#include <klu.h>

#include <Eigen/SparseCore>
#include <SuiteSparseQR.hpp>
#include <algorithm>
#include <cmath>
#include <new>

#include "solve/klu_pattern.hpp"

namespace bowline {
namespace {

using Long = SuiteSparse_long;
using Compressed = Eigen::SparseMatrix<double, Eigen::ColMajor, Long>;

Compressed compressed(const SparseMatrix& matrix) {
  std::vector<Eigen::Triplet<double, Long>> triplets;
  triplets.reserve(matrix.entries.size());
  for (const auto& entry : matrix.entries) {
    if (entry.value != 0)
      triplets.emplace_back(static_cast<Long>(entry.row), static_cast<Long>(entry.column), entry.value);
  }
  Compressed result(static_cast<Long>(matrix.rows), static_cast<Long>(matrix.columns));
  result.setFromTriplets(triplets.begin(), triplets.end());
  return result;
}

cholmod_sparse cholmod_view(Compressed& matrix) {
  cholmod_sparse view{};
  view.nrow = static_cast<std::size_t>(matrix.rows());
  view.ncol = static_cast<std::size_t>(matrix.cols());
  view.nzmax = static_cast<std::size_t>(matrix.nonZeros());
  view.p = matrix.outerIndexPtr();
  view.i = matrix.innerIndexPtr();
  view.x = matrix.valuePtr();
  view.itype = CHOLMOD_LONG;
  view.xtype = CHOLMOD_REAL;
  view.dtype = CHOLMOD_DOUBLE;
  view.sorted = 1;
  view.packed = 1;
  return view;
}

Indices live_columns(Compressed& matrix, double tolerance) {
  // Keeping the given order fills the factor in, which only a small matrix can afford.
  constexpr Long most_in_given_order = 400;
  cholmod_common common;
  cholmod_l_start(&common);
  common.print = 0;
  cholmod_sparse view = cholmod_view(matrix);
  cholmod_sparse* factor = nullptr;
  Long* order = nullptr;
  const int ordering = matrix.cols() <= most_in_given_order ? SPQR_ORDERING_FIXED : SPQR_ORDERING_COLAMD;
  const Long rank = SuiteSparseQR<double>(ordering, tolerance, 0, &view, &factor, &order, &common);

  // The factor is a staircase: a column is independent exactly when it reaches a new row.
  Indices live;
  if (factor != nullptr) {
    const auto* starts = static_cast<const Long*>(factor->p);
    const auto* rows = static_cast<const Long*>(factor->i);
    for (Long column = 0; column < matrix.cols(); ++column) {
      const auto next_row = static_cast<Long>(live.size());
      if (std::find(rows + starts[column], rows + starts[column + 1], next_row) != rows + starts[column + 1]) {
        live.push_back(static_cast<std::size_t>(order != nullptr ? order[column] : column));
      }
    }
  }
  cholmod_l_free_sparse(&factor, &common);
  cholmod_l_free(view.ncol, sizeof(Long), order, &common);
  cholmod_l_finish(&common);
  if (rank < 0) throw std::bad_alloc();
  std::sort(live.begin(), live.end());
  return live;
}

}  // namespace

struct SparseLu::Factors {
  SparseMatrix matrix;
  klu_l_common common{};
  klu_l_symbolic* symbolic = nullptr;
  klu_l_numeric* numeric = nullptr;

  template <class Routine>
  Vector apply(Routine routine, Vector right) {
    if (numeric == nullptr) return Vector(right.size());
    routine(symbolic, numeric, static_cast<Long>(right.size()), 1, right.data(), &common);
    return right;
  }
};

SparseLu::SparseLu(const SparseMatrix& matrix) : factors_(std::make_unique<Factors>()) {
  Factors& f = *factors_;
  f.matrix = matrix;
  klu_l_defaults(&f.common);
  f.common.scale = 0;  // the caller's scaling is what gives a small pivot its meaning

  Compressed stored = compressed(matrix);
  if (stored.nonZeros() == 0) return;

  f.symbolic = analyse_pattern(
      f.common, [&] { return klu_l_analyze(stored.rows(), stored.outerIndexPtr(), stored.innerIndexPtr(), &f.common); },
      klu_l_free_symbolic);
  if (f.symbolic != nullptr)
    f.numeric = klu_l_factor(stored.outerIndexPtr(), stored.innerIndexPtr(), stored.valuePtr(), f.symbolic, &f.common);
  if (f.common.status == KLU_OUT_OF_MEMORY) throw std::bad_alloc();
  if (f.numeric != nullptr) klu_l_rcond(f.symbolic, f.numeric, &f.common);
}

SparseLu::~SparseLu() {
  klu_l_free_numeric(&factors_->numeric, &factors_->common);
  klu_l_free_symbolic(&factors_->symbolic, &factors_->common);
}

double SparseLu::pivot_ratio() const { return factors_->numeric != nullptr ? factors_->common.rcond : 0; }

Vector SparseLu::solve(const Vector& right) const {
  Vector x = factors_->apply(klu_l_solve, right);
  // One round of refinement wins back what pivoting for sparsity lost.
  Vector residual = factors_->matrix.times(x);
  for (std::size_t i = 0; i < x.size(); ++i) residual[i] = right[i] - residual[i];
  const Vector correction = factors_->apply(klu_l_solve, std::move(residual));
  for (std::size_t i = 0; i < x.size(); ++i) x[i] += correction[i];
  return x;
}

Vector SparseLu::solve_transposed(Vector right) const { return factors_->apply(klu_l_tsolve, std::move(right)); }

Indices independent_columns(const SparseMatrix& matrix, double tolerance) {
  Compressed stored = compressed(matrix);
  if (stored.nonZeros() == 0) return {};
  // A barely independent column makes a poor basis, and its rounding error can pass for rank in the
  // columns after it. So choose with a coarse tolerance, and go finer only if that left rank unfound.
  constexpr double coarse = 1e-3;
  Indices sturdy = live_columns(stored, coarse);
  if (sturdy.size() == std::min(matrix.rows, matrix.columns)) return sturdy;
  Indices all = live_columns(stored, tolerance);
  return all.size() > sturdy.size() ? all : sturdy;
}

}  // namespace bowline
