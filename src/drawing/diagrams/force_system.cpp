#include "drawing/diagrams/force_system.hpp"

#include <fmt/format.h>

#include "drawing/diagrams/funicular_lines.hpp"
#include "drawing/structure/external_arrows.hpp"
#include "geometry/polygon.hpp"

namespace bowline {
namespace {

void label_line(Canvas& canvas, const Label& label, const Segment& line, Vec2 side) {
  if (!canvas.place(label, canvas.spots_beside(label, line, side, 5)))
    canvas.place_or_lead(label, line.at(0.5), side, 6);
}

void draw_parallelograms(const Scene& scene, Canvas& canvas, Vec2 origin, double scale) {
  const ResultantConstruction& found = *scene.analysis.resultant;
  const Pen side{{canvas.palette().construction, Layer::construction}, 0.9, true};
  const auto at = [&](Vec2 force) { return origin + scale * View::flipped(force); };
  for (std::size_t i = 1; i <= scene.progress.parallelograms; ++i) {
    const Vec2 sum = at(found.vertices[i + 1]);
    canvas.line({at(found.vertices[i]), sum}, side);
    canvas.line({at(found.forces[i].force), sum}, side);
    if (i + 1 < found.forces.size()) canvas.arrow({origin, sum}, {side.ink, 1.2});
  }
}

}  // namespace

void draw_components(const Scene& scene, Canvas& canvas, const Segment& arrow, Vec2 force, Colour colour) {
  const Vec2 corner{arrow.to.x, arrow.from.y};
  if (std::min(distance(corner, arrow.from), distance(corner, arrow.to)) < canvas.px(1)) return;
  const Pen pen{{colour.faded(0.7), Layer::construction}, 0.9};
  for (const auto& [part, value] :
       {std::pair{Segment{arrow.from, corner}, force.x}, {Segment{corner, arrow.to}, force.y}}) {
    canvas.arrow(part, pen);
    const Label label{scene.wording.number(std::abs(value)), {colour, Layer::construction}, 9.5};
    const Vec2 side = corner - arrow.at(0.5);
    if (!canvas.place(label, canvas.spots_beside(label, part, side, 3)))
      canvas.place(label, canvas.spots_round(label, part.at(0.5), side, 3));
  }
}

void draw_resultant_in_space(const Scene& scene, const View& view, Canvas& canvas) {
  const ResultantConstruction& found = *scene.analysis.resultant;
  const Structure& structure = scene.analysis.structure;
  if (!structure.members.empty()) return;
  const double scale = system_scale(scene, view);
  const Pen action{{canvas.palette().external.faded(0.55), Layer::construction}, 0.7, true};
  for (const AppliedForce& force : found.forces) {
    const Vec2 at = view.to_device(force.at);
    if (found.common_point) canvas.line({at, view.to_device(*found.common_point)}, action);
    if (!scene.showing.components || !structure.is_bare()) continue;
    draw_components(scene, canvas, {at, at + scale * View::flipped(force.force)}, force.force,
                    canvas.palette().external);
  }
  if (found.common_point && structure.is_bare())
    draw_parallelograms(scene, canvas, view.to_device(*found.common_point), scale);
  const bool located = found.common_point ? scene.progress.resultant : scene.progress.line_of_action;
  if (!found.acts_through || !located) return;
  const Vec2 from = view.to_device(*found.acts_through);
  const Segment arrow{from, from + (structure.is_bare() ? scale : canvas.px(70) / length(found.resultant.force)) *
                                       View::flipped(found.resultant.force)};
  const Ink ink{canvas.palette().accent, Layer::forces};
  canvas.arrow(arrow, {ink, 2.6});
  canvas.place_or_lead({"R = " + scene.wording.force(length(found.resultant.force)), ink, 13, Face::bold}, arrow.to,
                       arrow.vector(), 4);
}

DisplayList draw_force_polygon(const Scene& scene, const View& view) {
  const ResultantConstruction& found = *scene.analysis.resultant;
  Canvas canvas = scene.canvas(view);
  draw_rays(scene, view, canvas);
  const auto side = [&](std::size_t i) { return view.to_device({found.vertices[i], found.vertices[i + 1]}); };
  const auto ink = [&](std::size_t i) {
    const Structure& structure = scene.analysis.structure;
    const ExternalId id = found.forces[i].id;
    return Ink{canvas.palette().external, Layer::forces,
               structure.externals.has(id) ? Subject{structure.force_of(id)} : Subject{}};
  };
  for (std::size_t i = 0; i < scene.progress.polygon_sides; ++i) canvas.arrow(side(i), {ink(i), 2.2});
  const Vec2 middle = view.to_device(bounds_of(found.vertices).centre());
  if (scene.progress.resultant && found.resultant.force != Vec2{}) {
    Segment sum = view.to_device({found.vertices.front(), found.vertices.back()});
    Vec2 outward = perpendicular(unit(sum.vector()));
    if (dot(outward, view.to_device(centroid(found.vertices)) - sum.from) > 0) outward = -outward;
    const auto shifted = [&](double by) {
      return Segment{sum.from + canvas.px(by) * outward, sum.to + canvas.px(by) * outward};
    };
    // Along a straight load line the resultant would hide the forces.
    const bool in_line = found.system == ForceSystem::parallel || found.system == ForceSystem::collinear;
    const Segment resultant = shifted(in_line ? 16 : 0);
    const Segment equilibrant = shifted(in_line ? 46 : 30);
    const std::string size = scene.wording.force(length(found.resultant.force));
    const Ink accent{canvas.palette().accent, Layer::forces};
    const Ink muted{canvas.palette().muted, Layer::forces};
    canvas.arrow(resultant, {accent, 2.6});
    canvas.arrow({equilibrant.to, equilibrant.from}, {muted, 1.4, true});
    for (const Segment& tie : {Segment{sum.from, equilibrant.from}, Segment{sum.to, equilibrant.to}}) {
      canvas.line(tie, {{canvas.palette().faint, Layer::construction}, 0.8});
    }
    label_line(canvas, {"R = " + size, accent, 13, Face::bold}, resultant, outward);
    label_line(canvas, {"equilibrant E = " + size, muted, 12}, equilibrant, outward);
  }
  for (std::size_t i = 0; i < scene.progress.polygon_sides; ++i) {
    const AppliedForce& force = found.forces[i];
    const std::string text = fmt::format("F{} = {}", force.id.index() + 1, scene.wording.force(length(force.force)));
    label_line(canvas, {text, ink(i), 12, Face::bold}, side(i), side(i).at(0.5) - middle);
  }
  if (scene.progress.polygon_sides > 0) canvas.dot(side(0).from, 2.8, {canvas.palette().ink, Layer::forces});
  label_rays(scene, view, canvas);
  return canvas.finish();
}

}  // namespace bowline
