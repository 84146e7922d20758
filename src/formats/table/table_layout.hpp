#pragma once

#include "formats/table/table_headings.hpp"

namespace bowline {

/// A table of points, of answers or of both.
struct TableLayout {
  std::vector<Column> columns;  ///< one for each cell of a row
  std::vector<CsvRow> rows;     ///< those below the headings
  bool headed = true;

  /// The columns that have a role, from the left.
  std::vector<std::size_t> all(ColumnRole role) const;
  std::optional<std::size_t> first(ColumnRole role) const;
};

/// All the tables of one file, which may lie above or beside one another. Rows above the first are a table with no
/// headings.
struct FileLayout {
  char separator = ',';
  std::vector<TableLayout> tables;
};

/// Throws InputError if it holds no such table.
FileLayout find_tables(std::string_view text);

/// Empty past the end of the row, or with no column.
std::string cell_of(const CsvRow& row, std::optional<std::size_t> column);

}  // namespace bowline
