#pragma once

#include <memory>
#include <utility>

#include "editor/panes/panes.hpp"
#include "editor/workspace.hpp"

namespace bowline {

enum class ToolKind {
  select,
  member,
  pin,
  roller,
  load,
  dimension,
  split,
  erase,
  section,
  paste,
  body,
  fixed,
  hinge,
  spread,
  couple,
  cable,
  rough,
  contact,
  spring,
  wheel,
  pulley,
  deck,
  mirror,
  rotate,
  scale,
  array,
  arc,
  curved_body,
  // The student's.
  letter,
  mark,
  pole,
  scan,
  sheet_corners,
  lay_off,
  parallel,
  join,
  measure,
  free_body_force,
  free_body_couple,
  rubber
};

/// A small state machine, fed the left button and typed entries. It may throw InputError to refuse one.
class Tool {
 public:
  Tool(Workspace& workspace, Panes& panes) : workspace_(workspace), panes_(panes) {}
  virtual ~Tool() = default;
  Tool(const Tool&) = delete;
  Tool& operator=(const Tool&) = delete;

  virtual void press(const Pointer& pointer) = 0;
  virtual void move(const Pointer& /*pointer*/) {}
  virtual void release(const Pointer& /*pointer*/) {}
  /// Gives up what is half done. False if there was nothing.
  virtual bool abandon() { return false; }
  /// The place in the space pane from which half-done work goes on.
  virtual std::optional<Vec2> going_on_from() const { return std::nullopt; }
  virtual bool takes_entries() const { return false; }
  /// Whether an entry may begin with a letter, which is then no shortcut.
  virtual bool takes_words() const { return false; }
  /// Whether it has just made something that can be given another name, and the start of typing one.
  virtual bool can_rename() const { return false; }
  virtual void begin_renaming() {}
  /// In a pane where it has no work, the left button pans.
  virtual bool works_in(Pane pane) const { return pane == Pane::space; }
  virtual void enter(const std::string& /*text*/) {}
  /// Its marks on a pane that the pointer is in.
  virtual void draw(Pane /*pane*/, Canvas& /*canvas*/) {}
  /// What the buttons do now.
  virtual std::string hint() const = 0;
  /// Whether what lies under the pointer should light up.
  virtual bool picks() const { return false; }
  /// A tool that does one thing hands back to the select tool.
  virtual bool finished() const { return false; }
  /// Or it may hand on to the tool for the next thing to be done.
  virtual std::optional<ToolKind> successor() const { return std::nullopt; }

 protected:
  Workspace& workspace() const { return workspace_; }
  Panes& panes() const { return panes_; }
  const View& sheet() const { return panes_.view(Pane::space); }
  bool is_drag(Vec2 from, Vec2 to) const { return distance(from, to) > panes_.reach() / 2; }

 private:
  Workspace& workspace_;
  Panes& panes_;
};

std::unique_ptr<Tool> make_select_tool(Workspace& workspace, Panes& panes);
std::unique_ptr<Tool> make_member_tool(Workspace& workspace, Panes& panes);
std::unique_ptr<Tool> make_support_tool(Workspace& workspace, Panes& panes, SupportKind kind);
std::unique_ptr<Tool> make_load_tool(Workspace& workspace, Panes& panes);
std::unique_ptr<Tool> make_dimension_tool(Workspace& workspace, Panes& panes);
std::unique_ptr<Tool> make_split_tool(Workspace& workspace, Panes& panes);
std::unique_ptr<Tool> make_erase_tool(Workspace& workspace, Panes& panes);
std::unique_ptr<Tool> make_section_tool(Workspace& workspace, Panes& panes);
std::unique_ptr<Tool> make_paste_tool(Workspace& workspace, Panes& panes, Model copy);
std::unique_ptr<Tool> make_mirror_tool(Workspace& workspace, Panes& panes);
std::unique_ptr<Tool> make_array_tool(Workspace& workspace, Panes& panes);
std::unique_ptr<Tool> make_transform_tool(Workspace& workspace, Panes& panes, ToolKind kind);
std::unique_ptr<Tool> make_arc_tool(Workspace& workspace, Panes& panes, bool rigid);
std::unique_ptr<Tool> make_body_tool(Workspace& workspace, Panes& panes, ToolKind kind);
std::unique_ptr<Tool> make_machine_tool(Workspace& workspace, Panes& panes, ToolKind kind);
std::unique_ptr<Tool> make_naming_tool(Workspace& workspace, Panes& panes, ToolKind kind);
std::unique_ptr<Tool> make_scan_tool(Workspace& workspace, Panes& panes, ToolKind kind);
std::unique_ptr<Tool> make_ruling_tool(Workspace& workspace, Panes& panes, ToolKind kind);

}  // namespace bowline
