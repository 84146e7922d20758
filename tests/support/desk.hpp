#pragma once

#include <stdexcept>

#include "editor/commands/commands.hpp"
#include "support/models.hpp"

namespace bowline {

inline std::vector<const Command*> all_commands() {
  std::vector<const Command*> all;
  for (const Menu& menu : all_menus()) {
    for (const Command& command : menu.commands) all.push_back(&command);
  }
  return all;
}

/// As a user finds it.
inline const Command& command_named(std::string_view name) {
  for (const Command* command : all_commands()) {
    if (command->name == name) return *command;
  }
  throw std::logic_error("no command is named " + std::string(name));
}

/// An editor worked by scripted events. Places are in the diagram's own units.
class Desk {
 public:
  explicit Desk(const Model& model = {}, const UserFolders& folders = {}) : editor(folders) {
    editor.panes.set_frame(Pane::space, {{0, 0}, {800, 700}});
    editor.panes.set_frame(Pane::forces, {{800, 0}, {1400, 700}});
    workspace.replace(model);
    wait(0);
  }

  Editor editor;
  Workspace& workspace = editor.workspace;

  const Model& model() const { return workspace.model(); }
  const Analysis& analysis() { return workspace.study().analysis; }
  Vec2 at(const std::string& joint) const {
    return workspace.structure().joints[joint_named(workspace.structure(), joint)].at;
  }
  /// The length of so many pixels in the space pane.
  double pixels(double count) const { return count / editor.panes.view(Pane::space).scale; }
  Pointer pointer(Vec2 place, Pane pane = Pane::space, Modifiers modifiers = {}) const {
    return {pane, editor.panes.view(pane).to_device(place), modifiers};
  }

  void wait(double seconds) { editor.advance(seconds); }
  void click(Vec2 place, Modifiers modifiers = {}) { drag({place}, Pane::space, modifiers); }
  void drag(const std::vector<Vec2>& path, Pane pane = Pane::space, Modifiers modifiers = {}) {
    editor.press(Button::left, pointer(path.front(), pane, modifiers));
    for (const Vec2 place : path) editor.move(pointer(place, pane, modifiers));
    editor.release(Button::left, pointer(path.back(), pane, modifiers));
  }
  void double_click(const Pointer& at) {
    for (const bool repeated : {false, true}) {
      editor.press(Button::left, {at.pane, at.at, {}, repeated});
      editor.release(Button::left, at);
    }
  }

  /// The first label in the space pane that begins with these words, from the left.
  Pointer label(const std::string& words) {
    DisplayList all = editor.overlay(Pane::space).in_front;
    append(all, editor.panes.diagram(Pane::space));
    std::optional<Vec2> found;
    for (const Item& item : all) {
      const auto* text = std::get_if<Text>(&item.shape);
      if (text != nullptr && item.ink.layer != Layer::sheet && text->text.starts_with(words) &&
          (!found || text->spine().at(0.5).x < found->x))
        found = text->spine().at(0.5);
    }
    if (!found) throw std::logic_error("no label reads " + words);
    return {Pane::space, *found};
  }

  void chain(const std::vector<Vec2>& places) {
    key("M");
    for (const Vec2 place : places) click(place);
    key("Escape");
  }
  void key(const std::string& name, Modifiers modifiers = {}) { editor.key({name, modifiers}); }
  void enter(const std::string& text, const std::string& last_key = "Enter") {
    for (const char c : text) editor.type(static_cast<char32_t>(c));
    key(last_key);
  }
  void command(std::string_view name) { run(command_named(name), editor); }
};

}  // namespace bowline
