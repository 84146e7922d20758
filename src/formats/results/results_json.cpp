#include <utility>

#include "analysis/words/explanation.hpp"
#include "formats/results/forces_json.hpp"
#include "formats/results/results.hpp"
#include "formats/results/spatial_json.hpp"
#include "kinds/kinds.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

constexpr int open_levels = 3;

Json texts(const std::vector<std::string>& strings) {
  Json list = Json::list();
  for (const std::string& text : strings) list.items.push_back(Json::of(text));
  return list;
}

Json unknown_json(const Structure& structure, const Unknown& unknown) {
  Json json = Json::object();
  if (structure.is_member(unknown.force)) {
    json.set("member", Json::of(structure.members[Structure::member_of(unknown.force)].name));
  } else {
    json.set("at", Json::of(structure.joints[structure.externals[structure.external_of(unknown.force)].joint].name));
    json.set("direction",
             structure.spatial
                 ? json_of(structure.spatial->externals[structure.external_of(unknown.force)].lines[unknown.line])
                 : Json::of(unknown.direction));
  }
  return json;
}

Json classification_json(const Analysis& analysis, const Explanation& explanation) {
  const Solution& numeric = analysis.numeric;
  const Structure& structure = analysis.structure;
  Json json = Json::object();
  json.set("verdict", Json::of(verdict_name(numeric.classification.verdict())));
  json.set("redundancies", Json::of(numeric.classification.redundancies));
  json.set("mechanisms", Json::of(numeric.classification.mechanisms));
  json.set("equilibrium", Json::flag(numeric.classification.equilibrium && !analysis.slips()));
  json.set("imbalance", Json::of(numeric.imbalance));
  json.set("explanation", texts(explanation.sentences));
  Json redundants = Json::list();
  for (const Unknown& unknown : numeric.redundants) redundants.items.push_back(unknown_json(structure, unknown));
  json.set("redundants", std::move(redundants));
  Json slack = Json::list();
  for (const MemberId id : numeric.slack) slack.items.push_back(Json::of(structure.members[id].name));
  json.set("slack", std::move(slack));
  Json motion = numeric.motion.empty() && numeric.spatial_motion.empty() ? Json{} : Json::object();
  for (const JointId id : numeric.spatial_motion.ids())
    motion.set(structure.joints[id].name, json_of(numeric.spatial_motion[id]));
  for (const JointId id : numeric.motion.ids()) motion.set(structure.joints[id].name, Json::of(numeric.motion[id]));
  json.set("motion", std::move(motion));
  return json;
}

Json cross_check_json(const Analysis& analysis) {
  const CrossCheck& check = analysis.check;
  Json json = Json::object();
  json.set("max_relative_error", Json::of(check.max_relative_error));
  json.set("agrees", check.agrees() || check.disagrees() ? Json::flag(check.agrees()) : Json{});
  json.set("numeric_only", Json::flag(!analysis.construction_limit.empty()));
  json.set("error_of_closure", analysis.construction ? Json::of(analysis.construction->error_of_closure) : Json{});
  json.set("calculated_guesses", Json::of(analysis.calculated_guesses));
  Json given = Json::list();
  for (const Given& each : analysis.numeric.givens)
    given.items.push_back(unknown_json(analysis.structure, each.unknown));
  json.set("given", std::move(given));
  return json;
}

/// A truss's as the model lists them, and any others in the order of reading.
std::vector<ForceId> externals_listed(const Analysis& analysis) {
  std::vector<ForceId> forces;
  for (const Part& part : analysis.figure->parts)
    forces.insert(forces.end(), part.externals.begin(), part.externals.end());
  if (analysis.draws_by_parallels()) std::ranges::sort(forces);
  return forces;
}

Json own_diagram_json(const Analysis& analysis, const Wording& wording, CableId cable) {
  const LevelFunicular& hung = analysis.hung[cable];
  const std::string pole = wording.cable_space(cable);
  Json points = Json::object();
  Json loads = Json::list();
  Json strings = Json::list();
  for (std::size_t i = 0; i < hung.levels.size(); ++i) {
    const std::string space = wording.cable_space(cable, i);
    points.set(lower_case(space), Json::of(Vec2{0, hung.levels[i]}));
    strings.items.push_back(texts({space, pole}));
    if (i > 0) loads.items.push_back(texts({wording.cable_space(cable, i - 1), space}));
  }
  points.set(
      lower_case(pole),
      Json::of(Vec2{std::copysign(hung.pole.x, analysis.structure.cables[cable].chord.vector().x), hung.pole.y}));
  Json json = Json::object();
  json.set("points", std::move(points));
  json.set("loads", std::move(loads));
  json.set("strings", std::move(strings));
  return json;
}

