#include "marking/key.hpp"

#include "marking/hung_cables.hpp"
#include "model/input_error.hpp"

namespace bowline {
namespace {

double largest_answer(const Analysis& analysis) {
  if (!analysis.stands())
    throw InputError("the structure cannot carry its loads, so there is no answer to mark against");
  const double largest = analysis.numeric.forces.largest();
  if (largest == 0) throw InputError("the structure has no load, so there is no answer to mark against");
  for (const PlacedCable& cable : analysis.structure.cables) {
    if (cable.total_load() == 0)
      throw InputError("nothing hangs on " + cable.name + ", so there is no answer to mark against");
  }
  return largest;
}

}  // namespace

Key::Key(const Analysis& solved)
    : analysis(solved),
      in_plane(!solved.structure.spatial),
      wording(solved),
      largest_force(largest_answer(solved)),
      questions(questions_for(solved, in_plane)),
      names(solved.structure, questions),
      questions_on(solved.structure.force_ids().size()),
      funicular(funicular_task(solved)) {
  for (std::size_t i = 0; i < questions.size(); ++i) {
    if (questions[i].force) questions_on[*questions[i].force].push_back(i);
  }
  if (analysis.figure) {
    stretches = analysis.figure->stretches;
    between_strips = IdVector<SpaceId, bool>(analysis.figure->spaces.size());
    for (const ForceId id : analysis.figure->forces()) forces.add(analysis.figure->describe(analysis.structure, id));
  }
  add_guides();
  if (!analysis.construction) return;
  for (const CableId id : analysis.structure.cables.ids()) {
    if (analysis.has_own_diagram(id) && hung_cables.size() < most_funicular_loads)
      hung_cables.push_back(std::make_shared<HungCable>(analysis.structure, id));
  }
  const bool is_one_figure = !(funicular && funicular->needs_strings) &&
                             !(analysis.structure.is_free_system() && analysis.structure.members.empty());
  if (is_one_figure) join_strips();
  add_sample();
  if (!is_one_figure) return;
  for (const ForceId id : forces.ids()) {
    if (forces[id].role == ForceRole::load && analysis.figure->has_line(id) &&
        !between_strips[stretches[analysis.figure->outermost(id)].from])
      loads.push_back(id);
  }
  add_points();
  add_polygons();
}

void Key::add_guides() {
  const Structure& structure = analysis.structure;
  if (!in_plane || structure.joints.size() < 2 || structure.externals.size() > 2 * most_funicular_loads ||
      (structure.bodies.empty() && structure.cables.empty() && !structure.members.empty()))
    return;
  for (const ExternalId id : structure.externals.ids()) {
    const External& external = structure.externals[id];
    if (external.freedom != Freedom::any_direction && !external.cable)
      guides.push_back({{structure.joints[external.joint].at, external.direction},
                        structure.describe(structure.force_of(id)),
                        external.kind == ExternalKind::load});
  }
  for (const PlacedCable& cable : structure.cables) {
    for (std::size_t i = 0; i < cable.loads.size() && i < most_funicular_loads; ++i)
      guides.push_back({{cable.below_chord(cable.loads[i].x, 0), {0, cable.loads[i].force < 0 ? 1.0 : -1.0}},
                        "load " + std::to_string(i + 1),
                        true});
  }
  for (const FigureForce& force : forces) {
    if (force.role == ForceRole::load && force.direction && (force.strip || force.body))
      guides.push_back({{force.at, *force.direction}, force.name, true});
  }
  if (!funicular) return;
  const auto upright = funicular->across ? funicular->across : common_direction(funicular->loadings[0]);
  if (!upright || !funicular->needs_strings) return;
  for (const FunicularTask::Prop& prop : funicular->props) {
    if (!prop.direction) guides.push_back({{prop.at, *upright}, "the line through " + prop.name});
  }
  for (const FunicularTask::Waypoint& point : funicular->waypoints)
    guides.push_back({{point.at, *upright}, "the line through " + point.name});
}

/// A row goes from one strip to the last that only other loads part it from.
void Key::join_strips() {
  const Figure& figure = *analysis.figure;
  IdVector<SpaceId, int> borders(figure.spaces.size());
  for (const Stretch& stretch : stretches) {
    for (const SpaceId end : {stretch.from, stretch.to}) ++borders[end];
  }
  const auto is_strip = [&](ForceId id) { return forces[id].role == ForceRole::load && forces[id].body; };
  const auto goes_on = [&](ForceId id) {
    return forces[id].role == ForceRole::load && borders[stretches[figure.outermost(id)].from] == 2;
  };
  for (const Part& part : figure.parts) {
    const auto end = part.externals.end();
    for (auto first = part.externals.begin(); (first = std::find_if(first, end, is_strip)) != end;) {
      auto last = std::find_if_not(first + 1, end, goes_on);
      while (!is_strip(last[-1])) --last;
      join_row({first, last});
      first = last;
    }
  }
}

void Key::join_row(std::span<const ForceId> row) {
  const Figure& figure = *analysis.figure;
  Stretch& whole = stretches[figure.outermost(row[0])];
  before_strips.push_back(whole.from);
  if (row.size() == 1) return;
  Equivalent sum{forces[row[0]].at};
  for (const ForceId id : row) sum += {forces[id].at, true_vector(figure.outermost(id))};
  for (const ForceId id : row.subspan(1)) {
    Stretch& next = stretches[figure.outermost(id)];
    whole.to = std::exchange(next.to, next.from);
    between_strips[next.from] = true;
  }
  FigureForce& force = forces[row[0]];
  const bool all_spread = std::ranges::all_of(row, [&](ForceId id) { return forces[id].body.has_value(); });
  force.name = (all_spread ? "the spread load on " : "the sum of the loads along ") +
               analysis.structure.bodies[*force.body].name;
  const Line line = LoadPiece{0, sum}.line();
  std::tie(force.at, force.direction) = std::pair(line.point, line.direction);
}

void Key::add_polygons() {
  const Structure& structure = analysis.structure;
  const Figure& figure = *analysis.figure;
  polygons_at = IdVector<SpaceId, std::vector<std::size_t>>(figure.spaces.size());
  // A couple that is still to be found would take up any moment.
  const auto is_held = [&](std::optional<BodyId> body) {
    return std::ranges::any_of(structure.couples, [&](const Couple& couple) {
      return couple.kind != ExternalKind::load && (!body || couple.body == body);
    });
  };
  for (const BodyId id : figure.body_spokes.ids()) {
    if (is_held(id)) continue;
    RigidPolygon& polygon = polygons.emplace_back(RigidPolygon{"body " + structure.bodies[id].name});
    for (const Spoke& spoke : figure.body_spokes[id]) {
      if (between_strips[spoke.from]) continue;
      polygon.sides.push_back({spoke.from,
                               between_strips[spoke.to] ? stretches[figure.outermost(spoke.force)].to : spoke.to,
                               spoke.joint ? structure.joints[*spoke.joint].at : forces[spoke.force].at});
    }
  }
  if (structure.bodies.size() + structure.members.size() > 1 && !structure.bodies.empty() && !is_held(std::nullopt)) {
    for (const Part& part : figure.parts) {
      RigidPolygon& polygon = polygons.emplace_back(RigidPolygon{"the whole structure"});
      for (const ForceId force : part.externals) {
        const Stretch& stretch = stretches[figure.outermost(force)];
        if (!between_strips[stretch.from]) polygon.sides.push_back({stretch.from, stretch.to, forces[force].at});
      }
    }
  }
  for (std::size_t i = 0; i < polygons.size(); ++i) {
    for (const RigidPolygon::Side& side : polygons[i].sides) polygons_at[side.to].push_back(i);
  }
}

void Key::add_points() {
  const Figure& figure = *analysis.figure;
  stretches_at = IdVector<SpaceId, std::vector<StretchId>>(figure.spaces.size());
  for (const bool members : {false, true}) {
    for (const StretchId id : stretches.ids()) {
      const Stretch& stretch = stretches[id];
      if (stretch.from == stretch.to || is_outside(id) == members) continue;
      for (const SpaceId end : {stretch.from, stretch.to}) stretches_at[end].push_back(id);
    }
  }
  // The load line goes in the order of its drawing, as the point between the reactions comes last.
  on_load_line = IdVector<SpaceId, bool>(stretches_at.size());
  for (const Mark& mark : analysis.construction->marks) {
    if (mark.points.empty()) continue;
    const auto& [id, point] = mark.points[0];
    if (figure.is_free_pole(id)) continue;
    if (!figure.spaces[id].outer || point.locus) break;
    if (!on_load_line[id]) points.push_back(id);
    on_load_line[id] = true;
  }
  for (const bool outer : {false, true}) {
    for (const SpaceId id : figure.spaces.ids()) {
      if (figure.spaces[id].outer == outer && !on_load_line[id]) points.push_back(id);
    }
  }
  std::erase_if(points, [&](SpaceId id) {
    return analysis.construction->points[id].locus || figure.is_free_pole(id) || between_strips[id];
  });
}

void Key::add_sample() {
  constexpr std::size_t most_of_a_kind = 20;
  // The reactions have a list of their own, as among equal loads they alone show where the letters begin.
  std::array<std::vector<StretchId>, 3> kinds;
  for (const StretchId id : stretches.ids()) {
    if (!between_strips[stretches[id].from]) kinds.at(!is_outside(id) ? 2 : is_load(id) ? 0 : 1).push_back(id);
  }
  for (const std::vector<StretchId>& lines : kinds) {
    const std::size_t count = std::min(lines.size(), most_of_a_kind);
    for (std::size_t i = 0; i < count; ++i) sample.push_back(lines[i * lines.size() / count]);
  }
}

}  // namespace bowline
