#include "editor/commands/commands.hpp"

#include <stdexcept>

#include "editor/commands/menus.hpp"

namespace bowline {
namespace {

const Command* find_command(const std::function<bool(const Command&)>& is_wanted) {
  for (const Menu& menu : all_menus()) {
    if (const auto found = std::ranges::find_if(menu.commands, is_wanted); found != menu.commands.end()) return &*found;
  }
  return nullptr;
}

}  // namespace

std::span<const Menu> all_menus() {
  using namespace menus;
  static const std::vector<Menu> all{{"File", file_commands()},
                                     {"Edit", edit_commands()},
                                     {"Draw", tool_commands()},
                                     {"View", view_commands()},
                                     {"Notation", notation_commands()},
                                     {"Teach", teaching_commands()},
                                     {"Practice", practice_commands(), true},
                                     {"Help", help_commands()}};
  return all;
}

const Command& command_of(const CommandId& id) {
  const Command* found = find_command([&](const Command& command) { return command.id == id; });
  if (found == nullptr) throw std::logic_error("a command is missing from the menus");
  return *found;
}

const Command* command_for(const Shortcut& shortcut, bool practising) {
  return find_command([&](const Command& command) {
    return command.belongs(practising) && std::ranges::count(command.shortcuts, shortcut) > 0;
  });
}

bool is_enabled(const Command& command, Editor& editor) {
  return command.belongs(editor.workspace.practising()) && drafting_of(editor.workspace.model()).offers(command.id) &&
         (!command.enabled || command.enabled(editor));
}

std::vector<const Command*> context_commands(Editor& editor) {
  const Context context = editor.workspace.selection.empty() ? Context::paper : Context::selection;
  std::vector<const Command*> offered;
  for (const Menu& menu : all_menus()) {
    for (const Command& command : menu.commands) {
      if (command.context == context && is_enabled(command, editor)) offered.push_back(&command);
    }
  }
  return offered;
}

void run(const Command& command, Editor& editor) {
  if (is_enabled(command, editor)) editor.perform([&] { command.action(editor); });
}

}  // namespace bowline
