#include "drawing/sheets/print_scale.hpp"

#include <fmt/format.h>

#include <cmath>

#include "geometry/tolerances.hpp"
#include "model/numbers/units.hpp"
#include "model/text.hpp"

namespace bowline {

PrintScale::PrintScale(const Units& units, Measure measure)
    : unit_name_(measure == Measure::length ? units.length : units.force),
      is_length_(measure == Measure::length),
      inches_(units.length == "ft" || units.length == "in") {}

double PrintScale::settle(double scale) const {
  const double least = ruler_mark() / scale;
  const double decade = std::pow(10, std::floor(std::log10(least)));
  // Forces are read with a plain ruler, so they keep to the scales that are easy to multiply by.
  using Series = std::vector<double>;
  const Series lengths = inches_ ? Series{1, 1.5, 2, 2.5, 3, 4, 5, 6, 8} : Series{1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 7.5};
  for (const double step : is_length_ ? lengths : Series{1, 2, 2.5, 4, 5}) {
    if (step * decade >= least * (1 - tolerances::coincident)) return ruler_mark() / (step * decade);
  }
  return ruler_mark() / (10 * decade);
}

std::string PrintScale::statement(double scale) const {
  std::string text = fmt::format("1 {} = {} {}", inches_ ? "in" : "cm", brief(ruler_mark() / scale), unit_name_);
  const auto metres = is_length_ ? size_in_si(length_units, unit_name_) : std::nullopt;
  if (!metres) return text;
  const double ratio = 1000 * *metres / scale;
  return ratio >= 1 ? fmt::format("{} (1:{})", text, brief(ratio)) : fmt::format("{} ({}:1)", text, brief(1 / ratio));
}

}  // namespace bowline
