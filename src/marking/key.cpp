#include "marking/key.hpp"

#include "model/input_error.hpp"

namespace bowline {
namespace {

double largest_answer(const Analysis& analysis) {
  if (!analysis.stands())
    throw InputError("the structure cannot carry its loads, so there is no answer to mark against");
  const double largest = analysis.numeric.forces.largest();
  if (largest == 0) throw InputError("the structure has no load, so there is no answer to mark against");
  return largest;
}

}  // namespace

Key::Key(const Analysis& solved)
    : analysis(solved),
      wording(solved),
      largest_force(largest_answer(solved)),
      questions(questions_for(solved)),
      names(solved.structure, questions),
      questions_on(solved.structure.force_ids().size()),
      funicular(funicular_task(solved)) {
  for (std::size_t i = 0; i < questions.size(); ++i) {
    if (questions[i].force) questions_on[*questions[i].force].push_back(i);
  }
  if (!analysis.construction || (funicular && (funicular->needs_strings || funicular->props.empty()))) return;
  add_points();
  add_sample();
}

bool Key::is_load(StretchId id) const {
  const Structure& structure = analysis.structure;
  const ForceId force = analysis.figure->stretches[id].force;
  return !structure.is_member(force) && structure.externals[structure.external_of(force)].kind == ExternalKind::load;
}

void Key::add_points() {
  const Figure& figure = *analysis.figure;
  stretches_at = IdVector<SpaceId, std::vector<StretchId>>(figure.spaces.size());
  for (const bool members : {false, true}) {
    for (const StretchId id : figure.stretches.ids()) {
      const Stretch& stretch = figure.stretches[id];
      if (stretch.from == stretch.to || analysis.structure.is_member(stretch.force) != members) continue;
      for (const SpaceId end : {stretch.from, stretch.to}) stretches_at[end].push_back(id);
    }
  }
  // The load line goes in the order of its drawing, as the point between the reactions comes last.
  on_load_line = IdVector<SpaceId, bool>(stretches_at.size());
  for (const Mark& mark : analysis.construction->marks) {
    if (mark.points.empty()) continue;
    const auto& [id, point] = mark.points[0];
    if (!figure.spaces[id].outer || point.locus) break;
    if (!on_load_line[id]) points.push_back(id);
    on_load_line[id] = true;
  }
  for (const bool outer : {false, true}) {
    for (const SpaceId id : figure.spaces.ids()) {
      if (figure.spaces[id].outer == outer && !on_load_line[id]) points.push_back(id);
    }
  }
  std::erase_if(points, [&](SpaceId id) { return analysis.construction->points[id].locus.has_value(); });
}

void Key::add_sample() {
  constexpr std::size_t most_of_a_kind = 20;
  // The reactions have a list of their own, as among equal loads they alone show where the letters begin.
  std::array<std::vector<StretchId>, 3> kinds;
  for (const StretchId id : analysis.figure->stretches.ids())
    kinds.at(analysis.structure.is_member(analysis.figure->stretches[id].force) ? 2
             : is_load(id)                                                      ? 0
                                                                                : 1)
        .push_back(id);
  for (const std::vector<StretchId>& lines : kinds) {
    const std::size_t count = std::min(lines.size(), most_of_a_kind);
    for (std::size_t i = 0; i < count; ++i) sample.push_back(lines[i * lines.size() / count]);
  }
}

}  // namespace bowline
