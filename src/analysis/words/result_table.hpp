#pragma once

#include "analysis/words/wording.hpp"
#include "model/numbers/quantities.hpp"

namespace bowline {

/// One row of the cross-check, worded alike for the terminal, the window and the sheet.
struct ResultRow {
  std::string name;  ///< short, as files and marking know it
  std::string spaces;
  std::string graphical;
  std::string numeric;
  std::string difference;  ///< rounding noise is 0
  std::string note;        ///< "given", "slack" or "redundant"
  Sense sense = Sense::unknown;
  RowWords words;
};

std::string row_name(const Structure& structure, const Comparison& comparison);
/// A member is in no group, as its name says enough.
RowWords row_words(const Structure& structure, const Comparison& comparison);
/// The words for a row that is no member's, from its short name. Any other name comes back as it is.
std::string name_in_words(const Analysis& analysis, const std::string& name);

std::string row_note(const Analysis& analysis, const Comparison& comparison);
ResultRow result_row(const Analysis& analysis, const Wording& wording, const Comparison& comparison);

}  // namespace bowline
