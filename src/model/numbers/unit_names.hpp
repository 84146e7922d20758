#pragma once

#include <optional>
#include <string_view>

#include "model/numbers/quantities.hpp"

namespace bowline {

struct NamedUnit {
  double in_si = 1;  ///< in metres and newtons
  Powers powers;

  bool measures(Powers wanted) const { return powers.length == wanted.length && powers.force == wanted.force; }
};

/// A unit of length, of force or of both as people write it, in any case: "ft", "KN", "kNm", "lb/ft", "N/mm²", "ksi".
std::optional<NamedUnit> unit_named(std::string_view written);
/// The size of a model's unit of this kind, unless it is only a label.
std::optional<double> size_in_si(const Units& units, Powers powers);

}  // namespace bowline
