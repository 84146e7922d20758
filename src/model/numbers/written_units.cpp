#include "model/numbers/written_units.hpp"

#include <fmt/format.h>

#include "geometry/read_double.hpp"
#include "geometry/rounding.hpp"
#include "model/input_error.hpp"
#include "model/numbers/formula.hpp"
#include "model/numbers/unit_names.hpp"
#include "model/numbers/units.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

constexpr std::size_t longest_text = 2000;
constexpr std::string_view digits = "0123456789";

struct Written {
  Quantity size;
  std::string unit;
};

/// With the minus sign and the spaces of a word processor made plain.
std::string plainly(std::string_view text) {
  std::string plain;
  for (const char32_t c : code_points(text))
    plain += c == U'−' ? "-" : c == 0xA0 || c == 0x2009 || c == 0x202F ? " " : to_utf8(c);
  return std::string(trimmed(plain));
}

std::optional<double> take_digits(std::string_view& text) {
  if (text.find_first_of(".0123456789") != 0) return std::nullopt;
  const std::optional<double> number = take_double(text);
  text = trimmed(text);
  return number;
}

/// "2.5", "3/4" or "2 1/2".
std::optional<double> take_number(std::string_view& text) {
  const auto first = take_digits(text);
  if (!first) return std::nullopt;
  std::string_view rest = text;
  const auto numerator = take_digits(rest);
  if (!rest.starts_with('/')) return first;
  rest.remove_prefix(1);
  const auto denominator = take_digits(rest);
  if (!denominator) return first;
  text = rest;
  return numerator ? *first + *numerator / *denominator : *first / *denominator;
}

/// Where the bracket that opens the text closes.
std::size_t past_bracket(std::string_view text) {
  int depth = 0;
  for (std::size_t at = 0; at < text.size(); ++at) {
    depth += text[at] == '(' ? 1 : text[at] == ')' ? -1 : 0;
    if (depth == 0) return at + 1;
  }
  return text.size();
}

/// Feet and inches, as in 12'-6" or "12 ft 6 1/2 in", are brought to inches.
void join_feet_and_inches(double& size, std::string_view& unit) {
  const std::size_t start = std::min(unit.find_first_of(digits), unit.size());
  std::string_view rest = unit.substr(start);
  const auto inches = take_number(rest);
  const auto first = unit_named(unit.substr(0, start));
  const auto second = unit_named(rest);
  if (!inches || !first || !second || first->in_si != unit_named("ft")->in_si ||
      second->in_si != unit_named("in")->in_si)
    return;
  size = 12 * size + *inches;
  unit = rest;
}

/// A number, or a formula in brackets, and what follows it.
std::optional<Written> as_written(std::string_view formula) {
  if (formula.empty() || formula.size() > longest_text) return std::nullopt;
  const std::string text = plainly(formula);
  const bool negative = text.starts_with('-');
  std::string_view rest = trimmed(std::string_view(text).substr(negative || text.starts_with('+') ? 1 : 0));
  Quantity size;
  if (rest.starts_with('(')) {
    size.formula = (negative ? "-" : "") + std::string(rest.substr(0, past_bracket(rest)));
    rest = trimmed(rest.substr(past_bracket(rest)));
  } else if (auto number = take_number(rest)) {
    join_feet_and_inches(*number, rest);
    size.number = negative ? -*number : *number;
  } else {
    return std::nullopt;
  }
  if (rest.empty() || rest.find_first_of("+-*/^(),.0123456789") == 0 || rest.starts_with("×") ||
      rest.starts_with("·") || rest.starts_with("⋅"))
    return std::nullopt;
  return Written{size, std::string(rest)};
}

Quantity times(const Quantity& size, double factor) {
  factor = to_figures(factor, 15);
  if (factor == 1) return size;
  if (size.is_formula()) return {0, fmt::format("{}*{}", size.formula, factor)};
  return {std::isfinite(size.number * factor) ? to_figures(size.number * factor, 14) : HUGE_VAL};
}

std::string kind_of(Powers powers) {
  if (powers.force == 0 && powers.length == 0) return "a plain number";
  if (powers.force == 0 && powers.length == 1) return "a length";
  if (powers.force != 1 || powers.length < -3 || powers.length > 2) return "some other quantity";
  constexpr std::array kinds{"a weight per unit volume", "a stress", "a force per unit length", "a force", "a moment",
                             "a bending stiffness"};
  const int place = powers.length + 3;
  return kinds[static_cast<std::size_t>(place)];
}

