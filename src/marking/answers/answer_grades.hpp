#pragma once

#include "marking/answers/traced_answers.hpp"

namespace bowline {

/// An item for each answer that is given or needed, saying what is wrong with it. A fault that runs through the
/// table is added to `findings`.
std::vector<MarkedItem> grade_answers(const Key& key, const AnswerSheet& sheet, const TracedAnswers& traced,
                                      double tolerance, std::vector<std::string>& findings);

/// "12.5 kN in tension", "17.6 kN upward", "52.8 kN·m" or "61.4°".
std::string answer_in_words(const Key& key, const Question& question, double value);

}  // namespace bowline
