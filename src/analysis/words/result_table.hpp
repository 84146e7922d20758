#pragma once

#include "analysis/words/wording.hpp"
#include "model/numbers/quantities.hpp"

namespace bowline {

/// One row of the cross-check, worded alike for the terminal, the window and the sheet.
struct ResultRow {
  std::string name;
  std::string spaces;
  std::string graphical;
  std::string numeric;
  std::string difference;
  std::string note;  ///< "given", "slack" or "redundant"
  Sense sense = Sense::unknown;
};

std::string row_name(const Structure& structure, const Comparison& comparison);

std::string row_note(const Analysis& analysis, const Comparison& comparison);
ResultRow result_row(const Analysis& analysis, const Wording& wording, const Comparison& comparison);

}  // namespace bowline
