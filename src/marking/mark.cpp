#include "marking/mark.hpp"

#include <fmt/format.h>

#include "marking/answers/mark_answers.hpp"
#include "marking/diagram/mark_points.hpp"
#include "marking/free_bodies/mark_free_bodies.hpp"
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

/// Whether a reading is worth the lecturer's notice, if its score is not the one that is given.
bool is_rival(const Submission& reading, const Marks& marks) {
  if (reading.doubt != Doubt::if_it_earns_credit) return reading.doubt == Doubt::if_it_differs;
  return std::ranges::any_of(marks.items, [](const MarkedItem& item) { return item.point && item.earns(); });
}

void mark_solution(const Key& key, const Submission& submission, double tolerance, Marks& marks) {
  const bool is_draft = submission.scale.has_value();
  // A draft with nothing on it yet is all missing, and no fault of its file.
  const bool drawn = !submission.points.empty() || !submission.unread_points.empty() ||
                     (is_draft && submission.answers.empty() && !key.points.empty());
  const MarkedPart diagram = drawn ? mark_points(key, submission, tolerance, marks) : MarkedPart{};
  const MarkedPart table = mark_answers(key, submission, tolerance, marks);
  if (!is_draft && diagram.given == 0 && table.given == 0) throw InputError(drawn ? diagram.lack : table.lack);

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
  const bool isolated = has_free_bodies(submission);
  if (!isolated || !submission.points.empty() || !submission.unread_points.empty() || !submission.answers.empty())
    mark_solution(key, submission, tolerance, marks);
  if (isolated) add_free_body_marks(key, submission, tolerance, marks);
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
