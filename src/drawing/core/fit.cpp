#include "drawing/core/fit.hpp"

#include <algorithm>
#include <utility>

#include "geometry/tolerances.hpp"

namespace bowline {

View fit_view(const Box& room, const Box& bounds, const Drawer& draw, const std::function<double(double)>& settle) {
  const auto scale_for = [&](Vec2 overhang) {
    const Vec2 space{std::max(room.size().x - overhang.x, 0.3 * room.size().x),
                     std::max(room.size().y - overhang.y, 0.3 * room.size().y)};
    // A lone point has no size, and gets the scale of a sheet twenty units across.
    const Vec2 size = bounds.diagonal() > 0 ? bounds.size() : Vec2{20, 0};
    const double scale = std::max(1 / std::max(size.x / space.x, size.y / space.y), tolerances::least_divisor);
    return settle ? settle(scale) : scale;
  };
  View view{room, bounds.centre(), scale_for(0.35 * room.size())};
  if (bounds.empty()) return view;
  Vec2 overhang;
  // The first trial is small, so that no label is turned back by the frame. Labels that are crowded in it hang further
  // out than they will in the end, so it is only a guide. After it the overhang never falls, and so the scale settles.
  for (int pass = 0; pass < 5; ++pass) {
    Box drawn = bounds_of(draw(view));
    drawn.include(Box::around(view.to_device(bounds.low), view.to_device(bounds.high)));
    const Vec2 needed = drawn.size() - view.scale * bounds.size();
    overhang = pass <= 1 ? needed : Vec2{std::max(overhang.x, needed.x), std::max(overhang.y, needed.y)};
    view.centre =
        bounds.centre() + View::flipped(drawn.centre() - view.to_device(bounds.centre())) / scale_for(overhang);
    if (std::abs(std::exchange(view.scale, scale_for(overhang)) / scale_for(overhang) - 1) < tolerances::invisible)
      break;
  }
  return view;
}

double fine_round_above(double value) {
  const double decade = std::pow(10, std::floor(std::log10(value)));
  for (const double step : {1.0, 1.25, 1.5, 2.0, 2.5, 3.0, 4.0, 5.0, 6.0, 8.0}) {
    if (step * decade >= value * (1 - tolerances::coincident)) return step * decade;
  }
  return 10 * decade;
}

}  // namespace bowline
