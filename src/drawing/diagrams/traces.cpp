#include "drawing/diagrams/traces.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "drawing/core/symbols.hpp"
#include "drawing/structure/external_arrows.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

using Role = Trace::Role;

std::vector<const Trace*> traces_of(const Scene& scene, bool in_space) {
  const Progress& progress = scene.progress;
  // What is on its way across is not yet on the paper.
  const bool travelling = scene.phase < 1 && !progress.slide.parallels.empty();
  std::vector<const Trace*> shown;
  for (const Trace& trace :
       std::span(progress.traces).first(travelling ? progress.earlier_traces : progress.traces.size())) {
    if (trace.in_space == in_space) shown.push_back(&trace);
  }
  return shown;
}

/// Whether it is drawn by the slide in hand, and by few others with it.
bool is_fresh(const Scene& scene, const Trace* trace) {
  const Progress& progress = scene.progress;
  return !progress.finished() && progress.index > 0 && trace >= progress.traces.data() + progress.earlier_traces &&
         (trace->role != Role::string || progress.slide.parallels.size() < 4);
}

Pen pen_for(const Scene& scene, Role role) {
  const Palette& palette = scene.style.palette;
  switch (role) {
    case Role::ray: return {{palette.construction, Layer::construction}, 0.8, true};
    case Role::action_line: return {{palette.external.faded(0.45), Layer::construction}, 0.7, true, Presence::ghost};
    case Role::string:
    case Role::pole: return {{palette.construction, Layer::construction}, 1.4};
    case Role::closing: return {{palette.accent, Layer::construction}, 1.5, true};
    case Role::load: return {{palette.external, Layer::loads}, 2};
    case Role::reaction: return {{palette.external, Layer::forces}, 1.5};
    case Role::pin: return {{palette.accent, Layer::forces}, 1.8};
    case Role::partial_sum: return {{palette.construction, Layer::construction}, 1.2};
    case Role::resultant: return {{palette.accent, Layer::forces}, 2.6};
    case Role::struck_out: return {{palette.accent, Layer::forces}, 2};
    case Role::pull: return {{palette.tension, Layer::forces}, 1.8};
    case Role::thrust: return {{palette.compression, Layer::forces}, 1.8};
    case Role::comparison: return {{palette.muted, Layer::construction}, 1.2, true};
    case Role::measure: return {{palette.muted, Layer::dimensions}, 0.9};
    case Role::shear: return {{palette.caution, Layer::forces}, 1.7};
    case Role::moment:
    case Role::tint: return {{palette.accent, Layer::forces}, 1.7};
    case Role::axial: return {{palette.muted, Layer::forces}, 1.7};
    default: return {{palette.ink, Layer::forces}, 0.9};
  }
}

Pen pen_for(const Scene& scene, const Trace& trace) {
  Pen pen = pen_for(scene, trace.role);
  if (const auto* force = std::get_if<ForceId>(&trace.subject)) pen.ink = {scene.colour(*force), Layer::forces};
  pen.ink.subject = trace.subject;
  return pen;
}

std::vector<Vec2> on_device(const Scene& scene, const View& view, const Trace& trace) {
  std::vector<Vec2> path = trace.path;
  const Vec2 aside = scene.style.unit * View::flipped(trace.aside);
  if (!trace.forces_at) {
    for (Vec2& point : path) point = view.to_device(point) + aside;
    return path;
  }
  // Only bare forces are drawn to a scale.
  const double scale =
      scene.analysis.polygon.empty() ? 70 * scene.style.unit / length(path.back()) : system_scale(scene, view);
  for (Vec2& point : path) point = view.to_device(*trace.forces_at) + scale * View::flipped(point);
  return path;
}

/// Drawn over the structure, and not under it.
bool lies_over(const Trace& trace) { return trace.role == Role::thrust || trace.role == Role::resultant; }

/// A place such as "s = 4 m" is known by its dot and its unit, so among crowded values it may lose its symbol.
bool name_place(Label label, const std::vector<Vec2>& path, Canvas& canvas) {
  const std::size_t equals = label.text.find(" = ");
  if (equals == std::string::npos) return false;
  const Vec2 toward = path[1] - path[0];
  if (canvas.place(label, canvas.spots_round(label, path[0], toward, 5, 2))) return true;
  label.text.erase(0, equals + 3);
  canvas.place_or_lead(label, path[0], toward, 4);
  return true;
}

