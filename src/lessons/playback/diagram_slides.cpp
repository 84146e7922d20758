#include "lessons/playback/diagram_slides.hpp"

#include <fmt/format.h>

#include <utility>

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
    if (figure.spaces[id].outer == outer && id != figure.pole) ids.push_back(id);
  }
  if (ids.empty()) return "";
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
  const FigureForce last = figure.describe(structure, part.externals.back());
  const std::string start = last.role == ForceRole::equilibrant
                                ? "before " + figure.describe(structure, part.externals.front()).name
                                : "after " + last.name;
  const bool led = std::ranges::any_of(figure.arrow_places, &ArrowPlace::led);
  return fmt::format(
      "The lines of the external forces divide the outside into spaces. Letter them {}, {}, starting {}.{}{}",
      reading_name(figure), run_of_spaces(lesson, true), start,
      led ? " A force on an inner joint is first led to the outside along a dashed line." : "",
      figure.pole && !figure.is_free_pole(*figure.pole)
          ? fmt::format(" The space between the reactions is {}.", lesson.wording.space(*figure.pole))
          : "");
}

std::string inner_spaces(const Lesson& lesson) {
  const Figure& figure = *lesson.analysis.figure;
  const Structure& structure = lesson.analysis.structure;
  const auto inner = std::ranges::find_if(
      figure.stretches, [&](const Stretch& stretch) { return !is_external(figure.role(structure, stretch.force)); });
  const ForceId first = (inner == figure.stretches.end() ? figure.stretches.begin() : inner)->force;
  const bool linked = std::ranges::any_of(figure.stretches,
                                          [&](const Stretch& each) { return figure.link_of(each.force).has_value(); });
  return fmt::format(
      "Name the spaces inside, from left to right: {}. Every {} now lies between two spaces and is called after "
      "them: {} is {}.{}",
      run_of_spaces(lesson, false), structure.bodies.empty() && !structure.members.empty() ? "member" : "force",
      figure.describe(structure, first).name, lesson.wording.spaces(first),
      figure.crossings.empty() ? ""
      : linked ? " Where two bodies cross at a pin, imagine it as a short link across one corner. That cuts off one "
                 "more space."
               : " Where lines cross, imagine a joint: the stretches on either side carry the same force.");
}

/// The member that a stretch is part of or, for an external force, a short piece of its line.
Segment source_line(const Analysis& analysis, ForceId force, Vec2 drawn) {
  const Structure& structure = analysis.structure;
  if (structure.is_member(force)) return structure.segment(Structure::member_of(force));
  const FigureForce described = analysis.figure->describe(structure, force);
  const ArrowPlace place = is_external(described.role) ? described.place : ArrowPlace{described.at, unit(drawn)};
  const Vec2 along = unit(drawn, place.bearing);
  return {place.foot,
          place.foot + 0.1 * structure.bounds.diagonal() * (dot(along, place.bearing) < 0 ? -along : along)};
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
  lesson.begin_chapter("Letters");
  lesson.drawn_after = when_drawn(analysis);
  lesson.add(outer_spaces(lesson)).letters = Lettered::outer;
  lesson.slides.back().follows_on = true;
  if (run_of_spaces(lesson, false).empty()) {
    lesson.slides.back().letters = Lettered::all;
    return;
  }
  lesson.add(inner_spaces(lesson)).letters = Lettered::all;
  lesson.slides.back().follows_on = true;
}

Slide& tell_load_line(std::string caption, Lesson& lesson) {
  const Analysis& analysis = lesson.analysis;
  const std::vector<Step>& steps = analysis.construction->steps;
  lesson.begin_chapter("Load line");
  Slide& slide = lesson.add(std::move(caption));
  for (slide.steps_done = 1; slide.steps_done < steps.size(); ++slide.steps_done) {
    const std::vector<StretchId> lines = stretches_drawn(steps[slide.steps_done]);
    if (lines.empty()) break;
    const ForceId force = analysis.figure->stretches[lines[0]].force;
    if (analysis.figure->role(analysis.structure, force) != ForceRole::load) break;
    slide.about.emplace_back(force);
  }
  return slide;
}

void finish_diagram(const Lesson& lesson, Slide& slide) {
  if (lesson.analysis.construction && !slide.plate) slide.steps_done = lesson.analysis.construction->steps.size();
}

void tell_gathering(Lesson& lesson) {
  constexpr std::size_t most_told = 40;
  if (!lesson.analysis.construction) return;
  lesson.begin_diagram();
  lesson.begin_chapter("One diagram");
  const std::vector<Step>& steps = lesson.analysis.construction->steps;
  if (steps.size() > most_told) {
    finish_diagram(lesson,
                   lesson.add("Lay off every force once, between the points of the spaces on either side of it."));
    return;
  }
  for (std::size_t i = 0; i < steps.size(); ++i) tell_step(i, lesson).follows_on = i > 0;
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
