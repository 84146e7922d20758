#pragma once

#include <optional>
#include <string>

#include "model/model.hpp"

namespace bowline {

/// What the words beside an arrow say: "Ax", "9 kN" or "P = 9".
struct ArrowLabel {
  std::string name;            ///< as `plain_name` gives it
  std::optional<double> size;  ///< in the model's units, and never negative
  bool minus = false;
};

ArrowLabel read_label(const DraftArrow& arrow, const Units& units);
/// In lower case, without spaces, primes, brackets or dashes, so that "F_AB" and "f(ab)" are one name.
std::string plain_name(std::string_view name);

}  // namespace bowline
