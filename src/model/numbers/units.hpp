#pragma once

#include <array>
#include <optional>
#include <span>
#include <string_view>

#include "model/model.hpp"
#include "model/numbers/quantities.hpp"

namespace bowline {

struct UnitSize {
  std::string_view name;
  double in_si;  ///< metres or newtons
};

inline constexpr double newtons_in_pound = 4.4482216152605;
inline constexpr std::array<UnitSize, 5> length_units{
    {{"mm", 1e-3}, {"cm", 1e-2}, {"m", 1}, {"in", 0.0254}, {"ft", 0.3048}}};
/// The ton is the US short ton of 2000 lb.
inline constexpr std::array<UnitSize, 6> force_units{{{"N", 1},
                                                      {"kN", 1e3},
                                                      {"MN", 1e6},
                                                      {"lb", newtons_in_pound},
                                                      {"kip", 1e3 * newtons_in_pound},
                                                      {"ton", 2e3 * newtons_in_pound}}};

/// Nothing for a unit that is only a label to Bowline.
std::optional<double> size_in_si(std::span<const UnitSize> known, std::string_view name);

/// "kN", "m" or "kN·m".
std::string unit_label(const Units& units, Powers powers);
/// What to multiply by to bring a value in a unit as someone wrote it, such as "lbs" or "kNm", into a model's
/// units. 1 for no unit, and nothing for one that is not known.
std::optional<double> factor_into(const Units& units, Powers powers, const std::string& written);

/// Restates every number, so that the model describes the same structure in other units. Formulas stay
/// formulas. Throws InputError for a unit whose size is not known.
void convert_units(Model& model, const std::string& length, const std::string& force);

}  // namespace bowline
