#include "solve/linear/sparse.hpp"

#include <klu.h>

#include <Eigen/SparseCore>
#include <new>

#include "solve/linear/klu_pattern.hpp"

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

}  // namespace bowline
