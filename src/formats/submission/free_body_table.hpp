#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "marking/key.hpp"
#include "marking/submission.hpp"

namespace bowline {

struct FreeBodyTable {
  std::vector<DraftFreeBody> free_bodies;
  std::vector<std::string> faults;  ///< of the rows that could not be read
  std::string rest;                 ///< the file with the table's lines left blank
};

/// A table with a row for each arrow, known by a column headed "free body". Nothing if the file has none.
std::optional<FreeBodyTable> read_free_body_table(std::string_view text, const Key& key);

}  // namespace bowline
