#include "editor/commands/commands.hpp"

#include <stdexcept>

#include "editor/commands/menus.hpp"

namespace bowline {

std::span<const Command> commands() {
  using namespace menus;
  static const Table table = joined({file_commands(), edit_commands(), tool_commands(), view_commands(),
                                     notation_commands(), teaching_commands(), practice_commands(), help_commands()});
  return table;
}

const Command& command_named(std::string_view name) {
  for (const Command& command : commands()) {
    if (command.name == name) return command;
  }
  throw std::logic_error("no command is named " + std::string(name));
}

const Command* command_for(const Shortcut& shortcut, bool practising) {
  for (const Command& command : commands()) {
    if (command.belongs(practising) && std::ranges::find(command.shortcuts, shortcut) != command.shortcuts.end())
      return &command;
  }
  return nullptr;
}

bool is_enabled(const Command& command, Editor& editor) {
  return command.belongs(editor.workspace.practising()) && (!command.enabled || command.enabled(editor));
}

void run(const Command& command, Editor& editor) {
  if (is_enabled(command, editor)) editor.perform([&] { command.action(editor); });
}

}  // namespace bowline
