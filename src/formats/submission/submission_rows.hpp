#pragma once

#include "formats/table/table_layout.hpp"
#include "marking/written_value.hpp"

namespace bowline {

/// What a file leaves open, settled one way.
struct TableReading {
  DecimalMark mark = DecimalMark::point;
  std::optional<std::string> value_heading;  ///< of several columns of forces, in place of the likeliest
  bool n_is_newtons = false;                 ///< as a heading
};

/// The points and answers in the rows of a file's tables. A row that cannot be read is kept, with its fault.
Submission read_rows(const FileLayout& file, const TableReading& reading);

}  // namespace bowline
