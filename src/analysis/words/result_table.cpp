#include "analysis/words/result_table.hpp"

#include "model/text.hpp"

namespace bowline {

using Aspect = Comparison::Aspect;

namespace {

/// The figure's further forces that pass a test.
template <class Test>
std::vector<ForceId> further_forces(const Analysis& analysis, const Test& passes) {
  std::vector<ForceId> found;
  for (const ForceId id : IdRange<ForceId>(analysis.structure.force_ids().size(), analysis.figure->forces().size())) {
    if (passes(id, *analysis.figure->further_force(id))) found.push_back(id);
  }
  return found;
}

/// Nothing unless one line of the force diagram is the row's force.
std::string row_spaces(const Analysis& analysis, const Wording& wording, const Comparison& comparison) {
  if (comparison.force) return wording.spaces(*comparison.force);
  if (!analysis.figure) return "";
  const Figure& figure = *analysis.figure;
  const auto named = [&](const std::vector<ForceId>& forces) {
    return forces.size() == 1 ? wording.spaces(forces[0]) : "";
  };
  const auto resultant = [&](std::monostate) -> std::string {
    if (comparison.aspect != Aspect::resultant_x && comparison.aspect != Aspect::resultant_y) return "";
    if (figure.further.empty() || figure.further.back().role != ForceRole::equilibrant) return "";
    const Stretch& closing = figure.stretches[figure.outermost(figure.forces().back())];
    return wording.spaces(closing.to, closing.from);
  };
  const auto contact = [&](ContactId id) {
    return named(further_forces(analysis, [&](ForceId, const FigureForce& force) {
      return force.role == ForceRole::contact && std::get<ContactId>(analysis.assembly.ties[*force.tie].source) == id;
    }));
  };
  const auto pin = [&](const Comparison::PinOnBody& place) -> std::string {
    const std::vector<Spoke>& spokes = figure.body_spokes[place.body];
    const auto spoke = std::ranges::find(spokes, std::optional(place.joint), &Spoke::joint);
    return spoke == spokes.end() ? "" : wording.spaces(spoke->from, spoke->to);
  };
  const auto cable = [&](const Comparison::CableLength& place) {
    const PlacedCable& hung = analysis.structure.cables[place.cable];
    const std::vector<double> breaks = hung.breaks();
    // Under a uniform load the row is the greatest tension, which is at one end.
    if (analysis.has_own_diagram(place.cable)) {
      const LevelFunicular& own = analysis.hung[place.cable];
      const std::size_t string = std::ranges::max(
          std::array{own.string_at(breaks[place.index], true), own.string_at(breaks[place.index + 1], false)}, {},
          [&](std::size_t i) { return std::abs(own.levels[i] - own.pole.y); });
      return Wording::run_on(wording.cable_space(place.cable, string), wording.cable_space(place.cable));
    }
    const std::vector<ForceId> strings = further_forces(analysis, [&](ForceId id, const FigureForce& force) {
      if (force.role != ForceRole::string || force.cable != place.cable) return false;
      const double x = std::abs(figure.stretches[figure.outermost(id)].along.at(0.5).x - hung.chord.from.x);
      return x > breaks[place.index] && x < breaks[place.index + 1];
    });
    const auto tension = [&](ForceId id) { return length(*analysis.construction->value(analysis.structure, id)); };
    return strings.empty() ? std::string() : wording.spaces(std::ranges::max(strings, {}, tension));
  };
  return std::visit(Overloaded{resultant, contact, pin, cable}, comparison.place);
}

}  // namespace

std::string row_name(const Structure& structure, const Comparison& comparison) {
  const auto external = [&]() -> const External& {
    return structure.externals[structure.external_of(*comparison.force)];
  };
  switch (comparison.aspect) {
    case Aspect::tension: return structure.members[Structure::member_of(*comparison.force)].name;
    case Aspect::x: return "Rx at " + structure.joints[external().joint].name;
    case Aspect::y: return "Ry at " + structure.joints[external().joint].name;
    case Aspect::magnitude: return external().name;
    case Aspect::resultant_x: return "Sum x";
    case Aspect::resultant_y: return "Sum y";
    case Aspect::resultant_moment: return "Moment";
    case Aspect::named: return comparison.name;
  }
  return "";
}

RowWords row_words(const Structure& structure, const Comparison& comparison) {
  const auto reaction = [&] {
    return "Reaction at " + structure.joints[structure.externals[structure.external_of(*comparison.force)].joint].name;
  };
  switch (comparison.aspect) {
    case Aspect::tension: return {"", row_name(structure, comparison)};
    case Aspect::x: return {reaction(), "horizontal"};
    case Aspect::y: return {reaction(), "vertical"};
    case Aspect::magnitude: return {"Unknowns", "force " + row_name(structure, comparison)};
    case Aspect::resultant_x: return {"Resultant", "horizontal"};
    case Aspect::resultant_y: return {"Resultant", "vertical"};
    case Aspect::resultant_moment: return {"Resultant", "moment about origin"};
    case Aspect::named: break;
  }
  return comparison.words;
}

std::string name_in_words(const Analysis& analysis, const std::string& name) {
  for (const Comparison& row : analysis.check.rows) {
    if (row.aspect != Aspect::tension && row_name(analysis.structure, row) == name)
      return row_words(analysis.structure, row).whole();
  }
  return name;
}

std::string row_note(const Analysis& analysis, const Comparison& comparison) {
  if (!comparison.force) return "";
  if (comparison.aspect == Aspect::tension && analysis.is_slack(Structure::member_of(*comparison.force)))
    return "slack";
  if (comparison.aspect == Aspect::tension &&
      analysis.structure.members[Structure::member_of(*comparison.force)].spring_force)
    return "spring";
  if (comparison.numeric && !analysis.is_given(*comparison.force)) return "";
  if (!comparison.numeric && comparison.aspect == Aspect::named) return "";
  const bool redundant = std::ranges::any_of(analysis.numeric.redundants, [&](const Unknown& unknown) {
    return unknown.force == comparison.force && (comparison.aspect != Aspect::x || unknown.direction.x != 0) &&
           (comparison.aspect != Aspect::y || unknown.direction.y != 0);
  });
  if (!redundant) return "";
  return analysis.numeric.used_stiffness ? "given" : "redundant";
}

ResultRow result_row(const Analysis& analysis, const Wording& wording, const Comparison& comparison) {
  const bool member = comparison.aspect == Aspect::tension;
  const auto shown = [&](std::optional<double> value) -> std::string {
    if (!value) return "–";
    if (comparison.powers.force == 0 && comparison.powers.length == 0)
      return figures(std::abs(*value) <= tolerances::solved ? 0 : *value, wording.notation().figures);
    // A beam's moments share one unit, which is left off to keep the columns narrow.
    if (comparison.powers.length == 1) {
      const std::string text = comparison.powers.force == 1 ? wording.moment(*value) : wording.distance(*value);
      return analysis.structure.bodies.empty() ? text : text.substr(0, text.find(' '));
    }
    return member ? wording.member_force(*value) : wording.number(*value);
  };
  const auto difference = [&]() -> std::string {
    if (!comparison.difference()) return "–";
    const double size = std::abs(*comparison.difference());
    // What is too small to show as a value is too small to show as a difference.
    return split(shown(size), ' ')[0] == "0" ? "0" : brief(size, size < 1e-4 ? 1 : 2);
  };
  return {row_name(analysis.structure, comparison),
          row_spaces(analysis, wording, comparison),
          shown(comparison.graphical),
          shown(comparison.numeric),
          difference(),
          row_note(analysis, comparison),
          member ? wording.sense(comparison.graphical ? comparison.graphical : comparison.numeric) : Sense::unknown,
          row_words(analysis.structure, comparison)};
}

}  // namespace bowline
