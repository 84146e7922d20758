#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "geometry/tolerances.hpp"
#include "model/resolve/placing.hpp"

namespace bowline {
namespace {

constexpr double most_parts = 100;

PlacedHoist place_hoist(const Hoist& hoist, Formulas& formulas) {
  const double parts = formulas.value(hoist.parts);
  if (parts < 1 || parts > most_parts || std::abs(parts - std::round(parts)) > tolerances::negligible)
    throw InputError(fmt::format("its parts must be a whole number from 1 to {}, and not {}", most_parts, parts));
  PlacedHoist placed{hoist.name, static_cast<std::size_t>(std::lround(parts)),
                     not_negative(formulas.value(hoist.friction), "friction"),
                     not_negative(formulas.value(hoist.load), "its load"), hoist.lead};
  if (placed.friction >= 1) throw InputError("friction is the share that a sheave loses, and must be less than 1");
  if (std::pow(1 - placed.friction, parts) < tolerances::coincident)
    throw InputError("with that much friction no pull would reach its last part");
  if (hoist.line_pull) placed.line_pull = not_negative(formulas.value(*hoist.line_pull), "the line pull");
  if (hoist.hook) placed.hook = not_negative(formulas.value(*hoist.hook), "the hook's weight");
  return placed;
}

}  // namespace

void place_hoists(const Model& model, Formulas& formulas, Structure& structure) {
  std::set<std::string> names;
  const double pitch = structure.bounds.diagonal() > 0 ? structure.bounds.diagonal() / 9 : 1;
  Vec2 corner = structure.bounds.empty() ? Vec2{} : structure.bounds.high;
  for_each_placed(
      model.hoists, "hoists", [](const Hoist& hoist) { return "hoist " + hoist.name; },
      [&](HoistId, const Hoist& hoist) {
        check_new_name(hoist.name, names, "hoist");
        PlacedHoist& placed = structure.hoists[structure.hoists.add(place_hoist(hoist, formulas))];
        placed.pitch = pitch;
        placed.corner = corner += Vec2{5 * pitch, 0};
        corner.x += pitch * static_cast<double>(placed.parts);
      });
}

void place_sizing(const Model& model, Formulas& formulas, Structure& structure) {
  if (!model.sizing) return;
  place_section("sizing", "sizing", [&] {
    const auto stress = [&](const Quantity& allowed) {
      return positive(formulas.value(allowed), "an allowable stress");
    };
    structure.allowables = {stress(model.sizing->tension),
                            stress(model.sizing->compression.value_or(model.sizing->tension)),
                            not_negative(formulas.value(model.sizing->density), "the density")};
  });
}

}  // namespace bowline