/// It starts above its first point, or as little higher or further back as will clear what is there.
void write_title(const std::string& text, const std::vector<Vec2>& path, Canvas& canvas) {
  const Label label{text, {canvas.palette().muted}, 11.5, Face::bold};
  const Vec2 along = path.size() > 1 ? unit(path[1] - path[0]) : Vec2{1, 0};
  std::vector<Spot> spots;
  for (const double rise : {12.0, 8.0, 18.0, 25.0, 32.0, 42.0, 54.0}) {
    for (const double share : {0.5, 0.3, 0.1, -0.1, 0.7, -0.6})
      spots.push_back({path[0] + share * canvas.width(label) * along - canvas.px(rise) * perpendicular(along), along});
  }
  canvas.place(label, spots, true);
}

std::string readout(const Scene& scene, double s, const Internal& at) {
  const double sign = scene.wording.notation().hogging_positive ? -1 : 1;
  std::string text = "s = " + scene.wording.distance(s);
  if (!at.shear && !at.moment && !at.axial) return text + "    beyond statics";
  if (at.shear) text += "    V = " + scene.wording.force(sign * *at.shear);
  if (at.moment) text += "    M = " + scene.wording.moment(sign * *at.moment);
  if (at.axial && scene.wording.sense(at.axial) != Sense::zero)
    text += "    N = " + scene.wording.member_force(*at.axial, true);
  return text;
}

/// A space's letter keeps to its own side of a line, or is left out.
void write_letter(Label label, const Line& outward, Canvas& canvas) {
  std::vector<Spot> spots;
  for (const double off : {30.0, 40.0, 18.0, 52.0})
    spots.push_back({outward.point + canvas.px(off) * outward.direction});
  if (canvas.place(label, spots)) return;
  label.size = 11;
  canvas.place(label, spots);
}

}  // namespace

void draw_traces(const Scene& scene, const View& view, bool in_space, Canvas& canvas, bool over) {
  for (const Trace* trace : traces_of(scene, in_space)) {
    if (in_space && over != lies_over(*trace)) continue;
    const std::vector<Vec2> path = on_device(scene, view, *trace);
    const Pen pen = pen_for(scene, *trace);
    if (trace->is_area()) canvas.patch(path, {pen.ink.colour.faded(0.12), Layer::construction});
    if (trace->role == Role::pole) canvas.ring(path[0], 4.5, {{pen.ink.colour, pen.ink.layer, pole_handle}, 1.8});
    if (trace->role == Role::point) canvas.dot(path[0], 2.6, pen.ink);
    for (const Vec2 arm : {canvas.px(6) * Vec2{1, 1}, canvas.px(6) * Vec2{1, -1}}) {
      if (trace->role == Role::struck_out) canvas.line({path[0] - arm, path[0] + arm}, pen);
    }
    for (std::size_t i = 0; i < path.size() && trace->aside != Vec2{}; ++i)
      canvas.line({view.to_device(trace->path[i]), path[i]}, {{canvas.palette().faint, Layer::construction}, 0.8});
    for (std::size_t i = 1; i < path.size() && trace->role < Role::tint; ++i) {
      if (distance(path[i - 1], path[i]) < canvas.px(0.01)) continue;
      if (trace->role == Role::measure) {
        for (const Vec2 end : path) canvas.arrow({midpoint(path[0], path[1]), end}, pen);
      } else if (trace->is_arrow()) {
        canvas.arrow({path[i - 1], path[i]}, pen);
      } else {
        canvas.line({path[i - 1], path[i]}, pen);
      }
    }
  }
}

void light_traces(const Scene& scene, const View& view, bool in_space, std::span<const Subject> subjects, Light light,
                  Canvas& behind) {
  const Pen glow{{behind.palette().of(light).faded(0.7)}, 6, false, Presence::ghost};
  for (const Trace* trace : traces_of(scene, in_space)) {
    const bool pointed_at =
        trace->subject != Subject{} && std::ranges::count(subjects, trace->subject) > 0 && !scene.progress.slide.step;
    if (!pointed_at && (light != Light::step || !is_fresh(scene, trace) || trace->role == Role::action_line ||
                        trace->role == Role::axis))
      continue;
    const std::vector<Vec2> path = on_device(scene, view, *trace);
    if (trace->role == Role::pole || trace->role == Role::point) behind.dot(path[0], 9, glow.ink);
    for (std::size_t i = 1; i < path.size() && trace->role < Role::shear; ++i)
      behind.line({path[i - 1], path[i]}, glow);
  }
  // A step of the lettered diagram lights its forces, and any other slide the lines that it carries.
  for (const Parallel& parallel : scene.progress.slide.parallels) {
    if (light == Light::step && parallel.toward_space != in_space && !scene.progress.slide.step)
      behind.line(view.to_device(in_space ? parallel.in_space : parallel.in_forces), glow);
  }
}

