#include <algorithm>
#include <cmath>
#include <optional>

#include "geometry/rounding.hpp"
#include "solve/linear/sparse.hpp"

namespace bowline {

double largest_magnitude(const Vector& values) {
  double most = 0;
  for (const double value : values) most = worse(most, std::abs(value));
  return most;
}

Vector gathered(const Vector& values, const Indices& picked) {
  Vector result;
  result.reserve(picked.size());
  for (const std::size_t index : picked) result.push_back(values[index]);
  return result;
}

Vector scattered(const Vector& values, const Indices& places, std::size_t size) {
  Vector result(size);
  for (std::size_t i = 0; i < places.size(); ++i) result[places[i]] = values[i];
  return result;
}

Indices complement(const Indices& picked, std::size_t size) {
  std::vector<bool> taken(size);
  for (const std::size_t index : picked) taken[index] = true;
  Indices rest;
  for (std::size_t index = 0; index < size; ++index) {
    if (!taken[index]) rest.push_back(index);
  }
  return rest;
}

Vector SparseMatrix::times(const Vector& x) const {
  Vector result(rows);
  for (const Entry& entry : entries) result[entry.row] += entry.value * x[entry.column];
  return result;
}

SparseMatrix SparseMatrix::transposed() const {
  SparseMatrix result{columns, rows, entries};
  for (Entry& entry : result.entries) std::swap(entry.row, entry.column);
  return result;
}

SparseMatrix SparseMatrix::with_columns(const Indices& picked) const {
  std::vector<std::optional<std::size_t>> place(columns);
  for (std::size_t i = 0; i < picked.size(); ++i) place[picked[i]] = i;
  SparseMatrix result{rows, picked.size(), {}};
  for (const Entry& entry : entries) {
    if (place[entry.column]) result.entries.push_back({entry.row, *place[entry.column], entry.value});
  }
  return result;
}

}  // namespace bowline
