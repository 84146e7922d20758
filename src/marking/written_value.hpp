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
/// Reads "3.6 kN C", "3,606 lb (C)", "−2.5", "T 12" or "zero". Throws InputError.
Answer read_answer(std::string name, std::string_view cell, DecimalMark mark);
/// The student's work in the window, ready to be marked. Throws InputError for an answer that cannot be read.
Submission submission_of(const Draft& draft);

}  // namespace bowline
