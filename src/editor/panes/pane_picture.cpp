#include "editor/panes/pane_picture.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "drawing/core/symbols.hpp"
#include "drawing/diagrams/force_diagram.hpp"
#include "drawing/structure/space_diagram.hpp"
#include "editor/drafting.hpp"
#include "editor/practice/practice_picture.hpp"
#include "editor/values/entry.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

std::vector<Subject> subjects_of_step(Workspace& workspace) {
  if (workspace.shown.method != Method::maxwell) return {};
  return workspace.practising() ? subjects_in_practice(workspace) : subjects_of_slide(workspace.scene());
}

std::vector<Subject> subjects_pointed_at(Workspace& workspace) {
  std::vector<Subject> subjects = subjects_of(workspace.model(), workspace.structure(), workspace.selection);
  subjects.insert(subjects.end(), workspace.hovered.begin(), workspace.hovered.end());
  if (const auto part = selected<JointId>(workspace.selection);
      workspace.study().analysis.goes_by_joints() && part.size() > 1) {
    for (const MemberId cut : members_cut(workspace.structure(), {part.begin(), part.end()}))
      subjects.emplace_back(Structure::force_of(cut));
  }
  std::sort(subjects.begin(), subjects.end());
  subjects.erase(std::unique(subjects.begin(), subjects.end()), subjects.end());
  // One string of a cable says more than the whole of it.
  if (!subjects.empty() && std::holds_alternative<CableSpace>(subjects.back()))
    std::erase(subjects, Subject{std::get<CableSpace>(subjects.back()).cable});
  // The polygons of many joints at once would only be a wash over everything.
  const auto is_joint = [](const Subject& subject) { return std::holds_alternative<JointId>(subject); };
  if (std::ranges::count_if(subjects, is_joint) > 300) std::erase_if(subjects, is_joint);
  return subjects;
}

std::string title_of(Workspace& workspace, Pane pane) {
  const Section* section = workspace.shown.section();
  if (pane == Pane::space) {
    if (section != nullptr) return "Section";
    if (workspace.scene().is_exploded()) return "Free bodies, forces in " + workspace.model().units.force;
    if (workspace.structure().joints.empty() && !workspace.structure().is_empty())
      return "Reeving, forces in " + workspace.model().units.force;
    return workspace.shown.separates_joints() ? "Separated joints" : "Space diagram";
  }
  if (const auto part = workspace.practice.free_body.isolated())
    return "Your free body  ·  " + capitalised(in_words(workspace.structure(), *part));
  if (const auto& draft = workspace.model().draft)
    return fmt::format("Your board  ·  1 cm = {} {}", brief(draft->scale), workspace.model().units.force);
  if (section != nullptr && section->culmann) return "Culmann’s force polygon";
  if (const Progress& now = workspace.shown.progress(); now.plate && now.staging.many_polygons) return "Force polygons";
  return drafting_of(workspace.model()).force_pane_title(workspace.study().analysis);
}

std::string why_no_diagram(const Study& study) {
  const Analysis& analysis = study.analysis;
  if (analysis.structure.total_load() == 0) return "The force diagram appears here once the structure has a load.";
  if (!analysis.construction_limit.empty() && analysis.stands())
    return fmt::format("No diagram was constructed, because {}.", analysis.construction_limit);
  return "No force diagram closes, because the structure cannot carry these loads. " + study.advice.text;
}

void write_centred(Canvas& canvas, const Box& frame, const std::string& text) {
  Label label{"", {canvas.palette().muted}, 14};
  Vec2 at = frame.centre();
  for (std::string& line : canvas.fonts().wrapped(text, label.face, canvas.px(label.size),
                                                  std::min(0.8 * frame.size().x, canvas.px(380)))) {
    label.text = std::move(line);
    canvas.write(label, at);
    at.y += canvas.px(21);
  }
}

/// A box of paper under the words, as the diagram may be panned beneath them.
void blank_out(Canvas& canvas, Vec2 left, double width) {
  const Vec2 half{canvas.px(4), canvas.px(10)};
  fill_box(canvas, {left - half, left + Vec2{width, 0} + half}, canvas.palette().paper.faded(0.85));
}

void add_furniture(Workspace& workspace, const View& view, Pane pane, Canvas& canvas) {
  Label title{title_of(workspace, pane), {canvas.palette().muted}, 12.5, Face::bold};
  // The window has a button in the other corner.
  title.text =
      canvas.fonts().shortened(title.text, title.face, canvas.px(title.size), view.frame.size().x - canvas.px(76));
  const Vec2 corner = view.frame.low + canvas.px(1) * Vec2{16, 20};
  blank_out(canvas, corner, canvas.width(title));
  canvas.write(title, corner, 0);
  if (pane == Pane::forces && workspace.practice.free_body.is_open()) return;
  if (pane == Pane::forces && force_bounds(workspace.scene()).empty()) {
    const Box room{corner + Vec2{0, canvas.px(22)}, view.frame.high - Vec2{canvas.px(14), 0}};
    if (!workspace.practising() && !drafting_of(workspace.model()).write_working(workspace, canvas, room))
      write_centred(canvas, view.frame, why_no_diagram(workspace.study()));
    return;
  }
  // Forces at one point have no lengths to scale.
  if (pane == Pane::space && !workspace.structure().is_empty() && workspace.structure().joints.size() <= 1) return;
  const Units& units = workspace.model().units;
  draw_scale_bar(canvas, {corner.x, view.frame.high.y - canvas.px(14)}, canvas.px(130), view.scale,
                 pane == Pane::space      ? units.length
                 : workspace.practising() ? "cm"
                                          : units.force);
}

