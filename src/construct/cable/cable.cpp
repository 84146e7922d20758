#include "construct/cable/cable.hpp"

#include <set>

#include "geometry/tolerances.hpp"

namespace bowline {
namespace {

/// At a cut between strips the polygon touches the true curve.
std::vector<double> cuts_of(const PlacedCable& cable, int strips) {
  const std::vector<double> breaks = cable.breaks();
  std::set<double> cuts(breaks.begin(), breaks.end());
  if (!cable.horizontal) cuts.insert(cable.sag_x);
  for (int i = 1; i < strips && cable.uniform != 0; ++i) {
    const double x = cable.span() * i / strips;
    if (*cuts.lower_bound(x - tolerances::fine_line * cable.span()) > x + tolerances::fine_line * cable.span())
      cuts.insert(x);
  }
  return {cuts.begin(), cuts.end()};
}

std::vector<CrossLoad> loads_of(const PlacedCable& cable, const std::vector<double>& cuts) {
  std::vector<CrossLoad> loads;
  for (const auto& load : cable.loads) loads.push_back({load.x, -load.force});
  for (std::size_t i = 1; i < cuts.size() && cable.uniform != 0; ++i)
    loads.push_back({(cuts[i - 1] + cuts[i]) / 2, -cable.uniform * (cuts[i] - cuts[i - 1]), 0, true});
  return loads;
}

}  // namespace

CableConstruction construct_cable(const PlacedCable& cable, int strips, std::optional<Vec2> trial_pole,
                                  const Pencil& pencil) {
  if (cable.total_load() == 0) {
    CableConstruction slack{.shape = {cable.chord.from, cable.chord.to}};
    slack.forces.tensions.resize(cable.breaks().size() - 1);
    slack.forces.depths.resize(cable.loads.size());
    return slack;
  }
  const double span = cable.span();
  const std::vector<CrossLoad> loads = loads_of(cable, cuts_of(cable, strips));
  const Vec2 usual{usual_pole(loads, span).x, 0.7 * usual_pole(loads, span).y};
  CableConstruction result{hang_level(loads, usable_pole(trial_pole.value_or(usual), usual), pencil)};
  const LevelFunicular& trial = result.trial;
  const Line closing = Segment{{}, {span, trial.height_at(span)}}.line();
  result.split = trial.level_of(closing, pencil);
  // Depth times pole distance is the same for every pole.
  const double pull =
      cable.horizontal
          ? *cable.horizontal
          : trial.pole.x * (height_of(closing, cable.sag_x) - trial.height_at(cable.sag_x)) / cable.sag_depth;
  const Line chord{{}, unit({span, cable.chord.vector().y})};
  const Vec2 pole{pull, height_of({{0, result.split}, pencil.parallel(chord.direction, 1)}, pull)};
  result.hung = hang_level(loads, pole, pencil);

  const LevelFunicular& hung = result.hung;
  CableForces& forces = result.forces;
  forces.horizontal = pull;
  const auto ray = [&](double x, bool past) { return pole - Vec2{0, hung.levels[hung.string_at(x, past)]}; };
  const std::vector<double> breaks = cable.breaks();
  for (std::size_t i = 1; i < breaks.size(); ++i)
    forces.tensions.push_back(std::max(length(ray(breaks[i - 1], true)), length(ray(breaks[i], false))));
  for (const auto& load : cable.loads) forces.depths.push_back(height_of(chord, load.x) - hung.height_at(load.x));
  const double onward = std::copysign(1.0, cable.chord.vector().x);
  forces.on_first = {onward * pull, ray(0, true).y};
  forces.on_last = {-onward * pull, -ray(span, false).y};

  const std::vector<double> fine_cuts = cuts_of(cable, 48);
  const LevelFunicular fine = cable.uniform != 0 ? hang_level(loads_of(cable, fine_cuts), pole, {}) : hung;
  for (const double x : fine_cuts) result.shape.push_back(cable.chord.from + Vec2{onward * x, fine.height_at(x)});
  return result;
}

}  // namespace bowline
