#pragma once

#include <algorithm>
#include <optional>
#include <string>
#include <vector>

#include "construct/figure.hpp"

namespace bowline {

enum class Grade { right, wrong_sense, wrong_magnitude, misplaced, carried, missing };
enum class Mistake {
  none,
  not_parallel,
  wrong_point,
  loads_out_of_order,
  wrong_reaction,
  wrong_scale,
  sense_reversed,
  missed_zero,
  arithmetic
};

struct MarkedItem {
  std::string name;
  Grade grade = Grade::right;
  Mistake mistake = Mistake::none;
  std::string feedback;
  std::optional<SpaceId> point;
  std::optional<ForceId> force;  ///< an answer's own; for a point, the force whose line is at fault

  bool is_error() const { return grade != Grade::right && grade != Grade::carried; }
};

/// A point of the drawing is `origin + scale × ` its place in the true diagram. Reading anticlockwise makes the scale
/// negative.
struct Placing {
  Vec2 origin;
  double scale = 1;

  Vec2 to_drawing(Vec2 point) const { return origin + scale * point; }
  Vec2 to_diagram(Vec2 point) const { return (point - origin) / scale; }
};

struct Marks {
  std::vector<MarkedItem> items;  ///< in the order of work
  std::vector<std::string> remarks;
  IdVector<SpaceId, std::string> letters;         ///< as the student has them, in lower case
  IdVector<SpaceId, std::optional<Vec2>> points;  ///< the student's, laid over the true diagram
  std::optional<Placing> placing;
  std::optional<double> error_of_closure;  ///< the furthest that a point is from a line that it should be on

  std::size_t count(Grade grade) const {
    return static_cast<std::size_t>(std::ranges::count(items, grade, &MarkedItem::grade));
  }
  bool correct() const { return count(Grade::right) == items.size(); }
  /// Work that follows rightly from an error earns its credit.
  double score() const {
    return items.empty()
               ? 0
               : static_cast<double>(count(Grade::right) + count(Grade::carried)) / static_cast<double>(items.size());
  }
  const MarkedItem* first_error() const {
    const auto found = std::ranges::find_if(items, &MarkedItem::is_error);
    return found == items.end() ? nullptr : &*found;
  }
};

std::string grade_name(Grade grade);
std::string mistake_name(Mistake mistake);
/// "9 of 12 right, 2 carried: 92%."
std::string summary_of(const Marks& marks);

}  // namespace bowline
