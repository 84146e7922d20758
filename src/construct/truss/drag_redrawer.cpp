#include <algorithm>

#include "construct/truss/moved_joint.hpp"
#include "construct/truss/planar_map.hpp"

namespace bowline {
namespace {

/// Parallels that cut more finely than this call for a new plan.
constexpr double least_sine_to_redraw = 2e-3;

/// A `Board` for points that do not slide, which draws over the old marks and so allocates nothing.
class Tracing {
 public:
  Tracing(const Figure& figure, const IdVector<ForceId, KnownForce>& known_forces, Construction& construction)
      : figure_(figure), known_forces_(known_forces), construction_(construction) {}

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
  const KnownForce& known_force(StretchId stretch) const { return known_forces_[figure_.stretches[stretch].force]; }

  /// The known force of a stretch, taken in the sense that leads to `point`.
  Vec2 toward(SpaceId point, const Condition& along) const {
    const Vec2 force =
        along.source ? construction_.vector(figure_.stretches[*along.source]) : known_force(along.stretch).known;
    return figure_.stretches[along.stretch].to == point ? force : -force;
  }

  void place(SpaceId space, Vec2 point, Mark& mark) {
    construction_.points[space].at = mark.points[0].second.at = point;
  }

  bool draw(const step::Intersect& intersect, Mark& mark) {
    const SpaceId neighbour = intersect.shift ? across(intersect.shift->stretch, intersect.point) : intersect.point;
    const Vec2 shift = intersect.shift ? toward(intersect.point, *intersect.shift) : Vec2{};
    const auto meeting =
        intersection({at(across(intersect.first, intersect.point)), known_force(intersect.first).direction},
                     {at(across(intersect.second, neighbour)) + shift, known_force(intersect.second).direction},
                     least_sine_to_redraw);
    if (meeting) place(intersect.point, *meeting, mark);
    return meeting.has_value();
  }

  void draw(const Condition& closing, Mark& mark) {
    const Stretch& stretch = figure_.stretches[closing.stretch];
    Vec2 miss = construction_.vector(stretch) - toward(stretch.to, closing);
    if (!closing.source && known_force(closing.stretch).freedom != Freedom::none) {
      const Vec2 sideways = perpendicular(known_force(closing.stretch).direction);
      miss = dot(miss, sideways) * sideways;
    }
    mark.gap = Segment{at(stretch.to) - miss, at(stretch.to)};
    construction_.error_of_closure = std::max(construction_.error_of_closure, length(miss));
  }

  const Figure& figure_;
  const IdVector<ForceId, KnownForce>& known_forces_;
  Construction& construction_;
};

/// Does one step on the board, where points can slide, after copying to it the points that the step reads.
void draw_sliding(const Figure& figure, const Step& step, Board& board, Construction& construction, Mark& mark) {
  const auto copy = [&](StretchId id) {
    for (const SpaceId space : {figure.stretches[id].from, figure.stretches[id].to})
      board.copy_point(space, construction.points[space].at);
  };
  const auto copy_both = [&](const Condition& condition) {
    copy(condition.stretch);
    if (condition.source) copy(*condition.source);
  };
  std::visit(Overloaded{[&](const step::LayOff& lay_off) { copy_both(lay_off.along); },
                        [&](const step::Intersect& intersect) {
                          copy(intersect.first);
                          copy(intersect.second);
                          if (intersect.shift) copy_both(*intersect.shift);
                        },
                        [&](const step::Try& attempt) { copy(attempt.stretch); },
                        [&](const step::Fix& fix) { copy_both(fix.condition); },
                        [&](const step::Close& close) { copy_both(close.condition); }, [](const auto&) {}},
             step);
  mark = board.perform(step);
  for (const auto& [space, point] : mark.points) construction.points[space] = point;
  if (std::holds_alternative<step::Close>(step))
    construction.error_of_closure = std::max(construction.error_of_closure, length(mark.gap->vector()));
}

}  // namespace

bool DragRedrawer::redraw_funicular(JointId moved, ReactionFunicular& funicular) {
  const auto has_moved = [&](const AppliedForce& force) { return structure_.externals[force.id].joint == moved; };
  if (std::ranges::any_of(funicular.reactions, has_moved)) return false;
  bool stale = false;
  for (AppliedForce& load : funicular.polygon.loads) {
    if (!has_moved(load)) continue;
    load.at = structure_.joints[moved].at - funicular.origin;
    stale = true;
  }
  if (stale) draw_reactions(structure_, board_.known_forces(), funicular, {});
  for (const AppliedForce& reaction : funicular.reactions) {
    const ForceId force = structure_.force_of(reaction.id);
    board_.revise(force, {reaction.force, board_.known_force(force).direction, Freedom::none});
  }
  return true;
}

bool DragRedrawer::redraw_steps(Construction& construction) {
  construction.error_of_closure = 0;
  board_.forget_trials();
  Tracing tracing(figure_, board_.known_forces(), construction);
  std::size_t open_trials = 0;
  for (std::size_t i = 0; i < construction.steps.size(); ++i) {
    const Step& step = construction.steps[i];
    if (const auto* attempt = std::get_if<step::Try>(&step))
      open_trials +=
          board_.known_force(figure_.stretches[attempt->stretch].force).freedom == Freedom::any_direction ? 2U : 1U;
    if (open_trials > 0 && !std::holds_alternative<step::Substitute>(step)) {
      draw_sliding(figure_, step, board_, construction, construction.marks[i]);
    } else if (!tracing.draw(step, construction.marks[i])) {
      return false;
    }
    if (std::holds_alternative<step::Fix>(step)) --open_trials;
  }
  return open_trials == 0;
}

bool DragRedrawer::redraw(JointId moved, Construction& construction) {
  if (construction.funicular && !redraw_funicular(moved, *construction.funicular)) return false;
  for (const Spoke& spoke : figure_.spokes[moved]) {
    if (structure_.is_member(spoke.force))
      board_.revise(spoke.force, {{}, structure_.direction(Structure::member_of(spoke.force)), Freedom::along_line});
  }
  try {
    if (!redraw_steps(construction)) return false;
  } catch (const ConstructionLimit&) {
    return false;
  }
  const auto drawn = [&](ForceId force) { return construction.vector(figure_.stretches[figure_.outermost(force)]); };
  for (const MemberId id : structure_.members.ids()) {
    const ForceId force = Structure::force_of(id);
    construction.forces.members[id] = dot(drawn(force), board_.known_force(force).direction);
  }
  for (const ExternalId id : structure_.externals.ids()) {
    if (structure_.externals[id].kind != ExternalKind::load)
      construction.forces.externals[id] = PartialForce::of(drawn(structure_.force_of(id)));
  }
  construction.forces.clear_rounding_dust();
  return true;
}

}  // namespace bowline
