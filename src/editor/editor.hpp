#pragma once

#include "editor/document/filing.hpp"
#include "editor/panes/pane_picture.hpp"
#include "editor/settings/settings_store.hpp"
#include "editor/tools/tool.hpp"
#include "editor/values/value_field.hpp"
#include "editor/welcome/tour.hpp"
#include "platform/user_folders.hpp"

namespace bowline {

struct Clipboard {
  std::function<std::string()> read;
  std::function<void(const std::string&)> write;
};

/// All that the window does, without the window: it takes plain events, and gives pictures and words.
class Editor {
 public:
  explicit Editor(const UserFolders& folders = {});

  Workspace workspace;
  Panes panes{workspace.editing, workspace.settings, workspace.shown, workspace.practice};
  Filing filing;
  Clipboard clipboard;  ///< the program's own, until a window puts the system's in its place
  Tour tour{workspace, filing};

  void press(Button button, const Pointer& pointer);
  void move(const Pointer& pointer);
  void release(Button button, const Pointer& pointer);
  /// The pointer is in neither pane.
  void leave();
  void scroll(const Pointer& pointer, double notches);
  void key(const Shortcut& shortcut);
  void type(char32_t character);
  void advance(double seconds);

  /// A model, a DXF drawing, a live page or, during practice, a scan.
  void open(const std::filesystem::path& path);

  ToolKind tool() const { return tool_kind_; }
  void use(ToolKind kind);
  bool can_rename() const { return tool_->can_rename(); }
  void begin_renaming() { tool_->begin_renaming(); }
  /// Opens the first value of the selection or, with none, the first dimension.
  void type_value();
  bool has_value();
  void show(Method method);
  void show_chart(ChartKind kind);
  /// Draws the bodies apart, by a share from 0 to 1.
  void explode(double share);
  void present(bool on);
  /// Gives up the latest thing that is open: an entry, a gesture, a selection, a tool, the presentation.
  void escape();
  /// Runs a command or a panel's action, and puts any refusal in the notice.
  void perform(const std::function<void()>& action);

  const std::string& entry() const { return entry_.text(); }
  /// What the open field holds, if one is open.
  std::optional<std::string> field_text() const {
    return field_.is_open() ? std::optional(field_.entry().text()) : std::nullopt;
  }
  std::string hint() const;
  /// Whether a right click has asked for the `context_commands` since this was last called.
  bool take_menu_request() { return std::exchange(menu_wanted_, false); }
  /// The pane that a held button is working in.
  std::optional<Pane> captured() const { return captured_; }
  Highlight overlay(Pane pane);
  /// Lines on their way from one pane to the other.
  DisplayList parallels();
  /// Seconds until something changes of its own accord; nothing if it never will.
  std::optional<double> next_change();

 private:
  std::unique_ptr<Tool> make_tool(ToolKind kind);
  /// As `perform`, for the tool's own actions.
  void attempt(const std::function<void()>& action);
  /// The tool that others hand back to.
  ToolKind resting_tool() const;
  void take_entry();
  void take_value(int step);
  void close_field();
  /// True if the press has opened a value, or belongs to one, and so is not the tool's.
  bool press_on_value(const Pointer& pointer);
  void right_click(const Pointer& pointer);
  bool is_editing() const;
  bool edit_entry(const Shortcut& shortcut);
  void settle_tool();
  std::optional<double> sway();

  SettingsStore settings_store_;
  ToolKind tool_kind_ = ToolKind::select;
  std::unique_ptr<Tool> tool_;
  std::size_t tool_revision_ = 0;  ///< of the document, when the tool last saw it
  std::size_t tool_generation_ = 0;
  Entry entry_;
  ValueField field_{workspace, panes};
  /// A click that a second would make into a double click on a value.
  struct FirstClick {
    ValueTarget target;
    Vec2 at;
    std::size_t revision = 0;
  };
  std::optional<FirstClick> first_click_;
  bool menu_wanted_ = false;
  std::optional<Pointer> pointer_;
  std::optional<Pane> captured_;
  std::optional<Vec2> pan_began_;
  std::size_t swayed_revision_ = 0;
  double since_change_ = 0;
};

}  // namespace bowline
