#pragma once

#include <optional>

#include "formats/table/csv.hpp"
#include "marking/submission.hpp"

namespace bowline {

/// What a column of a student's table is for.
enum class ColumnRole {
  unknown,
  aside,  ///< understood, and of no concern: notes, row numbers
  name,
  end,  ///< one of a member's two joints
  spaces,
  value,
  tension,
  compression,
  sense,
  unit,
  part,  ///< one component of a reaction
  angle,
  x,
  y,
  far_x,  ///< of the second end of a line
  far_y
};

struct Column {
  ColumnRole role = ColumnRole::unknown;
  std::string heading;
  std::string unit;  ///< of force, from "force (kN)"
  int rank = 0;      ///< of several columns with one role, the lowest is the likeliest to be meant
};

/// By its heading alone.
Column column_headed(const std::string& text);
/// From words such as "compression +ve" or "tension is negative".
std::optional<SignConvention> convention_in(std::string_view text);
/// The unit of force in a note such as "All forces in kN", or nothing.
std::string unit_stated_in(std::string_view text);

}  // namespace bowline
