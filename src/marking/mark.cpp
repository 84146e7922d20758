#include "marking/mark.hpp"

#include <fmt/format.h>

#include "marking/answers/mark_answers.hpp"
#include "marking/diagram/mark_points.hpp"
#include "marking/free_bodies/mark_free_bodies.hpp"
#include "marking/funicular/mark_funicular.hpp"
#include "marking/hung_cables.hpp"
#include "model/input_error.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

using Items = std::vector<MarkedItem>;

/// A problem is answered by its diagram or by its forces, and the other is then an extra. A gap in the extra costs
/// nothing, an error costs its share of all that is marked, and a right entry only makes that share smaller.
double score_with_extra(const Items& main, const Items& extra) {
  std::size_t sound = 0;
  std::size_t wrong = 0;
  for (const MarkedItem& item : main) sound += item.worth;
  for (const MarkedItem& item : extra) {
    if (item.earns()) sound += item.worth;
    if (item.is_error() && item.grade != Grade::missing && !item.unearned) wrong += item.worth;
  }
  return sound == 0 ? 0 : share_earned(main) * (static_cast<double>(sound) / static_cast<double>(sound + wrong));
}

void gather(Items items, bool is_main, Marks& marks) {
  for (MarkedItem& item : items) {
    const bool counts = is_main || item.grade != Grade::missing || item.unread;
    (counts ? marks.items : marks.unasked).push_back(std::move(item));
  }
}

/// As the problem's one true figure, or as a funicular figure of the student's own. Some problems can be drawn either
/// way.
MarkedPart mark_diagram(const Key& key, const Submission& submission, double tolerance, Marks& marks) {
  if (!key.has_diagram()) {
    marks.remarks.emplace_back("The points were not marked. The score for this problem comes from its answers.");
    return {.lack = "this model has no force diagram, so it is marked from a table of answers"};
  }
  if (!key.funicular) return mark_points(key, submission, tolerance, marks);
  if (key.points.empty()) return mark_funicular(key, submission, tolerance, marks);
  Marks own_marks = marks;
  MarkedPart lettered = mark_points(key, submission, tolerance, marks);
  MarkedPart own = mark_funicular(key, submission, tolerance, own_marks);
  // Strings show where a slip was made, which the points alone cannot.
  const bool has_strings = std::ranges::any_of(
      own.items, [](const MarkedItem& item) { return !item.is_point() && item.ruling->drawn && item.earns(); });
  if (!has_strings && share_earned(own.items) <= share_earned(lettered.items)) return lettered;
  marks = std::move(own_marks);
  return own;
}

MarkedPart mark_diagrams(const Key& key, const Submission& submission, double tolerance, Marks& marks) {
  if (key.hung_cables.empty()) return mark_diagram(key, submission, tolerance, marks);
  Submission rest = submission;
  std::vector<MarkedCable> cables = take_hung_cables(key, rest, tolerance);
  MarkedPart diagram = mark_diagram(key, rest, tolerance, marks);
  for (auto cable = cables.rbegin(); cable != cables.rend(); ++cable) add_hung_cable(std::move(*cable), diagram, marks);
  return diagram;
}

/// Whether a reading is worth the lecturer's notice, if its score is not the one that is given.
bool is_rival(const Submission& reading, const Marks& marks) {
  if (reading.doubt != Doubt::if_it_earns_credit) return reading.doubt == Doubt::if_it_differs;
  return std::ranges::any_of(marks.items, [](const MarkedItem& item) { return item.is_drawn() && item.earns(); });
}

void mark_solution(const Key& key, const Submission& submission, double tolerance, Marks& marks) {
  const bool is_draft = submission.scale.has_value();
  // A draft with nothing on it yet is all missing, and no fault of its file.
  const bool drawn = !submission.points.empty() || !submission.unread_points.empty() ||
                     (is_draft && submission.answers.empty() && key.has_diagram());
  const MarkedPart diagram = drawn ? mark_diagrams(key, submission, tolerance, marks) : MarkedPart{};
  const MarkedPart table = mark_answers(key, submission, tolerance, marks);
  if (!is_draft && diagram.given == 0 && table.given == 0 &&
      (submission.has_solution() || !has_free_bodies(submission)))
    throw InputError(drawn ? diagram.lack : table.lack);

  const double by_diagram = score_with_extra(diagram.items, table.items);
  const double by_table = score_with_extra(table.items, diagram.items);
  const bool diagram_is_main =
      !diagram.items.empty() && (by_diagram > by_table || (by_diagram == by_table && diagram.given >= table.given));
  marks.share = std::max(by_diagram, by_table);
  gather(diagram.items, diagram_is_main, marks);
  gather(table.items, !diagram_is_main, marks);
}

}  // namespace

Marks mark(const Key& key, const Submission& submission, double tolerance) {
  Marks marks{.remarks = submission.remarks};
  if (submission.for_another_problem) {
    marks.remarks.emplace_back("This draft was made for a different structure or different loads.");
    marks.flags.emplace_back("The draft is of a different problem, and may belong to another variant.");
  }
  const bool only_isolated = !key.free_bodies_asked.empty();
  if (!only_isolated) mark_solution(key, submission, tolerance, marks);
  if (only_isolated && submission.has_solution())
    marks.remarks.emplace_back("Only free-body diagrams were asked for, so the rest was not marked.");
  if (only_isolated || has_free_bodies(submission)) add_free_body_marks(key, submission, tolerance, marks);
  return marks;
}

Marks mark(const Key& key, std::span<const Submission> readings, double tolerance) {
  std::vector<std::pair<const Submission*, double>> rivals;
  std::optional<Marks> best;
  const Submission* taken = nullptr;
  std::string first_fault;
  for (const Submission& reading : readings) {
    try {
      Marks marks = mark(key, reading, tolerance);
      if (is_rival(reading, marks)) rivals.emplace_back(&reading, marks.score());
      if (best && (reading.for_comparison || marks.score() <= best->score())) continue;
      best = std::move(marks);
      taken = &reading;
    } catch (const InputError& error) {
      if (first_fault.empty()) first_fault = error.what();
    }
  }
  if (!best) throw InputError(first_fault);
  if (!taken->reading.empty()) best->remarks.push_back(fmt::format("It was read {}.", taken->reading));
  for (const auto& [other, score] : rivals) {
    if (score != best->score() && taken->doubt != Doubt::never)
      best->flags.push_back(fmt::format("Read {}, it would score {}.", other->reading, percentage(score)));
  }
  return std::move(*best);
}

}  // namespace bowline
