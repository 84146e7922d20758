#pragma once

#include "marking/answers/answer_sheet.hpp"
#include "marking/blame.hpp"

namespace bowline {

/// Which answers are right, which are errors of their own, and which follow rightly from those.
struct TracedAnswers {
  Standings standings;
  /// The one factor by which nearly all the wrong answers are out, where little else is right.
  std::optional<double> factor;
  bool zeros_are_guesses = false;  ///< so that those which happen to be right earn nothing
};

/// `marks` has the student's diagram, if there is one, from which forces may have been measured.
TracedAnswers trace_answers(const Key& key, const AnswerSheet& sheet, const Marks& marks, double tolerance);

}  // namespace bowline
