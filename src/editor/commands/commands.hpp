#pragma once

#include <functional>
#include <span>
#include <string_view>

#include "editor/editor.hpp"

namespace bowline {

enum class Mode { either, modelling, practice };

/// One thing that the user can ask for. The one table of them drives the menus, the keys and the help.
struct Command {
  std::string_view menu;
  std::string_view name;
  std::vector<Shortcut> shortcuts;  ///< the menu shows the first
  std::function<void(Editor&)> action;
  std::function<bool(Editor&)> enabled;  ///< always, if empty
  std::function<bool(Editor&)> checked;  ///< for a setting
  std::string_view tip;
  bool starts_group = false;
  Mode mode = Mode::either;

  bool belongs(bool practising) const { return mode != (practising ? Mode::modelling : Mode::practice); }
};

std::span<const Command> commands();
/// Throws std::logic_error for a name that is not in the table.
const Command& command_named(std::string_view name);
const Command* command_for(const Shortcut& shortcut, bool practising);
bool is_enabled(const Command& command, Editor& editor);
/// Does nothing while the command is disabled.
void run(const Command& command, Editor& editor);

}  // namespace bowline
