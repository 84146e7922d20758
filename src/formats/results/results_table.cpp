#include <fmt/format.h>
#include <fmt/ranges.h>

#include <array>

#include "analysis/words/advice.hpp"
#include "analysis/words/explanation.hpp"
#include "analysis/words/result_table.hpp"
#include "formats/results/results.hpp"
#include "formats/table/csv.hpp"
#include "kinds/kinds.hpp"
#include "model/numbers/units.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

std::string aligned_table(const Analysis& analysis, const Wording& wording) {
  std::vector<std::vector<std::string>> rows{{"Force", "Spaces", "Graphical", "Numeric", "Difference", ""}};
  for (const Comparison& comparison : analysis.check.rows) {
    const ResultRow row = result_row(analysis, wording, comparison);
    rows.push_back(
        {row.name, row.spaces, row.graphical, row.numeric, row.difference,
         row.words.group.empty() ? row.note : row.words.whole() + (row.note.empty() ? "" : ": " + row.note)});
  }
  return aligned(rows, "<<>>><");
}

}  // namespace

std::string results_text(const Analysis& analysis, const Wording& wording) {
  const Explanation explanation = explain(analysis, wording);
  std::string text = analysis.structure.title.empty() ? "" : analysis.structure.title + "\n\n";
  text += explanation.headline + ".\n";
  for (const std::string& sentence : explanation.sentences) text += sentence + "\n";
  if (const Advice advice = advise(analysis); !advice.text.empty() && !analysis.stands()) text += advice.text + "\n";
  for (const std::string& warning : explanation.warnings) text += "Warning: " + warning + "\n";
  if (!analysis.stands() || analysis.check.rows.empty()) return text;
  text += fmt::format(
      "\nForces in {}\n{}\n{}",
      analysis.structure.units.force +
          (analysis.structure.bodies.empty() ? "" : ", moments in " + unit_label(analysis.structure.units, {1, 1})),
      aligned_table(analysis, wording), badge_for(analysis).text);
  if (const auto error = analysis.check.max_relative_error)
    text += fmt::format(": the largest difference is {} of the largest force", brief(*error, 2));
  return text + ".\n";
}

std::string results_csv(const Analysis& analysis, const Wording& wording) {
  return "\uFEFF" + results_table(analysis, wording, ',');
}

std::string results_table(const Analysis& analysis, const Wording& wording, char separator) {
  const Units& units = analysis.structure.units;
  const std::string between(1, separator);
  const auto line = [&](const std::vector<std::string>& cells) {
    return fmt::format("{}\r\n", fmt::join(cells, between));
  };
  const auto number = [](std::optional<double> value) { return value ? fmt::format("{}", *value + 0.0) : ""; };
  std::string text = line({"name", "spaces", "graphical", "numeric", "difference", "unit", "sense", "note"});
  for (const Comparison& comparison : analysis.check.rows) {
    const ResultRow row = result_row(analysis, wording, comparison);
    const std::string unit = unit_label(units, comparison.powers);
    const char* sense = row.sense == Sense::tension ? "T" : row.sense == Sense::compression ? "C" : "";
    text += line({csv_text_cell(row.name, separator), csv_text_cell(row.spaces, separator),
                  number(comparison.graphical), number(comparison.numeric), number(comparison.difference()),
                  csv_text_cell(unit, separator), sense, row.note});
  }
  return text;
}

}  // namespace bowline
