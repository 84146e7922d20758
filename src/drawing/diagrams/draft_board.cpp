#include "drawing/diagrams/draft_board.hpp"

#include "drawing/diagrams/marked_diagram.hpp"
#include "geometry/tolerances.hpp"

namespace bowline {

namespace {

/// A string is inked in from where it was begun to where later lines begin or end on it.
void ink_strings(Canvas& canvas, const View& view, const Draft& draft) {
  constexpr std::size_t most_inked = 300;
  for (const DraftLine& string : draft.lines) {
    if (!string.in_space || !string.endless || draft.lines.size() > most_inked) continue;
    const Line along = Segment{string.from, string.to}.line();
    for (const DraftLine& other : draft.lines) {
      for (const Vec2 end : {other.from, other.endless ? other.from : other.to}) {
        if (other.in_space && end != string.from &&
            view.scale * distance(end, projection(end, along)) < tolerances::fine_line)
          canvas.line(view.to_device({string.from, end}), {{canvas.palette().ink, Layer::forces}, 1.3});
      }
    }
  }
}

}  // namespace

Segment visible_run(const DraftLine& line, const View& view) {
  if (!line.endless) return {line.from, line.to};
  const Line along = Segment{line.from, line.to}.line();
  const Vec2 reach = view.frame.diagonal() / view.scale * along.direction;
  return {projection(view.centre, along) - reach, projection(view.centre, along) + reach};
}

void draw_draft_lines(Canvas& canvas, const View& view, const Draft& draft, bool in_space) {
  for (const DraftLine& line : draft.lines) {
    if (line.in_space != in_space) continue;
    const Pen faint{{canvas.palette().construction.faded(0.7), Layer::construction}, 0.8, false, Presence::ghost};
    const Segment run = view.to_device(visible_run(line, view));
    canvas.line(run, line.endless ? faint : Pen{{canvas.palette().ink, Layer::forces}, 1.6});
    if (line.endless) continue;
    const Vec2 tick = canvas.px(3.5) * perpendicular(unit(run.vector()));
    for (const Vec2 end : {run.from, run.to}) canvas.line({end - tick, end + tick}, {{canvas.palette().ink}, 1});
  }
  if (in_space) ink_strings(canvas, view, draft);
}

DisplayList draw_board(const Scene& scene, const View& view, const Draft& draft) {
  Canvas canvas = scene.canvas(view);
  draw_draft_lines(canvas, view, draft, false);
  // A parallel is inked in between the named points that lie on it, as a drafter would do.
  for (const DraftLine& line : draft.lines) {
    std::vector<Vec2> on_it;
    const Line along = Segment{line.from, line.to}.line();
    for (const NamedPoint& point : draft.points) {
      if (line.endless && !line.in_space && distance(point.at, projection(point.at, along)) < tolerances::invisible)
        on_it.push_back(view.to_device(point.at));
    }
    for (std::size_t i = 1; i < on_it.size(); ++i)
      canvas.line({on_it[0], on_it[i]}, {{canvas.palette().ink, Layer::forces}, 1.3});
  }
  draw_named_points(canvas, view, draft.points);
  return canvas.finish();
}

}  // namespace bowline
