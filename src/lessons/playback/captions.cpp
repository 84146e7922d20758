#include "lessons/playback/captions.hpp"

#include <fmt/format.h>

#include <cmath>

#include "analysis/words/explanation.hpp"
#include "analysis/words/machines.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

class Captioner {
 public:
  Captioner(const Analysis& analysis, const Wording& wording, const Lesson& lesson, const Slide& slide)
      : analysis_(analysis), structure_(analysis.structure), wording_(wording), lesson_(lesson), slide_(slide) {}

  std::string text() const {
    switch (slide_.topic) {
      case Topic::beat: return lesson_.story->beats[slide_.index].caption;
      case Topic::problem: return lesson_.story->problem.empty() ? problem() : lesson_.story->problem;
      case Topic::outer_spaces: return outer_spaces();
      case Topic::inner_spaces: return inner_spaces();
      case Topic::step: return step_caption(analysis_, wording_, slide_.index);
      case Topic::stall: return stall();
      case Topic::miss: return miss();
      case Topic::rest_of_loads:
        return "A reaction comes next, and it is not yet known. For now, lay off the other loads straight on from the "
               "last point, to find the reactions.";
      case Topic::pole:
        return "Choose a pole anywhere off the load line, and draw a ray from it to each end of every load. Each load "
               "is the sum of the two rays at its ends.";
      case Topic::string: return string();
      case Topic::closing_line:
        return "Join the two ends of the funicular polygon. This closing line balances the moments on the whole "
               "structure.";
      case Topic::split: return split();
      case Topic::closure: return closure();
      case Topic::reading: return reading();
      case Topic::polygon_side: return polygon_side();
      case Topic::parallelogram: return parallelogram();
      case Topic::resultant: return resultant();
      case Topic::line_of_action: return line_of_action();
      case Topic::grip:
        return fmt::format("A rough surface can push anywhere inside its cone, up to {}° from its normal. {}",
                           brief(degrees(std::atan(structure_.roughs[RoughId(slide_.index)].friction)), 3),
                           grip_in_words(analysis_, wording_, RoughId(slide_.index)));
      case Topic::finished:
        if (analysis_.slips())
          return "These are the forces that rest would need. Friction cannot give them, so it moves.";
        return lesson_.story->conclusion.empty() || analysis_.construction || !analysis_.stands()
                   ? finished()
                   : lesson_.story->conclusion;
    }
    return "";
  }

 private:
  const Figure& figure() const { return *analysis_.figure; }
  std::string force_name(ExternalId id) const { return structure_.describe(structure_.force_of(id)); }

  std::string run_of_spaces(bool outer) const {
    std::vector<SpaceId> ids;
    for (const SpaceId id : figure().spaces.ids()) {
      if (figure().spaces[id].outer == outer) ids.push_back(id);
    }
    if (ids.size() == 1) return wording_.space(ids[0]);
    return fmt::format("{} {} {}", wording_.space(ids.front()), ids.size() == 2 ? "and" : "to",
                       wording_.space(ids.back()));
  }

  std::string problem() const {
    if (analysis_.construction)
      return "The problem: find every unknown force by drawing alone. A force is shown by a line, parallel to it and "
             "as long as it is large.";
    if (analysis_.resultant && !analysis_.resultant->forces.empty()) {
      return fmt::format("The problem: find the one force that does the work of this {} system.",
                         system_name(analysis_.resultant->system));
    }
    return "There is nothing to construct yet.";
  }

  std::string outer_spaces() const {
    const Part& part = figure().parts.front();
    if (part.externals.empty())
      return fmt::format("No force divides the outside, so it is one space: {}.", run_of_spaces(true));
    const bool led = std::ranges::any_of(figure().arrow_places, &ArrowPlace::led);
    return fmt::format(
        "The lines of the external forces divide the outside into spaces. Letter them {}, {}, starting after {}.{}",
        reading_name(figure()), run_of_spaces(true), structure_.describe(part.externals.back()),
        led ? " A force on an inner joint is first led to the outside along a dashed line." : "");
  }

  std::string inner_spaces() const {
    const ForceId first = Structure::force_of(MemberId(0));
    return fmt::format(
        "Name the spaces inside, from left to right: {}. Every member now lies between two spaces and is called after "
        "them: {} is {}.{}",
        run_of_spaces(false), structure_.describe(first), wording_.spaces(first),
        figure().crossings.empty()
            ? ""
            : " Where lines cross, imagine a joint: the stretches on either side carry the same force.");
  }

