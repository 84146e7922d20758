#include "marking/free_bodies/explanations.hpp"

#include <fmt/format.h>

#include "geometry/tolerances.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

std::string line_in_words(Vec2 direction) {
  if (std::abs(direction.x) < tolerances::typed) return "vertical";
  if (std::abs(direction.y) < tolerances::typed) return "horizontal";
  return fmt::format("at {}° to the horizontal", brief(degrees(std::atan(std::abs(direction.y / direction.x))), 3));
}

std::string amount_of(const Key& key, const ExpectedForce& action) {
  if (action.is_couple())
    return key.wording.moment(std::abs(*action.size)) + (*action.size > 0 ? " anticlockwise" : " clockwise");
  return action.size ? key.wording.vector(*action.value) : angle_in_words(action.direction);
}

/// What the thing that was taken away can do.
std::string rule_for(const Key& key, const ExpectedForce& action) {
  using enum ExpectedForce::Source;
  const std::string line = line_in_words(action.direction);
  switch (action.source) {
    case load:
    case couple: return fmt::format("The {} is {}.", action.name, amount_of(key, action));
    case spread: return fmt::format("The {} comes to {}, through its centroid.", action.name, amount_of(key, action));
    case unknown_couple: return "A couple that is to be found is drawn too, turning either way.";
    case fixing_couple: return "A fixed support stops the body turning, so it gives a couple as well as a force.";
    case unknown_force:
      return fmt::format("The {} is to be found, but its line is given: it is {}.", action.name, line);
    case roller:
      return fmt::format("A roller or a smooth surface gives one force, square to the surface: here {}.", line);
    case smooth_contact: return fmt::format("A smooth contact gives one force, square to the surfaces: here {}.", line);
    case link:
      return fmt::format(
          "A link that is loaded only at its two ends pulls or pushes along the line between them: here {}.", line);
    case rope: return "A cable pulls along itself, away from the free body. It cannot push.";
    case pin:
    case wall:
      return fmt::format("A {} can push in any direction, so show two components, or one arrow at an unknown angle.",
                         action.source == pin ? "pin" : "fixed support");
    case rough:
      return "A rough surface gives a normal force and friction. Show both, or one reaction at an unknown angle.";
    case hanging_cable: return "A hanging cable pulls along its own slope at its end, which is not that of its chord.";
  }
  return "";
}

std::string why_extra(const Key& key, const ReadFreeBody& diagram, const ReadArrow& arrow) {
  const Structure& structure = key.analysis.structure;
  const ExpectedForce* nearby = nullptr;
  for (const ArrowMatch& match : diagram.matching.matches) {
    if (!match.action.is_couple() && diagram.leeway.same_place(match.action.at, arrow.drawn.at) &&
        (nearby == nullptr || nearby->is_known()))
      nearby = &match.action;
  }
  const bool held = nearby != nullptr && !nearby->is_known();
  if (arrow.drawn.is_couple()) {
    return held && nearby->source != ExpectedForce::Source::wall
               ? fmt::format("The {} lets the body turn, so it gives no couple.", nearby->name)
               : "No other couple acts on this free body.";
  }
  if (std::holds_alternative<WholeStructure>(diagram.isolated) && arrow.connection) {
    const auto is_along = [&](const Party& party) {
      const auto* member = std::get_if<MemberId>(&party);
      return member != nullptr && ArrowLeeway::parallel(structure.direction(*member), arrow.direction);
    };
    if (!held || (std::ranges::any_of(parties_at(structure, *arrow.connection), is_along) && !nearby->has_line()))
      return "The forces between parts of the structure are internal, and cancel in pairs. Only the loads and the "
             "supports' reactions act on the whole.";
  }
  for (const ExternalId id : structure.externals.ids()) {
    const External& load = structure.externals[id];
    const bool is_here = std::ranges::any_of(diagram.matching.matches, [&](const ArrowMatch& match) {
      return std::ranges::count(match.action.beyond, Party(id)) > 0;
    });
    if (!is_here && arrow.label.size && diagram.leeway.same_size(*arrow.label.size, length(load.force)) &&
        ArrowLeeway::parallel(arrow.direction, unit(load.force)))
      return capitalised(structure.describe(structure.force_of(id))) + " acts on another part, and not on this one.";
  }
  if (std::holds_alternative<JointId>(diagram.isolated))
    return "A joint has a force from each thing that meets there, and all of those are drawn without this one.";
  if (held && nearby->has_line()) return "It is one too many. " + rule_for(key, *nearby);
  if (nearby != nullptr) return fmt::format("The {} is drawn already, and nothing else acts there.", nearby->name);
  return "Nothing touches the free body there, and no load acts there.";
}

}  // namespace

std::string place_in_words(const Structure& structure, const ReadFreeBody& diagram, Vec2 at) {
  const auto nearest =
      std::ranges::min_element(structure.joints, {}, [&](const PlacedJoint& joint) { return distance(joint.at, at); });
  if (diagram.leeway.same_place(nearest->at, at)) return "at " + nearest->name;
  const auto tidy = [&](double value) {
    return brief(std::abs(value) < tolerances::fine_line * diagram.leeway.span ? 0 : value);
  };
  return fmt::format("at ({}, {})", tidy(at.x), tidy(at.y));
}

MarkedItem explain_fault(const Key& key, const ReadFreeBody& diagram, const ArrowMatch& match) {
  const ExpectedForce& action = match.action;
  const auto item = [&](Grade grade, Mistake mistake, const std::string& slip) {
    return MarkedItem{action.name, grade, mistake, slip + " " + rule_for(key, action)};
  };
  switch (match.fault) {
    case ArrowFault::reversed:
      return item(Grade::wrong_sense, Mistake::sense_reversed,
                  action.pulls() ? "It is drawn pushing." : "It is drawn the wrong way round.");
    case ArrowFault::size: return item(Grade::wrong_magnitude, Mistake::arithmetic, "Its size is wrong.");
    case ArrowFault::direction:
      return item(Grade::misplaced, Mistake::wrong_direction,
                  match.arrows.size() > 1 ? "It is drawn as two separate forces." : "Its direction is wrong.");
    case ArrowFault::place:
      return item(Grade::misplaced, Mistake::wrong_place,
                  fmt::format("It acts {}, and not where it is drawn.",
                              place_in_words(key.analysis.structure, diagram, action.at)));
    case ArrowFault::one_component:
      return item(
          Grade::missing, Mistake::missing_force,
          fmt::format("It is drawn as one force, {}.", line_in_words(diagram.arrows[match.arrows[0]].direction)));
    default:
      return item(Grade::missing, action.is_couple() ? Mistake::missing_couple : Mistake::missing_force,
                  "It is missing.");
  }
}

MarkedItem explain_extra(const Key& key, const ReadFreeBody& diagram, const ReadArrow& arrow) {
  return {fmt::format("extra {} {}", arrow.drawn.is_couple() ? "couple" : "force",
                      place_in_words(key.analysis.structure, diagram, arrow.drawn.at)),
          Grade::extra, Mistake::extra_force, why_extra(key, diagram, arrow)};
}

}  // namespace bowline