std::optional<double> degrees_in(const std::string& unit) {
  const std::string name = lower_case(unit);
  if (name == "°" || name == "º" || name == "deg" || name == "degree" || name == "degrees") return 1;
  if (name == "rad" || name == "radian" || name == "radians") return degrees(1);
  return std::nullopt;
}

[[noreturn]] void refuse(const Quantity& quantity, const std::string& cause) {
  throw InputError(fmt::format(R"({}"{}" {})", quantity.number > 0 ? fmt::format("line {}: ", quantity.number) : "",
                               quantity.formula, cause));
}

[[noreturn]] void refuse_unit(const Quantity& quantity, const std::string& unit, const std::string& needed) {
  const std::string name = lower_case(unit.substr(0, unit.find('/')));
  if (name == "kg" || name == "t" || name == "tonne" || name == "tonnes")
    refuse(quantity, fmt::format("is a mass, and {} is needed here; the weight of one is 1 {}f", needed,
                                 name == "kg" ? "kg" : "t"));
  const auto known = unit_named(unit);
  if (!known && !degrees_in(unit))
    refuse(quantity,
           fmt::format(R"(ends in "{}", which is not a unit that Bowline knows; to multiply, write *)", unit));
  refuse(quantity, fmt::format("is {}, and {} is needed here", known ? kind_of(known->powers) : "an angle", needed));
}

/// Its unit says what a parameter measures, if nothing else does.
void take_parameter(Parameter& parameter, const Model& model) {
  for (Quantity* quantity :
       {&parameter.value, parameter.min ? &*parameter.min : nullptr, parameter.max ? &*parameter.max : nullptr}) {
    const auto written = quantity != nullptr ? as_written(quantity->formula) : std::nullopt;
    if (!written || parameter.measure != Measure::none) continue;
    const auto unit = unit_named(written->unit);
    const Powers powers = unit                                 ? unit->powers
                          : written->unit == model.units.force ? Powers{0, 1}
                                                               : Powers{written->unit == model.units.length ? 1 : 0, 0};
    *quantity = degrees_in(written->unit) ? in_degrees(*quantity) : in_model_units(*quantity, powers, model);
    for (const Measure measure : {Measure::length, Measure::force}) {
      if (NamedUnit{1, powers}.measures(Powers::of(measure))) parameter.measure = measure;
    }
  }
}

}  // namespace

bool has_unit(std::string_view text) { return as_written(text).has_value(); }

Quantity in_model_units(const Quantity& quantity, Powers powers, const Model& model) {
  const auto written = as_written(quantity.formula);
  if (!written) return quantity;
  const std::string& unit = written->unit;
  const bool run_together = !plainly(quantity.formula).ends_with(" " + unit);
  if (run_together && std::ranges::find(model.parameters, unit, &Parameter::name) != model.parameters.end())
    refuse(quantity,
           fmt::format(R"(ends in the parameter "{0}"; to multiply, write *{0}, and put a space before a unit)", unit));
  if (unit == "%" && powers.length == 0 && powers.force == 0) return times(written->size, 0.01);
  if (const auto factor = factor_into(model.units, powers, unit); factor) return times(written->size, *factor);
  if (const auto known = unit_named(unit); known && known->measures(powers))
    refuse(quantity,
           fmt::format(R"(cannot be converted, as the size of the model's unit "{}" is not known)",
                       powers.force != 0 && !size_in_si(model.units, {0, 1}) ? model.units.force : model.units.length));
  refuse_unit(quantity, unit, kind_of(powers));
}

Quantity in_degrees(const Quantity& angle) {
  const auto written = as_written(angle.formula);
  if (!written) return angle;
  const auto factor = degrees_in(written->unit);
  if (!factor) refuse_unit(angle, written->unit, "an angle");
  return times(written->size, *factor);
}

void take_written_units(Model& model) {
  for (Parameter& parameter : model.parameters) take_parameter(parameter, model);
  for (Support& support : model.supports) support.angle = in_degrees(support.angle);
  for (Contact& contact : model.contacts) contact.angle = in_degrees(contact.angle);
  for (const LoadId id : model.loads.ids()) {
    Load& load = model.loads[id];
    load.angle = in_degrees(load.angle);
    if (!has_unit(load.profile)) continue;
    try {
      load.profile = to_text(in_model_units({0, load.profile}, {-1, 1}, model));
    } catch (const InputError& error) {
      throw ModelError({"loads", id.index(), "intensity"}, error.what());
    }
  }
  for_each_quantity(model, [&](Quantity& quantity, Powers powers) {
    if (quantity.is_formula()) quantity = in_model_units(quantity, powers, model);
  });
}

}  // namespace bowline