  std::string stall() const {
    std::string text = "The construction stalls: no new point lies on two known lines that cross.";
    const ForceId force = figure().stretches[stretches_drawn(analysis_.construction->steps[slide_.index])[0]].force;
    if (!structure_.is_member(force)) return text;
    const PlacedMember& member = structure_.members[Structure::member_of(force)];
    std::vector<ForceId> fewest;
    JointId stuck;
    for (const JointId joint : {member.first, member.second}) {
      std::vector<ForceId> unknowns = unknowns_at(analysis_, lesson_, joint, slide_.steps_done);
      if (unknowns.size() < 3 || (!fewest.empty() && fewest.size() <= unknowns.size())) continue;
      fewest = std::move(unknowns);
      stuck = joint;
    }
    if (fewest.empty()) return text;
    std::vector<std::string> names;
    names.reserve(fewest.size());
    for (const ForceId id : fewest) names.push_back(wording_.spaces(id));
    return text + fmt::format(" Joint {} has {}, {}, and a force polygon can find only two.", wording_.joint(stuck),
                              counted(fewest.size(), "unknown force"), listed(names));
  }

  std::string miss() const {
    const Stretch& stretch = figure().stretches[stretches_drawn(analysis_.construction->steps[slide_.index])[0]];
    return fmt::format("Now test the trial. The line for {} ({}), drawn from {}, should end at {}. It misses by {}.",
                       wording_.spaces(stretch.from, stretch.to), structure_.describe(stretch.force),
                       wording_.point(stretch.from), wording_.point(stretch.to),
                       wording_.force(length(analysis_.construction->marks[slide_.index].gap->vector())));
  }

  std::string string_start() const {
    if (!analysis_.construction) return "Start anywhere";
    const ReactionFunicular& reactions = *analysis_.construction->funicular;
    const std::string pin = force_name(reactions.pinned[0]);
    if (reactions.pinned.size() == 2)
      return fmt::format("Start where the lines of {} and {} meet, as the two act there like a pin", pin,
                         force_name(reactions.pinned[1]));
    if (reactions.parallel) return fmt::format("The forces are all parallel, so start anywhere on the line of {}", pin);
    return fmt::format("Start at the pin, the one point known to be on the line of {}", pin);
  }

  std::string string() const {
    const Funicular& funicular = *funicular_of(analysis_);
    const std::size_t index = slide_.index;
    std::string end;
    if (index < funicular.loads.size()) {
      end = ", to the line of " + (analysis_.resultant ? fmt::format("F{}", funicular.loads[index].id.index() + 1)
                                                       : force_name(funicular.loads[index].id));
    } else if (analysis_.construction) {
      end = ", to the line of " + force_name(analysis_.construction->funicular->roller);
    }
    return fmt::format("{}. Draw string {} parallel to ray {}{}.", index == 0 ? string_start() : "Go on from there",
                       index + 1, index + 1, end);
  }

  std::string split() const {
    const ReactionFunicular& funicular = *analysis_.construction->funicular;
    std::vector<std::string> found;
    for (const AppliedForce& reaction : funicular.reactions) {
      found.push_back(
          fmt::format("{} is {}", force_name(reaction.id),
                      wording_.vector(analysis_.graphical.externals[reaction.id].whole().value_or(reaction.force))));
    }
    return fmt::format(
        "Through the pole draw a parallel to the closing line. Where it meets the direction of {}, drawn from the end "
        "of the load line, it divides the reactions: {}.",
        force_name(funicular.roller), listed(found));
  }

  std::string closure() const {
    const Construction& construction = *analysis_.construction;
    std::vector<std::string> open;
    for (const SpaceId id : construction.points.ids()) {
      if (construction.points[id].locus) open.push_back(wording_.point(id));
    }
    if (!open.empty())
      return fmt::format(
          "Nothing is left to test the trial, so statics does not fix {}: the diagram closes wherever the trial is "
          "put. The structure is indeterminate.",
          listed(open));
    if (wording_.sense(construction.error_of_closure * 1e-2) == Sense::zero)
      return "Every point is found and the diagram closes: each joint’s forces form a closed polygon, so each joint is "
             "in equilibrium.";
    return fmt::format(
        "Every point is found, but the diagram does not quite close. The error of closure is {}, {}% of the largest "
        "force.",
        wording_.force(construction.error_of_closure),
        brief(100 * construction.error_of_closure / construction.forces.largest(), 2));
  }

