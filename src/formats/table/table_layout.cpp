#include "formats/table/table_layout.hpp"

#include <fmt/format.h>

#include <array>
#include <utility>

#include "marking/written_value.hpp"
#include "model/input_error.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

using Rows = std::vector<CsvRow>;

constexpr std::size_t most_rows = 600'000;
constexpr std::ptrdiff_t most_cells = 8'000'000;
constexpr std::size_t most_columns = 200;
/// What a column holds is judged from so many rows at its top.
constexpr std::size_t rows_sampled = 200;

bool is_value(const std::string& cell) { return !cell.empty() && read_answers("", cell)[0].fault.empty(); }
bool is_sense(const std::string& cell) {
  return cell == "+" || sense_of_word(cell.substr(0, cell.find_first_of(". (")));
}

/// Whether more than half of the cells that are filled in pass a test.
template <class Test>
bool mostly(const Rows& rows, std::size_t column, const Test& test) {
  std::ptrdiff_t lead = 0;
  for (std::size_t i = 0; i < std::min(rows.size(), rows_sampled); ++i) {
    if (const std::string cell = cell_of(rows[i], column); !is_no_answer(cell)) lead += test(cell) ? 1 : -1;
  }
  return lead > 0;
}

/// The columns of a row of headings. It takes two that are known or, if `leniently`, a first that names things.
std::optional<std::vector<Column>> headings_in(const CsvRow& row, bool leniently) {
  if (row.cells.size() < 2 || row.cells.size() > most_columns || std::ranges::any_of(row.cells, is_value))
    return std::nullopt;
  std::vector<Column> columns;
  for (const std::string& cell : row.cells) columns.push_back(column_headed(cell));
  const auto known =
      std::ranges::count_if(columns, [](const Column& column) { return column.role > ColumnRole::aside; });
  const bool names_things = std::ranges::any_of(columns, [](const Column& column) {
    return column.role == ColumnRole::name || column.role == ColumnRole::spaces || column.role == ColumnRole::end ||
           (column.role == ColumnRole::value && column.heading.size() > 4) || column.role == ColumnRole::x;
  });
  const bool first_names =
      (columns[0].role == ColumnRole::name && columns[0].rank == 0) || columns[0].role == ColumnRole::spaces;
  return (known >= 2 && names_things) || (leniently && first_names) ? std::optional(columns) : std::nullopt;
}

/// Settles by what a column holds whatever its heading has left open.
void settle_by_contents(TableLayout& table) {
  for (std::size_t i = 0; i < table.columns.size(); ++i) {
    ColumnRole& role = table.columns[i].role;
    const bool numbers = mostly(table.rows, i, is_value);
    if (role == ColumnRole::sense && numbers && !mostly(table.rows, i, is_sense)) {
      if (!table.first(ColumnRole::value)) role = ColumnRole::value;
      if (lower_case(table.columns[i].heading).starts_with("direction")) role = ColumnRole::angle;
    }
    if ((role == ColumnRole::unknown || role == ColumnRole::aside || role == ColumnRole::value) && i > 0 && !numbers &&
        mostly(table.rows, i, is_sense))
      role = ColumnRole::sense;
  }
}

/// Makes sure that a table has a column of names and one of values, as the worksheet's "Force, Spaces, kN" has.
void settle_names_and_values(TableLayout& table) {
  if (table.all(ColumnRole::end).size() != 2) {
    for (const std::size_t i : table.all(ColumnRole::end)) table.columns[i].role = ColumnRole::unknown;
  }
  if (table.first(ColumnRole::x).has_value() != table.first(ColumnRole::y).has_value())
    table.columns[*table.first(table.first(ColumnRole::x) ? ColumnRole::x : ColumnRole::y)].role = ColumnRole::unknown;
  if (table.first(ColumnRole::x) && !table.first(ColumnRole::name) && table.first(ColumnRole::spaces))
    table.columns[*table.first(ColumnRole::spaces)].role = ColumnRole::name;
  for (const std::size_t i : table.all(ColumnRole::value)) {
    const bool holds_names = mostly(table.rows, i, [](const std::string& cell) { return !is_value(cell); });
    if (holds_names && !table.first(ColumnRole::name) && table.all(ColumnRole::value).size() > 1)
      table.columns[i].role = ColumnRole::name;
  }
  ColumnRole& leftmost = table.columns[0].role;
  const bool leftmost_is_free =
      leftmost == ColumnRole::unknown || leftmost == ColumnRole::aside || leftmost == ColumnRole::value;
  const bool is_named_otherwise = table.first(ColumnRole::spaces) && mostly(table.rows, 0, is_value);
  if (!table.first(ColumnRole::name) && !table.first(ColumnRole::end) && leftmost_is_free && !is_named_otherwise)
    leftmost = ColumnRole::name;
  const auto has_values = [](const Column& column) {
    return column.role == ColumnRole::value || column.role == ColumnRole::tension ||
           column.role == ColumnRole::compression || column.role == ColumnRole::part || column.role == ColumnRole::x;
  };
  if (std::ranges::any_of(table.columns, has_values)) return;
  std::vector<std::size_t> numbers = table.all(ColumnRole::unknown);
  std::erase_if(numbers, [&](std::size_t i) { return !mostly(table.rows, i, is_value); });
  if (numbers.size() == 2 && lower_case(table.columns[0].heading).starts_with("point")) {
    table.columns[numbers[0]].role = ColumnRole::x;
    table.columns[numbers[1]].role = ColumnRole::y;
  } else if (!numbers.empty()) {
    table.columns[numbers.back()].role = ColumnRole::value;
  }
}

