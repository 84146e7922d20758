#pragma once

#include <functional>
#include <span>
#include <string_view>

#include "editor/commands/command_id.hpp"
#include "editor/editor.hpp"

namespace bowline {

enum class Mode { either, modelling, practice };
/// Which right click offers a command.
enum class Context { none, selection, paper };

/// One thing that the user can ask for. The one table of them drives the menus, the keys and the help.
struct Command {
  CommandId id;
  std::string_view name;
  std::vector<Shortcut> shortcuts;  ///< the menu shows the first
  std::function<void(Editor&)> action;
  std::function<bool(Editor&)> enabled;  ///< always, if empty
  std::function<bool(Editor&)> checked;  ///< for a setting
  std::string_view tip;
  bool starts_group = false;
  Mode mode = Mode::either;
  Context context = Context::none;

  bool belongs(bool practising) const { return mode != (practising ? Mode::modelling : Mode::practice); }
};

struct Menu {
  std::string_view name;
  std::vector<Command> commands;
  bool hides_other_mode = false;  ///< where others grey its commands out
};

std::span<const Menu> all_menus();
/// Throws std::logic_error for one that is not in the table.
const Command& command_of(const CommandId& id);
const Command* command_for(const Shortcut& shortcut, bool practising);
bool is_enabled(const Command& command, Editor& editor);
/// Those that apply now to the selection or, with none, to the paper.
std::vector<const Command*> context_commands(Editor& editor);
/// Does nothing while the command is disabled.
void run(const Command& command, Editor& editor);

}  // namespace bowline
