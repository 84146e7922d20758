#include <fmt/format.h>

#include "editor/tools/practice/board_tool.hpp"
#include "editor/tools/typed_entry.hpp"
#include "geometry/rounding.hpp"
#include "marking/key.hpp"
#include "model/input_error.hpp"
#include "model/numbers/formula.hpp"

namespace bowline {
namespace {

class ParallelTool final : public BoardTool {
 public:
  using BoardTool::BoardTool;

  bool abandon() override { return std::exchange(edge_, std::nullopt).has_value(); }
  bool picks() const override { return !edge_; }
  std::string hint() const override {
    return edge_ ? fmt::format("Click the point that the parallel to {} goes through", edge_->name)
                 : "Click the member, force or line to be parallel to";
  }

 private:
  DraftLine aimed() const {
    return {aim(), aim() + (1 + length(aim())) * edge_->direction, true, pane() == Pane::space};
  }

  void click() override {
    // Among members alone, a click on another changes one's mind. A line of action is a place to start from.
    const bool may_choose_again = edge_ && !edge_->on_board && workspace().practice.key().guides.empty();
    if (!edge_ || (may_choose_again && pane() == Pane::space && !aims_at_point() && !line_under() && edge_under())) {
      edge_ = edge_under();
    } else if (change("Draw parallel", [&](Draft& work) { work.lines.push_back(aimed()); })) {
      edge_.reset();
    }
  }

  void draw_preview(Canvas& canvas) override {
    if (edge_) draw_line(canvas, aimed());
  }

  std::optional<Edge> edge_;
};

/// Rules a line of a measured length on the board. Each goes on from the last, as the loads of a load line do.
class LayOffTool final : public BoardTool {
 public:
  using BoardTool::BoardTool;

  bool abandon() override {
    edge_.reset();
    return std::exchange(from_, std::nullopt).has_value();
  }
  bool picks() const override { return true; }
  bool takes_entries() const override { return from_.has_value(); }

  void enter(const std::string& text) override {
    const TypedEntry entry = parse_entry(text);
    if (entry.form == TypedEntry::Form::lone && edge_ && edge_->has_sense) {
      rule_to(*from_ + Formulas(workspace().model()).value(entry.first) * edge_->direction);
    } else {
      rule_to(typed_point(workspace().model(), entry.relative ? text : "@" + text, from_, end()));
    }
  }

  std::string hint() const override {
    if (!from_)
      return edge_ ? "Click on the board where it starts"
                   : "Click a force to take its direction, and then on the board where it starts";
    return edge_ ? fmt::format("Type the length of {} in cm, or click its end", edge_->name)
                 : "Click the next force, or type length<angle  ·  Esc starts afresh";
  }

 private:
  /// A ruler is read to half a millimetre.
  Vec2 end() const {
    if (!edge_) return aim();
    const double reach = dot(aim() - *from_, edge_->direction);
    return *from_ + (aims_at_point() ? reach : to_multiple(reach, 0.05)) * edge_->direction;
  }

  void rule_to(Vec2 point) {
    if (!change("Lay off", [&](Draft& work) { work.lines.push_back({*from_, point}); })) return;
    from_ = point;
    edge_.reset();
  }

  void click() override {
    if (pane() == Pane::space) {
      edge_ = edge_under();
    } else if (from_) {
      rule_to(end());
    } else {
      from_ = aim();
    }
  }

  void draw_preview(Canvas& canvas) override {
    if (!from_ || pane() == Pane::space) return;
    draw_line(canvas, {*from_, end()});
    draw_readout(canvas, reading_of(end() - *from_));
  }

  std::optional<Edge> edge_;
  std::optional<Vec2> from_;
};

/// Joins two points with a line or, as ruler and protractor, only reads it.
class TwoPointTool final : public BoardTool {
 public:
  TwoPointTool(Workspace& workspace, Panes& panes, bool draws) : BoardTool(workspace, panes), draws_(draws) {}

  bool abandon() override { return std::exchange(from_, std::nullopt).has_value(); }
  std::string hint() const override {
    if (from_) return "Click the second point";
    return draws_ ? "Click two points to join, on either diagram"
                  : "Click two points to read the length, the force and the angle between them";
  }

 private:
  DraftLine aimed() const { return {from_->first, aim(), false, from_->second == Pane::space}; }

  void click() override {
    if (!from_ || from_->second != pane()) {
      from_ = {aim(), pane()};
      return;
    }
    if (draws_) change("Draw line", [&](Draft& work) { work.lines.push_back(aimed()); });
    if (!draws_) workspace().editing.notice = {Mood::neutral, reading_of(aim() - from_->first)};
    from_.reset();
  }

  void draw_preview(Canvas& canvas) override {
    if (!from_ || from_->second != pane()) return;
    const Vec2 run = aim() - from_->first;
    draw_line(canvas, aimed());
    draw_readout(canvas, reading_of(run));
    if (draws_) return;
    const Vec2 centre = view().to_device(from_->first);
    canvas.line({centre, centre + Vec2{canvas.px(44), 0}}, {{canvas.palette().accent}, 0.8, true});
    canvas.arc(centre, canvas.px(30), 0, -wrapped(angle_of(run)), {{canvas.palette().accent}, 1});
  }

  bool draws_;
  std::optional<std::pair<Vec2, Pane>> from_;
};

class RubberTool final : public BoardTool {
 public:
  using BoardTool::BoardTool;

  std::string hint() const override { return "Click a point or a line to rub it out"; }

 private:
  void click() override {
    const auto line = line_under();
    change("Rub out", [&](Draft& work) {
      const auto point = std::find_if(work.points.rbegin(), work.points.rend(), [&](const NamedPoint& each) {
        return pane() == Pane::forces && each.at == aim();
      });
      if (point != work.points.rend()) {
        work.points.erase(std::next(point).base());
      } else if (line) {
        work.lines.erase(work.lines.begin() + static_cast<std::ptrdiff_t>(*line));
      }
    });
  }
};

}  // namespace

std::unique_ptr<Tool> make_ruling_tool(Workspace& workspace, Panes& panes, ToolKind kind) {
  if (kind == ToolKind::parallel) return std::make_unique<ParallelTool>(workspace, panes);
  if (kind == ToolKind::lay_off) return std::make_unique<LayOffTool>(workspace, panes);
  if (kind == ToolKind::rubber) return std::make_unique<RubberTool>(workspace, panes);
  return std::make_unique<TwoPointTool>(workspace, panes, kind == ToolKind::join);
}

}  // namespace bowline
