#include "editor/free_bodies/free_body_tools.hpp"

#include <fmt/format.h>

#include "drawing/core/symbols.hpp"
#include "drawing/free_bodies/free_body_picture.hpp"
#include "editor/free_bodies/arrow_snaps.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

void draw_glow(Canvas& canvas, const View& view, const Analysis& analysis, const Isolated& part) {
  const Pen pen{{canvas.palette().accent.faded(0.2)}, 15, false, Presence::ghost};
  if (const auto* joint = std::get_if<JointId>(&part)) {
    canvas.dot(view.to_device(analysis.structure.joints[*joint].at), 17, pen.ink, Presence::ghost);
  } else if (const auto* id = std::get_if<BodyId>(&part)) {
    const PlacedBody& body = analysis.structure.bodies[*id];
    if (body.is_wheel())
      canvas.dot(view.to_device(body.points[0]), body.radius * view.scale / canvas.px(1), pen.ink, Presence::ghost);
    for (const Segment& line : lines_of(analysis, part)) canvas.line(view.to_device(line), pen);
  }
}

class FreeBodyTool final : public Tool {
 public:
  FreeBodyTool(Workspace& workspace, Panes& panes, ToolKind kind) : Tool(workspace, panes), kind_(kind) {
    board().open();
  }

  bool works_in(Pane /*pane*/) const override { return true; }
  void move(const Pointer& pointer) override { pointer_ = pointer; }

  void press(const Pointer& pointer) override {
    pointer_ = pointer;
    naming_.reset();
    if (pointer.pane == Pane::space) return board().isolate(part_under());
    if (kind_ == ToolKind::rubber) {
      if (const auto index = under())
        board().edit("Rub out an arrow",
                     [&](auto& arrows) { arrows.erase(arrows.begin() + static_cast<std::ptrdiff_t>(*index)); });
      return;
    }
    start_ = pointer.at;
  }

  void release(const Pointer& pointer) override {
    pointer_ = pointer;
    if (!start_) return;
    const auto arrow = next_arrow();
    const auto clicked = is_dragging() ? std::nullopt : under();
    start_.reset();
    if (clicked) {
      naming_ = clicked;
    } else if (arrow && board().edit(arrow->is_couple() ? "Draw a couple" : "Draw a force",
                                     [&](auto& arrows) { arrows.push_back(*arrow); })) {
      naming_ = board().arrows().size() - 1;
    }
    named_on_ = board().name();
  }

  bool abandon() override {
    const bool dragged = std::exchange(start_, std::nullopt).has_value();
    return std::exchange(naming_, std::nullopt).has_value() || dragged;
  }
  bool takes_entries() const override { return is_naming(); }
  bool takes_words() const override { return is_naming(); }
  void enter(const std::string& text) override {
    const std::size_t index = *std::exchange(naming_, std::nullopt);
    board().edit("Label an arrow", [&](auto& arrows) { arrows[index].label = trimmed(text); });
  }

  std::string hint() const override {
    if (is_naming()) return "Type its name or its size, such as Ax or 9 kN, and press Enter  ·  Or draw the next";
    if (kind_ == ToolKind::rubber) return "Click an arrow to rub it out";
    if (kind_ == ToolKind::free_body_couple) return "Click for an anticlockwise couple  ·  Shift for a clockwise one";
    return "Drag from or to the point where a force acts  ·  Shift if its angle is unknown  ·  Click an arrow to label "
           "it";
  }

  void draw(Pane pane, Canvas& canvas) override {
    const View& view = panes().view(pane);
    if (pane == Pane::space) {
      const Isolated part = part_under();
      if (part == board().isolated()) return;
      draw_glow(canvas, view, analysis(), part);
      return draw_pointer_note(canvas, view, pointer_.at, "Isolate " + in_words(analysis().structure, part));
    }
    const std::vector<DraftArrow>& arrows = board().arrows();
    const Pen pen{{canvas.palette().accent}, 2.2};
    const auto over = is_dragging() ? std::nullopt : under();
    if (const auto lit = over ? over : is_naming() ? naming_ : std::nullopt) {
      draw_next_arrow(canvas, view, {arrows.begin(), arrows.begin() + static_cast<std::ptrdiff_t>(*lit)}, arrows[*lit],
                      pen);
      if (over) return;
    }
    if (kind_ == ToolKind::rubber) return;
    const auto arrow = next_arrow();
    const SnappedPlace place =
        is_dragging() && kind_ == ToolKind::free_body_force ? anchor().first : snapped(pointer_.at);
    if (arrow) draw_next_arrow(canvas, view, arrows, *arrow, pen);
    if (place.hold == SnappedPlace::Hold::nothing && !is_dragging()) return;
    canvas.arc(view.to_device(place.at), canvas.px(7), 0, full_turn, {pen.ink, 1.4});
    const bool angled = arrow && arrow->kind == DraftArrow::Kind::force;
    draw_pointer_note(canvas, view, pointer_.at,
                      angled ? fmt::format("{}° at {}", brief(arrow->angle), place.words) : "at " + place.words);
  }

