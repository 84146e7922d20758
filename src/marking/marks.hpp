#pragma once

#include <algorithm>
#include <array>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "construct/truss/figure.hpp"

namespace bowline {

enum class Grade { right, wrong_sense, wrong_magnitude, misplaced, carried, missing, extra };
enum class Mistake {
  none,
  not_parallel,
  wrong_point,
  loads_out_of_order,
  wrong_reaction,
  wrong_scale,
  sense_reversed,
  missed_zero,
  arithmetic,
  missing_force,
  missing_couple,
  extra_force,
  wrong_direction,
  wrong_place,
  unequal_pair
};

/// A line of a figure that is the student's own, or one of its points with the line that leads to it. On the board its
/// places are forces, and on the space diagram the model's lengths.
struct Ruling {
  bool in_space = false;
  std::optional<Segment> drawn;
  std::optional<Segment> meant;      ///< as it follows from the work before it
  std::optional<Segment> ray;        ///< on the board, that a string is parallel to
  std::array<std::string, 3> hints;  ///< where to look, what to draw, and the step itself
};

struct MarkedItem {
  std::string name;
  Grade grade = Grade::right;
  Mistake mistake = Mistake::none;
  std::string feedback;
  std::optional<SpaceId> point;
  std::optional<ForceId> force;  ///< an answer's own; for a point, the force whose line is at fault
  std::size_t worth = 1;         ///< how many of the things asked for it stands for
  bool unearned = false;         ///< it fits, but only as any guess would
  bool in_finding = false;       ///< one of the marks' findings says what is wrong with it
  bool unread = false;           ///< missing only because what was written cannot be read

  std::optional<Ruling> ruling;
  std::string in_words;  ///< for a reader, where its name is a key of files

  const std::string& called() const { return in_words.empty() ? name : in_words; }
  bool is_point() const { return point || (ruling && !ruling->in_space); }
  bool is_drawn() const { return point || ruling; }
  bool is_error() const { return grade != Grade::right && grade != Grade::carried; }
  bool earns() const { return !is_error() && !unearned; }

  MarkedItem& mark_as(Grade verdict, Mistake kind, std::string words);
  MarkedItem& misplace(Mistake kind, std::string words) { return mark_as(Grade::misplaced, kind, std::move(words)); }
  MarkedItem& leave_out(std::string words) { return mark_as(Grade::missing, Mistake::none, std::move(words)); }
  MarkedItem& carry() { return mark_as(Grade::carried, Mistake::none, "It follows rightly from an earlier error."); }
};

/// The diagram or the answers of a submission, graded.
struct MarkedPart {
  std::vector<MarkedItem> items;
  std::size_t given = 0;  ///< how many of the student's entries were read, and belong to the model
  std::string lack;       ///< why, if none
};

/// Where a drawing has the points of the true diagram. Reading anticlockwise makes the scale negative.
struct Placing {
  Vec2 origin;
  double scale = 1;
  Vec2 across{1, 0};      ///< the unit vector of the drawing along which the diagram's x runs
  bool mirrored = false;  ///< the drawing's y runs down the page

  Vec2 up() const { return mirrored ? -perpendicular(across) : perpendicular(across); }
  Vec2 to_drawing(Vec2 point) const { return origin + scale * (point.x * across + point.y * up()); }
  Vec2 to_diagram(Vec2 point) const { return Vec2{dot(point - origin, across), dot(point - origin, up())} / scale; }
  /// The factor by which a force is out if it is read at the scale that was stated.
  double misreading(std::optional<double> stated) const { return stated ? std::abs(scale) * *stated : 1; }
};

struct FreeBodyMarks;

struct Marks {
  std::vector<MarkedItem> items;    ///< in the order of work
  std::vector<MarkedItem> unasked;  ///< left out at no cost: the forces beside a diagram, or the points beside a table
  double share = 0;
  std::vector<std::string> findings;                 ///< each a fault that runs through much of the work
  std::vector<std::string> remarks;                  ///< how it was read, and what was passed over
  std::vector<std::string> flags;                    ///< for the lecturer: why another score could be argued for
  std::shared_ptr<const FreeBodyMarks> free_bodies;  ///< if any were drawn. Their verdicts are among the items too

  IdVector<SpaceId, std::string> letters;         ///< as the student has them, in lower case
  IdVector<SpaceId, std::optional<Vec2>> points;  ///< the student's, laid over the true diagram
  std::optional<Placing> placing;
  std::optional<double> error_of_closure;  ///< the furthest that a point is from a line that it should be on
  /// What a ruler reads from the student's diagram, if that is sound enough for such answers to be carried.
  std::optional<Forces> measured;

  std::size_t count(Grade grade) const {
    return static_cast<std::size_t>(std::ranges::count(items, grade, &MarkedItem::grade));
  }
  bool correct() const { return share == 1 && count(Grade::right) == items.size(); }
  double score() const { return share; }
  const MarkedItem* first_error() const {
    const auto found = std::ranges::find_if(items, &MarkedItem::is_error);
    return found == items.end() ? nullptr : &*found;
  }
};

/// The part of the whole worth of some items that they earn.
double share_earned(const std::vector<MarkedItem>& items);

std::string grade_name(Grade grade);
std::string mistake_name(Mistake mistake);
/// "92%". It is rounded down, so that only full marks read as 100%.
std::string percentage(double share);
/// "9 of 12 right, 2 carried: 91%".
std::string summary_of(const Marks& marks);

}  // namespace bowline
