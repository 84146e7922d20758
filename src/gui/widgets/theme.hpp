#pragma once

#include "drawing/core/style.hpp"

namespace bowline {

/// The colours of the panels round the paper.
struct Chrome {
  Colour panel;
  Colour field;
  Colour hover;
  Colour border;
  Colour active;  ///< behind what is chosen
};

Chrome chrome_for(bool dark);
void apply_theme(const Palette& palette, const Chrome& chrome, double scale);

}  // namespace bowline
