#include <colamd.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <new>
#include <numeric>
#include <span>
#include <utility>

#include "geometry/tolerances.hpp"
#include "solve/linear/sparse.hpp"

// Heath's method: a QR factorisation that passes over each column with too little left outside those before it. Only
// that verdict is wanted, so neither factor is kept.

namespace bowline {
namespace {

using Long = SuiteSparse_long;

/// The entries of each row of a matrix, or of each column.
class Lists {
 public:
  struct Item {
    std::size_t index;
    double value;
  };

  /// `each` passes every entry to its argument, as its list, its index and its value. They keep that order.
  template <class Each>
  Lists(std::size_t count, const Each& each) : starts_(count + 2) {
    each([&](std::size_t list, std::size_t /*index*/, double /*value*/) { ++starts_[list + 2]; });
    std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
    items_.resize(starts_.back());
    each([&](std::size_t list, std::size_t index, double value) { items_[starts_[list + 1]++] = {index, value}; });
  }

  std::size_t size() const { return starts_.size() - 2; }
  std::span<const Item> operator[](std::size_t list) const {
    return {items_.data() + starts_[list], starts_[list + 1] - starts_[list]};
  }

  Lists transposed(std::size_t count) const {
    return {count, [&](const auto& add) {
              for (std::size_t list = 0; list < size(); ++list) {
                for (const Item& item : (*this)[list]) add(item.index, list, item.value);
              }
            }};
  }

 private:
  Indices starts_;
  std::vector<Item> items_;
};

/// A column with one entry is independent at no cost, and taking its row away may leave others with one.
Indices peel_singletons(const Lists& columns, double tolerance, std::vector<bool>& peeled_rows) {
  Indices left(columns.size());
  Indices peeled;
  Indices their_rows;
  const auto try_to_peel = [&](std::size_t column) {
    if (left[column] != 1) return;
    const auto items = columns[column];
    const auto item = std::ranges::find_if(items, [&](const Lists::Item& each) { return !peeled_rows[each.index]; });
    if (item == items.end() || std::abs(item->value) <= tolerance) return;
    peeled_rows[item->index] = true;
    peeled.push_back(column);
    their_rows.push_back(item->index);
  };
  for (std::size_t column = 0; column < columns.size(); ++column) {
    left[column] = columns[column].size();
    try_to_peel(column);
  }
  if (peeled.empty()) return peeled;
  const Lists rows = columns.transposed(peeled_rows.size());
  for (std::size_t next = 0; next < their_rows.size();) {
    for (const Lists::Item& item : rows[their_rows[next++]]) {
      --left[item.index];
      try_to_peel(item.index);
    }
  }
  return peeled;
}

/// These columns in an order that fills the factor in little.
Indices sparse_order(const Lists& columns, const Indices& picked, const std::vector<bool>& peeled_rows) {
  std::vector<Long> starts{0};
  std::vector<Long> pattern;
  for (const std::size_t column : picked) {
    for (const Lists::Item& item : columns[column]) {
      if (!peeled_rows[item.index]) pattern.push_back(static_cast<Long>(item.index));
    }
    starts.push_back(static_cast<Long>(pattern.size()));
  }
  const auto height = static_cast<Long>(peeled_rows.size());
  const auto width = static_cast<Long>(picked.size());
  pattern.resize(colamd_l_recommended(starts.back(), height, width));
  std::array<Long, COLAMD_STATS> statistics{};
  if (colamd_l(height, width, static_cast<Long>(pattern.size()), pattern.data(), starts.data(), nullptr,
               statistics.data()) == 0)
    throw std::bad_alloc();
  Indices order(picked.size());
  for (std::size_t i = 0; i < picked.size(); ++i) order[i] = picked[static_cast<std::size_t>(starts[i])];
  return order;
}

/// Some rows that are being worked on together, dense over the columns that they touch, and kept in a staircase by
/// plane rotations. Columns run from the last to the first, so a row sheds its leading entry from its back.
class Front {
 public:
  bool empty() const { return rows_.empty(); }
  std::size_t height() const { return rows_.size(); }
  const Indices& columns() const { return columns_; }

  /// Makes room for more columns. `places` gives the place of each in `wider`.
  void widen(const Indices& wider, const Indices& places) {
    if (wider.size() == columns_.size()) return;
    for (Vector& row : rows_) {
      std::size_t i = row.size();
      row.resize(places[columns_[i - 1]] + 1);
      while (i-- > 0 && places[columns_[i]] != i) row[places[columns_[i]]] = std::exchange(row[i], 0);
    }
    columns_ = wider;
  }

  void absorb(Front& other, const Indices& places) {
    other.widen(columns_, places);
    for (Vector& row : other.rows_) insert(std::move(row));
  }

  void absorb(std::span<const Lists::Item> items, const Indices& places) {
    Vector row(columns_.size());
    for (const Lists::Item& item : items) row[places[item.index]] += item.value;
    insert(std::move(row));
  }

  /// How much of the first column lies outside all the earlier ones.
  double remainder() const { return leads() ? std::abs(rows_.back().back()) : 0; }

  /// An independent column uses up a row. What is left of a dependent one is taken as zero.
  void drop_first_column(bool independent) {
    if (leads()) {
      Vector top = std::move(rows_.back());
      rows_.pop_back();
      top.pop_back();
      if (!independent) insert(std::move(top));
    }
    columns_.resize(rows_.empty() ? 0 : rows_.back().size());
  }

 private:
  bool leads() const { return !rows_.empty() && rows_.back().size() == columns_.size(); }

