#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "marking/submission.hpp"

namespace bowline {

enum class DecimalMark { point, comma };

/// The number at the start of a cell, as written.
struct WrittenNumber {
  std::string digits;  ///< with its points and commas
  bool negative = false;
  std::string rest;

  /// Nothing if its marks cannot be read that way, as in "3,6" with a decimal point.
  std::optional<double> value(DecimalMark mark) const;
};

std::optional<WrittenNumber> number_at_start(std::string_view cell);
/// Whether a cell says that there is no answer: blank, a dash, "?" or "n/a".
bool is_no_answer(std::string_view cell);
/// Whether a word is one of a list that has spaces between them.
bool is_among(std::string_view word, std::string_view words);
/// The sense that one word states, such as "C", "tie", "down" or "cw".
std::optional<StatedSense> sense_of_word(std::string_view word);
/// Reads "3.6 kN C", "3,606 lb (C)", "−2.5", "T 12" or "zero". "68.3 N at 61.4°" is two answers, the second named
/// "angle of" the first. One that cannot be read says why in its `fault`.
std::vector<Answer> read_answers(const std::string& name, std::string_view cell, DecimalMark mark);
/// As typed, where nothing else says which decimal mark is in use.
std::vector<Answer> read_answers(const std::string& name, std::string_view text);
/// With its line, if it has one.
std::string fault_of(const Answer& answer);
/// The student's work in the window, ready to be marked.
Submission submission_of(const Draft& draft);

}  // namespace bowline
