#include "analysis/words/result_table.hpp"

#include "model/text.hpp"

namespace bowline {

using Aspect = Comparison::Aspect;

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
      return figures(*value, wording.notation().figures);
    // A beam's moments share one unit, which is left off to keep the columns narrow.
    if (comparison.powers.length == 1) {
      const std::string text = comparison.powers.force == 1 ? wording.moment(*value) : wording.distance(*value);
      return analysis.structure.bodies.empty() ? text : text.substr(0, text.find(' '));
    }
    return member ? wording.member_force(*value) : wording.number(*value);
  };
  const auto difference = comparison.difference();
  return {row_name(analysis.structure, comparison),
          comparison.force ? wording.spaces(*comparison.force) : "",
          shown(comparison.graphical),
          shown(comparison.numeric),
          difference ? brief(std::abs(*difference), std::abs(*difference) < 1e-4 ? 1 : 2) : "–",
          row_note(analysis, comparison),
          member ? wording.sense(comparison.graphical ? comparison.graphical : comparison.numeric) : Sense::unknown};
}

}  // namespace bowline
