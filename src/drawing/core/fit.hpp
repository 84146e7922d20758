#pragma once

#include <functional>

#include "drawing/core/display_list.hpp"
#include "drawing/core/view.hpp"

namespace bowline {

using Drawer = std::function<DisplayList(const View&)>;

/// The view in which a diagram fills `room`, labels and symbols included. They keep their size at any
/// scale, so it draws the diagram to see how far they hang out. `settle` may round a scale down.
View fit_view(const Box& room, const Box& bounds, const Drawer& draw, const std::function<double(double)>& settle = {});

/// A diagram whose view is still to be chosen.
struct Drawable {
  Box bounds;
  Drawer draw;

  DisplayList fitted_to(const Box& room) const { return draw(fit_view(room, bounds, draw)); }
};

/// The nearest at or above a value of a fine series of round numbers: 1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 8.
double fine_round_above(double value);

}  // namespace bowline