void show_advice(Workspace& workspace, const View& view, Canvas& canvas) {
  const Study& study = workspace.study();
  if (study.advice.panel) {
    std::vector<Vec2> corners;
    for (const Vec2 corner : study.analysis.figure->spaces[*study.advice.panel].outline)
      corners.push_back(view.to_device(corner));
    canvas.patch(std::move(corners), {canvas.palette().accent.faded(0.09)});
  }
}

void mark_sightings(Workspace& workspace, const View& view, Canvas& canvas) {
  const Structure& structure = workspace.structure();
  for (const Sighting& sighting : workspace.study().sightings()) {
    for (const MemberId member : sighting.zero)
      canvas.line(view.to_device(structure.segment(member)),
                  {{canvas.palette().accent.faded(0.22)}, 10, false, Presence::ghost});
    // Equal forces are ticked alike, as equal sides are in geometry.
    for (const auto& [first, second] : sighting.equal) {
      for (const ForceId force : {first, second}) {
        if (!structure.is_member(force)) continue;
        const Vec2 along = View::flipped(structure.direction_from(sighting.joint, Structure::member_of(force)));
        const Vec2 at = view.to_device(structure.joints[sighting.joint].at) + canvas.px(16) * along;
        canvas.line({at - canvas.px(7) * perpendicular(along), at + canvas.px(7) * perpendicular(along)},
                    {{canvas.palette().accent}, 2});
      }
    }
  }
}

std::string describe_force(Workspace& workspace, ForceId force) {
  const Scene scene = workspace.scene();
  const Structure& structure = scene.analysis.structure;
  if (!scene.progress.read.has(force)) return "";
  const std::string spaces =
      scene.progress.inner_lettered && !workspace.practising() ? scene.wording.spaces(force) : "";
  const std::string value = drafting_of(workspace.model()).value_in_words(scene, force);
  const auto& figure = scene.analysis.figure;
  return capitalised(figure ? figure->describe(structure, force).name : structure.describe(force)) +
         (spaces.empty() ? "" : " (" + spaces + ")") + (value.empty() ? "" : ": " + value);
}

}  // namespace

Highlight overlay_pane(Workspace& workspace, Panes& panes, Pane pane, std::optional<double> sway) {
  const View& view = panes.view(pane);
  const Scene scene = workspace.scene();
  Canvas behind = scene.canvas(view);
  Canvas in_front = scene.canvas(view);
  Highlight lit;
  if (pane == Pane::space) {
    drafting_of(workspace.model()).draw_aids(workspace, view, behind, in_front);
    show_advice(workspace, view, behind);
    if (workspace.shown.method == Method::inspection) mark_sightings(workspace, view, behind);
  }
  const Section* section = workspace.shown.section();
  const bool forces_shown = !workspace.practising() && (section == nullptr || !section->culmann);
  for (const Light light : {Light::step, Light::pointer}) {
    const std::vector<Subject> subjects =
        light == Light::step ? subjects_of_step(workspace) : subjects_pointed_at(workspace);
    Highlight more = pane == Pane::space ? highlight_in_space(scene, view, subjects, light, &panes.diagram(pane))
                     : forces_shown      ? highlight_in_forces(scene, view, subjects, light, &panes.diagram(pane))
                                         : Highlight{};
    append(lit.behind, std::move(more.behind));
    append(lit.in_front, std::move(more.in_front));
  }
  if (pane == Pane::space && sway) append(lit.behind, draw_motion(scene, view, *sway, panes.diagram(pane)));
  if (workspace.practising()) overlay_for_practice(workspace, view, pane, behind, in_front);
  add_furniture(workspace, view, pane, in_front);
  Highlight overlay{behind.finish(), std::move(lit.in_front)};
  append(overlay.behind, std::move(lit.behind));
  append(overlay.in_front, in_front.finish());
  return overlay;
}

std::string describe_hovered(Workspace& workspace) {
  const Wording& wording = workspace.study().wording;
  const auto joint = [&](JointId id) {
    return fmt::format("Joint {} at {}", wording.joint(id),
                       drafting_of(workspace.model()).place_in_words(workspace.study(), id));
  };
  std::vector<std::string> parts;
  for (const Subject& subject : workspace.hovered) {
    if (parts.size() == 4) break;
    parts.push_back(std::visit(
        Overloaded{joint, [&](ForceId id) { return describe_force(workspace, id); },
                   [&](SpaceId id) {
                     if (wording.space(id).empty()) return std::string("A space with no letter yet");
                     return fmt::format("Space {} is point {}", wording.space(id), wording.point(id));
                   },
                   [&](CableSpace space) {
                     const std::string name = wording.cable_space(
                         space.cable, space.string == CableSpace::pole ? std::nullopt : std::optional(space.string));
                     return fmt::format("Space {} is point {}", name, lower_case(name));
                   },
                   [&](BodyId id) { return "Body " + workspace.structure().bodies[id].name; },
                   [&](CableId id) { return "Cable " + workspace.structure().cables[id].name; },
                   [](HandleId id) { return std::string(id == pole_handle ? "Drag the pole" : "Drag the sag"); },
                   [](LoadId) { return std::string("Load"); },
                   [&](ContactId id) { return capitalised(workspace.structure().contacts[id].name); },
                   [&](HoistId id) { return "Hoist " + workspace.structure().hoists[id].name; },
                   [](TrainId) { return std::string("Drag the train"); },
                   [](auto) { return std::string("Dimension"); }},
        subject));
  }
  return fmt::format("{}", fmt::join(parts, "  ·  "));
}

}  // namespace bowline
