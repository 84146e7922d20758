#pragma once

#include "marking/marks.hpp"

namespace bowline {

/// The diagram or the answers of a submission, graded.
struct MarkedPart {
  std::vector<MarkedItem> items;
  std::size_t given = 0;  ///< how many of the student's entries were read, and belong to the model
  std::string lack;       ///< why, if none
};

}  // namespace bowline
