#include <algorithm>

#include "construct/moved_joint.hpp"

namespace bowline {
namespace {

/// Parallels that cut more finely than this call for a new plan.
constexpr double least_sine = 2e-3;

/// A `Board` for points that do not slide, which draws over the old marks and so allocates nothing.
class Tracing {
 public:
  Tracing(const Figure& figure, const IdVector<ForceId, Prior>& priors, Construction& construction)
      : figure_(figure), priors_(priors), construction_(construction) {}

  bool draw(const Step& step, Mark& mark) {
    if (const auto* intersect = std::get_if<step::Intersect>(&step)) return draw(*intersect, mark);
    if (const auto* lay_off = std::get_if<step::LayOff>(&step)) {
      place(lay_off->point, at(across(lay_off->along.stretch, lay_off->point)) + toward(lay_off->point, lay_off->along),
            mark);
      return true;
    }
    if (const auto* close = std::get_if<step::Close>(&step)) {
      draw(close->condition, mark);
      return true;
    }
    return std::holds_alternative<step::Start>(step) || std::holds_alternative<step::FindReactions>(step);
  }

 private:
  Vec2 at(SpaceId space) const { return construction_.points[space].at; }
  SpaceId across(StretchId stretch, SpaceId space) const { return figure_.stretches[stretch].across_from(space); }
  const Prior& prior(StretchId stretch) const { return priors_[figure_.stretches[stretch].force]; }

  /// The known force of a stretch, taken in the sense that leads to `point`.
  Vec2 toward(SpaceId point, const Condition& along) const {
    const Vec2 force =
        along.source ? construction_.vector(figure_.stretches[*along.source]) : prior(along.stretch).known;
    return figure_.stretches[along.stretch].to == point ? force : -force;
  }

  void place(SpaceId space, Vec2 point, Mark& mark) {
    construction_.points[space].at = mark.points[0].second.at = point;
  }

  bool draw(const step::Intersect& intersect, Mark& mark) {
    const SpaceId neighbour = intersect.shift ? across(intersect.shift->stretch, intersect.point) : intersect.point;
    const Vec2 shift = intersect.shift ? toward(intersect.point, *intersect.shift) : Vec2{};
    const auto meeting =
        intersection({at(across(intersect.first, intersect.point)), prior(intersect.first).direction},
                     {at(across(intersect.second, neighbour)) + shift, prior(intersect.second).direction}, least_sine);
    if (meeting) place(intersect.point, *meeting, mark);
    return meeting.has_value();
  }

  void draw(const Condition& closing, Mark& mark) {
    const Stretch& stretch = figure_.stretches[closing.stretch];
    Vec2 miss = construction_.vector(stretch) - toward(stretch.to, closing);
    if (!closing.source && prior(closing.stretch).freedom != Freedom::none) {
      const Vec2 sideways = perpendicular(prior(closing.stretch).direction);
      miss = dot(miss, sideways) * sideways;
    }
    mark.gap = Segment{at(stretch.to) - miss, at(stretch.to)};
    construction_.error_of_closure = std::max(construction_.error_of_closure, length(miss));
  }

  const Figure& figure_;
  const IdVector<ForceId, Prior>& priors_;
  Construction& construction_;
};

}  // namespace

bool Retracer::redraw_funicular(const Structure& structure, JointId moved, ReactionFunicular& funicular) {
  const auto has_moved = [&](const AppliedForce& force) { return structure.externals[force.id].joint == moved; };
  if (std::ranges::any_of(funicular.reactions, has_moved)) return false;
  bool stale = false;
  for (AppliedForce& load : funicular.polygon.loads) {
    if (!has_moved(load)) continue;
    load.at = structure.joints[moved].at - funicular.origin;
    stale = true;
  }
  if (stale) draw_reactions(structure, priors_, funicular, {});
  for (const AppliedForce& reaction : funicular.reactions) {
    Prior& prior = priors_[structure.force_of(reaction.id)];
    prior.known = reaction.force;
    prior.freedom = Freedom::none;
  }
  return true;
}

bool Retracer::redraw(const Structure& structure, const Figure& figure, JointId moved, Construction& construction) {
  if (!construction.funicular || !redraw_funicular(structure, moved, *construction.funicular)) return false;
  for (const Spoke& spoke : figure.spokes[moved]) {
    if (structure.is_member(spoke.force))
      priors_[spoke.force].direction = structure.direction(Structure::member_of(spoke.force));
  }
  construction.error_of_closure = 0;
  Tracing tracing(figure, priors_, construction);
  for (std::size_t i = 0; i < construction.steps.size(); ++i) {
    if (!tracing.draw(construction.steps[i], construction.marks[i])) return false;
  }
  for (const MemberId id : structure.members.ids()) {
    const ForceId force = Structure::force_of(id);
    construction.forces.members[id] =
        dot(construction.vector(figure.stretches[figure.outermost(force)]), priors_[force].direction);
  }
  for (const AppliedForce& reaction : construction.funicular->reactions)
    construction.forces.externals[reaction.id] = PartialForce::of(reaction.force);
  construction.forces.clear_rounding_dust();
  return true;
}

}  // namespace bowline