void label_traces(const Scene& scene, const View& view, bool in_space, Canvas& canvas) {
  std::vector<const Trace*> traces = traces_of(scene, in_space);
  std::ranges::stable_sort(traces, std::greater{}, &Trace::role);
  const Vec2 middle = view.to_device(trace_bounds(scene, in_space).centre());
  for (const Trace* trace : traces) {
    const std::vector<Vec2> path = on_device(scene, view, *trace);
    const bool aside = trace->role == Role::ray || trace->role == Role::string || trace->role == Role::closing ||
                       trace->role == Role::comparison;
    const bool letter = trace->label.starts_with(italic_on);
    const Label label{without_italics(trace->label),
                      {letter ? canvas.palette().ink : pen_for(scene, *trace).ink.colour, Layer::labels,
                       std::holds_alternative<CableSpace>(trace->subject) ? trace->subject : Subject{}},
                      letter || trace->role == Role::letter ? 15
                      : aside                               ? 10.5
                                                            : 11.5,
                      letter                                                                ? Face::italic
                      : aside || trace->role == Role::point || trace->role == Role::measure ? Face::regular
                                                                                            : Face::bold};
    if (label.text.empty()) continue;
    if (trace->role == Role::point && name_place(label, path, canvas)) continue;
    if (trace->role == Role::title) {
      write_title(label.text, path, canvas);
    } else if (trace->role == Role::letter) {
      write_letter(label, {path[0], unit(path[1] - path[0])}, canvas);
    } else if (trace->is_mark()) {
      canvas.place_or_lead(label, path[0], path[1] - path[0], trace->role == Role::note ? 2 : 5);
    } else if (trace->forces_at) {
      canvas.place_or_lead(label, path[1], path[1] - path[0], 4);
    } else if (path.size() > 2) {
      canvas.place_or_lead(label, path[path.size() / 3], {-0.4, 1}, 8);
    } else if (const Segment line{path[0], path[1]}; distance(line.from, line.to) <= canvas.px(8)) {
      const bool end_on = scene.progress.staging.in_two_views && distance(line.from, line.to) < canvas.px(0.01);
      if (aside ? trace->role == Role::string && is_fresh(scene, trace) : !end_on)
        canvas.place_or_lead(label, line.at(0.5), {0, -1}, 6);
    } else {
      const Vec2 side = trace->aside != Vec2{}                                         ? View::flipped(trace->aside)
                        : scene.progress.staging.many_polygons && scene.progress.plate ? perpendicular(line.vector())
                                                                                       : line.at(0.5) - middle;
      if (aside && !is_fresh(scene, trace)) {
        canvas.place_beside(label, line, side);
      } else {
        canvas.name_line(label, line, side);
      }
    }
  }
}

Box trace_bounds(const Scene& scene, bool in_space) {
  if (!in_space) return scene.progress.plate_bounds;
  Box box;
  for (const Trace* trace : traces_of(scene, true)) box.include(bounds_of(*trace));
  return box;
}

void draw_cursor(const Scene& scene, const View& view, Vec2 pointer, Canvas& canvas) {
  const Analysis& analysis = scene.analysis;
  if (scene.is_exploded() || !scene.progress.finished() || scene.progress.traces.empty()) return;
  const std::vector<Band>& bands = scene.progress.staging.bands;
  const Vec2 at = view.to_world(pointer);
  const double near = canvas.px(16) / view.scale;
  for (const Run& run : analysis.runs) {
    const double along = dot(at - run.axis.point, run.axis.direction);
    const double offset = cross(run.axis.direction, at - run.axis.point);
    const double lowest = bands.empty() ? 0 : bands.back().offset - 0.2 * run.length();
    if (along < -near / 4 || along > run.length() + near / 4 || offset > near || offset < lowest - near) continue;
    const double s = std::clamp(along, 0.0, run.length());
    Internal internal = run.read(analysis.structure, s);
    if (analysis.one_run && std::ranges::find(bands, &Internal::moment, &Band::quantity) == bands.end())
      internal.moment.reset();
    const Ink ink{canvas.palette().accent};
    canvas.line(view.to_device({run.point_at(s, near / 2), run.point_at(s, bands.empty() ? -near / 2 : lowest)}),
                {ink, 1});
    for (const Band& band : bands) {
      if (const auto value = internal.*band.quantity)
        canvas.dot(view.to_device(run.point_at(s, band.offset + band.scale * *value)), 3.4, ink);
    }
    const Run::Piece& piece = run.pieces[0];
    const double reach = analysis.one_run ? 0 : analysis.structure.bodies[piece.body].shape[piece.leg].reach;
    draw_pointer_note(canvas, view, pointer, readout(scene, reach + s, internal));
    return;
  }
}

}  // namespace bowline
