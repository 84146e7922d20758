#include "drawing/sheets/marked_sheet.hpp"

#include <utility>

#include "drawing/diagrams/force_diagram.hpp"
#include "drawing/diagrams/highlight.hpp"
#include "drawing/diagrams/marked_diagram.hpp"
#include "drawing/free_bodies/free_body_pages.hpp"
#include "drawing/sheets/sheet_diagrams.hpp"
#include "drawing/structure/space_diagram.hpp"
#include "marking/mark.hpp"

namespace bowline {
namespace {

void add_feedback(const SheetSource& source, const Key& key, const Marks& marks, SheetWords& words) {
  bool first = !marks.correct();
  for (const std::string& line : feedback_lines(key, marks))
    words.add_paragraph(source.label(source.fonts.shortened(line, Face::regular, 1, 200), 11.5,
                                     std::exchange(first, false) ? Face::bold : Face::regular));
}

/// With its frame drawn in round some bounds, to cut off a student's lines that run wild.
View closed_round(View view, const Box& bounds) {
  const Vec2 middle = view.to_device(bounds.centre());
  view.frame = Box{middle - view.scale / 2 * bounds.size(), middle + view.scale / 2 * bounds.size()}.grown(9);
  view.centre = bounds.centre();
  return view;
}

std::vector<Page> marked_diagrams(const SheetSource& source, const Key& key, const Marks& marks) {
  // The student's own strings take the place of Bowline's.
  const bool is_own = marks.placing && marks.points.empty();
  const auto stage = [&](const Lesson& lesson) {
    return is_own ? lettered_problem(lesson) : progress_at(lesson, lesson.last());
  };
  const Wording wording(source.analysis, {}, marks.letters);
  const auto as_lettered = [&](const Progress& progress, const Showing& showing) {
    return Scene{source.analysis, wording, progress, source.style, source.fonts, showing};
  };
  std::vector<Subject> faults;
  for (const MarkedItem& item : marks.items) {
    if (item.is_error() && item.force) faults.emplace_back(*item.force);
  }
  const Box strings = marked_string_bounds(key, marks);
  const auto in_space = [&](const Scene& usual, const View& view) {
    const Scene scene = as_lettered(usual.progress, usual.showing);
    Box bounds = space_bounds(scene);
    bounds.include(strings);
    const View close = closed_round(view, bounds);
    Canvas canvas = scene.canvas(close);
    draw_marked_strings(canvas, close, marks, true);
    DisplayList list = highlight_in_space(scene, view, faults).behind;
    append(list, cropped(canvas.finish(), close.frame));
    append(list, draw_space_diagram(scene, view));
    return list;
  };
  std::vector<SheetDiagram> diagrams;
  for (const StructureView& view : source.presentation.views)
    diagrams.push_back(structure_diagram(source, view, stage, in_space, strings));

  const Progress progress = stage(source.lesson);
  const Scene scene = as_lettered(progress, {});
  const Box bounds = marks.placing ? marked_bounds(key, marks) : force_bounds(scene);
  std::vector<SheetWords> words{SheetWords(source)};
  if (!bounds.empty()) {
    diagrams.push_back(forces_diagram(source, progress, bounds, [&](const View& view) {
      return marks.placing ? draw_marked_diagram(scene, closed_round(view, bounds), key, marks)
                           : draw_force_diagram(scene, view);
    }));
    diagrams.back().title = marks.placing ? "Your diagram" : "The true diagram";
    // It is the work that is being marked.
    diagrams.back().wanted *= marks.placing ? 1.3 : 1;
  }
  add_feedback(source, key, marks, words[0]);
  if (marks.placing && !(is_own && marks.correct())) {
    words[0].add_paragraph({is_own ? "A dashed line shows what a wrong one should have been."
                                   : "Your diagram is laid over the true one, which is in green.",
                            {source.style.palette.muted, Layer::sheet},
                            10.5});
  }
  return DiagramPage(source, std::move(diagrams), std::move(words)).draw();
}

}  // namespace

std::vector<Page> make_marked_sheets(const Key& key, const Marks& marks, const std::string& student, Paper paper,
                                     const Fonts& fonts) {
  const SheetOptions options{.paper = paper,
                             .orientation = marks.free_bodies ? Orientation::portrait : Orientation::best};
  SheetSource source(key.analysis, options, fonts);
  source.marked = {student, {marks.correct() ? Mood::good : Mood::caution, summary_of(marks)}};
  const Vec2 size = paper_size(paper, false);
  const Box area = drawing_area(size);
  // The true diagram would give away an answer that was not attempted.
  const bool alone = marks.free_bodies && marks.free_bodies->alone && !marks.free_bodies->diagrams.empty();
  std::vector<SheetWords> words{SheetWords(source)};
  if (alone) add_feedback(source, key, marks, words[0]);
  const double split = area.high.y - (alone ? std::min(words[0].height(area.size().x), area.size().y / 4) : 0);
  std::vector<Page> pages;
  if (marks.free_bodies) {
    const Box room = Box{area.low, {area.high.x, split}}.grown(-cell_padding);
    for (DisplayList& page : draw_marked_free_bodies(source, *marks.free_bodies, room))
      pages.push_back({size, std::move(page)});
  }
  if (alone) {
    Canvas canvas = source.canvas(size);
    words[0].draw(canvas, {{area.low.x, split}, area.high});
    append(pages.back().items, canvas.finish());
    continue_overleaf(source, words, pages);
  } else {
    for (Page& page : marked_diagrams(source, key, marks)) pages.push_back(std::move(page));
  }
  frame_pages(source, pages);
  return pages;
}

}  // namespace bowline
