#pragma once

#include <optional>
#include <string>
#include <vector>

#include "model/draft.hpp"

namespace bowline {

struct Answer {
  std::string name;
  bool by_spaces = false;  ///< named in Bow's notation
  double value = 0;        ///< tension positive
  std::string unit;        ///< empty for the model's own
  std::size_t line = 0;    ///< of its file, if it has one
};

/// A solution to be marked: a diagram's points, some answers, or both.
struct Submission {
  std::vector<NamedPoint> points;
  std::vector<Answer> answers;
  std::optional<double> scale;      ///< the force that one unit of the drawing is said to stand for
  std::vector<DraftEntry> letters;  ///< the student's own, where they lettered the spaces
  bool in_order_of_work = false;    ///< the points are listed as they were found
  bool from_drawing = false;        ///< so most of its text is not points, and need not be remarked on
  std::string remark;               ///< how an ambiguity in its file was settled
};

}  // namespace bowline
