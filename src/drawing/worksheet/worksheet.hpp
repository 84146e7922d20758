#pragma once

#include <map>

#include "drawing/worksheet/problem_picture.hpp"
#include "drawing/worksheet/statement.hpp"

namespace bowline {

/// What a worksheet has in place of a solution: the problem in words, its dimensioned picture, and where to start.
class Worksheet {
 public:
  /// `finished` is the drawing for which room is left.
  Worksheet(const SheetSource& source, const Progress& finished);

  /// The words, set to a width. They are set afresh after a `fit` that fails.
  Statement& statement(double width);
  /// Finds the largest round scale at which the problem and its answer both fit. False if the picture has then had to
  /// leave more to the words, so that the page must be laid out again.
  bool fit(const Box& room, const Box& bounds);
  const View& view() const { return view_; }
  const DisplayList& picture() const { return picture_; }

  /// In the blank for the force diagram: the first point of the load line, and a pole whose polygon fits the sheet.
  void mark_start(Canvas& canvas, const View& forces) const;

 private:
  const SheetSource& source_;
  const Progress& finished_;
  Progress unsolved_;
  Omissions omissions_;
  std::map<double, Statement> statements_;
  View view_;
  DisplayList picture_;
};

}  // namespace bowline
