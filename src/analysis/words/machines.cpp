#include "analysis/words/machines.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "geometry/tolerances.hpp"
#include "model/text.hpp"

namespace bowline {

std::vector<Advantage> advantages(const Structure& structure, const Forces& forces) {
  std::vector<double> loads;
  for (const External& external : structure.externals) {
    if (external.kind == ExternalKind::load) loads.push_back(length(external.force));
  }
  if (loads.empty() || structure.bodies.empty()) return {};
  const auto [least, most] = std::ranges::minmax(loads);
  const bool others = structure.total_load() > (1 + tolerances::negligible) * most * static_cast<double>(loads.size());
  if (others || least == 0 || most > (1 + tolerances::negligible) * least) return {};
  std::vector<Advantage> found;
  for (const ExternalId id : structure.externals.ids()) {
    const auto force = forces.externals[id].whole();
    if (structure.externals[id].kind == ExternalKind::unknown && force)
      found.push_back({structure.externals[id].name, length(*force) / most});
  }
  return found;
}

Sizes size_members(const Structure& structure, const Forces& forces) {
  const Allowables& allowed = *structure.allowables;
  Sizes sizes{.weight = 0};
  for (const MemberId id : structure.members.ids()) {
    const auto force = structure.members[id].spring_force ? 0 : forces.members[id];
    const auto area =
        force ? std::optional(*force >= 0 ? *force / allowed.tension : -*force / allowed.compression) : std::nullopt;
    sizes.areas.add(area);
    sizes.weight = area && sizes.weight
                       ? std::optional(*sizes.weight + allowed.density * *area * structure.length_of(id))
                       : std::nullopt;
  }
  return sizes;
}

std::string grip_name(Grip::State state) {
  return std::array{"unknown", "holds", "slips", "lifts off"}.at(static_cast<std::size_t>(state));
}

std::string grip_in_words(const Analysis& analysis, const Wording& wording, RoughId id) {
  const Rough& rough = analysis.structure.roughs[id];
  const bool drawn = analysis.graphical.grips[id].state != Grip::State::unknown;
  const Grip& grip = (drawn ? analysis.graphical : analysis.numeric.forces).grips[id];
  const auto number = [&](double value) { return figures(value, wording.notation().figures); };
  if (grip.state == Grip::State::unknown)
    return fmt::format("Statics does not tell whether it holds at {}.", rough.name);
  if (!analysis.numeric.forces.of_rough(analysis.structure, id)) {
    if (!grip.least)
      return fmt::format("Statics leaves the force at {} open, but no choice of it would do: something lifts off.",
                         rough.name);
    return fmt::format(
        "Statics leaves the force at {} open. By calculation {} choice keeps every force in its cone, so it {}: with "
        "the coefficients in proportion it needs μ = {}, and has {}.",
        rough.name, grip.fails() ? "no" : "some", grip.fails() ? "slips" : "can hold", number(*grip.least),
        brief(rough.friction));
  }
  if (grip.state == Grip::State::lifts_off)
    return fmt::format("At {} the surface would have to pull, so it lifts off.", rough.name);
  if (!grip.required) return fmt::format("At {} nothing presses on the surface, so it slips.", rough.name);
  const bool impends = std::abs(*grip.required - rough.friction) <= tolerances::invisible * rough.friction;
  return fmt::format("At {} the force leans {}° from the normal, which needs μ = {}. It has {}, so {}.", rough.name,
                     brief(degrees(std::atan(*grip.required)), 3), number(*grip.required), brief(rough.friction),
                     impends && rough.friction > 0 ? "motion impends" : "it " + grip_name(grip.state));
}

std::string two_force_members_in_words(const Analysis& analysis) {
  std::vector<std::string> names;
  for (const Piece& piece : analysis.assembly.pieces) {
    if (piece.two_force_line) names.push_back(piece.name);
  }
  if (names.empty()) return "";
  return names.size() == 1
             ? fmt::format("Body {} has forces at two points only: it is a two-force member.", names[0])
             : fmt::format("Bodies {} have forces at two points only: they are two-force members.", listed(names));
}

std::vector<std::string> machine_sentences(const Analysis& analysis, const Wording& wording) {
  const Structure& structure = analysis.structure;
  std::vector<std::string> sentences;
  if (!analysis.stands() || structure.total_load() == 0) return sentences;
  if (std::string words = two_force_members_in_words(analysis); !words.empty()) sentences.push_back(std::move(words));
  for (const Advantage& each : advantages(structure, analysis.numeric.forces)) {
    if (each.ratio < tolerances::negligible) continue;
    sentences.push_back(fmt::format("With {} as the effort, the mechanical advantage {} is {}.",
                                    each.ratio >= 1 ? "the load" : each.unknown,
                                    each.ratio >= 1 ? "at " + each.unknown : "over the load",
                                    figures(std::max(each.ratio, 1 / each.ratio), wording.notation().figures)));
  }
  for (const RoughId id : structure.roughs.ids()) sentences.push_back(grip_in_words(analysis, wording, id));
  for (const HoistId id : structure.hoists.ids()) {
    const HoistForces& forces = analysis.numeric.forces.hoists[id];
    if (structure.hoists[id].load == 0) continue;
    sentences.push_back(fmt::format("Hoist {} has {}. Raising, its mechanical advantage is {} and its efficiency {}%.",
                                    structure.hoists[id].name, counted(structure.hoists[id].parts, "part"),
                                    figures(structure.hoists[id].load / forces.raising.lead),
                                    brief(100 * forces.resting.lead / forces.raising.lead, 3)));
  }
  if (const auto weight = structure.allowables ? size_members(structure, analysis.numeric.forces).weight : std::nullopt)
    sentences.push_back(
        fmt::format("Sized to the allowable stress, with no allowance for buckling, the members weigh {} {}.",
                    figures(*weight, wording.notation().figures), structure.units.force));
  return sentences;
}

}  // namespace bowline
