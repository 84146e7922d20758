#include "drawing/worksheet/worksheet.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "drawing/structure/space_diagram.hpp"
#include "drawing/worksheet/givens.hpp"
#include "drawing/worksheet/task.hpp"

namespace bowline {
namespace {

/// Where the first trace with a role starts, in the finished force diagram.
std::optional<Vec2> first_traced(const Progress& finished, Trace::Role role) {
  const auto found =
      std::ranges::find_if(finished.traces, [&](const Trace& trace) { return trace.role == role && !trace.in_space; });
  return found == finished.traces.end() ? std::nullopt : std::optional(found->path.front());
}

}  // namespace

Worksheet::Worksheet(const SheetSource& source, const Progress& finished)
    : source_(source), finished_(finished), unsolved_(lettered_problem(source.lesson)) {
  // The turned view of a spatial model is the one with the axes.
  unsolved_.staging.in_two_views = false;
}

Statement& Worksheet::statement(double width) {
  const auto [entry, fresh] = statements_.try_emplace(width, source_, width);
  Statement& words = entry->second;
  if (!fresh) return words;
  const Analysis& analysis = source_.analysis;
  words.add_paragraph(
      "Find", task_in_words(analysis) +
                  (finished_.staging.bands.empty() ? "" : " Draw the shear and moment diagrams below the beam."));
  words.add_paragraph("Given",
                      fmt::format("{}", fmt::join(givens_in_words(analysis, source_.wording, omissions_), " ")));
  if (omissions_.places) words.add_table("Joints", coordinates_in_words(analysis.structure));
  return words;
}

bool Worksheet::fit(const Box& room, const Box& bounds) {
  Scene unsolved = source_.scene(unsolved_);
  // Whatever the window hides, a student needs.
  unsolved.showing.values = unsolved.showing.joint_names = unsolved.showing.dimensions = true;
  unsolved.showing.exploded = 0;
  Scene answer = source_.scene(finished_);
  answer.showing.values = false;
  Omissions found;
  Box drawn;
  const auto draw = [&](const View& trial) {
    found = omissions_;
    picture_ = draw_problem(unsolved, trial, found);
    DisplayList both = draw_space_diagram(answer, trial);
    std::erase_if(both, [](const Item& item) { return std::holds_alternative<Text>(item.shape); });
    append(both, picture_);
    drawn = bounds_of(both);
    return both;
  };
  view_ = print_view(room, bounds, draw, source_.lengths);
  draw(view_);
  // Marks move about from one scale to the next, so the fit is tested and not trusted.
  for (int tries = 0; tries < 8 && !drawn.empty() && !room.grown(1).contains(drawn); ++tries) {
    if (drawn.size().x > room.size().x || drawn.size().y > room.size().y || tries % 2 == 1) {
      view_.scale = source_.lengths.settle(0.99 * view_.scale);
      draw(view_);
    }
    view_.pan(room.centre() - drawn.centre());
    draw(view_);
  }
  if (found == omissions_) return true;
  omissions_ = std::move(found);
  statements_.clear();
  return false;
}

void Worksheet::mark_start(Canvas& canvas, const View& forces) const {
  // Free bodies are drawn apart, in any order, so they have no one start.
  if (finished_.plate && finished_.staging.many_polygons) return;
  const Analysis& analysis = source_.analysis;
  std::optional<Vec2> start = first_traced(finished_, Trace::Role::load);
  std::optional<Vec2> pole = first_traced(finished_, Trace::Role::pole);
  Label name = source_.label("start of the load line", 10.5);
  if (analysis.construction && !finished_.plate) {
    start = analysis.construction->points[SpaceId(0)].at;
    name = source_.label(source_.wording.point(SpaceId(0)), 15, Face::italic);
    if (!pole && analysis.construction->funicular) pole = analysis.construction->funicular->polygon.pole;
  }
  if (!start) return;
  canvas.dot(forces.to_device(*start), 2.6, {canvas.palette().ink, Layer::forces});
  if (pole) canvas.ring(forces.to_device(*pole), 2.6, {{canvas.palette().muted, Layer::construction}, 0.9});
  const auto inward = [&](Vec2 point) {
    return Vec2{forces.to_device(point).x < forces.frame.centre().x ? 1.0 : -1.0, -0.3};
  };
  canvas.place_or_lead(name, forces.to_device(*start), inward(*start), 4);
  if (pole)
    canvas.place_or_lead({"a pole that fits", {canvas.palette().muted, Layer::sheet}, 10.5}, forces.to_device(*pole),
                         inward(*pole), 4);
}

}  // namespace bowline
