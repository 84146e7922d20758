#include "lessons/playback/progress.hpp"

#include <span>
#include <utility>

#include "geometry/polygon.hpp"
#include "lessons/playback/diagram_slides.hpp"

namespace bowline {
namespace {

void note_slide(const Lesson& lesson, const Slide& slide, Progress& progress) {
  progress.outer_lettered = progress.outer_lettered || slide.letters >= Lettered::outer;
  progress.inner_lettered = progress.inner_lettered || slide.letters == Lettered::all;
  progress.reactions_found = progress.reactions_found || slide.gives_reactions;
  for (const ForceId force : slide.finds) progress.read[force] = true;
  if (slide.hangs) progress.hung[*slide.hangs] = lesson.cable_shapes[*slide.hangs];
  if (slide.reeves) ++progress.reevings[*slide.reeves];
  if (slide.judges) ++progress.roughs_judged;
}

void replay_steps(const Construction& construction, Progress& progress) {
  const Slide& slide = progress.slide;
  for (std::size_t i = 0; i < slide.steps_done; ++i) {
    for (const auto& [space, point] : construction.marks[i].points) {
      if (slide.step == i && progress.points[space])
        progress.slides.emplace_back(space, Segment{progress.points[space]->at, point.at});
      progress.points[space] = point;
    }
    for (const StretchId id : stretches_drawn(construction.steps[i])) progress.drawn[id] = true;
    if (const auto* close = std::get_if<step::Close>(&construction.steps[i]))
      progress.gaps.emplace_back(close->condition.stretch, *construction.marks[i].gap);
  }
  if (slide.tests)
    progress.gaps.emplace_back(stretches_drawn(construction.steps[*slide.tests])[0],
                               *construction.marks[*slide.tests].gap);
  if (slide.steps_done == construction.steps.size()) {
    for (const SpaceId space : construction.points.ids()) progress.points[space] = construction.points[space];
  }
}

/// An external force needs no parallel and no reading: it is known once its two points are.
void settle_externals(const Analysis& analysis, Progress& progress) {
  const Structure& structure = analysis.structure;
  for (const StretchId id : analysis.figure->stretches.ids()) {
    const Stretch& stretch = analysis.figure->stretches[id];
    const auto& from = progress.points[stretch.from];
    const auto& to = progress.points[stretch.to];
    if (structure.is_member(stretch.force) || !from || !to) continue;
    if (analysis.draws_by_parallels() && !analysis.construction->funicular &&
        structure.externals[structure.external_of(stretch.force)].freedom == Freedom::any_direction)
      progress.drawn[id] = true;
    if (progress.drawn[id] && !from->locus && !to->locus) progress.read[stretch.force] = true;
  }
}

bool has_trials(const Slide& slide) {
  return slide.draws_trials || std::ranges::any_of(slide.traces, &Trace::temporary);
}

bool shows_trials(const Lesson& lesson, const Progress& progress) {
  if (progress.index == 0 || progress.finished() || progress.slide.judges) return false;
  // Trial lines stay for one step more than they are drawn in, so that the answer is seen to come from them.
  const Slide& before = lesson.slides[progress.index - 1];
  if (has_trials(progress.slide) || (has_trials(before) && before.plate == progress.plate)) return true;
  // Where each slide has lines of its own, the view must not jump at one that happens to have none.
  return std::ranges::any_of(lesson.slides, [&](const Slide& slide) {
    return slide.plate == progress.plate &&
           std::ranges::any_of(slide.traces, [](const Trace& trace) { return trace.temporary && trace.lasts > 0; });
  });
}

void gather_traces(std::size_t index, const Slide& slide, Progress& progress) {
  const bool on_plate = slide.plate == progress.plate;
  if (index == progress.index) progress.earlier_traces = progress.traces.size();
  for (const Trace& trace : slide.traces) {
    if (trace.temporary && !progress.trials) continue;
    if (!on_plate && (!trace.in_space || (trace.temporary && !progress.finished()))) continue;
    if (!trace.in_space) progress.plate_bounds.include(bounds_of(trace));
    const bool kept = trace.temporary && progress.finished();
    if (index <= progress.index && (trace.lasts == 0 || kept || index + trace.lasts > progress.index))
      progress.traces.push_back(trace);
  }
}

}  // namespace

Box bounds_of(const Trace& trace) {
  return trace.forces_at ? Box{*trace.forces_at, *trace.forces_at}
                         : bounds_of(std::span(trace.path).first(trace.is_mark() ? 1 : trace.path.size()));
}

Progress when_complete(const Lesson& lesson, const Progress& now) {
  if (now.finished()) return now;
  std::size_t index = lesson.last() - (lesson.staging.in_two_views ? 1 : 0);
  while (index > now.index && lesson.slides[index].plate != now.plate) --index;
  return progress_at(lesson, index, now.trials);
}

Progress lettered_problem(const Lesson& lesson) {
  Progress progress = progress_at(lesson, 0);
  progress.outer_lettered = progress.inner_lettered = true;
  return progress;
}

Progress progress_at(const Lesson& lesson, std::size_t index, bool keep_trials, std::optional<JointId> chosen) {
  const Analysis& analysis = lesson.analysis;
  const Structure& structure = analysis.structure;
  index = std::min(index, lesson.last());
  Progress progress{lesson.slide(index), index, index == lesson.last(), lesson.staging, lesson.slides[index].plate};
  // With no load yet, a row of zeros would only be in the drafter's way.
  const IdRange<ForceId> forces = analysis.figure ? analysis.figure->forces() : structure.force_ids();
  progress.read = IdVector<ForceId, bool>(forces.size(), progress.finished() && structure.total_load() > 0);
  for (std::size_t i = 0; i <= index; ++i) {
    const Slide& slide = lesson.slides[i];
    note_slide(lesson, slide, progress);
    if (chosen && progress.finished() && slide.joint == chosen && !slide.traces.empty()) progress.plate = slide.plate;
  }
  if (analysis.construction) {
    progress.points = IdVector<SpaceId, std::optional<DiagramPoint>>(analysis.figure->spaces.size());
    progress.drawn = IdVector<StretchId, bool>(analysis.figure->stretches.size());
    replay_steps(*analysis.construction, progress);
    settle_externals(analysis, progress);
    // A pole that any choice serves is a stroke of the slide that chooses it.
    if (const auto pole = analysis.figure->pole; pole && analysis.figure->is_free_pole(*pole))
      progress.points[*pole].reset();
  }
  for (const ExternalId id : structure.externals.ids()) {
    const External& external = structure.externals[id];
    if (external.cable && !lesson.cable_shapes.empty()) {
      progress.read[structure.force_of(id)] = progress.is_hung(*external.cable);
    } else if (external.kind == ExternalKind::load || progress.reactions_found) {
      progress.read[structure.force_of(id)] = true;
    }
  }
  for (const ForceId id : IdRange<ForceId>(structure.force_ids().size(), forces.size())) {
    const FigureForce& force = *analysis.figure->further_force(id);
    if (force.role == ForceRole::load || (force.cable && progress.is_hung(*force.cable))) progress.read[id] = true;
  }
  if (const auto step = progress.slide.step ? progress.slide.step : progress.slide.tests)
    carry_parallels(lesson, *step, progress.slide);
  progress.trials =
      shows_trials(lesson, progress) || (keep_trials && index > 0 && std::ranges::any_of(lesson.slides, has_trials));
  for (std::size_t i = 0; i < lesson.slides.size(); ++i) {
    if (i != index && progress.trials && lesson.slides[i].draws_trials) {
      gather_traces(i, lesson.slide(i), progress);
    } else {
      gather_traces(i, i == index ? progress.slide : lesson.slides[i], progress);
    }
  }
  return progress;
}

}  // namespace bowline
