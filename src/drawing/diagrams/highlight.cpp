#include "drawing/diagrams/highlight.hpp"

#include <algorithm>

#include "drawing/diagrams/force_diagram.hpp"
#include "drawing/diagrams/traces.hpp"
#include "drawing/structure/bodies.hpp"
#include "drawing/structure/further_arrows.hpp"
#include "drawing/structure/space_diagram.hpp"
#include "drawing/structure/space_letters.hpp"
#include "geometry/polygon.hpp"

namespace bowline {
namespace {

Pen glow(Colour colour, double width = 9) { return {{colour}, width, false, Presence::ghost}; }
Ink wash(Colour colour) { return {colour.faded(0.45)}; }

void glow_behind(const DisplayList& picture, std::span<const Subject> subjects, Colour colour, Canvas& canvas) {
  for (const Item& item : picture) {
    if (std::ranges::find(subjects, item.ink.subject) == subjects.end()) continue;
    if (const auto* stroke = std::get_if<Stroke>(&item.shape))
      canvas.line(stroke->line, glow(colour, 7 + stroke->width / canvas.px(1)));
    if (const auto* disc = std::get_if<Disc>(&item.shape)) canvas.dot(disc->centre, 11, {colour});
  }
}

/// What is lit keeps off the labels of the picture that it is laid over, unless that is a large one.
void spare_labels(const DisplayList* picture, Canvas& canvas) {
  constexpr std::size_t most_items = 5000;
  if (picture == nullptr || picture->size() > most_items) return;
  DisplayList labels;
  std::ranges::copy_if(*picture, std::back_inserter(labels),
                       [](const Item& item) { return std::holds_alternative<Text>(item.shape); });
  canvas.avoid(labels);
}

std::optional<Segment> line_between(const Scene& scene, const View& view, SpaceId from, SpaceId to) {
  const auto start = point_now(scene, from);
  const auto end = point_now(scene, to);
  return start && end ? std::optional(view.to_device({*start, *end})) : std::nullopt;
}

/// Empty until every corner is found.
std::vector<Vec2> polygon_of(const Scene& scene, const View& view, std::span<const Spoke> spokes) {
  std::vector<Vec2> corners;
  for (const Spoke& spoke : spokes) {
    const auto corner = point_now(scene, spoke.from);
    if (!corner) return {};
    corners.push_back(view.to_device(*corner));
  }
  return corners;
}

void light_polygon(const Scene& scene, const View& view, std::span<const Spoke> spokes, Colour colour, Canvas& behind,
                   Canvas& in_front) {
  if (std::vector<Vec2> corners = polygon_of(scene, view, spokes); corners.size() > 2)
    behind.patch(std::move(corners), wash(colour));
  for (const Spoke& spoke : spokes) {
    const auto side = line_between(scene, view, spoke.from, spoke.to);
    if (!side) continue;
    behind.line(*side, glow(colour, 7));
    const double head = behind.px(12);
    if (length(side->vector()) < 1.5 * head ||
        is_external(scene.analysis.figure->role(scene.analysis.structure, spoke.force)))
      continue;
    const Vec2 along = unit(side->vector());
    for (const double share : {0.5, 0.35, 0.65, 0.2, 0.8}) {
      const Vec2 middle = side->at(share);
      if (!in_front.is_clear({{middle - head / 2 * along, middle}, 0.36 * head})) continue;
      in_front.arrowhead(middle + head / 2 * along, along, head,
                         {{scene.colour(spoke.force)}, 1, false, Presence::ghost});
      break;
    }
  }
}

/// The figure's further forces that an item of the model gives rise to.
std::vector<ForceId> forces_from(const Analysis& analysis, const Subject& item) {
  const Structure& structure = analysis.structure;
  std::vector<ForceId> forces;
  for (const ForceId id : IdRange<ForceId>(structure.force_ids().size(), analysis.figure->forces().size())) {
    const FigureForce& force = *analysis.figure->further_force(id);
    const auto carries = [&](const Spread& spread) {
      return spread.load && item == Subject{*spread.load} && spread.body == force.body &&
             std::ranges::any_of(spread.parts, [&](const SpreadPart& part) {
               return distance(force.place.foot, Segment{part.point_at(part.low()), part.point_at(part.high())}) <=
                      tolerances::invisible * structure.bounds.diagonal();
             });
    };
    const bool contact = force.role == ForceRole::contact &&
                         item == Subject{std::get<ContactId>(analysis.assembly.ties[*force.tie].source)};
    if (contact || (force.role == ForceRole::pin && item == Subject{*force.joint}) ||
        (force.cable && item == Subject{*force.cable}) || std::ranges::any_of(structure.spreads, carries))
      forces.push_back(id);
  }
  return forces;
}

double smooth(double t) { return t * t * (3 - 2 * t); }

}  // namespace

void draw_reading_arrow(const Scene& scene, Canvas& canvas, JointId joint, Vec2 at, double radius, Presence presence) {
  const Figure& figure = *scene.analysis.figure;
  if (figure.spokes[joint].empty()) return;
  const double sense = figure.reading == Reading::clockwise ? 1 : -1;
  const double first = angle_of(View::flipped(figure.spokes[joint].front().bearing));
  canvas.arc(at, radius, first - sense * radians(25), sense * radians(325),
             {{canvas.palette().accent, Layer::construction}, 1.3, false, presence}, true);
}

Highlight highlight_in_space(const Scene& scene, const View& view, std::span<const Subject> subjects, Light light,
                             const DisplayList* picture) {
  const Colour colour = scene.style.palette.of(light);
  const Structure& structure = scene.analysis.structure;
  Canvas behind = scene.canvas(view);
  light_traces(scene, view, true, subjects, light, behind);
  if (subjects.empty()) return {behind.finish()};
  if (!is_drawn_in_place(scene)) {
    picture != nullptr ? glow_behind(*picture, subjects, colour, behind)
                       : glow_behind(draw_space_diagram(scene, view), subjects, colour, behind);
    return {behind.finish()};
  }
  const ExternalArrows arrows = lay_out_externals(scene, view);
  Canvas in_front = scene.canvas(view);
  const auto light_force = [&](ForceId force) {
    if (structure.is_member(force)) {
      behind.line(view.to_device(structure.segment(Structure::member_of(force))), glow(colour));
      return;
    }
    if (!arrows.has(structure.external_of(force))) return;
    const ExternalArrow& arrow = arrows[structure.external_of(force)];
    const auto& figure = scene.analysis.figure;
    const FigureForce* further = figure ? figure->further_force(force) : nullptr;
    if (further == nullptr || is_external(further->role)) {
      behind.line({arrow.near, arrow.far}, glow(colour, 11));
      if (further != nullptr && further->strip && further->body)
        behind.line(view.to_device(*further->strip), glow(colour, 15));
    } else if (further->role == ForceRole::string) {
      const Vec2 end = figure->stretches[figure->outermost(force)].along.to;
      behind.line(view.to_device({as_now_hung(scene, further->at), as_now_hung(scene, end)}), glow(colour, 11));
    } else {
      behind.dot(arrow.joint, 14, {colour});
    }
  };
  const auto light_space = [&](SpaceId space) {
    if (std::vector<Vec2> region = space_region(scene, view, arrows, space); region.size() > 2)
      behind.patch(std::move(region), wash(colour));
    for (const Flank& flank : flanks_of(scene, arrows)) {
      if (flank.space == space) behind.dot(flank.at(), 13, {colour});
    }
  };
  const bool one_joint = std::ranges::count_if(subjects, [](const Subject& subject) {
                           return std::holds_alternative<JointId>(subject);
                         }) == 1;
  const auto light_joint = [&](JointId joint) {
    const Vec2 at = view.to_device(structure.joints[joint].at);
    behind.dot(at, 11, {colour});
    if (one_joint && scene.analysis.construction && scene.progress.outer_lettered &&
        scene.progress.slide.joint == joint) {
      spare_labels(picture, in_front);
      draw_reading_arrow(scene, in_front, joint, at, behind.px(22), Presence::ghost);
    }
  };
  const auto light_path = [&](const std::vector<Vec2>& path, double width) {
    for (std::size_t i = 1; i < path.size(); ++i)
      behind.line(view.to_device({path[i - 1], path[i]}), glow(colour, width));
  };
  const auto light_load = [&](LoadId id) {
    for (const Spread& spread : structure.spreads) {
      const Vec2 lift = -behind.px(12) / view.scale * spread.direction;
      for (const SpreadPart& part : spread.parts) {
        if (spread.load == id) light_path({part.point_at(part.low()) + lift, part.point_at(part.high()) + lift}, 16);
      }
    }
    for (const Couple& couple : structure.couples) {
      if (couple.load == id && couple.joint)
        behind.dot(view.to_device(structure.joints[*couple.joint].at), 27, wash(colour));
    }
  };
  for (const Subject& subject : subjects) {
    std::visit(
        Overloaded{
            [](auto) {}, light_force, light_joint, light_load,
            [&](BodyId id) {
              const PlacedBody& body = structure.bodies[id];
              if (body.is_wheel())
                behind.arc(view.to_device(body.points[0]), body.radius * view.scale, 0, full_turn, glow(colour));
              for (std::size_t leg = 0; leg < body.legs() && !body.is_wheel(); ++leg)
                light_path({body.leg(leg).from, body.leg(leg).to}, 15);
            },
            [&](ContactId id) {
              behind.dot(view.to_device(structure.joints[structure.contacts[id].joint].at), 17, wash(colour));
            },
            [&](HoistId id) {
              const Box box = structure.hoists[id].bounds();
              behind.patch({view.to_device(box.low), view.to_device(Vec2{box.high.x, box.low.y}),
                            view.to_device(box.high), view.to_device(Vec2{box.low.x, box.high.y})},
                           {colour.faded(0.2)});
            },
            [&](TrainId) { light_path(structure.train->deck.points, 12); },
            [&](CableId id) { light_path(cable_path(scene, id), 9); }, light_space,
            [&](DimensionId id) { behind.line(view.to_device(structure.dimensions[id].line), glow(colour, 7)); }},
        subject);
  }
  return {behind.finish(), in_front.finish()};
}

Highlight highlight_in_forces(const Scene& scene, const View& view, std::span<const Subject> subjects, Light light,
                              const DisplayList* picture) {
  const Colour colour = scene.style.palette.of(light);
  const Analysis& analysis = scene.analysis;
  if (analysis.structure.total_load() == 0) return {};
  Canvas behind = scene.canvas(view);
  light_traces(scene, view, false, subjects, light, behind);
  if (scene.progress.plate || !analysis.construction) return {behind.finish()};
  Canvas in_front = scene.canvas(view);
  if (!subjects.empty()) spare_labels(picture, in_front);
  const auto light_force = [&](ForceId force) {
    if (!analysis.figure->has_line(force)) return;
    for (const StretchId id : analysis.figure->stretches_of[force]) {
      const Stretch& stretch = analysis.figure->stretches[id];
      const auto line = line_between(scene, view, stretch.from, stretch.to);
      if (!line || !scene.progress.drawn[id]) continue;
      behind.line(*line, glow(colour));
      // Drawn again in front, as other lines may lie on top of it.
      if (!is_external(analysis.figure->role(analysis.structure, force)))
        in_front.line(*line, {{scene.colour(force)}, 2.8, false, Presence::ghost});
      for (const Vec2 end : {line->from, line->to}) in_front.dot(end, 3.2, {behind.palette().ink});
    }
  };
  const auto light_point = [&](SpaceId space) {
    if (const auto at = point_now(scene, space)) behind.dot(view.to_device(*at), 12, {colour});
  };
  for (const Subject& subject : subjects) {
    std::visit(Overloaded{[](auto) {}, light_force, light_point,
                          [&](JointId joint) {
                            light_polygon(scene, view, analysis.figure->spokes[joint], colour, behind, in_front);
                          },
                          [&](BodyId body) {
                            light_polygon(scene, view, analysis.figure->body_spokes[body], colour, behind, in_front);
                          }},
               subject);
    for (const ForceId force : forces_from(analysis, subject)) light_force(force);
  }
  return {behind.finish(), in_front.finish()};
}

std::vector<Subject> subjects_of_slide(const Scene& scene) {
  const Slide& slide = scene.progress.slide;
  std::vector<Subject> subjects = slide.about;
  if (slide.joint) subjects.emplace_back(*slide.joint);
  return subjects;
}

std::optional<SpaceId> space_at(const Scene& scene, const View& view, Vec2 device) {
  if (!scene.analysis.figure) return std::nullopt;
  const auto& spaces = scene.analysis.figure->spaces;
  const Vec2 at = view.to_world(device);
  for (const SpaceId id : spaces.ids()) {
    if (!spaces[id].outer && encloses(spaces[id].outline, at)) return id;
  }
  const ExternalArrows arrows = lay_out_externals(scene, view);
  for (const SpaceId id : spaces.ids()) {
    const bool near = bounds_of(spaces[id].outline).grown(120 * scene.style.unit / view.scale).contains(at);
    if (spaces[id].outer && near && encloses(space_region(scene, view, arrows, id), device)) return id;
  }
  return std::nullopt;
}

std::optional<Subject> polygon_at(const Scene& scene, const View& view, Vec2 device) {
  if (!scene.analysis.construction || scene.progress.plate) return std::nullopt;
  std::optional<Subject> best;
  double smallest = HUGE_VAL;
  for (const FigureNode& node : scene.analysis.figure->nodes()) {
    if (!node.joint && !node.body) continue;
    const std::vector<Vec2> corners = polygon_of(scene, view, node.spokes);
    if (corners.size() < 3 || !encloses(corners, device)) continue;
    const Vec2 size = bounds_of(corners).size();
    if (size.x * size.y >= smallest) continue;
    smallest = size.x * size.y;
    best = node.body ? Subject{*node.body} : Subject{*node.joint};
  }
  return best;
}

DisplayList draw_parallels(const Scene& scene, const View& space, const View& forces,
                           std::initializer_list<const DisplayList*> pictures) {
  if (scene.progress.slide.parallels.empty()) return {};
  Box both = space.frame;
  both.include(forces.frame);
  Canvas canvas(both, scene.style, scene.fonts);
  for (const DisplayList* picture : pictures) spare_labels(picture, canvas);
  const Ink ink{canvas.palette().accent, Layer::construction};
  const double t = smooth(scene.phase);
  for (const Parallel& parallel : scene.progress.slide.parallels) {
    Segment from = space.to_device(parallel.in_space);
    Segment to = forces.to_device(parallel.in_forces);
    if (parallel.toward_space) std::swap(from, to);
    // Only its middle and its length change on the way, so it is seen to stay parallel.
    const Vec2 along = length(to.vector()) > canvas.px(0.01) ? unit(to.vector()) : unit(from.vector());
    const double half = std::lerp(length(from.vector()) / 2, length(to.vector()) / 2 + canvas.px(26), t);
    const Vec2 middle = lerp(from.at(0.5), to.at(0.5), t);
    const bool arrived = scene.phase >= 1;
    canvas.line({middle - half * along, middle + half * along}, {ink, arrived ? 1.0 : 2.0, arrived, Presence::ghost});
  }
  return canvas.finish();
}

}  // namespace bowline
