#include "drawing/layout/print_scale.hpp"

#include <fmt/format.h>

#include <cmath>
#include <vector>

#include "geometry/rounding.hpp"
#include "geometry/tolerances.hpp"
#include "model/numbers/units.hpp"
#include "model/text.hpp"

namespace bowline {

PrintScale::PrintScale(const Units& units, Measure measure, bool by_hand)
    : unit_name_(measure == Measure::length ? units.length : units.force),
      is_length_(measure == Measure::length),
      inches_(units.length == "ft" || units.length == "in"),
      by_hand_(by_hand) {}

double PrintScale::settle(double scale) const {
  const double least = mark() / scale;
  const double decade = std::pow(10, std::floor(std::log10(least)));
  using Series = std::vector<double>;
  const Series steps = by_hand_     ? Series{1, 1.5, 2, 2.5, 4, 5, 8}
                       : inches_    ? Series{1, 1.5, 2, 2.5, 3, 4, 5, 6, 8}
                       : is_length_ ? Series{1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 7.5}
                                    : Series{1, 1.5, 2, 2.5, 3, 4, 5, 7.5};
  for (const double step : steps) {
    if (step * decade >= least * (1 - tolerances::coincident)) return mark() / (step * decade);
  }
  return mark() / (10 * decade);
}

std::string PrintScale::statement(double scale) const {
  std::string text = fmt::format("1 {} = {} {}", mark_name(), brief(mark() / scale), unit_name_);
  const auto metres = is_length_ ? size_in_si(length_units, unit_name_) : std::nullopt;
  if (!metres) return text;
  const double ratio = 1000 * *metres / scale;
  const double times = std::max(ratio, 1 / ratio);
  if (std::abs(to_figures(times, 3) / times - 1) > tolerances::invisible) return text;
  return ratio >= 1 ? fmt::format("{} (1:{})", text, brief(ratio)) : fmt::format("{} ({}:1)", text, brief(1 / ratio));
}

}  // namespace bowline