/// Tables that lie side by side, each beginning where names begin again.
std::vector<TableLayout> parted(const std::vector<Column>& columns, const Rows& rows) {
  std::vector<std::size_t> starts{0};
  bool named = false;
  bool valued = false;
  for (std::size_t i = 0; i < columns.size(); ++i) {
    const ColumnRole role = columns[i].role;
    const bool repeats = i > 0 && !columns[i].heading.empty() && columns[i].heading == columns[0].heading;
    if (valued && ((named && role == ColumnRole::name && i + 1 < columns.size()) || repeats)) {
      starts.push_back(i);
      named = valued = false;
    }
    named = named || role == ColumnRole::name || role == ColumnRole::spaces;
    valued = valued || role >= ColumnRole::value;
  }
  std::vector<TableLayout> tables;
  for (std::size_t part = 0; part < starts.size(); ++part) {
    const bool last = part + 1 == starts.size();
    const auto cut = [&]<class Item>(const std::vector<Item>& all, std::size_t from) {
      const std::size_t to = last ? all.size() : std::min(starts[part + 1], all.size());
      return std::vector<Item>(all.begin() + static_cast<std::ptrdiff_t>(std::min(from, to)),
                               all.begin() + static_cast<std::ptrdiff_t>(to));
    };
    // A table need not begin in the first column of its spreadsheet.
    std::size_t from = starts[part];
    while (columns[from].heading.empty() &&
           std::ranges::all_of(rows, [&](const CsvRow& row) { return cell_of(row, from).empty(); }))
      ++from;
    TableLayout& table = tables.emplace_back(TableLayout{cut(columns, from)});
    for (const CsvRow& row : rows) {
      std::vector<std::string> cells = cut(row.cells, from);
      while (!cells.empty() && cells.back().empty()) cells.pop_back();
      if (!cells.empty()) table.rows.push_back({row.line, std::move(cells)});
    }
    settle_by_contents(table);
    settle_names_and_values(table);
  }
  return tables;
}

/// With no headings, a name and two numbers are a point, and a name and one number an answer.
TableLayout bare(Rows rows) {
  for (CsvRow& row : rows) row.cells.erase(row.cells.begin(), std::ranges::find_if_not(row.cells, &std::string::empty));
  const auto pairs = std::ranges::count_if(
      rows, [](const CsvRow& row) { return is_value(cell_of(row, 2)) && cell_of(row, 2) != "0"; });
  const bool points = pairs > 0 && mostly(rows, 2, is_value);
  return {points
              ? std::vector<Column>{{ColumnRole::name}, {ColumnRole::x}, {ColumnRole::y}}
              : std::vector<Column>{{ColumnRole::name}, {ColumnRole::value}, {ColumnRole::sense}, {ColumnRole::sense}},
          std::move(rows), false};
}

std::vector<TableLayout> headed_tables(const Rows& rows, bool leniently) {
  std::vector<TableLayout> tables;
  std::optional<std::vector<Column>> columns;
  Rows below;
  const auto finish = [&] {
    for (TableLayout& table : columns ? parted(*columns, below) : std::vector{bare(below)})
      tables.push_back(std::move(table));
    below.clear();
  };
  for (const CsvRow& row : rows) {
    if (auto headings = headings_in(row, leniently && !columns)) {
      finish();
      columns = std::move(headings);
    } else {
      below.push_back(row);
    }
  }
  if (!columns) return {};
  finish();
  return tables;
}

/// A table whose names run along its first row, turned to run down.
Rows transposed(const Rows& rows) {
  constexpr std::size_t most_turned = 5;
  Rows turned;
  for (const CsvRow& row : rows) {
    if (rows.size() > most_turned || row.cells.size() < 2) continue;
    if (turned.empty()) turned.resize(row.cells.size(), {row.line});
    for (std::size_t i = 0; i < turned.size(); ++i) turned[i].cells.push_back(cell_of(row, i));
  }
  return turned;
}

