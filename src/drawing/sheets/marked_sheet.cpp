#include "drawing/sheets/marked_sheet.hpp"

#include <utility>

#include "drawing/diagrams/force_diagram.hpp"
#include "drawing/diagrams/highlight.hpp"
#include "drawing/diagrams/marked_diagram.hpp"
#include "drawing/free_bodies/free_body_pages.hpp"
#include "drawing/sheets/sheet_parts.hpp"
#include "drawing/structure/space_diagram.hpp"
#include "marking/mark.hpp"

namespace bowline {
namespace {

DisplayList diagrams(const SheetSource& source, const Key& key, const Marks& marks, const Box& room, Canvas& canvas) {
  const Progress progress = progress_at(source.lesson, source.lesson.last());
  const Wording wording(source.analysis, {}, marks.letters);
  const Scene scene{source.analysis, wording, progress, source.style, source.fonts};
  const double split = std::lerp(room.low.y, room.high.y, 0.42);
  const auto in_space = [&](const View& view) { return draw_space_diagram(scene, view); };
  const auto in_forces = [&](const View& view) {
    return marks.placing ? draw_marked_diagram(scene, view, key, marks) : draw_force_diagram(scene, view);
  };
  const View space = print_view({room.low, {room.high.x, split - 2}}, space_bounds(scene), in_space, source.lengths);
  const View forces =
      print_view({{room.low.x, split + 6}, room.high}, marks.placing ? marked_bounds(key, marks) : force_bounds(scene),
                 in_forces, source.forces);
  std::vector<Subject> faults;
  for (const MarkedItem& item : marks.items) {
    if (item.is_error() && item.force) faults.emplace_back(*item.force);
  }
  const std::string legend = marks.placing ? "Your diagram, over the true one in green" : "The true diagram";
  canvas.write({legend + "  ·  " + source.forces.statement(forces.scale), {canvas.palette().muted, Layer::sheet}, 10.5},
               {room.low.x, split + 2}, 0);
  DisplayList list = highlight_in_space(scene, space, faults).behind;
  append(list, in_space(space));
  append(list, in_forces(forces));
  return list;
}

}  // namespace

std::vector<Page> make_marked_sheets(const Key& key, const Marks& marks, const std::string& student, Paper paper,
                                     const Fonts& fonts) {
  const SheetOptions options{.paper = paper};
  SheetSource source(key.analysis, options, fonts);
  source.marked = {student, {marks.correct() ? Mood::good : Mood::caution, summary_of(marks)}};
  const Vec2 size = paper_size(paper, false);
  const Box area = drawing_area(size).grown(-5);
  const double below_pictures = std::lerp(area.low.y, area.high.y, 0.74);
  std::optional<Canvas> canvas(std::in_place, Box{{}, size}, source.style, fonts);
  const Box pictures{area.low, {area.high.x, below_pictures - 4}};
  std::vector<Page> pages;
  if (marks.free_bodies) {
    for (DisplayList& page : draw_marked_free_bodies(source, *marks.free_bodies, pictures))
      pages.push_back({size, std::move(page)});
  }
  // The true diagram would give away an answer that was not attempted.
  if (pages.empty() || !marks.free_bodies->alone)
    pages.push_back({size, diagrams(source, key, marks, pictures, *canvas)});
  Vec2 at{area.low.x, below_pictures};
  bool first = !marks.correct();
  for (const std::string& line : feedback_lines(key, marks)) {
    if (at.y > area.high.y - 10) {
      append(pages.back().items, canvas->finish());
      canvas.emplace(Box{{}, size}, source.style, fonts);
      pages.push_back({size});
      at = area.low;
    }
    at.y += canvas->paragraph(source.label(fonts.shortened(line, Face::regular, 1, 200), 11.5,
                                           std::exchange(first, false) ? Face::bold : Face::regular),
                              at, area.size().x) +
            1;
  }
  append(pages.back().items, canvas->finish());
  frame_pages(source, pages);
  return pages;
}

}  // namespace bowline
