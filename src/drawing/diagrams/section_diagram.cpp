#include "drawing/diagrams/section_diagram.hpp"

#include <fmt/format.h>

#include "drawing/structure/space_diagram.hpp"
#include "geometry/polygon.hpp"
#include "lessons/by_hand/working.hpp"

namespace bowline {
namespace {

/// The free body as it is in the space diagram, and the rest as a faint outline.
DisplayList faded_diagram(const Scene& scene, const View& view, const Section& section) {
  const Structure& structure = scene.analysis.structure;
  Progress unsolved = scene.progress;
  for (const MemberId id : structure.members.ids()) unsolved.read[Structure::force_of(id)] = false;
  Scene bare{scene.analysis, scene.wording, unsolved, scene.style, scene.fonts, scene.showing, scene.reference_load};
  bare.showing.letters = false;
  DisplayList list = draw_space_diagram(bare, view);
  if (section.kept.empty()) return list;
  const auto kept = [&](ForceId force) {
    if (!structure.is_member(force)) return section.kept[structure.externals[structure.external_of(force)].joint];
    const PlacedMember& member = structure.members[Structure::member_of(force)];
    return section.kept[member.first] && section.kept[member.second];
  };
  for (Item& item : list) {
    const auto* force = std::get_if<ForceId>(&item.ink.subject);
    if (force != nullptr && !kept(*force) && item.ink.colour != scene.style.palette.grid)
      item.ink.colour = scene.style.palette.faint;
  }
  return list;
}

void draw_cut(const Scene& scene, const View& view, const Cut& cut, Canvas& canvas) {
  const Structure& structure = scene.analysis.structure;
  std::vector<Vec2> path;
  for (const CutPlace& place : cut) path.push_back(view.to_device(structure.segment(place.member).at(place.along)));
  if (path.empty()) return;
  const Vec2 across = perpendicular(View::flipped(structure.direction(cut[0].member)));
  const Vec2 before = path.front() + canvas.px(30) * (path.size() > 1 ? unit(path[0] - path[1], across) : across);
  path.push_back(path.back() +
                 canvas.px(30) * (path.size() > 1 ? unit(path.back() - path[path.size() - 2], -across) : -across));
  path.insert(path.begin(), before);
  for (std::size_t i = 1; i < path.size(); ++i)
    canvas.line({path[i - 1], path[i]}, {{canvas.palette().accent, Layer::construction}, 1.6, true});
}

void draw_centres(const Scene& scene, const View& view, const Section& section, Canvas& canvas) {
  const Ink ink{canvas.palette().accent, Layer::construction};
  for (const Equation& equation : section.body.equations) {
    if (!equation.centre) continue;
    const Vec2 centre = view.to_device(*equation.centre);
    for (std::size_t i = 0; i < section.cut.size(); ++i) {
      if (equation.coefficients[i] == 0)
        canvas.line({view.to_device(section.body.actions[i].line.point), centre},
                    {{canvas.palette().construction, Layer::construction}, 0.7, true, Presence::ghost});
    }
    canvas.arc(centre, canvas.px(10), radians(-30), radians(-300), {ink, 1.2}, true);
    canvas.dot(centre, 2.4, ink);
    canvas.place_or_lead(
        {"centre for " + symbol_of(scene.analysis.structure, section.body.actions[*equation.gives]), ink, 10.5}, centre,
        centre - view.to_device(scene.analysis.structure.bounds.centre()), 14);
  }
}

void draw_culmann_lines(const View& view, const Section& section, Canvas& canvas) {
  const Ink ink{canvas.palette().caution, Layer::construction};
  const Pen thin{ink, 0.7, true, Presence::ghost};
  const auto first = std::ranges::find(
      section.body.actions, Structure::force_of(section.unknown_members[section.culmann->order[0]]), &Action::force);
  for (const CulmannPolygon& polygon : section.culmann->polygons) {
    const Segment line = view.to_device({polygon.action.point, polygon.pivot});
    const Vec2 along = View::flipped(polygon.action.direction);
    canvas.line({view.to_device(first->line.point), line.from}, thin);
    canvas.line(line, {ink, 1.3, true});
    canvas.arrow({line.from - canvas.px(40) * along, line.from}, {ink, 1.5});
    canvas.place_or_lead({"resultant", ink, 10.5}, line.from - canvas.px(30) * along, perpendicular(along), 4);
    canvas.name_line({"Culmann’s line", ink, 10.5}, line, {0, -1}, 3);
  }
}

}  // namespace

DisplayList draw_section(const Scene& scene, const View& view, const Section& section) {
  const Structure& structure = scene.analysis.structure;
  DisplayList list = faded_diagram(scene, view, section);
  Canvas canvas = scene.canvas(view);
  canvas.avoid(list);
  draw_cut(scene, view, section.cut, canvas);
  std::vector<std::pair<Label, Segment>> labels;
  for (std::size_t i = 0; i < section.cut.size() && !section.kept.empty(); ++i) {
    const Action& action = section.body.actions[i];
    const auto value = section.body.value(i);
    const Ink ink{canvas.palette().of(scene.wording.sense(value)), Layer::forces, action.force};
    const Vec2 stump = view.to_device(structure.segment(section.cut[i].member).at(section.cut[i].along));
    const Vec2 outward = View::flipped(action.line.direction);
    canvas.line({view.to_device(action.line.point), stump},
                {{canvas.palette().ink, Layer::structure, action.force}, 2.8});
    // Drawn in tension, as the equations assume; the label says how it turned out.
    const Segment arrow{stump + canvas.px(5) * outward, stump + canvas.px(40) * outward};
    canvas.arrow(arrow, {ink, 2.2});
    labels.emplace_back(
        Label{fmt::format("{} = {}", symbol_of(structure, action), value ? scene.wording.number(*value) : "?"), ink, 12,
              Face::bold},
        arrow);
  }
  for (const auto& [label, arrow] : labels) canvas.place_or_lead(label, arrow.to, arrow.vector(), 5);
  draw_centres(scene, view, section, canvas);
  if (section.culmann) draw_culmann_lines(view, section, canvas);
  append(list, canvas.finish());
  return list;
}

DisplayList draw_culmann(const Scene& scene, const View& view, const Section& section) {
  Canvas canvas = scene.canvas(view);
  const Culmann& culmann = *section.culmann;
  const Ink auxiliary{canvas.palette().caution, Layer::construction};
  std::vector<std::pair<Label, Segment>> labels;
  for (const CulmannPolygon& polygon : culmann.polygons) {
    const std::vector<Vec2>& corners = polygon.vertices;
    const auto side = [&](std::size_t from, std::size_t to) {
      return view.to_device({corners[from], corners[to % corners.size()]});
    };
    canvas.line(side(2, 0), {auxiliary, 1.3, true});
    canvas.arrow(side(0, 1), {auxiliary, 2.2});
    labels.emplace_back(
        Label{"resultant = " + scene.wording.force(distance(corners[0], corners[1])), auxiliary, 12, Face::bold},
        side(0, 1));
    for (std::size_t i = 0; i < (corners.size() == 4 ? 3U : 1U); ++i) {
      const MemberId member = section.unknown_members[culmann.order[i]];
      const auto action = std::ranges::find(section.body.actions, Structure::force_of(member), &Action::force);
      const double tension = dot(corners[(i + 2) % corners.size()] - corners[i + 1], action->line.direction);
      const Ink ink{canvas.palette().of(scene.wording.sense(tension)), Layer::forces, action->force};
      // Parallel chords give two sides on one line, so the second stands a little off it.
      Segment arrow = side(i + 1, i + 2);
      if (std::ranges::any_of(labels,
                              [&](const auto& drawn) { return run_together(arrow, drawn.second, canvas.px(2)); })) {
        const Vec2 lane = canvas.px(7) * perpendicular(unit(arrow.vector()));
        arrow = {arrow.from + lane, arrow.to + lane};
      }
      canvas.arrow(arrow, {ink, 2});
      labels.emplace_back(Label{fmt::format("{} = {}", symbol_of(scene.analysis.structure, *action),
                                            scene.wording.member_force(tension, true)),
                                ink, 12, Face::bold},
                          arrow);
    }
    labels.emplace_back(Label{"parallel to Culmann’s line", auxiliary, 10.5}, side(2, 0));
  }
  const Vec2 middle = view.to_device(culmann_bounds(section).centre());
  for (const auto& [label, line] : labels) canvas.name_line(label, line, line.at(0.5) - middle, 5);
  return canvas.finish();
}

Box section_bounds(const Structure& structure, const Section& section) {
  Box box = structure.bounds;
  const Box within_reach = box.grown(0.6 * box.diagonal());
  const auto include = [&](Vec2 point) { box.include(within_reach.contains(point) ? point : box.centre()); };
  for (const Equation& equation : section.body.equations) include(equation.centre.value_or(box.centre()));
  if (!section.culmann) return box;
  for (const CulmannPolygon& polygon : section.culmann->polygons) include(polygon.action.point);
  return box;
}

Box culmann_bounds(const Section& section) {
  Box box;
  for (const CulmannPolygon& polygon : section.culmann->polygons) box.include(bounds_of(polygon.vertices));
  return box;
}

}  // namespace bowline
