#pragma once

#include <memory>
#include <vector>

namespace bowline {

using Vector = std::vector<double>;
using Indices = std::vector<std::size_t>;

double largest_magnitude(const Vector& values);
Vector gathered(const Vector& values, const Indices& picked);
/// The inverse of `gathered`, with zero elsewhere.
Vector scattered(const Vector& values, const Indices& places, std::size_t size);
/// The indices below `size` that are not picked.
Indices complement(const Indices& picked, std::size_t size);

/// A sparse matrix as a list of its entries. Eigen and SuiteSparse stay behind this header.
struct SparseMatrix {
  struct Entry {
    std::size_t row;
    std::size_t column;
    double value;
  };

  std::size_t rows = 0;
  std::size_t columns = 0;
  std::vector<Entry> entries;

  Vector times(const Vector& x) const;
  SparseMatrix transposed() const;
  SparseMatrix with_columns(const Indices& picked) const;
  SparseMatrix with_rows(const Indices& picked) const { return transposed().with_columns(picked).transposed(); }
};

/// The LU factors of a square matrix, by KLU.
class SparseLu {
 public:
  explicit SparseLu(const SparseMatrix& matrix);
  ~SparseLu();
  SparseLu(const SparseLu&) = delete;
  SparseLu& operator=(const SparseLu&) = delete;

  /// The smallest pivot over the largest; 0 for a singular matrix, which solves everything as zero.
  double pivot_ratio() const;
  Vector solve(const Vector& right) const;
  Vector solve_transposed(Vector right) const;

 private:
  struct Factors;
  std::unique_ptr<Factors> factors_;
};

/// A largest set of independent columns, in ascending order. A column is dependent when
/// less than `tolerance` of it lies outside the others. In a small matrix, earlier columns are preferred.
Indices independent_columns(const SparseMatrix& matrix, double tolerance);

}  // namespace bowline