  void insert(Vector row) {
    auto step = rows_.end();
    for (;; row.pop_back()) {
      if (row.empty()) return;
      if (row.back() == 0) continue;
      while (step != rows_.begin() && step[-1].size() >= row.size()) --step;
      if (step == rows_.end() || step->size() != row.size()) break;
      rotate(*step, row);
    }
    rows_.insert(step, std::move(row));
  }

  /// Moves all of the two leading entries into `kept`.
  static void rotate(Vector& kept, Vector& cleared) {
    const double larger = std::max(std::abs(kept.back()), std::abs(cleared.back()));
    const double a = kept.back() / larger;
    const double b = cleared.back() / larger;
    const double cosine = a / std::sqrt(a * a + b * b);
    const double sine = b / std::sqrt(a * a + b * b);
    for (std::size_t i = 0; i < kept.size(); ++i) {
      const double before = kept[i];
      kept[i] = cosine * before + sine * cleared[i];
      cleared[i] = cosine * cleared[i] - sine * before;
    }
  }

  Indices columns_;
  std::vector<Vector> rows_;  ///< each longer than the one before
};

struct Sifted {
  Indices independent;
  double largest_dropped = 0;
};

/// Judges the columns in this order, on the rows that are left.
Sifted sift_in_order(const Lists& columns, const Indices& order, const std::vector<bool>& peeled_rows,
                     double tolerance) {
  const Lists rows(peeled_rows.size(), [&](const auto& add) {
    for (std::size_t turn = order.size(); turn-- > 0;) {
      for (const Lists::Item& item : columns[order[turn]]) add(item.index, turn, item.value);
    }
  });
  std::vector<bool> used_rows = peeled_rows;
  std::vector<std::vector<Front>> waiting(order.size());  // by their first columns
  Indices places(order.size());
  Indices fresh_rows;
  Indices touched;
  Indices merged;
  const auto touch = [&](const auto& more) {
    merged.clear();
    std::set_union(touched.begin(), touched.end(), more.begin(), more.end(), std::back_inserter(merged),
                   std::greater());
    touched.swap(merged);
  };
  Indices of_row;
  Sifted sifted;
  for (std::size_t turn = 0; turn < order.size(); ++turn) {
    std::vector<Front> parts = std::move(waiting[turn]);
    touched.clear();
    fresh_rows.clear();
    for (const Lists::Item& item : columns[order[turn]]) {
      if (used_rows[item.index]) continue;
      used_rows[item.index] = true;
      fresh_rows.push_back(item.index);
      of_row.clear();
      for (const Lists::Item& each : rows[item.index]) {
        if (of_row.empty() || of_row.back() != each.index) of_row.push_back(each.index);
      }
      touch(of_row);
    }
    for (const Front& part : parts) touch(part.columns());
    for (std::size_t i = 0; i < touched.size(); ++i) places[touched[i]] = i;

    Front front;
    if (!parts.empty()) std::swap(front, *std::ranges::max_element(parts, {}, &Front::height));
    front.widen(touched, places);
    for (Front& part : parts) {
      if (!part.empty()) front.absorb(part, places);
    }
    for (const std::size_t row : fresh_rows) front.absorb(rows[row], places);
    const bool independent = front.remainder() > tolerance;
    if (independent) sifted.independent.push_back(order[turn]);
    if (!independent) sifted.largest_dropped = std::max(sifted.largest_dropped, front.remainder());
    front.drop_first_column(independent);
    if (!front.empty()) waiting[front.columns().back()].push_back(std::move(front));
  }
  return sifted;
}

/// Sifts one matrix at several tolerances.
class Sieve {
 public:
  explicit Sieve(const SparseMatrix& matrix)
      : height_(matrix.rows), columns_(by_rows(matrix).transposed(matrix.columns)) {}

  Sifted sift(double tolerance) {
    // Keeping the given order fills the factor in, which only a small matrix can afford.
    constexpr std::size_t most_in_given_order = 400;
    const bool small = columns_.size() <= most_in_given_order;
    std::vector<bool> peeled_rows(height_);
    const Indices peeled = small ? Indices{} : peel_singletons(columns_, tolerance, peeled_rows);
    if (Indices rest = complement(peeled, columns_.size()); rest != rest_) {
      order_ = small ? rest : sparse_order(columns_, rest, peeled_rows);
      rest_ = std::move(rest);
    }
    Sifted sifted = sift_in_order(columns_, order_, peeled_rows, tolerance);
    sifted.independent.insert(sifted.independent.end(), peeled.begin(), peeled.end());
    sifted.independent = complement(complement(sifted.independent, columns_.size()), columns_.size());  // sorts them
    return sifted;
  }

 private:
  static Lists by_rows(const SparseMatrix& matrix) {
    return {matrix.rows, [&](const auto& add) {
              for (const SparseMatrix::Entry& entry : matrix.entries) {
                if (entry.value != 0) add(entry.row, entry.column, entry.value);
              }
            }};
  }

  std::size_t height_;
  Lists columns_;
  Indices rest_;  ///< the columns that were not peeled
  Indices order_;
};

}  // namespace

Indices independent_columns(const SparseMatrix& matrix, double tolerance) {
  // A barely independent column makes a poor basis, and its rounding error can pass for rank in the
  // columns after it. So choose with a coarse tolerance, and go finer only if that may have left rank unfound.
  constexpr double coarse = tolerances::fine_line;
  Sieve sieve(matrix);
  Sifted sturdy = sieve.sift(coarse);
  if (sturdy.independent.size() == std::min(matrix.rows, matrix.columns) || sturdy.largest_dropped <= tolerance)
    return std::move(sturdy.independent);
  Sifted all = sieve.sift(tolerance);
  return std::move(all.independent.size() > sturdy.independent.size() ? all.independent : sturdy.independent);
}

}  // namespace bowline
