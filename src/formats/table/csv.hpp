#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace bowline {

struct CsvRow {
  std::size_t line = 0;
  std::vector<std::string> cells;  ///< trimmed, and without the blank ones at its end
};

/// The separators to try: the one that a first line such as "sep=;" declares, or else all the usual ones.
std::string csv_separators(std::string_view text);
/// The rows that have anything in them, without that line. Throws InputError for a quote that is never closed.
std::vector<CsvRow> csv_rows(std::string_view text, char separator);
/// Quoted if it must be. One that a spreadsheet would run as a formula gets a leading apostrophe.
std::string csv_text_cell(std::string text, char separator);

}  // namespace bowline
