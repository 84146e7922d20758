#pragma once

#include "analysis/words/wording.hpp"

namespace bowline {

/// The result of `bowline solve --json`. It always uses the standard letters.
std::string results_json(const Analysis& analysis);

/// The verdict and the cross-check, as a table for the terminal.
std::string results_text(const Analysis& analysis, const Wording& wording);

/// The cross-check at full precision, tension positive. A comma makes CSV; a tab suits the clipboard.
std::string results_table(const Analysis& analysis, const Wording& wording, char separator);
/// The bytes of a CSV file. Its byte-order mark tells a spreadsheet that it is UTF-8.
std::string results_csv(const Analysis& analysis, const Wording& wording);

}  // namespace bowline
