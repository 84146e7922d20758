#include "marking/marks.hpp"

#include <fmt/format.h>

#include <array>

#include "geometry/tolerances.hpp"

namespace bowline {

MarkedItem& MarkedItem::mark_as(Grade verdict, Mistake kind, std::string words) {
  std::tie(grade, mistake, feedback) = std::tuple(verdict, kind, std::move(words));
  return *this;
}

double share_earned(const std::vector<MarkedItem>& items) {
  std::size_t earned = 0;
  std::size_t whole = 0;
  for (const MarkedItem& item : items) {
    earned += item.earns() ? item.worth : 0;
    whole += item.worth;
  }
  return whole == 0 ? 0 : static_cast<double>(earned) / static_cast<double>(whole);
}

std::string grade_name(Grade grade) {
  return std::array{"right", "wrong sense", "wrong magnitude", "misplaced", "carried", "missing", "extra"}.at(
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
                    "wrong value",
                    "missing force",
                    "missing couple",
                    "extra force",
                    "wrong direction",
                    "wrong place",
                    "not equal and opposite"}
      .at(static_cast<std::size_t>(mistake));
}

std::string percentage(double share) { return fmt::format("{}%", std::floor(100 * share + tolerances::negligible)); }

std::string summary_of(const Marks& marks) {
  std::string text =
      fmt::format("{} of {} right", marks.count(Grade::right), marks.items.size() - marks.count(Grade::extra));
  for (const Grade grade : {Grade::carried, Grade::missing, Grade::extra}) {
    if (marks.count(grade) > 0) text += fmt::format(", {} {}", marks.count(grade), grade_name(grade));
  }
  return fmt::format("{}: {}", text, percentage(marks.score()));
}

}  // namespace bowline
