#include <fmt/format.h>

#include "lessons/playback/diagram_slides.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

class StepCaptioner {
 public:
  StepCaptioner(const Analysis& analysis, const Wording& wording, std::size_t index)
      : analysis_(analysis),
        structure_(analysis.structure),
        figure_(*analysis.figure),
        construction_(*analysis.construction),
        wording_(wording),
        mark_(construction_.marks[index]) {}

  std::string operator()(const step::Start& start) const {
    return fmt::format(
        "Each space becomes a point of the force diagram. Choose a force scale, and mark point {} anywhere.",
        name_of(start.point));
  }

  std::string operator()(const step::LayOff& lay_off) const {
    const Stretch& stretch = figure_.stretches[lay_off.along.stretch];
    const std::string from = name_of(stretch.across_from(lay_off.point));
    const std::string to = name_of(lay_off.point);
    const std::string force = describe(stretch);
    if (lay_off.along.source) {
      const Stretch& source = figure_.stretches[*lay_off.along.source];
      return fmt::format(
          "{} carries one force all along, so {} is equal and parallel to {}. Transfer that length from {} with "
          "dividers, to find {}.",
          capitalised(force), line(stretch), line(source), from, to);
    }
    if (figure_.laid_off && !construction_.value(structure_, stretch.force))
      return fmt::format(
          "Statics does not fix {}, which is {}. Any length of it closes the diagram as well as another.", force,
          line(stretch));
    const std::string value = wording_.vector(construction_.vector(stretch));
    const std::string way = lay_off.point == stretch.to ? fmt::format("from {} to find {}", from, to)
                                                        : fmt::format("backward from {} to find {}", from, to);
    if (structure_.is_member(stretch.force) &&
        (construction_.given[stretch.force] || analysis_.is_slack(Structure::member_of(stretch.force)))) {
      const MemberId member = Structure::member_of(stretch.force);
      if (analysis_.is_slack(member))
        return fmt::format("Cable {} is slack and carries nothing, so {} falls on {}.", wording_.member(member), to,
                           from);
      return fmt::format("Statics cannot fix {}, so it is taken as given: {}. Lay it off {}.", force,
                         wording_.member_force_in_words(construction_.forces.members[member].value_or(0)), way);
    }
    return fmt::format("{} lies between spaces {} and {}. Lay off {}, {}{}, {}.", capitalised(force),
                       wording_.space(stretch.from), wording_.space(stretch.to), line(stretch), value,
                       construction_.given[stretch.force] ? " (taken as given)" : "", way);
  }

  std::string operator()(const step::FindReactions& /*find*/) const {
    return "Find the reactions by a funicular polygon.";
  }

  std::string operator()(const step::Intersect& intersect) const {
    std::string text =
        intersect.joint ? fmt::format("At joint {}: through", wording_.joint(*intersect.joint)) : "Through";
    text +=
        fmt::format(" {} draw a parallel to {}", known_end(intersect.first, intersect.point), named(intersect.first));
    if (intersect.shift) {
      const Stretch& shift = figure_.stretches[intersect.shift->stretch];
      text += fmt::format(". From {} step off the known force {}, and through its end draw a parallel to {}",
                          known_end(intersect.second, shift.across_from(intersect.point)),
                          wording_.spaces(shift.from, shift.to), named(intersect.second));
    } else {
      text += fmt::format(", and through {} a parallel to {}", known_end(intersect.second, intersect.point),
                          named(intersect.second));
    }
    text += fmt::format(". They meet at {}", name_of(intersect.point));
    if (mark_.points[0].second.locus)
      return text + "′, which is only as right as the trial: it slides along its dashed locus as the trial does.";
    for (const StretchId id : {intersect.first, intersect.second}) {
      const Stretch& stretch = figure_.stretches[id];
      if (intersect.shift || wording_.sense(length(construction_.vector(stretch))) != Sense::zero ||
          construction_.points[stretch.across_from(intersect.point)].locus)
        continue;
      return text +
             fmt::format(", which falls on {}: {} carries nothing.", known_end(id, intersect.point), describe(stretch));
    }
    return text + ".";
  }

