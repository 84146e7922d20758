#pragma once

#include "support/models.hpp"

namespace bowline {

/// Spread loads, couples and forces. `upright` makes them all vertical.
void add_body_loads(Model& model, Dice& dice, bool upright);
/// Any number of hinges, with bodies drawn either way, on supports that may or may not be right for it.
Model random_beam(Dice& dice);
/// Bodies that share pins by chance, tied down by whatever removes a freedom without adding a redundant.
Model random_assembly(Dice& dice);

}  // namespace bowline
