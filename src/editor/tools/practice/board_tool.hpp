#pragma once

#include "editor/tools/tool.hpp"

namespace bowline {

/// A tool for the student's own drawing. It snaps only to what the student has drawn, to the joints
/// and to the lines of action.
class BoardTool : public Tool {
 public:
  using Tool::Tool;

  void press(const Pointer& pointer) override;
  void move(const Pointer& pointer) override;
  void draw(Pane pane, Canvas& canvas) override;
  bool works_in(Pane /*pane*/) const override { return true; }

 protected:
  /// A line that a set square has been laid along.
  struct Edge {
    Vec2 direction;
    bool has_sense = false;  ///< a load's, which says which way to go
    std::string name;
    bool on_board = false;
  };

  virtual void click() = 0;
  virtual void draw_preview(Canvas& /*canvas*/) {}

  const Draft& draft() const { return *workspace().model().draft; }
  Pane pane() const { return pointer_.pane; }
  const Pointer& pointer() const { return pointer_; }
  const View& view() const { return panes().view(pointer_.pane); }
  Vec2 aim() const { return aim_; }
  bool aims_at_point() const { return at_point_; }
  /// The student's line under the pointer, by its place in the draft.
  std::optional<std::size_t> line_under() const;
  /// The member, force or line under the pointer. Throws InputError for a pin, whose direction is not known.
  std::optional<Edge> edge_under() const;
  bool change(const std::string& name, const std::function<void(Draft&)>& edit);
  /// A point that has the name already is moved.
  static void put_point(Draft& draft, const std::string& name, Vec2 at);
  void draw_line(Canvas& canvas, const DraftLine& line) const;
  void draw_readout(Canvas& canvas, const std::string& text) const;
  /// "3.20 cm = 16.0 kN at 270°".
  std::string reading_of(Vec2 run) const;

 private:
  /// A line of action, a chord, a leg of a body or a spread load.
  std::optional<Edge> edge_of_problem(const std::vector<Subject>& under) const;

  Pointer pointer_;
  Vec2 aim_;
  bool at_point_ = false;
};

}  // namespace bowline
