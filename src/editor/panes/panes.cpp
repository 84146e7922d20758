#include "editor/panes/panes.hpp"

#include <utility>

#include "drawing/core/fit.hpp"
#include "drawing/diagrams/draft_board.hpp"
#include "drawing/diagrams/force_diagram.hpp"
#include "drawing/diagrams/highlight.hpp"
#include "drawing/diagrams/joint_diagram.hpp"
#include "drawing/diagrams/section_diagram.hpp"
#include "drawing/free_bodies/free_body_picture.hpp"
#include "drawing/structure/space_diagram.hpp"
#include "editor/drafting.hpp"
#include "geometry/tolerances.hpp"

namespace bowline {
namespace {

/// A drawing that fills less of its pane is too small to work on.
constexpr double least_filled = 0.02;
constexpr std::size_t most_joints_chained = 120;

/// A sheet about 16 m wide, in round units, with the origin toward its lower left.
View empty_sheet(const Box& frame, const Units& units) {
  const double width = units.length == "mm"   ? 16000
                       : units.length == "cm" ? 1600
                       : units.length == "ft" ? 40
                       : units.length == "in" ? 400
                                              : 16;
  return {frame, {0.375 * width, 0.1 * width}, frame.size().x / width};
}

/// Moves a view part of the way to another. True when it has arrived.
bool glide(View& view, const View& goal, double seconds) {
  const double share = 1 - std::exp(-14 * seconds);
  view.centre = lerp(view.centre, goal.centre, share);
  view.scale *= std::pow(goal.scale / view.scale, share);
  const double ratio = std::abs(std::log(goal.scale / view.scale));
  const bool far = ratio > 2 || goal.scale * distance(view.centre, goal.centre) > 2 * view.frame.diagonal();
  if (!far && (ratio > 0.004 || goal.scale * distance(view.centre, goal.centre) > 1)) return false;
  view = goal;
  return true;
}

}  // namespace

void Panes::pan(Pane pane, Vec2 shift) {
  of(pane).view.pan(shift);
  of(pane).moved_by_user = true;
  of(pane).goal.reset();
}

void Panes::zoom(Pane pane, double factor, Vec2 pivot) {
  View& view = of(pane).view;
  // Held to where coordinates still resolve a pixel, and the diagram is still more than a speck.
  const Box box = bounds(pane);
  const double size = box.diagonal() > 0 ? box.diagonal() : 20;
  const double most = std::min(1e9 / size, 1e12 / std::max(length(view.centre), tolerances::least_divisor));
  view.zoom(std::clamp(view.scale * factor, std::min(0.05 / size, view.scale), std::max(most, view.scale)) / view.scale,
            pivot);
  pan(pane, {});
}

void Panes::fit(Pane pane) {
  of(pane).moved_by_user = false;
  of(pane).goal = fitted(pane);
}

Box Panes::bounds(Pane pane) {
  const Section* section = shown_.section();
  if (const auto part = practice_.free_body.isolated(); part && pane == Pane::forces)
    return bounds_of(document_.structure(), *part);
  if (pane == Pane::forces && document_.is_draft()) return practice_.board_bounds();
  if (pane == Pane::forces) {
    if (section != nullptr && section->culmann) return culmann_bounds(*section);
    return shown_.progress().finished() ? force_bounds(shown_.scene()) : working_bounds(shown_.scene());
  }
  return section != nullptr ? section_bounds(document_.structure(), *section) : space_bounds(shown_.scene());
}

DisplayList Panes::draw(Pane pane, const Scene& scene, const View& view) {
  const Section* section = shown_.section();
  if (pane == Pane::forces && document_.is_draft()) return draw_board(scene, view, *document_.model().draft);
  if (pane == Pane::forces)
    return section != nullptr && section->culmann ? draw_culmann(scene, view, *section)
                                                  : draw_force_diagram(scene, view);
  if (section != nullptr) return draw_section(scene, view, *section);
  return shown_.separates_joints() ? draw_separated_joints(scene, view) : draw_space_diagram(scene, view);
}

View Panes::fitted(Pane pane) {
  const Box frame = view(pane).frame;
  const double unit = shown_.style().unit;
  if (pane == Pane::space && document_.structure().is_empty()) return empty_sheet(frame, document_.model().units);
  if (const auto part = practice_.free_body.isolated(); part && pane == Pane::forces)
    return free_body_view(shown_.study().analysis, *part, frame, unit);
  if (pane == Pane::forces && document_.is_draft()) {
    const Box work = bounds(pane);
    const Vec2 size{std::max(work.size().x + 4, 16.0), std::max(work.size().y + 4, 16.0)};
    return {frame, work.centre(), std::min(frame.size().x / size.x, frame.size().y / size.y)};
  }
  // Fitted to the finished picture, so that nothing moves as the steps are added.
  const Study& study = shown_.study();
  const Scene now = shown_.scene();
  const Progress whole = document_.is_draft() ? now.progress : when_complete(study.lesson, now.progress);
  const Scene scene{now.analysis, now.wording, whole, now.style, now.fonts, now.showing};
  Box room{frame.low + unit * Vec2{12, 38}, frame.high - unit * Vec2{12, 34}};
  if (pane == Pane::space && shows_chains()) room = {room.low + unit * Vec2{22, 26}, room.high - unit * Vec2{0, 22}};
  if (room.size().x < 20 || room.size().y < 20) return {frame, view(pane).centre, view(pane).scale};
  const auto round_force_scale = [&](double scale) { return 100 * unit / fine_round_above(100 * unit / scale); };
  Box box = pane == Pane::space && shown_.section() == nullptr ? space_bounds(scene) : bounds(pane);
  if (pane == Pane::space && document_.is_draft()) box.include(practice_.room_for_strings());
  const auto in_pane = [&](const View& inner) { return View{frame, inner.to_world(frame.centre()), inner.scale}; };
  const auto picture = [&](const View& inner) {
    const View trial = in_pane(inner);
    if (pane == Pane::forces || shown_.section() == nullptr) return draw(pane, scene, trial);
    // A section's lines may run far off, and must not shrink the truss to make room.
    DisplayList list = draw_space_diagram(scene, trial);
    for (const Vec2 corner : {box.low, box.high}) list.push_back({Disc{trial.to_device(corner), 36 * unit}});
    return list;
  };
  return in_pane(pane == Pane::space ? fit_view(room, box, picture) : fit_view(room, box, picture, round_force_scale));
}

bool Panes::has_outgrown(Pane pane) {
  const Box box = bounds(pane);
  if (box.empty()) return false;
  const View& now = of(pane).goal.value_or(view(pane));
  const Box drawn = Box::around(now.to_device(box.low), now.to_device(box.high));
  const double filled = std::max(drawn.size().x / now.frame.size().x, drawn.size().y / now.frame.size().y);
  if (pane == Pane::space || document_.is_draft())
    return !now.frame.grown(-8 * shown_.style().unit).contains(drawn) || (filled < least_filled && box.diagonal() > 0);
  return !now.frame.grown(-24 * shown_.style().unit).contains(drawn) || filled < 0.4;
}

bool Panes::shows_chains() {
  const Model& model = document_.model();
  // A finished drawing that has dimensions of its own is left as its author made it.
  return settings_.showing.dimensions && !shown_.presenting && !document_.is_draft() &&
         drafting_of(model).offers(Operation::type_value) && model.joints.size() <= most_joints_chained &&
         document_.structure().bounds.diagonal() > 0 && shown_.method == Method::maxwell &&
         (model.dimensions.empty() || !document_.undo_name().empty());
}

void Panes::reveal(std::optional<Vec2> point) {
  State& state = of(Pane::space);
  const Structure& structure = document_.structure();
  Box box = drafting_of(document_.model()).offers(Viewpoint{}) ? bounds(Pane::space) : structure.bounds;
  for (const PlacedCable& cable : structure.cables) box.include(cable.below_chord(cable.sag_x, cable.sag_depth));
  if (point) box.include(*point);
  View goal = state.goal.value_or(state.view);
  const Box drawn = Box::around(goal.to_device(box.low), goal.to_device(box.high));
  const Vec2 room = goal.frame.grown(-70 * shown_.style().unit).size();
  if (state.moved_by_user || box.empty() || room.x <= 0 || room.y <= 0) return;
  if (goal.frame.grown(-8 * shown_.style().unit).contains(drawn)) {
    if (drawn.diagonal() > 0 && drawn.diagonal() < least_filled * goal.frame.diagonal() && !structure.is_empty())
      state.goal = fitted(Pane::space);
    return;
  }
  goal.scale /= std::max({1.0, drawn.size().x / room.x, drawn.size().y / room.y});
  for (double Vec2::*axis : {&Vec2::x, &Vec2::y}) {
    const double half = room.*axis / goal.scale / 2;
    goal.centre.*axis = std::min(std::max(goal.centre.*axis, box.high.*axis - half), box.low.*axis + half);
  }
  state.goal = goal;
}

void Panes::follow(Pane pane, double seconds) {
  State& state = of(pane);
  if (const auto part = practice_.free_body.isolated();
      pane == Pane::forces && std::exchange(state.isolated, part) != part)
    state.framing.reset();
  const Units& units = document_.model().units;
  const Framing framing{state.view.frame, document_.generation(), shown_.style().unit,
                        pane == Pane::space ? units.length : units.force};
  const bool forces = pane == Pane::forces && !document_.is_draft();
  const Content content{shown_.progress().trials,
                        forces && bounds(pane).empty(),
                        forces && bounds(pane) != force_bounds(shown_.scene()) ? bounds(pane) : Box{},
                        forces ? shown_.method : Method{},
                        forces || bounds(pane) != document_.structure().bounds ? shown_.cut : Cut{},
                        forces ? settings_.reading : Reading{},
                        settings_.showing.dimensions,
                        shown_.progress().plate,
                        shown_.study().lesson.staging.bands.size(),
                        !forces && shown_.scene().is_exploded() ? settings_.showing.exploded : 0,
                        drafting_of(document_.model()).offers(Viewpoint{}) && shown_.progress().finished()};
  // The turned view and the plan and elevation have nothing in common to keep.
  if (!forces && state.content && state.content->turned != content.turned) state.moved_by_user = false;
  const auto last = std::exchange(state.framing, framing);
  const bool fresh = !last || std::get<1>(*last) != std::get<1>(framing) || std::get<3>(*last) != std::get<3>(framing);
  const bool held = pane == Pane::space && is_held && is_held();
  if (fresh) state.moved_by_user = false;
  if (last != framing) {
    if (held && !fresh && std::get<2>(*last) == std::get<2>(framing)) {
      // A panel beside it has changed size, and the drawing keeps its place on the screen.
      state.view.pan(std::get<0>(*last).centre() - state.view.frame.centre());
    } else if (!state.moved_by_user) {
      state.view = fitted(pane);
    }
    state.goal.reset();
    state.content = content;
    state.seen = document_.revision();
    state.edited = held && !fresh;
  }
  // The force scale stays put through any gesture; the space diagram may follow a slider.
  const bool steady = editing_.frozen_load || (forces && document_.in_gesture());
  if (!state.moved_by_user && !steady) {
    const bool edited = std::exchange(state.seen, document_.revision()) != document_.revision();
    // What an edit adds to the space diagram moves its view only if there is no room for it.
    const bool changed = std::exchange(state.content, content) != content && (pane == Pane::forces || !edited);
    state.edited = state.edited || edited;
    if (changed || (!held && std::exchange(state.edited, false) && has_outgrown(pane))) state.goal = fitted(pane);
  }
  if (state.goal && !editing_.frozen_load && glide(state.view, *state.goal, seconds)) state.goal.reset();
}

void Panes::advance(double seconds) {
  for (const Pane pane : {Pane::space, Pane::forces}) follow(pane, seconds);
}

const DisplayList& Panes::diagram(Pane pane) {
  // A free body is drawn in the overlay, as its marks change with no edit.
  if (pane == Pane::forces && practice_.free_body.is_open()) return blank_;
  const Scene scene = shown_.scene();
  const Look look{shown_.serial(), view(pane),           scene.style, scene.showing,
                  shown_.method,   scene.reference_load, scene.phase};
  return of(pane).diagram.get(look, [&] { return draw(pane, scene, view(pane)); });
}

std::vector<Subject> Panes::pick(const Pointer& pointer) {
  return bowline::pick(diagram(pointer.pane), pointer.at, reach());
}

std::vector<Subject> Panes::pick_or_surround(const Pointer& pointer) {
  std::vector<Subject> subjects = pick(pointer);
  if (!subjects.empty() || shown_.section() != nullptr) return subjects;
  const Scene scene = shown_.scene();
  if (pointer.pane == Pane::forces) {
    if (document_.is_draft()) return subjects;
    if (const auto closed = polygon_at(scene, view(pointer.pane), pointer.at)) subjects.push_back(*closed);
  } else if (const auto space = space_at(scene, view(pointer.pane), pointer.at);
             space && scene.progress.outer_lettered) {
    subjects.emplace_back(*space);
  }
  return subjects;
}

}  // namespace bowline
