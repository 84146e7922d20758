#pragma once

#include <array>

#include "drawing/sheets/sheet_parts.hpp"

namespace bowline {

/// The table of forces on a sheet. On a worksheet its values are left for the student.
class SheetTable {
 public:
  /// Between one run of the table and the next, in millimetres.
  static constexpr double gutter = 6;

  /// Unless it is `lettered`, no force is named by its spaces.
  SheetTable(const SheetSource& source, bool lettered);

  /// Of one run of rows and a gutter.
  double column_pitch() const;
  /// Of the rows that are left, in as many runs as this width holds.
  double height(double width) const;
  std::size_t rows_left() const { return rows_.size() - next_; }
  /// Fills a box, run by run, with as many of the remaining rows as it holds, and returns the height that they took.
  double draw(Canvas& canvas, const Box& box);

 private:
  /// A force's name and its spaces, and then its two values or a blank and its unit.
  using Cells = std::array<Label, 4>;

  Cells headings() const;
  Cells cells_of(const Comparison& comparison) const;
  double row_height() const;
  std::size_t runs_in(double width) const;
  void draw_row(Canvas& canvas, Vec2 corner, double width, Cells cells, const Pen& rule) const;

  const SheetSource& source_;
  bool blank_;
  bool lettered_;
  std::vector<const Comparison*> rows_;
  bool mixed_units_ = false;        ///< not every blank is for a force
  std::array<double, 4> widths_{};  ///< zero for a column that has nothing in it
  std::size_t next_ = 0;
};

}  // namespace bowline
