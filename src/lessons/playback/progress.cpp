#include "lessons/playback/progress.hpp"

namespace bowline {
namespace {

void note_slide(const Slide& slide, Progress& progress) {
  switch (slide.topic) {
    case Topic::outer_spaces: progress.outer_lettered = true; break;
    case Topic::inner_spaces: progress.inner_lettered = true; break;
    case Topic::rest_of_loads: progress.funicular_loads = true; break;
    case Topic::pole: progress.pole = progress.funicular_loads = true; break;
    case Topic::string: progress.strings = slide.index + 1; break;
    case Topic::closing_line: progress.closing_line = true; break;
    case Topic::split: progress.split = true; break;
    case Topic::polygon_side: progress.polygon_sides = slide.index + 1; break;
    case Topic::parallelogram: progress.parallelograms = slide.index; break;
    case Topic::resultant: progress.resultant = true; break;
    case Topic::line_of_action: progress.line_of_action = true; break;
    case Topic::beat:
      progress.beats = slide.index + 1;
      progress.reactions_found = progress.reactions_found || progress.story->beats[slide.index].gives_reactions;
      for (const ForceId force : progress.story->beats[slide.index].finds) progress.read[force] = true;
      break;
    case Topic::finished: progress.outer_lettered = progress.inner_lettered = true; break;
    default: break;
  }
  for (const MemberId member : slide.members) progress.read[Structure::force_of(member)] = true;
}

void replay_steps(const Analysis& analysis, Progress& progress) {
  const Construction& construction = *analysis.construction;
  const Slide& slide = progress.slide;
  for (std::size_t i = 0; i < slide.steps_done; ++i) {
    const bool current = slide.topic == Topic::step && i == slide.index;
    for (const auto& [space, point] : construction.marks[i].points) {
      if (current && progress.points[space])
        progress.slides.emplace_back(space, Segment{progress.points[space]->at, point.at});
      progress.points[space] = point;
    }
    for (const StretchId id : stretches_drawn(construction.steps[i])) progress.drawn[id] = true;
    if (const auto* close = std::get_if<step::Close>(&construction.steps[i]))
      progress.gaps.emplace_back(close->condition.stretch, *construction.marks[i].gap);
  }
  if (slide.topic == Topic::miss)
    progress.gaps.emplace_back(stretches_drawn(construction.steps[slide.index])[0],
                               *construction.marks[slide.index].gap);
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
    if (structure.externals[structure.external_of(stretch.force)].freedom == Freedom::any_direction &&
        !analysis.construction->funicular)
      progress.drawn[id] = true;
    if (progress.drawn[id] && !from->locus && !to->locus) progress.read[stretch.force] = true;
  }
  if (!progress.split) return;
  for (const AppliedForce& reaction : analysis.construction->funicular->reactions)
    progress.read[structure.force_of(reaction.id)] = true;
}

void follow_story(const Analysis& analysis, bool keep_trials, Progress& progress) {
  const std::vector<Beat>& beats = progress.story->beats;
  const Structure& structure = analysis.structure;
  const bool in_story = progress.slide.topic == Topic::beat;
  if (in_story) progress.parallels = beats[progress.slide.index].parallels;
  if (in_story || !analysis.construction) {
    progress.plate = beats[std::max<std::size_t>(progress.beats, 1) - 1].plate;
    const auto has_trial = [](const Beat& beat) { return std::ranges::any_of(beat.traces, &Trace::temporary); };
    // Trial lines stay for one step more than they are drawn in, so that the answer is seen to come from them.
    const bool trying = in_story && (has_trial(beats[progress.slide.index]) ||
                                     (progress.slide.index > 0 && has_trial(beats[progress.slide.index - 1])));
    // Where each beat has lines of its own, the view must not jump at one that happens to have none.
    const bool passing = in_story && std::ranges::any_of(beats, [&](const Beat& beat) {
                           return beat.plate == progress.plate && std::ranges::any_of(beat.traces, &Trace::lasts);
                         });
    progress.pole = trying || passing || (keep_trials && progress.finished());
  }
  for (const ExternalId id : structure.externals.ids()) {
    const auto cable = structure.externals[id].cable;
    if (cable || progress.reactions_found) progress.read[structure.force_of(id)] = !cable || progress.is_hung(*cable);
  }
}

/// The member that a stretch is part of or, for an external force, a short piece of its line.
Segment source_line(const Analysis& analysis, ForceId force, Vec2 drawn) {
  const Structure& structure = analysis.structure;
  if (structure.is_member(force)) return structure.segment(Structure::member_of(force));
  const ExternalId id = structure.external_of(force);
  const ArrowPlace& arrow_place = analysis.figure->arrow_places[id];
  const Vec2 along = unit(drawn, arrow_place.bearing);
  return {arrow_place.foot, arrow_place.foot + 0.1 * structure.bounds.diagonal() *
                                                   (dot(along, arrow_place.bearing) < 0 ? -along : along)};
}

void add_step_parallels(const Analysis& analysis, Progress& progress) {
  const Step& step = analysis.construction->steps[progress.slide.index];
  const Mark& mark = analysis.construction->marks[progress.slide.index];
  const auto add = [&](StretchId id, const Segment& line) {
    progress.parallels.push_back({source_line(analysis, analysis.figure->stretches[id].force, line.vector()), line});
  };
  const auto known_end = [&](StretchId id) {
    const Stretch& stretch = analysis.figure->stretches[id];
    const bool from_is_new = !progress.points[stretch.from] || (!mark.gap && stretch.from == mark.points[0].first);
    return progress.points[from_is_new ? stretch.to : stretch.from]->at;
  };
  if (progress.slide.topic == Topic::step && std::holds_alternative<step::Fix>(step)) return;
  if (const auto* substitute = std::get_if<step::Substitute>(&step)) {
    for (const StretchId id : {substitute->first, substitute->second}) add(id, {known_end(id), *mark.temporary});
    const auto& joints = analysis.structure.joints;
    progress.parallels.push_back({{joints[substitute->ends.first].at, joints[substitute->ends.second].at},
                                  {*mark.temporary, mark.points[0].second.at}});
  }
  for (const StretchId id : stretches_drawn(step)) {
    Segment line{known_end(id), mark.gap ? mark.gap->from : mark.points[0].second.at};
    const auto* intersect = std::get_if<step::Intersect>(&step);
    if (intersect != nullptr && intersect->shift && id == intersect->second) {
      const Stretch& shift = analysis.figure->stretches[intersect->shift->stretch];
      const Vec2 moved = analysis.construction->vector(shift);
      line.from += shift.to == intersect->point ? moved : -moved;
    }
    add(id, line);
  }
}

void add_parallels(const Analysis& analysis, Progress& progress) {
  const Slide& slide = progress.slide;
  const Funicular* funicular = funicular_of(analysis);
  if (slide.topic == Topic::step || slide.topic == Topic::miss) add_step_parallels(analysis, progress);
  if (slide.topic == Topic::string)
    progress.parallels.push_back(
        {string_segment(analysis, slide.index), {funicular->pole, funicular->vertices[slide.index]}, true});
  if (slide.topic == Topic::split) {
    const ReactionFunicular& reactions = *analysis.construction->funicular;
    progress.parallels.push_back({{reactions.origin + funicular->corners[0], reactions.origin + reactions.end},
                                  {funicular->pole, reactions.split}});
  }
}

}  // namespace

