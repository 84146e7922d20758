#include "geometry/rounding.hpp"

#include <array>
#include <charconv>
#include <cmath>

#include "geometry/read_double.hpp"
#include "geometry/tolerances.hpp"

namespace bowline {
namespace {

double decade_of(double value) { return std::pow(10.0, std::floor(std::log10(value))); }

}  // namespace

double round_number_above(double value) {
  const double decade = decade_of(value);
  for (const double factor : {1.0, 2.0, 5.0}) {
    if (factor * decade >= value * (1 - tolerances::negligible)) return factor * decade;
  }
  return 10 * decade;
}

double round_number_below(double value) {
  const double decade = decade_of(value);
  for (const double factor : {10.0, 5.0, 2.0}) {
    if (factor * decade <= value * (1 + tolerances::negligible)) return factor * decade;
  }
  return decade;
}

double to_figures(double value, int figures) {
  std::array<char, 40> text{};
  const auto written =
      std::to_chars(text.data(), text.data() + text.size(), value, std::chars_format::scientific, figures - 1);
  std::string_view rounded(text.data(), written.ptr);
  return take_double(rounded).value_or(value) + 0.0;
}

double to_multiple(double value, double step) { return to_figures(std::round(value / step) * step, 14); }

}  // namespace bowline
