#include "editor/commands/commands.hpp"

#include <stdexcept>

#include "editor/commands/menus.hpp"

namespace bowline {
namespace {

using namespace menus;

/// Those that would change the problem or give its answer away are shut during practice.
Table for_modelling(Table table, std::initializer_list<std::string_view> except) {
  for (Command& command : table)
    command.mode = std::ranges::find(except, command.name) == except.end() && command.menu != "Help" ? Mode::modelling
                                                                                                     : Mode::either;
  return table;
}

/// Those that work on places in a plane are shut for a model in three dimensions.
void shut_in_space(Table& table) {
  for (const std::string_view name : {"Equalise forces", "Add a hoist", "Explode", "Influence lines",
                                      "Separated joints", "Method of joints", "Method of sections", "Inspection"}) {
    Command& command = *std::ranges::find(table, name, &Command::name);
    command.enabled = [otherwise = command.enabled](Editor& e) {
      return !is_spatial(e) && (!otherwise || otherwise(e));
    };
  }
}

}  // namespace

std::span<const Command> commands() {
  static const Table table = [] {
    Table all;
    for (const Table& part :
         {file_commands(), for_modelling(edit_commands(), {"Undo", "Redo"}), for_modelling(tool_commands(), {"Grid"}),
          view_commands(), notation_commands(), for_modelling(teaching_commands(), {}), practice_commands()})
      all.insert(all.end(), part.begin(), part.end());
    shut_in_space(all);
    return all;
  }();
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