Segment string_segment(const Analysis& analysis, std::size_t index) {
  const Funicular& funicular = *funicular_of(analysis);
  const std::vector<Vec2>& corners = funicular.corners;
  if (analysis.construction) {
    const ReactionFunicular& reactions = *analysis.construction->funicular;
    return {reactions.origin + corners[index],
            reactions.origin + (index + 1 < corners.size() ? corners[index + 1] : reactions.end)};
  }
  if (index > 0 && index + 1 < corners.size()) return {corners[index], corners[index + 1]};
  // The first and last strings have no second end: they run to where they meet, or a short way.
  const Vec2 corner = index == 0 ? corners[1] : corners.back();
  const Vec2 stub =
      corner + 0.3 * analysis.structure.bounds.diagonal() * unit(funicular.vertices[index] - funicular.pole);
  const auto& meeting = analysis.resultant->acts_through;
  const bool on_string = meeting && std::abs(cross(unit(*meeting - corner), unit(stub - corner))) < 0.1;
  return {corner, on_string ? *meeting : stub};
}

Progress when_complete(const Analysis& analysis, const Lesson& lesson, const Progress& now) {
  std::size_t slide = lesson.slides.size() - 1;
  if (now.finished() && analysis.spatial_truss) return now;
  const bool last_plate =
      !now.plate || (now.plate == lesson.story->plates - 1 && !analysis.construction && !analysis.spatial_truss);
  // Beat i is slide i + 1.
  for (std::size_t i = 0; i < lesson.story->beats.size() && !last_plate; ++i)
    slide = lesson.story->beats[i].plate == now.plate ? i + 1 : slide;
  Progress whole = progress_at(analysis, lesson, slide, now.pole || now.funicular_loads);
  if (now.plate) whole.pole = now.pole;
  return whole;
}

Progress lettered_problem(const Analysis& analysis, const Lesson& lesson) {
  Progress progress = progress_at(analysis, lesson, 0);
  progress.outer_lettered = progress.inner_lettered = true;
  return progress;
}

Progress progress_at(const Analysis& analysis, const Lesson& lesson, std::size_t slide, bool keep_funicular) {
  const Structure& structure = analysis.structure;
  slide = std::min(slide, lesson.slides.size() - 1);
  Progress progress{.slide = lesson.slides[slide], .story = lesson.story};
  // With no load yet, a row of zeros would only be in the drafter's way.
  progress.read =
      IdVector<ForceId, bool>(structure.force_ids().size(), progress.finished() && structure.total_load() > 0);
  for (const ExternalId id : structure.externals.ids()) {
    if (structure.externals[id].kind == ExternalKind::load) progress.read[structure.force_of(id)] = true;
  }
  for (std::size_t i = 0; i <= slide; ++i) note_slide(lesson.slides[i], progress);
  if (analysis.construction) {
    progress.points = IdVector<SpaceId, std::optional<DiagramPoint>>(analysis.figure->spaces.size());
    progress.drawn = IdVector<StretchId, bool>(analysis.figure->stretches.size());
    replay_steps(analysis, progress);
    settle_externals(analysis, progress);
    if (progress.split && progress.slide.topic != Topic::split && !keep_funicular) {
      progress.funicular_loads = progress.pole = progress.closing_line = progress.split = false;
      progress.strings = 0;
    }
  }
  add_parallels(analysis, progress);
  if (!lesson.story->beats.empty()) follow_story(analysis, keep_funicular, progress);
  return progress;
}

}  // namespace bowline
