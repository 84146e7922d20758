#pragma once

#include "marking/key.hpp"
#include "marking/marks.hpp"
#include "marking/submission.hpp"

namespace bowline {

/// What a student gave for one question.
struct GivenAnswer {
  std::optional<double> value;  ///< in the model's units, and signed as the key is
  bool bare_sign = false;       ///< a member's force, whose sign alone says its sense
  bool sense_in_words = false;
  std::string fault;  ///< why there is no value, or why it does not count
  std::string rival;  ///< where it is given again, with another value
};

/// A submission's answers, each against its question.
struct AnswerSheet {
  std::vector<GivenAnswer> entries;
  std::vector<std::string> remarks;
  std::vector<std::string> flags;
  std::string lack;  ///< why it has no values, if it has none
};

/// How far an answer may be from a value.
double slack_for(const Key& key, const Question& question, double value, double tolerance);

/// Finds the question for each answer, by its name or else by Bow's notation. `letters` are those of the student's
/// diagram, if there is one.
AnswerSheet fill_sheet(const Key& key, const Submission& submission, const IdVector<SpaceId, std::string>& letters,
                       SignConvention convention, double tolerance);

}  // namespace bowline
