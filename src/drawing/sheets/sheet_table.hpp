#pragma once

#include "drawing/sheets/sheet_parts.hpp"

namespace bowline {

/// The table of forces on a sheet. On a worksheet its values are left for the student.
class SheetTable {
 public:
  explicit SheetTable(const SheetSource& source);

  double column_width() const { return 236 * source_.style.unit; }
  /// Of the rows that are left, set in this many columns.
  double height(std::size_t columns) const;
  std::size_t rows_left() const { return rows_.size() - next_; }
  /// Fills a box, column by column, with as many of the remaining rows as it holds.
  void draw(Canvas& canvas, const Box& box);

 private:
  double row_height() const;
  void draw_heading(Canvas& canvas, Vec2 corner, double width) const;
  void draw_row(Canvas& canvas, Vec2 corner, double width, const Comparison& comparison) const;

  const SheetSource& source_;
  bool blank_;
  std::vector<const Comparison*> rows_;
  bool mixed_units_ = false;  ///< not every blank is for a force
  std::size_t next_ = 0;
};

}  // namespace bowline
