#pragma once

#include "marking/key.hpp"
#include "marking/lettering.hpp"
#include "marking/submission.hpp"

namespace bowline {

struct BowsNames {
  std::vector<std::optional<std::size_t>> questions;  ///< for each answer
  std::string remark;                                 ///< on the lettering
  bool in_doubt = false;  ///< Bowline's own lettering has all the same names, for other members
};

/// Reads the answers' names as pairs of spaces: under `letters` if there are any, and otherwise under the lettering
/// that makes sense of most names and gets most sizes right.
BowsNames read_bows_names(const Key& key, const std::vector<Answer>& answers, const Lettering& letters,
                          double tolerance);

}  // namespace bowline
