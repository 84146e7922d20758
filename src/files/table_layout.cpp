#include "files/table_layout.hpp"

#include <fmt/format.h>

#include "marking/written_value.hpp"
#include "model/input_error.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

/// A heading's words, and what it has in brackets or after a stroke.
std::pair<std::string, std::string> parts_of(const std::string& heading) {
  const std::size_t mark =
      heading == "T/C" || heading == "t/c" ? heading.size() : std::min(heading.find_first_of("([/"), heading.size());
  std::string words = lower_case(trimmed(heading.substr(0, mark)));
  std::erase_if(words, [](char c) { return c == '#' || c == ':' || c == '*' || c == '.'; });
  std::ranges::replace(words, '_', ' ');
  std::string aside = heading.substr(std::min(mark + 1, heading.size()));
  std::erase_if(aside, [](char c) { return c == ')' || c == ']'; });
  return {std::string(trimmed(words)), std::string(trimmed(aside))};
}

/// The column whose heading is the earliest of these that any has.
std::optional<std::size_t> column_named(const CsvRow& row, const char* names) {
  for (const std::string& name : split(names, ',')) {
    std::optional<std::size_t> found;
    for (std::size_t i = 0; i < row.cells.size(); ++i) {
      if (parts_of(row.cells[i]).first != name) continue;
      if (found) throw InputError(fmt::format(R"(line {}: two columns are headed "{}")", row.line, name));
      found = i;
    }
    if (found) return found;
  }
  return std::nullopt;
}

std::optional<TableLayout> headed_by(const CsvRow& row) {
  TableLayout layout{.width = row.cells.size()};
  const auto point = column_named(row, "point,points,letter,label,space,name");
  const auto x = column_named(row, "x");
  layout.y = column_named(row, "y");
  if (point && x && layout.y) {
    layout.name = *point;
    layout.value = *x;
    return layout;
  }
  layout.y.reset();
  const auto member = column_named(row, "member,members,bar,name,quantity,item,member name");
  const auto spaces = column_named(row, "spaces,bow,bow's notation");
  const auto force = column_named(row, "force,forces,member force,axial force,value,answer,magnitude,graphical");
  if (!force || (!member && !spaces)) return std::nullopt;
  layout.name = member ? *member : *spaces;
  layout.by_spaces = !member;
  layout.value = *force;
  layout.sense = column_named(row, "sense,t/c,t or c,nature,type,state");
  layout.unit = column_named(row, "unit,units");
  layout.heading_unit = parts_of(row.cells[*force]).second;
  return layout;
}

/// With no headings, a name and two numbers are a point, and a name and one number an answer.
std::optional<TableLayout> bare(const std::vector<CsvRow>& rows) {
  const auto is_number = [](const CsvRow& row, std::size_t i) {
    return i < row.cells.size() && number_at_start(row.cells[i]);
  };
  if (rows.empty() ||
      !std::ranges::all_of(rows, [&](const CsvRow& row) { return row.cells.size() <= 3 && is_number(row, 1); }))
    return std::nullopt;
  const bool points = std::ranges::all_of(rows, [&](const CsvRow& row) { return is_number(row, 2); });
  return TableLayout{.rows = rows,
                     .width = 3,
                     .y = points ? std::optional<std::size_t>(2) : std::nullopt,
                     .sense = points ? std::nullopt : std::optional<std::size_t>(2)};
}

}  // namespace

TableLayout find_table(std::string_view text) {
  if (trimmed(text).empty()) throw InputError("the file is empty");
  std::optional<TableLayout> without_headings;
  std::string fault;
  for (const char separator : csv_separators(text)) {
    std::vector<CsvRow> rows;
    try {
      rows = csv_rows(text, separator);
    } catch (const InputError& error) {
      fault = error.what();  // under another separator the quotes may pair up
    }
    for (std::size_t i = 0; i < std::min<std::size_t>(rows.size(), 40); ++i) {
      auto layout = headed_by(rows[i]);
      if (!layout) continue;
      layout->separator = separator;
      std::copy_if(rows.begin() + static_cast<std::ptrdiff_t>(i), rows.end(), std::back_inserter(layout->rows),
                   [&](const CsvRow& row) { return row.cells != rows[i].cells; });
      return std::move(*layout);
    }
    if (!without_headings && (without_headings = bare(rows))) without_headings->separator = separator;
  }
  if (without_headings) return std::move(*without_headings);
  throw InputError(fault.empty() ? R"(no row has the headings "point,x,y", "member,force" or "spaces,force")" : fault);
}

}  // namespace bowline
