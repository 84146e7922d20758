#include "construct/core/level_funicular.hpp"

#include <algorithm>

#include "geometry/rounding.hpp"

namespace bowline {

double height_of(const Line& line, double s) { return intersection({{s, 0}, {0, 1}}, line, 0).value_or(line.point).y; }

std::size_t LevelFunicular::string_at(double s, bool past) const {
  return static_cast<std::size_t>((past ? std::ranges::upper_bound(loads, s, {}, &CrossLoad::s)
                                        : std::ranges::lower_bound(loads, s, {}, &CrossLoad::s)) -
                                  loads.begin());
}

double LevelFunicular::height_at(double s) const { return height_of(strings[string_at(s, true)], s); }

double LevelFunicular::level_of(const Line& line, const Pencil& pencil, std::size_t index) const {
  return height_of({pole, pencil.parallel(line.direction, index)}, 0);
}

LevelFunicular hang_level(std::vector<CrossLoad> loads, Vec2 pole, const Pencil& pencil) {
  std::stable_sort(loads.begin(), loads.end(), [](const CrossLoad& a, const CrossLoad& b) {
    return std::pair(a.s, a.rank) < std::pair(b.s, b.rank);
  });
  LevelFunicular funicular{pole, std::move(loads), {0}};
  const auto ray = [&] {
    return pencil.for_funicular().parallel(unit(pole - Vec2{0, funicular.levels.back()}), funicular.levels.size());
  };
  funicular.strings.push_back({{}, ray()});
  for (const CrossLoad& load : funicular.loads) {
    funicular.levels.push_back(funicular.levels.back() + load.force);
    funicular.strings.push_back({{load.s, height_of(funicular.strings.back(), load.s) + load.couple / pole.x}, ray()});
  }
  return funicular;
}

Vec2 usual_pole(const std::vector<CrossLoad>& loads, double span) {
  double sum = 0;
  double size = 0;
  for (const CrossLoad& load : loads) {
    sum += load.force;
    size += std::abs(load.force) + 3 * std::abs(load.couple) / span;
  }
  return {size > 0 ? round_number_above(0.7 * size) : 1, sum / 2};
}

Vec2 usable_pole(Vec2 wanted, Vec2 usual) {
  const double reach = 20 * usual.x;
  return {std::copysign(std::clamp(std::abs(wanted.x), usual.x / 20, reach), wanted.x),
          std::clamp(wanted.y, usual.y - reach, usual.y + reach)};
}

}  // namespace bowline
