#include <fmt/format.h>

#include "files/submission_file.hpp"
#include "files/table_layout.hpp"
#include "marking/written_value.hpp"
#include "model/input_error.hpp"
#include "model/text.hpp"
#include "model/units.hpp"

namespace bowline {
namespace {

std::string cell_of(const CsvRow& row, std::optional<std::size_t> column) {
  return column && *column < row.cells.size() ? row.cells[*column] : "";
}

/// In a file of commas, an unquoted "3,606" has been cut in two.
void rejoin_numbers(TableLayout& table) {
  for (CsvRow& row : table.rows) {
    const std::string after = cell_of(row, table.value + 1);
    const auto first = number_at_start(cell_of(row, table.value));
    const bool spills = row.cells.size() > table.width || (table.sense == table.value + 1 && after != "0");
    const bool cut =
        table.separator == ',' && spills && first && first->rest.empty() && after.find_first_of("0123456789") == 0;
    if (cut && table.y && row.cells.size() > table.width)
      throw InputError(fmt::format(
          "line {}: it has more cells than there are headings; with decimal commas, separate the cells with semicolons",
          row.line));
    if (!cut || table.y) continue;
    row.cells[table.value] += "," + after;
    row.cells.erase(row.cells.begin() + static_cast<std::ptrdiff_t>(table.value) + 1);
  }
}

/// The decimal marks that the file's numbers allow, the likelier first.
std::vector<DecimalMark> possible_marks(const TableLayout& table) {
  bool needs_point = false;
  bool needs_comma = false;
  bool open_comma = false;
  bool open_point = false;
  for (const CsvRow& row : table.rows) {
    for (const std::string& cell : {cell_of(row, table.value), cell_of(row, table.y)}) {
      const auto number = number_at_start(cell.substr(std::min(cell.find_first_of("0123456789"), cell.size())));
      if (!number || number->value(DecimalMark::point) == number->value(DecimalMark::comma)) continue;
      needs_point = needs_point || !number->value(DecimalMark::comma);
      needs_comma = needs_comma || !number->value(DecimalMark::point);
      (number->digits.find(',') != std::string::npos ? open_comma : open_point) = true;
    }
  }
  if (needs_point || needs_comma) return {needs_point ? DecimalMark::point : DecimalMark::comma};
  if (table.separator == ';' && open_comma) return {DecimalMark::comma, DecimalMark::point};
  if (open_comma || (table.separator == ';' && open_point)) return {DecimalMark::point, DecimalMark::comma};
  return {DecimalMark::point};
}

/// A cell that the file's own mark cannot read has only one other reading.
DecimalMark mark_for(const std::string& cell, DecimalMark usual) {
  const auto number = number_at_start(cell);
  const DecimalMark other = usual == DecimalMark::point ? DecimalMark::comma : DecimalMark::point;
  return number && !number->value(usual) && number->value(other) ? other : usual;
}

double coordinate(const std::string& cell, DecimalMark mark) {
  const auto number = number_at_start(cell);
  const auto value = number && number->rest.find_first_of("0123456789") == std::string::npos
                         ? number->value(mark_for(cell, mark))
                         : std::nullopt;
  if (!value) throw InputError(fmt::format(R"("{}" is not a number)", cell));
  return *value;
}

void add_row(const TableLayout& table, const CsvRow& row, DecimalMark mark, Submission& submission) {
  const std::string name = cell_of(row, table.name);
  const std::string value = cell_of(row, table.value);
  if (name.empty() && !is_no_answer(value)) throw InputError("this row has a value and no name");
  if (name.starts_with('#') || (is_no_answer(value) && is_no_answer(cell_of(row, table.y)))) return;
  if (table.y) {
    const Vec2 at{coordinate(value, mark), coordinate(cell_of(row, table.y), mark)};
    for (std::string& part : names_in(name)) submission.points.push_back({std::move(part), at});
    return;
  }
  const std::string sense = is_no_answer(cell_of(row, table.sense)) ? "" : cell_of(row, table.sense);
  Answer answer = read_answer(name, sense.empty() ? value : value + " (" + sense + ")", mark_for(value, mark));
  if (answer.unit.empty()) answer.unit = cell_of(row, table.unit);
  // A heading's brackets may hold other things, such as "(T positive)".
  if (answer.unit.empty() && factor_into({}, {0, 1}, table.heading_unit)) answer.unit = table.heading_unit;
  answer.by_spaces = table.by_spaces;
  answer.line = row.line;
  submission.answers.push_back(std::move(answer));
}

}  // namespace

std::vector<std::string> names_in(std::string label) {
  std::ranges::replace_if(
      label, [](char c) { return c == ',' || c == '=' || c == '/' || c == ';' || c == '&'; }, ' ');
  std::vector<std::string> names = split(label, ' ');
  for (std::string& name : names) name.erase(name.find_last_not_of('.') + 1);
  std::erase_if(names, [](const std::string& name) { return name.empty(); });
  return names;
}

std::vector<Submission> read_table(std::string_view text) {
  TableLayout table = find_table(text);
  rejoin_numbers(table);
  const std::vector<DecimalMark> marks = possible_marks(table);
  std::vector<Submission> readings;
  for (const DecimalMark mark : marks) {
    Submission& submission = readings.emplace_back();
    for (const CsvRow& row : table.rows) {
      try {
        add_row(table, row, mark, submission);
      } catch (const InputError& error) {
        throw InputError(fmt::format("line {}: {}", row.line, error.what()));
      }
    }
    if (marks.size() > 1)
      submission.remark = fmt::format("Its numbers were read with a decimal {}; the other reading fits no better.",
                                      mark == DecimalMark::point ? "point" : "comma");
  }
  return readings;
}

}  // namespace bowline