/// Names along one row, and their values along the next.
bool is_row_of_answers(const Rows& rows) {
  if (rows.size() != 2 || rows[0].cells.size() != rows[1].cells.size() ||
      !std::ranges::all_of(rows[1].cells, is_value) || std::ranges::any_of(rows[0].cells, is_value))
    return false;
  const ColumnRole first = column_headed(rows[0].cells[0]).role;
  return first != ColumnRole::name && first != ColumnRole::spaces;
}

/// A quotation mark that is never closed costs only its own line.
Rows rows_of(std::string_view text, char separator) {
  Rows rows;
  try {
    rows = csv_rows(text, separator);
  } catch (const InputError&) {
    std::string unquoted(text);
    std::erase(unquoted, '"');
    std::string mended;
    for (std::string& line : split(text, '\n')) {
      if (std::ranges::count(line, '"') % 2 == 1) std::erase(line, '"');
      mended += line + '\n';
    }
    try {
      rows = csv_rows(mended, separator);
    } catch (const InputError&) {
      rows = csv_rows(unquoted, separator);
    }
  }
  for (CsvRow& row : rows) {
    if (separator == ' ') std::erase(row.cells, "");
  }
  return rows;
}

/// By the first separator under which there are headings or, failing that, a column of numbers.
std::optional<FileLayout> parted_by(std::string_view separators, std::string_view text) {
  const auto parted_rows = [](const std::pair<char, Rows>& each) {
    return std::ranges::count_if(each.second, [](const CsvRow& row) { return row.cells.size() > 1; });
  };
  std::vector<std::pair<char, Rows>> splits;
  std::ptrdiff_t most = 1;
  for (const char separator : separators) {
    if (text.find(separator) != std::string_view::npos)
      most = std::max(most, parted_rows(splits.emplace_back(separator, rows_of(text, separator))));
  }
  // One that parts only a title or a footer is punctuation.
  std::erase_if(splits, [&](const auto& each) { return 2 * parted_rows(each) < most; });
  for (const auto& [separator, rows] : splits) {
    if (is_row_of_answers(rows)) return FileLayout{separator, {bare(transposed(rows))}};
    if (auto tables = headed_tables(rows, false); !tables.empty()) return FileLayout{separator, std::move(tables)};
  }
  for (const auto& [separator, rows] : splits) {
    std::vector<TableLayout> tables = headed_tables(transposed(rows), false);
    if (tables.empty()) tables = headed_tables(rows, true);
    if (TableLayout table = bare(rows); tables.empty() && mostly(table.rows, 1, is_value))
      tables.push_back(std::move(table));
    if (!tables.empty()) return FileLayout{separator, std::move(tables)};
  }
  return std::nullopt;
}

}  // namespace

std::vector<std::size_t> TableLayout::all(ColumnRole role) const {
  std::vector<std::size_t> found;
  for (std::size_t i = 0; i < columns.size(); ++i) {
    if (columns[i].role == role) found.push_back(i);
  }
  return found;
}

std::optional<std::size_t> TableLayout::first(ColumnRole role) const {
  std::optional<std::size_t> best;
  for (std::size_t i = 0; i < columns.size(); ++i) {
    if (columns[i].role == role && (!best || columns[i].rank < columns[*best].rank)) best = i;
  }
  return best;
}

std::string cell_of(const CsvRow& row, std::optional<std::size_t> column) {
  return column && *column < row.cells.size() ? row.cells[*column] : "";
}

FileLayout find_tables(std::string_view text) {
  if (trimmed(text).empty()) throw InputError("the file is empty");
  if (std::cmp_greater(std::max(std::ranges::count(text, '\n'), std::ranges::count(text, '\r')), most_rows))
    throw InputError("it has more than 600,000 lines, which is more than any problem has answers");
  const auto parts_cells = [](char c) { return std::string_view("\t;,|=: ").find(c) != std::string_view::npos; };
  if (std::ranges::count_if(text, parts_cells) > most_cells)
    throw InputError("it has more than 8 million cells or words, which is too many for one table");
  // Spaces and colons are in every title, so they part only a table that nothing else does.
  for (const std::string& separators : std::array<std::string, 3>{csv_separators(text), "=:", " "}) {
    if (auto file = parted_by(separators, text)) return std::move(*file);
  }
  throw InputError(R"(no row has the headings "point,x,y", "member,force" or "spaces,force")");
}

}  // namespace bowline
