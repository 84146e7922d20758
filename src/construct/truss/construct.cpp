#include "construct/truss/construct.hpp"

#include "geometry/rounding.hpp"

namespace bowline {
namespace {

double widest_gap(const std::vector<Step>& steps, const std::vector<Mark>& marks) {
  double widest = 0;
  for (std::size_t i = 0; i < steps.size(); ++i) {
    if (std::holds_alternative<step::Close>(steps[i])) widest = worse(widest, length(marks[i].gap->vector()));
  }
  return widest;
}

double extent(const Figure& figure, const Board& board) {
  Box box;
  for (const SpaceId space : figure.spaces.ids()) box.include(board.point(space).at);
  return box.diagonal();
}

/// Scales a force from the drawing along one direction, unless a trial that was never fixed still moves it.
std::optional<double> scale_off(const Board& board, ForceId force, std::optional<StretchId> measured, Vec2 direction) {
  if (!measured) return dot(board.known_force(force).known, direction);
  const SlidingPoint drawn = board.measure(*measured);
  const double still = board.stillness(board.speed(*measured));
  const bool open = std::ranges::any_of(
      drawn.slides, [&](const auto& slide) { return std::abs(dot(slide.rate, direction)) > still; });
  return open ? std::nullopt : std::optional(dot(drawn.at, direction));
}

Forces read_forces(const Structure& structure, const Board& board, const Plan& plan) {
  const auto read = [&](ForceId force, Vec2 direction) {
    return scale_off(board, force, plan.measured[force], direction);
  };
  Forces forces;
  for (const MemberId id : structure.members.ids())
    forces.members.add(read(Structure::force_of(id), structure.direction(id)));
  for (const ExternalId id : structure.externals.ids()) {
    forces.externals.add({read(structure.force_of(id), {1, 0}), read(structure.force_of(id), {0, 1})});
  }
  forces.clear_rounding_dust();
  return forces;
}

Construction read_board(const Structure& structure, const Figure& figure, const ConstructionOptions& options,
                        const Board& board, Plan plan) {
  Construction result{.funicular = board.funicular(),
                      .error_of_closure = widest_gap(plan.steps, plan.marks),
                      .forces = read_forces(structure, board, plan),
                      .given = IdVector<ForceId, bool>(figure.stretches_of.size())};
  result.steps = std::move(plan.steps);
  result.marks = std::move(plan.marks);
  for (const SpaceId space : figure.spaces.ids()) result.points.add(board.diagram_point(space));
  for (const Given& given : options.givens) result.given[given.unknown.force] = true;
  return result;
}

/// A shaky hand does not change which forces statics fixes, though it makes them all seem to slide a little.
void take_openness_from(const Construction& ideal, const Structure& structure, const Figure& figure, const Plan& plan,
                        Construction& drawn) {
  const auto copy = [&](ForceId force, Vec2 direction, const std::optional<double>& fixed,
                        std::optional<double>& value) {
    if (!plan.measured[force]) return;
    value = fixed ? std::optional(dot(drawn.vector(figure.stretches[*plan.measured[force]]), direction)) : std::nullopt;
  };
  for (const SpaceId space : figure.spaces.ids()) drawn.points[space].locus = ideal.points[space].locus;
  for (const MemberId id : structure.members.ids()) {
    copy(Structure::force_of(id), structure.direction(id), ideal.forces.members[id], drawn.forces.members[id]);
  }
  for (const ExternalId id : structure.externals.ids()) {
    copy(structure.force_of(id), {1, 0}, ideal.forces.externals[id].x, drawn.forces.externals[id].x);
    copy(structure.force_of(id), {0, 1}, ideal.forces.externals[id].y, drawn.forces.externals[id].y);
  }
  drawn.forces.clear_rounding_dust();
}

/// Any guess gives the same answer. One a fair way from the truth, yet on the sheet, shows the method best.
/// Returns whether there was any trial.
bool improve_guesses(const Figure& figure, const Board& board, std::vector<Step>& steps) {
  const double size = extent(figure, board);
  bool any = false;
  for (Step& step : steps) {
    auto* attempt = std::get_if<step::Try>(&step);
    if (attempt == nullptr || board.diagram_point(attempt->point).locus) continue;
    const Stretch& stretch = figure.stretches[attempt->stretch];
    const Vec2 along = board.known_force(stretch.force).direction;
    const Vec2 truth = board.point(attempt->point).at - board.point(stretch.across_from(attempt->point)).at;
    attempt->guess = truth - 0.16 * size * (dot(truth, along) < 0 ? -along : along);
    any = true;
  }
  return any;
}

}  // namespace

Construction redraw(const Structure& structure, const Figure& figure, const ConstructionOptions& options,
                    const Plan& plan, const std::optional<ReactionFunicular>& funicular) {
  Board board(structure, figure, known_forces_of(structure, options.givens), options.pencil);
  board.set_funicular(funicular);
  Plan drawn{.steps = plan.steps, .measured = plan.measured};
  for (const Step& step : plan.steps) drawn.marks.push_back(board.perform(step));
  return read_board(structure, figure, options, board, std::move(drawn));
}

Construction construct(const Structure& structure, const Figure& figure, const ConstructionOptions& options) {
  // The plan is made with an exact pencil: a shaky one would seem to fix trials that statics leaves open.
  Board exact(structure, figure, known_forces_of(structure, options.givens), Pencil{});
  Plan plan = plan_construction(structure, figure, options.preferences, exact);
  const bool closes = widest_gap(plan.steps, plan.marks) <=
                      std::max(100 * structure.tolerance, options.allowance) * extent(figure, exact);
  const bool guessed = improve_guesses(figure, exact, plan.steps);
  Construction result = guessed || options.pencil.error != 0
                            ? redraw(structure, figure, options, plan, exact.funicular())
                            : read_board(structure, figure, options, exact, plan);
  if (options.pencil.error != 0)
    take_openness_from(read_board(structure, figure, options, exact, plan), structure, figure, plan, result);
  result.closes = closes;
  if (!closes) result.forces = Forces::unsolved(structure);
  return result;
}

}  // namespace bowline
