#include "drawing/structure/further_arrows.hpp"

#include "drawing/structure/bodies.hpp"
#include "drawing/structure/spreads.hpp"

namespace bowline {
namespace {

/// The force polygon gives the equilibrant's size, but its line has to wait for the resultant's.
bool is_placed(const Scene& scene, const FigureForce& force) {
  return force.role != ForceRole::equilibrant || scene.progress.reactions_found;
}

/// In practice the spaces may have no names yet.
bool shows_inner_letters(const Scene& scene) {
  return scene.showing.letters && scene.progress.inner_lettered && !scene.wording.space(SpaceId(0)).empty();
}

/// In nominal pixels.
constexpr double strip_arrow_length = 26;
constexpr double cable_strip_depth = 24;
constexpr double cable_arrow_length = 46;

template <class Action>
void for_each_further(const Scene& scene, std::optional<BodyId> only, const Action& action) {
  if (!scene.analysis.figure) return;
  const std::size_t own = scene.analysis.structure.force_ids().size();
  const std::vector<FigureForce>& further = scene.analysis.figure->further;
  for (std::size_t i = 0; i < further.size(); ++i) {
    if (!only || further[i].body == only) action(ForceId(own + i), further[i]);
  }
}

std::vector<double> spread_depths(const Scene& scene, const View& view) {
  return depths_of_spreads(scene, view, 4.5 * scene.style.unit);
}

/// The arrows on one side of a body, or of them all, stand in a row that is clear of the spread loads.
double clear_of_spreads(const Scene& scene, const std::vector<double>& depths, std::optional<BodyId> body,
                        Vec2 outward) {
  double most = 5 * scene.style.unit;
  for (std::size_t i = 0; i < depths.size(); ++i) {
    const Spread& spread = scene.analysis.structure.spreads[i];
    if ((!body || spread.body == body) && std::abs(dot(View::flipped(spread.direction), outward)) > 0.5)
      most = std::max(most, depths[i]);
  }
  return most + 3 * scene.style.unit;
}

Vec2 on_cable(const Scene& scene, CableId id, Vec2 place) {
  return cable_point(scene, id, std::abs(place.x - scene.analysis.structure.cables[id].chord.from.x));
}

}  // namespace

bool shows_outer_letters(const Scene& scene) {
  return scene.analysis.figure && scene.showing.letters && scene.progress.outer_lettered;
}

Vec2 as_now_hung(const Scene& scene, Vec2 place) {
  const Structure& structure = scene.analysis.structure;
  if (scene.progress.hung.size() == structure.cables.size()) return place;
  for (const FigureForce& force : scene.analysis.figure->further) {
    if (force.cable && force.role == ForceRole::load &&
        distance(force.at, place) <= tolerances::fine_line * structure.bounds.diagonal())
      return on_cable(scene, *force.cable, place);
  }
  return place;
}

void lay_out_further(const Scene& scene, const View& view, ExternalArrows& arrows) {
  if (!scene.analysis.figure || scene.analysis.figure->further.empty()) return;
  const Structure& structure = scene.analysis.structure;
  const double px = scene.style.unit;
  const std::vector<double> depths = spread_depths(scene, view);

  for_each_further(scene, std::nullopt, [&](ForceId id, const FigureForce& force) {
    const Vec2 line = View::flipped(unit(scene.analysis.construction->value(structure, id).value_or(Vec2{})));
    ExternalArrow arrow{.joint = view.to_device(force.cable ? on_cable(scene, *force.cable, force.at) : force.at)};
    arrow.foot = force.cable || !is_external(force.role) ? arrow.joint : view.to_device(force.place.foot);
    arrow.outward = force.cable ? Vec2{0, -1} : View::flipped(force.place.bearing);
    // A spread load's arrows push, and so does the force that stands for them.
    if (force.body && scene.analysis.figure->flanked) arrow.outward = -line;
    const double gap =
        force.body ? clear_of_spreads(scene, depths, scene.analysis.one_run ? std::nullopt : force.body, arrow.outward)
        : force.strip ? cable_strip_depth * px
                      : (force.cable ? 3 : 0) * px;
    double span = (force.body || force.strip ? strip_arrow_length : cable_arrow_length) * px;
    if (force.role == ForceRole::equilibrant && structure.is_bare())
      span = std::max(span, system_scale(scene, view) * length(*scene.analysis.construction->value(structure, id)));
    const Vec2 way = dot(line, arrow.outward) < 0 ? -line : line;
    arrow.led = force.place.led || dot(way, arrow.outward) < 0.999;
    arrow.near = arrow.foot + gap * arrow.outward;
    arrow.far = arrow.near + span * way;
    arrow.pushes = dot(line, way) < 0;
    arrows.add(arrow);
  });
}

void draw_further(const Scene& scene, const View& view, const ExternalArrows& arrows, Canvas& canvas,
                  std::optional<BodyId> only) {
  const Palette& palette = canvas.palette();
  const std::vector<double> depths = spread_depths(scene, view);
  for_each_further(scene, only, [&](ForceId id, const FigureForce& force) {
    if (const auto link = scene.analysis.figure->link_of(id); link && shows_inner_letters(scene))
      canvas.line(view.to_device(*link), {{scene.colour(id), Layer::construction, id}, 1.4, true, Presence::barrier});
    const bool hanging = force.cable && !force.strip;
    if (!is_external(force.role) || !(hanging || shows_outer_letters(scene))) return;
    const ExternalArrow& arrow = arrows[scene.analysis.structure.external_of(id)];
    const Segment shaft = arrow.pushes ? Segment{arrow.far, arrow.near} : Segment{arrow.near, arrow.far};
    const Ink ink{scene.colour(id), Layer::loads, id};
    if (force.role == ForceRole::equilibrant) {
      if (is_placed(scene, force)) canvas.arrow(shaft, {ink, 1.4, true, Presence::barrier});
      return;
    }
    canvas.arrow(shaft, {ink, hanging ? 2.1 : 1.5, !hanging && !force.strip, Presence::barrier});
    if (arrow.led) canvas.line({arrow.joint, arrow.near}, {ink, 1, true});
    if (!force.strip) return;
    const Vec2 rise = force.body ? clear_of_spreads(scene, depths, force.body, arrow.outward) * arrow.outward
                                 : arrow.near - arrow.foot;
    for (const Vec2 end : {force.strip->from, force.strip->to}) {
      const Vec2 cut = view.to_device(force.cable ? on_cable(scene, *force.cable, end) : end);
      canvas.line({cut, cut + rise}, {{palette.ink.faded(0.7), Layer::construction}, 0.9, false, Presence::ghost});
    }
  });
}

void label_further(const Scene& scene, const View& view, const ExternalArrows& arrows, Canvas& canvas,
                   std::optional<BodyId> only) {
  for_each_further(scene, only, [&](ForceId id, const FigureForce& force) {
    if (!force.tagged || !shows_inner_letters(scene)) return;
    const Label tag{scene.wording.spaces(id), {scene.colour(id), Layer::labels, id}, 11, Face::bold};
    const Vec2 at = view.to_device(force.at);
    if (const auto link = scene.analysis.figure->link_of(id)) {
      const Vec2 middle = view.to_device(link->at(0.5));
      canvas.place_or_lead(tag, middle, middle - at, 3);
    } else {
      canvas.place(tag, canvas.spots_round(tag, at, {1, -1}, 7, 4));
    }
  });
  if (!shows_outer_letters(scene) || !scene.showing.values) return;
  for_each_further(scene, only, [&](ForceId id, const FigureForce& force) {
    const auto value = scene.force(id);
    if (!is_external(force.role) || !value || !is_placed(scene, force) || (force.cable && !force.strip)) return;
    // Narrow strips have room only for their letters. The load line gives their sizes.
    if (force.strip && std::abs(cross(force.strip->vector(), *force.direction)) * view.scale < canvas.px(52)) return;
    const ExternalArrow& arrow = arrows[scene.analysis.structure.external_of(id)];
    const std::string text = force.strip ? scene.wording.number(length(*value))
                                         : (force.role == ForceRole::equilibrant ? "equilibrant " : "") +
                                               scene.wording.force(length(*value));
    const Label label{text, {scene.colour(id), Layer::labels, id}, force.strip ? 10.0 : 11.0};
    canvas.place(label, canvas.spots_round(label, arrow.far, arrow.far - arrow.near, 3, force.strip ? 1 : 3));
  });
}

}  // namespace bowline
