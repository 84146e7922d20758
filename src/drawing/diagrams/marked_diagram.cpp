#include "drawing/diagrams/marked_diagram.hpp"

namespace bowline {

Colour colour_of(const Palette& palette, Grade grade) {
  if (grade == Grade::missing) return palette.muted;
  return palette.of(grade == Grade::right ? Mood::good : grade == Grade::carried ? Mood::caution : Mood::bad);
}

void draw_true_diagram(Canvas& canvas, const View& view, const Key& key, const Marks& marks, const Placing& placing) {
  if (marks.points.empty()) return;
  const auto place = [&](SpaceId id) { return view.to_device(placing.to_drawing(key.place_of(id))); };
  const Colour colour = canvas.palette().external.faded(0.22);
  for (const Stretch& stretch : key.stretches) {
    if (key.analysis.construction->points[stretch.from].locus || key.analysis.construction->points[stretch.to].locus)
      continue;
    canvas.line({place(stretch.from), place(stretch.to)}, {{colour, Layer::construction}, 4, false, Presence::ghost});
  }
}

void draw_faults(Canvas& canvas, const View& view, const Key& key, const Marks& marks, const Placing& placing,
                 bool show_truth) {
  const auto place = [&](Vec2 point) { return view.to_device(placing.to_drawing(point)); };
  for (const MarkedItem& item : marks.items) {
    const bool is_own = item.ruling && item.ruling->drawn;
    if (!is_own && (!item.point || !marks.points[*item.point])) continue;
    const Pen pen{{colour_of(canvas.palette(), item.grade), Layer::construction}, item.is_error() ? 2.2 : 1.3};
    if (!item.is_point()) {
      if (item.mistake == Mistake::not_parallel && item.ruling->ray)
        canvas.line({place(item.ruling->ray->from), place(item.ruling->ray->to)}, pen);
      continue;
    }
    const Vec2 at = place(is_own ? item.ruling->drawn->to : *marks.points[*item.point]);
    canvas.arc(at, canvas.px(item.is_error() ? 9 : 6.5), 0, full_turn, pen);
    if (!item.is_error()) continue;
    if (is_own) {
      canvas.line({place(item.ruling->drawn->from), at}, pen);
      if (show_truth && item.ruling->meant) canvas.arrow({at, place(item.ruling->meant->to)}, {pen.ink, 1, true});
      continue;
    }
    for (const StretchId id : key.stretches_at[*item.point]) {
      const Stretch& stretch = key.stretches[id];
      const auto& other = marks.points[stretch.across_from(*item.point)];
      if (stretch.force == item.force && other) canvas.line({place(*other), at}, pen);
    }
    if (show_truth) canvas.arrow({at, place(key.place_of(*item.point))}, {pen.ink, 1, true});
  }
}

void draw_marked_strings(Canvas& canvas, const View& view, const Marks& marks, bool show_truth) {
  for (const MarkedItem& item : marks.items) {
    if (!item.ruling || !item.ruling->in_space || !item.ruling->drawn) continue;
    const Ink ink{colour_of(canvas.palette(), item.grade), Layer::construction};
    canvas.line(view.to_device(*item.ruling->drawn), {ink, item.is_error() ? 3.0 : 2.2});
    if (show_truth && item.is_error() && item.ruling->meant)
      canvas.line(view.to_device(*item.ruling->meant), {{canvas.palette().external, Layer::construction}, 1.4, true});
  }
}

Box marked_string_bounds(const Key& key, const Marks& marks) {
  const Box& structure = key.analysis.structure.bounds;
  const Box within_reach = structure.grown(2 * structure.diagonal());
  Box box;
  for (const MarkedItem& item : marks.items) {
    if (item.ruling && item.ruling->in_space && item.ruling->drawn &&
        within_reach.contains(item.ruling->drawn->bounds()))
      box.include(item.ruling->drawn->bounds());
  }
  return box;
}

void draw_named_points(Canvas& canvas, const View& view, const std::vector<NamedPoint>& points) {
  std::vector<NamedPoint> labels;
  Box box;
  for (const NamedPoint& point : points) {
    const Vec2 at = view.to_device(point.at);
    const auto shared =
        std::ranges::find_if(labels, [&](const NamedPoint& label) { return distance(label.at, at) < canvas.px(1); });
    if (shared != labels.end()) shared->name += ", " + point.name;
    if (shared == labels.end()) labels.push_back({point.name, at});
    canvas.dot(at, 2.8, {canvas.palette().ink, Layer::forces});
    box.include(at);
  }
  for (const NamedPoint& label : labels)
    canvas.place_or_lead({label.name, {canvas.palette().ink}, 15, Face::italic}, label.at, label.at - box.centre(), 7);
}

DisplayList draw_marked_diagram(const Scene& scene, const View& view, const Key& key, const Marks& marks) {
  Canvas canvas = scene.canvas(view);
  draw_true_diagram(canvas, view, key, marks, {});
  const Pen pencil{{canvas.palette().ink, Layer::forces}, 1};
  for (std::size_t i = 0; !marks.points.empty() && i < key.stretches.size(); ++i) {
    const Stretch& stretch = key.stretches[StretchId(i)];
    if (marks.points[stretch.from] && marks.points[stretch.to])
      canvas.line(view.to_device({*marks.points[stretch.from], *marks.points[stretch.to]}), pencil);
  }
  std::vector<NamedPoint> points;
  for (const MarkedItem& item : marks.items) {
    if (!item.ruling || !item.ruling->drawn) continue;
    if (item.ruling->ray)
      canvas.line(view.to_device(*item.ruling->ray), {{canvas.palette().muted, Layer::construction}, 0.7});
    if (!item.is_point()) continue;
    canvas.line(view.to_device(*item.ruling->drawn), pencil);
    if (view.frame.contains(view.to_device(item.ruling->drawn->to)))
      points.push_back({item.name, item.ruling->drawn->to});
  }
  draw_faults(canvas, view, key, marks, {}, true);
  for (const SpaceId id : marks.points.ids()) {
    if (marks.points[id] && view.frame.contains(view.to_device(*marks.points[id])))
      points.push_back({marks.letters[id], *marks.points[id]});
  }
  draw_named_points(canvas, view, points);
  return cropped(canvas.finish(), view.frame.grown(canvas.px(12)));
}

Box marked_bounds(const Key& key, const Marks& marks) {
  Box box;
  for (const MarkedItem& item : marks.items) {
    if (!item.ruling || !item.is_point()) continue;
    if (item.ruling->drawn) box.include(item.ruling->drawn->bounds());
    if (item.ruling->meant && item.is_error()) box.include(item.ruling->meant->to);
  }
  if (!box.empty()) return box;
  for (const SpaceId id : key.points) box.include(key.place_of(id));
  const Box within_reach = box.grown(box.diagonal());
  for (const auto& point : marks.points) {
    if (point && within_reach.contains(*point)) box.include(*point);
  }
  return box;
}

}  // namespace bowline
