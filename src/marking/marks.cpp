#include "marking/marks.hpp"

#include <fmt/format.h>

#include <array>

namespace bowline {

std::string grade_name(Grade grade) {
  return std::array{"right", "wrong sense", "wrong magnitude", "misplaced", "carried", "missing"}.at(
      static_cast<std::size_t>(grade));
}

std::string mistake_name(Mistake mistake) {
  return std::array{"",
                    "not parallel",
                    "wrong point",
                    "loads out of order",
                    "wrong reaction",
                    "wrong scale",
                    "sense reversed",
                    "missed zero",
                    "wrong value"}
      .at(static_cast<std::size_t>(mistake));
}

std::string summary_of(const Marks& marks) {
  std::string text = fmt::format("{} of {} right", marks.count(Grade::right), marks.items.size());
  for (const Grade grade : {Grade::carried, Grade::missing}) {
    if (marks.count(grade) > 0) text += fmt::format(", {} {}", marks.count(grade), grade_name(grade));
  }
  // Rounded down, so that only full marks read as 100%.
  return fmt::format("{}: {}%", text, std::floor(100 * marks.score() + 1e-9));
}

}  // namespace bowline
