#pragma once

#include <optional>

#include "files/csv.hpp"

namespace bowline {

/// A table of points or of answers, found in a file that may have titles and other columns round it.
struct TableLayout {
  char separator = ',';
  std::vector<CsvRow> rows;  ///< those below the headings
  std::size_t width = 0;     ///< of the headings
  std::size_t name = 0;      ///< the columns
  std::size_t value = 1;     ///< a force, or x
  std::optional<std::size_t> y;
  std::optional<std::size_t> sense;
  std::optional<std::size_t> unit;
  bool by_spaces = false;
  std::string heading_unit;  ///< from "force (kN)"
};

/// Throws InputError if it holds no such table.
TableLayout find_table(std::string_view text);

}  // namespace bowline
