#include "marking/mark.hpp"

#include <fmt/format.h>

#include "model/input_error.hpp"
#include "model/text.hpp"

namespace bowline {

std::vector<std::string> feedback_lines(const Key& key, const Marks& marks) {
  std::vector<std::string> lines;
  std::vector<std::string> carried;
  std::vector<std::string> missing;
  for (const MarkedItem& item : marks.items) {
    const bool first = &item == marks.first_error();
    if (item.grade == Grade::carried) carried.push_back(item.name);
    if (item.grade == Grade::missing && item.mistake == Mistake::none && !first) {
      missing.push_back(item.name);
    } else if (item.is_error()) {
      lines.push_back(fmt::format("{} {}{}: {}", first ? "First error, at" : "Also at", item.point ? "point " : "",
                                  item.name, item.feedback));
    }
  }
  if (!carried.empty()) lines.push_back(fmt::format("Carried rightly from an earlier error: {}.", listed(carried, 30)));
  if (!missing.empty()) lines.push_back(fmt::format("Missing: {}.", listed(missing, 30)));
  if (const auto gap = marks.error_of_closure) {
    const double shown = *gap < 1e-6 * key.largest_force ? 0 : *gap;
    lines.push_back(fmt::format("The error of closure is {}, or {}% of the largest force.", key.wording.force(shown),
                                brief(100 * shown / key.largest_force, 2)));
  }
  lines.insert(lines.end(), marks.remarks.begin(), marks.remarks.end());
  return lines;
}

Marks mark(const Key& key, const Submission& submission, double tolerance) {
  Marks marks;
  if (!submission.remark.empty()) marks.remarks.push_back(submission.remark);
  // A draft with nothing on it yet is all missing, and no fault of its file.
  const bool blank = submission.points.empty() && submission.answers.empty();
  if (!submission.points.empty() || (blank && submission.scale && !key.points.empty()))
    mark_points(key, submission, tolerance, marks);
  if (!submission.answers.empty() || marks.items.empty()) mark_answers(key, submission, tolerance, marks);
  return marks;
}

Marks mark(const Key& key, std::span<const Submission> readings, double tolerance) {
  Marks best = mark(key, readings[0], tolerance);
  if (readings.size() == 1) return best;
  Marks other = mark(key, readings[1], tolerance);
  const auto grades = [](const Marks& marks) {
    std::vector<Grade> list(marks.items.size());
    std::ranges::transform(marks.items, list.begin(), &MarkedItem::grade);
    return list;
  };
  if (other.count(Grade::right) == best.count(Grade::right) && grades(other) != grades(best)) {
    throw InputError(
        "its numbers could have decimal marks or marks between thousands, and neither reading fits better; write them "
        "without marks between thousands");
  }
  return other.count(Grade::right) > best.count(Grade::right) ? other : best;
}

}  // namespace bowline
