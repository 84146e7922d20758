#include "lessons/playback/diagram_slides.hpp"

#include <fmt/format.h>

namespace bowline {
namespace {

IdVector<ForceId, std::size_t> when_drawn(const Analysis& analysis) {
  const Figure& figure = *analysis.figure;
  const Construction& construction = *analysis.construction;
  IdVector<SpaceId, std::size_t> placed(figure.spaces.size());
  for (std::size_t i = construction.marks.size(); i-- > 0;) {
    for (const auto& point : construction.marks[i].points) placed[point.first] = i + 1;
  }
  IdVector<ForceId, std::size_t> drawn(figure.stretches_of.size(), construction.steps.size());
  for (const Stretch& stretch : figure.stretches) {
    drawn[stretch.force] = std::min(drawn[stretch.force], std::max(placed[stretch.from], placed[stretch.to]));
  }
  return drawn;
}

std::string run_of_spaces(const Lesson& lesson, bool outer) {
  const Figure& figure = *lesson.analysis.figure;
  std::vector<SpaceId> ids;
  for (const SpaceId id : figure.spaces.ids()) {
    if (figure.spaces[id].outer == outer) ids.push_back(id);
  }
  if (ids.size() == 1) return lesson.wording.space(ids[0]);
  return fmt::format("{} {} {}", lesson.wording.space(ids.front()), ids.size() == 2 ? "and" : "to",
                     lesson.wording.space(ids.back()));
}

std::string outer_spaces(const Lesson& lesson) {
  const Figure& figure = *lesson.analysis.figure;
  const Structure& structure = lesson.analysis.structure;
  const Part& part = figure.parts.front();
  if (part.externals.empty())
    return fmt::format("No force divides the outside, so it is one space: {}.", run_of_spaces(lesson, true));
  const bool led = std::ranges::any_of(figure.arrow_places, &ArrowPlace::led);
  return fmt::format(
      "The lines of the external forces divide the outside into spaces. Letter them {}, {}, starting after {}.{}",
      reading_name(figure), run_of_spaces(lesson, true), figure.describe(structure, part.externals.back()).name,
      led ? " A force on an inner joint is first led to the outside along a dashed line." : "");
}

std::string inner_spaces(const Lesson& lesson) {
  const ForceId first = Structure::force_of(MemberId(0));
  return fmt::format(
      "Name the spaces inside, from left to right: {}. Every member now lies between two spaces and is called after "
      "them: {} is {}.{}",
      run_of_spaces(lesson, false), lesson.analysis.structure.describe(first), lesson.wording.spaces(first),
      lesson.analysis.figure->crossings.empty()
          ? ""
          : " Where lines cross, imagine a joint: the stretches on either side carry the same force.");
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

/// Where a point lies before a step, if it has been placed.
std::optional<Vec2> place_before(const Construction& construction, std::size_t index, SpaceId space) {
  while (index-- > 0) {
    for (const auto& [id, point] : construction.marks[index].points) {
      if (id == space) return point.at;
    }
  }
  return std::nullopt;
}

void show_substitute(const Lesson& lesson, const step::Substitute& substitute, Vec2 temporary, Slide& slide) {
  const Structure& structure = lesson.analysis.structure;
  slide.in_space(Trace::Role::closing,
                 {structure.joints[substitute.ends.first].at, structure.joints[substitute.ends.second].at},
                 "substitute");
  for (const MemberId removed : {substitute.removed.first, substitute.removed.second})
    slide.in_space(Trace::Role::struck_out, {structure.segment(removed).at(0.5)});
  slide.in_forces(Trace::Role::point, {temporary, temporary + Vec2{1, 1}}, "temporary point");
  for (Trace& trace : slide.traces) trace.lasts = 1;
}

}  // namespace

void tell_letters(Lesson& lesson) {
  const Analysis& analysis = lesson.analysis;
  if (!analysis.construction) return;
  if (lesson.problem.empty())
    lesson.problem =
        "The problem: find every unknown force by drawing alone. A force is shown by a line, parallel to it and as "
        "long "
        "as it is large.";
  if (analysis.figure->spaces.empty()) return;
  lesson.begin_diagram();
  lesson.drawn_after = when_drawn(analysis);
  lesson.add(outer_spaces(lesson)).letters = Lettered::outer;
  lesson.slides.back().follows_on = true;
  if (analysis.figure->spaces.values().back().outer) return;
  lesson.add(inner_spaces(lesson)).letters = Lettered::all;
  lesson.slides.back().follows_on = true;
}

Slide& tell_step(std::size_t index, Lesson& lesson) {
  Slide& added = lesson.add_later([index](const Lesson& told, Slide& slide) {
    slide.caption = step_caption(told.analysis, told.wording, index);
    const auto& placed = told.analysis.construction->marks[index].points;
    if (placed.size() == 1) slide.about.emplace_back(placed[0].first);
  });
  added.step = index;
  added.steps_done = index + 1;
  if (const auto* intersect = std::get_if<step::Intersect>(&lesson.analysis.construction->steps[index]))
    added.joint = intersect->joint;
  return added;
}

void carry_parallels(const Lesson& lesson, std::size_t index, Slide& slide) {
  const Analysis& analysis = lesson.analysis;
  const Construction& construction = *analysis.construction;
  const Step& step = construction.steps[index];
  const Mark& mark = construction.marks[index];
  const auto add = [&](StretchId id, const Segment& line) {
    slide.parallels.push_back({source_line(analysis, analysis.figure->stretches[id].force, line.vector()), line});
  };
  const auto known_end = [&](StretchId id) {
    const Stretch& stretch = analysis.figure->stretches[id];
    const bool from_is_new = !mark.gap && stretch.from == mark.points[0].first;
    const auto from = from_is_new ? std::nullopt : place_before(construction, index, stretch.from);
    return from ? *from : place_before(construction, index, stretch.to).value_or(Vec2{});
  };
  for (const StretchId id : stretches_drawn(step)) slide.about.emplace_back(analysis.figure->stretches[id].force);
  if (slide.step && std::holds_alternative<step::Fix>(step)) return;
  if (const auto* substitute = std::get_if<step::Substitute>(&step)) {
    for (const StretchId id : {substitute->first, substitute->second}) add(id, {known_end(id), *mark.temporary});
    show_substitute(lesson, *substitute, *mark.temporary, slide);
    const std::vector<Vec2>& ends = slide.traces.front().path;
    slide.parallels.push_back({{ends[0], ends[1]}, {*mark.temporary, mark.points[0].second.at}});
  }
  for (const StretchId id : stretches_drawn(step)) {
    Segment line{known_end(id), mark.gap ? mark.gap->from : mark.points[0].second.at};
    const auto* intersect = std::get_if<step::Intersect>(&step);
    if (intersect != nullptr && intersect->shift && id == intersect->second) {
      const Stretch& shift = analysis.figure->stretches[intersect->shift->stretch];
      const Vec2 moved = construction.vector(shift);
      line.from += shift.to == intersect->point ? moved : -moved;
    }
    add(id, line);
  }
}

std::string reading_name(const Figure& figure) {
  return figure.reading == Reading::clockwise ? "clockwise" : "anticlockwise";
}

std::vector<StretchId> stretches_drawn(const Step& step) {
  using Stretches = std::vector<StretchId>;
  return std::visit(Overloaded{[](const step::LayOff& lay_off) { return Stretches{lay_off.along.stretch}; },
                               [](const step::Intersect& intersect) {
                                 return Stretches{intersect.first, intersect.second};
                               },
                               [](const step::Try& attempt) { return Stretches{attempt.stretch}; },
                               [](const step::Substitute& substitute) { return Stretches{substitute.third}; },
                               [](const step::Fix& fix) { return Stretches{fix.condition.stretch}; },
                               [](const step::Close& close) { return Stretches{close.condition.stretch}; },
                               [](const auto&) { return Stretches{}; }},
                    step);
}

std::vector<ForceId> unknowns_at(const Lesson& lesson, JointId joint, std::size_t steps_done) {
  const Structure& structure = lesson.analysis.structure;
  std::vector<ForceId> unknowns;
  for (const Spoke& spoke : lesson.analysis.figure->spokes[joint]) {
    const bool load = lesson.analysis.figure->role(structure, spoke.force) == ForceRole::load;
    if (!load && !lesson.analysis.is_given(spoke.force) && lesson.drawn_after[spoke.force] > steps_done)
      unknowns.push_back(spoke.force);
  }
  return unknowns;
}

}  // namespace bowline
