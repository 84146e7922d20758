#include <fmt/format.h>

#include "editor/practice/practice_picture.hpp"
#include "editor/tools/practice/board_tool.hpp"
#include "marking/key.hpp"
#include "model/input_error.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

/// Sets a scan's scale and turn from two points that only loads lie between.
class ScanTool final : public BoardTool {
 public:
  ScanTool(Workspace& workspace, Panes& panes) : BoardTool(workspace, panes) {
    const Key& key = workspace.practice.key();
    if (!key.has_diagram() || workspace.practice.scan_image() == nullptr)
      throw InputError("there is no scan of a force diagram to set");
    key.points.empty() ? aim_at_ends(*key.funicular) : aim_at_points(key);
    if (runs_.empty()) throw InputError("this load line has no length to set a scan by");
  }

  bool abandon() override { return std::exchange(first_, std::nullopt).has_value(); }
  bool works_in(Pane pane) const override { return pane == Pane::forces; }
  bool finished() const override { return finished_; }
  std::string hint() const override { return fmt::format("Click {} of the load line on the scan", wanted_point()); }

 private:
  void aim_at_points(const Key& key) {
    const Figure& figure = *key.analysis.figure;
    std::optional<SpaceId> start;
    for (const ForceId force : figure.parts[0].externals) {
      const Stretch& stretch = key.stretches[figure.outermost(force)];
      start = key.forces[force].role == ForceRole::load ? std::optional(start.value_or(stretch.from)) : std::nullopt;
      if (!start || distance(key.place_of(*start), key.place_of(stretch.to)) <= (runs_.empty() ? 0 : length(runs_[0])))
        continue;
      runs_ = {key.place_of(stretch.to) - key.place_of(*start)};
      names_ = {name_of(*start), name_of(stretch.to)};
    }
  }

  /// Their letters depend on the student's strips and order, so they are left to be marked with the rest.
  void aim_at_ends(const FunicularTask& task) {
    for (const Loading& loading : task.loadings) {
      Vec2 total;
      for (const GivenLoad& load : loading.loads) total += load.whole.effect.force;
      if (length(total) > loading.loads[0].size() / 10) runs_.push_back(total);
    }
    if (!runs_.empty()) return;
    runs_.push_back(task.loadings[0].loads[0].whole.effect.force);
    load_ = task.loadings[0].loads[0].name;
  }

  std::string wanted_point() const {
    if (!names_[0].empty()) return "point " + names_.at(first_ ? 1 : 0);
    return (first_ ? "the end" : "the start") + (load_.empty() ? "" : " of " + load_ + ", one side");
  }

  std::string name_of(SpaceId id) const {
    const std::string own = entry_for(draft().letters, alphabetic_name(id.index()));
    return lower_case(own.empty() ? alphabetic_name(id.index()) : own);
  }

  void click() override {
    const Vec2 at = view().to_world(pointer().at);
    if (!first_ || !is_drag(view().to_device(*first_), pointer().at)) {
      first_ = at;
      return;
    }
    // Either way of reading is right, so the lesser of the two turns is taken.
    const Vec2 drawn = at - *first_;
    const Vec2 run = std::ranges::min(runs_, {}, [&](Vec2 each) { return std::abs(cross(unit(each), drawn)); });
    const Vec2 wanted = (dot(drawn, run) < 0 ? -1 : 1) / draft().scale * run;
    const auto moved = [&](Vec2 vector) {
      return length(wanted) / length(drawn) * rotated(vector, angle_of(wanted) - angle_of(drawn));
    };
    finished_ = change("Set the scan", [&](Draft& work) {
      move_drawing(work, [&](Vec2 place) { return *first_ + moved(place - *first_); });
      work.scan->corner = *first_ + moved(work.scan->corner - *first_);
      work.scan->across = moved(work.scan->across);
      if (names_[0].empty()) return;
      put_point(work, names_[0], *first_);
      put_point(work, names_[1], *first_ + wanted);
    });
    if (finished_)
      workspace().editing.notice = {Mood::good, "The scale is set. Now mark each point where the picture has it."};
    panes().fit(Pane::forces);
  }

  void draw_preview(Canvas& canvas) override {
    if (first_) draw_line(canvas, {*first_, aim()});
    draw_readout(canvas, wanted_point());
  }

  std::vector<Vec2> runs_;  ///< that may lie between the two
  std::string load_;        ///< which is taken alone, where the load line closes
  std::array<std::string, 2> names_;
  std::optional<Vec2> first_;
  bool finished_ = false;
};

/// Takes the perspective out of a photograph, by the four corners of its sheet.
class CornerTool final : public BoardTool {
 public:
  using BoardTool::BoardTool;

  bool abandon() override { return !std::exchange(corners_, {}).empty(); }
  bool works_in(Pane pane) const override { return pane == Pane::forces; }
  bool finished() const override { return finished_; }
  std::optional<ToolKind> successor() const override { return ToolKind::scan; }
  std::string hint() const override {
    return fmt::format("Click corner {} of 4 of the sheet in the photograph  ·  Esc starts afresh",
                       corners_.size() + 1);
  }

 private:
  void click() override {
    corners_.push_back(view().to_world(pointer().at));
    if (corners_.size() < 4) return;
    const std::vector<Vec2> four = std::exchange(corners_, {});
    workspace().practice.straighten_scan({four[0], four[1], four[2], four[3]}, workspace().settings.paper);
    finished_ = true;
    panes().fit(Pane::forces);
  }

  void draw_preview(Canvas& canvas) override {
    const Vec2 at = view().to_world(pointer().at);
    for (std::size_t i = 0; i < corners_.size(); ++i) {
      draw_line(canvas, {corners_[i], i + 1 < corners_.size() ? corners_[i + 1] : at});
      canvas.dot(view().to_device(corners_[i]), 3.5, {canvas.palette().accent});
    }
    if (corners_.size() == 3) draw_line(canvas, {at, corners_[0]});
    draw_readout(canvas, fmt::format("corner {}", corners_.size() + 1));
  }

  std::vector<Vec2> corners_;
  bool finished_ = false;
};

}  // namespace

std::unique_ptr<Tool> make_scan_tool(Workspace& workspace, Panes& panes, ToolKind kind) {
  if (kind == ToolKind::sheet_corners) return std::make_unique<CornerTool>(workspace, panes);
  return std::make_unique<ScanTool>(workspace, panes);
}

}  // namespace bowline