  std::string operator()(const step::Try& attempt) const {
    const std::string point = name_of(attempt.point);
    const ForceId force = figure_.stretches[attempt.stretch].force;
    if (!structure_.is_member(force) &&
        structure_.externals[structure_.external_of(force)].freedom == Freedom::any_direction &&
        !construction_.given[force]) {
      return fmt::format(
          "Point {0} lies beyond a pin, and could be anywhere. Put a trial point {0}′ anywhere, and carry on as if it "
          "were right.",
          point);
    }
    return fmt::format(
        "Point {0} must lie on the parallel to {1} through {2}. Put a trial point {0}′ anywhere on that line, and "
        "carry on as if it were right.",
        point, named(attempt.stretch), known_end(attempt.stretch, attempt.point));
  }

  std::string operator()(const step::Substitute& substitute) const {
    return fmt::format(
        "Imagine {} and {} replaced by one substitute member, {}-{}. Parallels to {} and {} now give a temporary "
        "point. From it, a parallel to the substitute meets the parallel to {} at {}. The swap does not change that "
        "member’s force, so {} is right: put the real members back.",
        wording_.member(substitute.removed.first), wording_.member(substitute.removed.second),
        wording_.joint(substitute.ends.first), wording_.joint(substitute.ends.second), named(substitute.first),
        named(substitute.second), named(substitute.third), name_of(substitute.point), name_of(substitute.point));
  }

  std::string operator()(const step::Fix& fix) const {
    std::vector<std::string> settled;
    for (const auto& [space, point] : mark_.points) {
      if (!point.locus) settled.push_back(name_of(space));
    }
    const std::string slide = fmt::format(
        "Each trial point moves on a straight locus, and the gap changes in proportion. Slide them together until {} "
        "closes",
        line(figure_.stretches[fix.condition.stretch]));
    if (settled.empty()) return slide + ". That uses up one trial; the points still hang on another.";
    return slide + fmt::format(": that gives the true {}.", listed(settled));
  }

  std::string operator()(const step::Close& close) const {
    const Stretch& stretch = figure_.stretches[close.condition.stretch];
    const double gap = length(mark_.gap->vector());
    const bool closed = wording_.sense(gap * 1e-2) == Sense::zero;
    const std::string to = name_of(stretch.to);
    if (is_external(figure_.role(structure_, stretch.force))) {
      return fmt::format("Last comes {}, {}. It leads from {} back to {}{}", describe(stretch), line(stretch),
                         name_of(stretch.from), to,
                         closed ? ": the forces on the whole structure form a closed polygon."
                                : fmt::format(", but misses by {}.", wording_.force(gap)));
    }
    return fmt::format("Both points of {} are already found, so it is a check. Its parallel through {} {}",
                       named(close.condition.stretch), name_of(stretch.from),
                       closed ? fmt::format("passes through {}, as it should.", to)
                              : fmt::format("misses {} by {}.", to, wording_.force(gap)));
  }

 private:
  std::string line(const Stretch& stretch) const { return italic(wording_.points(stretch.from, stretch.to)); }
  std::string describe(const Stretch& stretch) const { return figure_.describe(structure_, stretch.force).name; }
  std::string name_of(SpaceId point) const { return italic(wording_.point(point)); }
  std::string known_end(StretchId id, SpaceId found) const { return name_of(figure_.stretches[id].across_from(found)); }
  std::string named(StretchId id) const {
    const Stretch& stretch = figure_.stretches[id];
    return fmt::format("{} ({})", wording_.spaces(stretch.from, stretch.to), describe(stretch));
  }

  const Analysis& analysis_;
  const Structure& structure_;
  const Figure& figure_;
  const Construction& construction_;
  const Wording& wording_;
  const Mark& mark_;
};

}  // namespace

std::string step_caption(const Analysis& analysis, const Wording& wording, std::size_t index) {
  return std::visit(StepCaptioner(analysis, wording, index), analysis.construction->steps[index]);
}

}  // namespace bowline