 private:
  FreeBodyBoard& board() const { return workspace().practice.free_body; }
  const Analysis& analysis() const { return workspace().study().analysis; }
  const View& paper() const { return panes().view(Pane::forces); }
  bool is_naming() const {
    return naming_ && board().is_open() && named_on_ == board().name() && *naming_ < board().arrows().size();
  }
  bool is_dragging() const { return start_ && distance(*start_, pointer_.at) > 1.5 * panes().reach(); }

  std::optional<std::size_t> under() const {
    // Every arrow comes close to its joint, which has to stay free for the next.
    if (kind_ != ToolKind::rubber && snapped(pointer_.at).joint) return std::nullopt;
    return arrow_under(board().arrows(), paper(), workspace().shown.style().unit, pointer_.at, panes().reach());
  }

  /// A joint that is a thing of its own, a body, or else the whole.
  Isolated part_under() const {
    const Structure& structure = analysis().structure;
    const Vec2 at = sheet().to_world(pointer_.at);
    double least = 1.5 * panes().reach() / sheet().scale;
    const JointId nearest = *snap_place(analysis(), WholeStructure{}, at, HUGE_VAL).joint;
    if (distance(structure.joints[nearest].at, at) < least && can_isolate(structure, nearest))
      return simplest(structure, nearest);
    Isolated part;
    for (const BodyId id : structure.bodies.ids()) {
      const PlacedBody& body = structure.bodies[id];
      const double gap =
          body.is_wheel() ? distance(at, body.points[0]) - body.radius : distance(at, body.point_at(body.nearest(at)));
      if (gap >= least) continue;
      least = gap;
      part = id;
    }
    return simplest(structure, part);
  }

  SnappedPlace snapped(Vec2 device) const {
    return snap_place(analysis(), *board().isolated(), paper().to_world(device), 1.5 * panes().reach() / paper().scale);
  }

  /// The end of the drag that has the better hold on the free body, and whether that is its start.
  std::pair<SnappedPlace, bool> anchor() const {
    const Isolated part = *board().isolated();
    if (const Box box = bounds_of(analysis().structure, part); box.diagonal() == 0) {
      const Vec2 centre = paper().to_device(box.centre());
      return {snapped(centre), distance(*start_, centre) <= distance(pointer_.at, centre)};
    }
    const SnappedPlace from = snapped(*start_);
    const SnappedPlace to = snapped(pointer_.at);
    return from.hold >= to.hold ? std::pair(from, true) : std::pair(to, false);
  }

  std::optional<DraftArrow> next_arrow() const {
    using Kind = DraftArrow::Kind;
    const bool shift = pointer_.modifiers.shift;
    if (kind_ == ToolKind::free_body_couple)
      return DraftArrow{shift ? Kind::clockwise : Kind::anticlockwise, snapped(pointer_.at).at};
    if (!is_dragging()) return std::nullopt;
    const auto [place, at_start] = anchor();
    const Vec2 drawn = at_start ? paper().to_world(pointer_.at) - place.at : place.at - paper().to_world(*start_);
    return DraftArrow{shift ? Kind::force_at_unknown_angle : Kind::force, place.at,
                      pointer_.modifiers.alt
                          ? std::round(bearing_in_degrees(drawn))
                          : snap_angle(analysis().structure, *workspace().model().draft, place, drawn),
                      at_start ? DraftArrow::End::tail : DraftArrow::End::tip};
  }

  ToolKind kind_;
  Pointer pointer_;
  std::optional<Vec2> start_;  ///< on the device
  std::optional<std::size_t> naming_;
  std::string named_on_;
};

}  // namespace

std::unique_ptr<Tool> make_free_body_tool(Workspace& workspace, Panes& panes, ToolKind kind) {
  return std::make_unique<FreeBodyTool>(workspace, panes, kind);
}

void overlay_for_free_body(Workspace& workspace, const View& view, Pane pane, Canvas& canvas) {
  FreeBodyBoard& board = workspace.practice.free_body;
  const Analysis& analysis = workspace.study().analysis;
  const FreeBodyHint* hint = board.hint();
  if (hint != nullptr && hint->at)
    canvas.dot(view.to_device(*hint->at), 26, {canvas.palette().caution.faded(0.25)}, Presence::ghost);
  if (pane == Pane::space) return draw_glow(canvas, view, analysis, *board.isolated());
  draw_free_body(canvas, view, analysis, *board.isolated(), board.arrows(), board.own_marks(),
                 hint != nullptr ? hint->arrows : std::vector<DraftArrow>{});
}

}  // namespace bowline