  std::string reading() const {
    std::string text = fmt::format("Read joint {} {}.", wording_.joint(*slide_.joint), reading_name(figure()));
    for (const Spoke& spoke : figure().spokes[*slide_.joint]) {
      const MemberId member = Structure::member_of(spoke.force);
      if (!structure_.is_member(spoke.force) || std::ranges::find(slide_.members, member) == slide_.members.end())
        continue;
      const double force = *analysis_.graphical.members[member];
      const std::string from = wording_.point(spoke.from);
      const std::string to = wording_.point(spoke.to);
      if (wording_.sense(force) == Sense::zero) {
        text += fmt::format(" Points {} and {} coincide, so {} carries nothing.", from, to, wording_.member(member));
      } else {
        text += fmt::format(" From {} to {} {} the joint, so {} {}: {}.", from, to,
                            force > 0 ? "points away from" : "points toward", wording_.member(member),
                            force > 0 ? "pulls" : "pushes", wording_.member_force_in_words(force));
      }
    }
    return text;
  }

  std::string polygon_side() const {
    const AppliedForce& force = analysis_.resultant->forces[slide_.index];
    return fmt::format("{} lay off F{}, {}.",
                       slide_.index == 0 ? "Choose a force scale. From any point" : "From its tip",
                       force.id.index() + 1, wording_.vector(force.force));
  }

  std::string parallelogram() const {
    const ResultantConstruction& found = *analysis_.resultant;
    const std::string so_far = slide_.index == 1 ? fmt::format("F{}", found.forces[0].id.index() + 1) : "that diagonal";
    return fmt::format("{} the parallelogram on {} and F{}. Its diagonal, {}, does the work of both{}",
                       slide_.index == 1 ? "The parallelogram law gives the same. Complete" : "Now complete", so_far,
                       found.forces[slide_.index].id.index() + 1, wording_.vector(found.vertices[slide_.index + 1]),
                       slide_.index + 1 == found.forces.size() ? ": it is the resultant." : ".");
  }

  std::string resultant() const {
    const Vec2 sum = analysis_.resultant->resultant.force;
    if (sum == Vec2{}) return "The polygon closes, so the forces add up to no force.";
    return fmt::format(
        "Join the start to the last tip. That is the resultant R, {}, whatever the order of the forces. The "
        "equilibrant E is the same line the other way: it closes the polygon.",
        wording_.vector(sum));
  }

  std::string line_of_action() const {
    const ResultantConstruction& found = *analysis_.resultant;
    if (found.balanced)
      return "The first and last strings lie on one line, so the funicular polygon closes too: the forces balance.";
    if (!found.acts_through)
      return "The first and last strings are parallel and apart. " + resultant_in_words(found, wording_);
    return fmt::format(
        "The resultant acts through the point where the first and last strings meet. Its moment about the origin is "
        "{}.",
        wording_.moment(found.resultant.moment));
  }

  std::string finished() const {
    if (structure_.total_load() == 0) return "With no load, every force is zero.";
    if (analysis_.construction)
      return structure_.members.empty()
                 ? "The finished force polygon. Its sides run tip to tail, and it closes."
                 : "The finished diagram. Each line is parallel to its member, and its length is that member’s force.";
    if (analysis_.resultant) return resultant_in_words(*analysis_.resultant, wording_);
    return analysis_.stands() ? "No diagram could be constructed."
                              : "No force diagram closes, because the structure cannot carry these loads.";
  }

  const Analysis& analysis_;
  const Structure& structure_;
  const Wording& wording_;
  const Lesson& lesson_;
  const Slide& slide_;
};

}  // namespace

std::string caption(const Analysis& analysis, const Wording& wording, const Lesson& lesson, const Slide& slide) {
  return Captioner(analysis, wording, lesson, slide).text();
}

std::string reading_name(const Figure& figure) {
  return figure.reading == Reading::clockwise ? "clockwise" : "anticlockwise";
}

}  // namespace bowline
