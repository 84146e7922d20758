#include <fmt/format.h>

#include "marking/mark.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

/// Nobody learns from a longer list of errors.
constexpr std::size_t most_explained = 20;
constexpr std::size_t most_named = 30;

void add_list(std::vector<std::string>& lines, std::string_view heading, const std::vector<std::string>& names) {
  if (!names.empty()) lines.push_back(fmt::format("{}: {}.", heading, listed(names, most_named)));
}

}  // namespace

std::vector<std::string> feedback_lines(const Key& key, const Marks& marks) {
  std::vector<std::string> lines = marks.findings;
  std::vector<std::string> carried;
  std::vector<std::string> missing;
  std::vector<std::string> further;
  std::size_t explained = 0;
  bool closure_means_something = true;
  for (const MarkedItem& item : marks.items) {
    const std::string name = (item.is_point() ? "point " : "") + item.called();
    if (item.grade == Grade::carried) carried.push_back(item.called());
    if (item.is_drawn() && item.in_finding) closure_means_something = false;
    if (!item.is_error() || item.in_finding) continue;
    if (item.unread) {
      lines.push_back(fmt::format("No credit for {}. {}", name, item.feedback));
    } else if (item.grade == Grade::missing && item.mistake == Mistake::none) {
      missing.push_back(item.called());
    } else if (explained++ < most_explained) {
      const bool first = explained == 1 && (marks.findings.empty() || &item == marks.first_error());
      lines.push_back(fmt::format("{} {}: {}", first ? "First error, at" : "Also at", name, item.feedback));
    } else {
      further.push_back(item.called());
    }
  }
  add_list(lines, "Also wrong", further);
  add_list(lines, "Worked rightly from an earlier error, and given credit", carried);
  add_list(lines, "Missing", missing);
  if (marks.correct()) {
    const bool only_points = std::ranges::all_of(marks.items, &MarkedItem::is_drawn);
    lines.emplace_back(only_points ? "The diagram is right." : "Everything is right.");
  }
  if (const auto gap = marks.error_of_closure; gap && closure_means_something) {
    // Less than this is the rounding of a table's figures, and finer than any pencil.
    const double part = *gap / key.largest_force;
    if (part >= 5e-4) {
      lines.push_back(fmt::format("The error of closure is {}, or {}% of the largest force.", key.wording.force(*gap),
                                  brief(100 * part, 2)));
    }
  }
  lines.insert(lines.end(), marks.remarks.begin(), marks.remarks.end());
  return lines;
}

}  // namespace bowline
