#pragma once

#include <string_view>

#include "model/numbers/quantities.hpp"

namespace bowline {

/// Whether it is a number followed by a word or a sign, as in "12 kN" or "30°". No formula is.
bool has_unit(std::string_view text);

/// The plain value of a quantity that was written with a unit; any other is given back as it is. Throws InputError for
/// a unit that is not known or is of another kind.
Quantity in_model_units(const Quantity& quantity, Powers powers, const Model& model);
Quantity in_degrees(const Quantity& angle);

/// Does so for every quantity of a model. A reader may leave the line of such a quantity in its `number`, and an
/// error then begins with that line.
void take_written_units(Model& model);

}  // namespace bowline