Json diagram_json(const Analysis& analysis, const Wording& wording) {
  const Structure& structure = analysis.structure;
  Json points = Json::object();
  Json members = Json::object();
  Json externals = Json::list();
  Json bodies = Json::object();
  Json cables = Json::object();
  Json hung = Json::object();
  if (analysis.figure) {
    const Figure& figure = *analysis.figure;
    const auto pair = [&](StretchId id) {
      return texts({wording.space(figure.stretches[id].from), wording.space(figure.stretches[id].to)});
    };
    for (const SpaceId id : figure.spaces.ids()) {
      const bool fixed = analysis.construction && !analysis.construction->points[id].locus;
      points.set(wording.point(id), fixed ? Json::of(analysis.construction->points[id].at) : Json{});
    }
    for (const MemberId id : structure.members.ids()) {
      Json pairs = Json::list();
      for (const StretchId stretch : figure.stretches_of[Structure::force_of(id)]) pairs.items.push_back(pair(stretch));
      members.set(structure.members[id].name, written(pairs, 3, open_levels));
    }
    const auto entry = [&](ForceId force, std::optional<JointId> joint, SpaceId from, SpaceId to) {
      constexpr std::array kinds{"load", "unknown", "reaction", "equilibrant", "member", "pin", "contact", "string"};
      Json json = Json::object();
      json.set("at", joint ? Json::of(wording.joint(*joint)) : Json{});
      json.set("spaces", texts({wording.space(from), wording.space(to)}));
      json.set("kind", Json::of(std::string(kinds.at(static_cast<std::size_t>(figure.role(structure, force))))));
      return json;
    };
    for (const ForceId force : externals_listed(analysis)) {
      // A truss's are read at their joints, which differs only for one that is led out across members.
      const Stretch& line =
          figure
              .stretches[analysis.draws_by_parallels() ? figure.stretches_of[force].front() : figure.outermost(force)];
      externals.items.push_back(
          written(entry(force, figure.describe(structure, force).joint, line.from, line.to), 3, open_levels));
    }
    for (const BodyId id : figure.body_spokes.ids()) {
      Json round = Json::list();
      for (const Spoke& spoke : figure.body_spokes[id])
        round.items.push_back(entry(spoke.force, spoke.joint, spoke.from, spoke.to));
      bodies.set(structure.bodies[id].name, std::move(round));
    }
    IdVector<CableId, Json> strings(structure.cables.size(), Json::list());
    for (const ForceId force : IdRange<ForceId>(structure.force_ids().size(), figure.forces().size())) {
      if (const FigureForce& string = *figure.further_force(force); string.role == ForceRole::string)
        strings[*string.cable].items.push_back(pair(figure.stretches_of[force].front()));
    }
    for (const CableId id : strings.ids()) {
      if (!strings[id].items.empty()) cables.set(structure.cables[id].name, std::move(strings[id]));
      if (analysis.has_own_diagram(id)) hung.set(structure.cables[id].name, own_diagram_json(analysis, wording, id));
    }
  }
  Json json = Json::object();
  json.set("points", written(std::exchange(points, {}), 2, open_levels));
  json.set("members", written(std::exchange(members, {}), 2, open_levels));
  json.set("externals", std::move(externals));
  if (!bodies.items.empty()) json.set("bodies", std::move(bodies));
  if (!cables.items.empty()) json.set("cables", std::move(cables));
  if (!hung.items.empty()) json.set("hung", std::move(hung));
  Json steps = Json::list();
  const Lesson lesson = make_lesson(analysis, wording);
  steps.items.reserve(lesson.slides.size());
  for (std::size_t i = 0; i < lesson.slides.size(); ++i) {
    Json step = Json::object();
    step.set("text", Json::of(without_italics(lesson.slide(i).caption)));
    steps.items.push_back(written(step, 3, open_levels));
  }
  json.set("steps", std::move(steps));
  return json;
}

}  // namespace

std::string results_json(const Analysis& analysis) {
  const Wording wording(analysis, {.own_space_names = false});
  const Explanation explanation = explain(analysis, wording);
  Json units = Json::object();
  units.set("length", Json::of(analysis.structure.units.length));
  units.set("force", Json::of(analysis.structure.units.force));
  Json json = Json::object();
  json.set("title", Json::of(analysis.structure.title));
  json.set("units", std::move(units));
  json.set("classification", classification_json(analysis, explanation));
  json.set("numeric", written(forces_json(analysis.structure, analysis.numeric.forces), 1, open_levels));
  json.set("graphical", written(forces_json(analysis.structure, analysis.graphical, false), 1, open_levels));
  json.set("cross_check", cross_check_json(analysis));
  json.set("diagram", diagram_json(analysis, wording));
  json.set("warnings", texts(explanation.warnings));
  return write_json(json, open_levels);
}

}  // namespace bowline
