#pragma once

#include "drawing/sheets/sheet_parts.hpp"

namespace bowline {

/// Words under hanging headings, set to a width, and drawn a boxful at a time.
class Statement {
 public:
  Statement(const SheetSource& source, double width) : source_(source), width_(width) {}

  void add_paragraph(const std::string& heading, const std::string& text);
  /// Set in as many columns as fit.
  void add_table(const std::string& heading, const std::vector<std::string>& cells);

  bool is_done() const { return next_ == rows_.size(); }
  /// Of the rows that are left.
  double height() const { return leading() * static_cast<double>(rows_.size() - next_); }
  double leading() const;
  /// Draws as many of the remaining rows as the box holds, and returns the height that they took.
  double draw(Canvas& canvas, const Box& box);

 private:
  struct Row {
    std::string heading;
    std::vector<std::string> cells;
    double pitch = 0;
  };

  double indent() const;

  const SheetSource& source_;
  double width_;
  std::vector<Row> rows_;
  std::size_t next_ = 0;
};

}  // namespace bowline
