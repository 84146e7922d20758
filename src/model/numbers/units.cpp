#include "model/numbers/units.hpp"

#include <fmt/format.h>

#include <cmath>

#include "geometry/rounding.hpp"
#include "geometry/tolerances.hpp"
#include "model/input_error.hpp"
#include "model/numbers/formula.hpp"
#include "model/numbers/quantities.hpp"
#include "model/numbers/unit_names.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

double factor_between(std::span<const UnitSize> known, const std::string& from, const std::string& to) {
  if (from == to) return 1;
  for (const std::string& name : {from, to}) {
    if (!size_in_si(known, name))
      throw InputError(fmt::format(R"(the size of the unit "{}" is not known, so it cannot be converted)", name));
  }
  return to_figures(*size_in_si(known, from) / *size_in_si(known, to), 15);
}

/// Lower case, without the marks that join two units.
std::string squeezed(std::string_view name) {
  std::string result;
  for (const char32_t c : code_points(lower_case(name))) {
    if (std::u32string_view(U" .-*·⋅×").find(c) == std::u32string_view::npos) result += to_utf8(c);
  }
  return result;
}

class Converter {
 public:
  Converter(Model& model, double length, double force) : model_(model), length_(length), force_(force) {}

  void run() {
    Formulas before(model_);
    Model probe{.parameters = model_.parameters};
    for (Parameter& parameter : probe.parameters)
      parameter.value = {before.value(parameter.value) * factor_of(parameter)};
    for (const Parameter& parameter : model_.parameters) {
      if (factor_of(parameter) != 1) scaled_.emplace_back(parameter.name, factor_of(parameter));
    }
    Formulas after(probe);
    for_each_quantity(model_,
                      [&](Quantity& quantity, Powers powers) { restate(quantity, factor_of(powers), before, after); });
    std::erase_if(scaled_, [](const auto& entry) { return entry.first == "x"; });
    if (length_ != 1) scaled_.emplace_back("x", length_);
    for (Load& load : model_.loads) {
      if (!load.profile.empty()) work_in_old_units(load.profile, factor_of(Powers{-1, 1}));
    }
  }

 private:
  double factor_of(Powers powers) const {
    return to_figures(std::pow(length_, powers.length) * std::pow(force_, powers.force), 15);
  }
  double factor_of(const Parameter& parameter) const { return factor_of(Powers::of(parameter.measure)); }

  static bool follows(const Quantity& quantity, double wanted, Formulas& after) {
    try {
      return std::abs(after.value(quantity) - wanted) <= tolerances::coincident * std::abs(wanted);
    } catch (const InputError&) {
      return false;  // such as a root that the new values make imaginary
    }
  }

  /// A formula that scales with its parameters is left as it is. Any other is worked in the old units and
  /// then multiplied.
  void restate(Quantity& quantity, double factor, Formulas& before, Formulas& after) const {
    if (!quantity.is_formula()) {
      if (factor != 1) quantity.number = to_figures(quantity.number * factor, 15);
      return;
    }
    if (follows(quantity, before.value(quantity) * factor, after)) return;
    work_in_old_units(quantity.formula, factor);
  }

  void work_in_old_units(std::string& formula, double factor) const {
    for (const auto& [name, scale] : scaled_)
      formula = with_name_replaced(formula, name, fmt::format("({}/{})", name, scale));
    if (factor != 1) formula = fmt::format("({})*{}", formula, factor);
  }

  Model& model_;
  double length_;
  double force_;
  std::vector<std::pair<std::string, double>> scaled_;
};

}  // namespace

std::optional<double> size_in_si(std::span<const UnitSize> known, std::string_view name) {
  const auto unit = unit_named(name);
  return unit && unit->measures(unit_named(known.front().name)->powers) ? std::optional(unit->in_si) : std::nullopt;
}

std::string unit_label(const Units& units, Powers powers) {
  if (powers.length == 0) return powers.force == 0 ? "" : units.force;
  return powers.force == 0 ? units.length : units.force + (powers.length > 0 ? "·" : "/") + units.length;
}

std::optional<double> factor_into(const Units& units, Powers powers, const std::string& written) {
  const auto unit = unit_named(written);
  const auto size = size_in_si(units, powers);
  if (unit && size) return unit->measures(powers) ? std::optional(unit->in_si / *size) : std::nullopt;
  // A unit that is only a label can still be matched.
  const std::string name = squeezed(written);
  const std::string label = squeezed(unit_label(units, powers));
  if (name.empty() || (std::abs(powers.length) <= 1 && (name == label || name == label + "s"))) return 1;
  return std::nullopt;
}

void convert_units(Model& model, const std::string& length, const std::string& force) {
  Converter(model, factor_between(length_units, model.units.length, length),
            factor_between(force_units, model.units.force, force))
      .run();
  model.units.length = length;
  model.units.force = force;
}

}  // namespace bowline
