#pragma once

#include "editor/commands/commands.hpp"
#include "editor/drafting.hpp"

/// The rows of the table of commands, and the shorthand that they are written in.
namespace bowline::menus {

using Table = std::vector<Command>;
using Keys = std::vector<Shortcut>;

inline Shortcut plain(const char* key) { return {key}; }
inline Shortcut shifted(const char* key) { return {key, {.shift = true}}; }
inline Shortcut control(const char* key) { return {key, {.control = true}}; }
inline Shortcut control_shift(const char* key) { return {key, {.control = true, .shift = true}}; }

inline Command grouped(Command command) {
  command.starts_group = true;
  return command;
}

inline Command on_selection(Command command) {
  command.context = Context::selection;
  return command;
}

inline Command on_paper(Command command) {
  command.context = Context::paper;
  return command;
}

inline Command opens(std::string_view name, Keys keys, Dialog dialog) {
  return {dialog, name, std::move(keys), [dialog](Editor& e) { e.filing.dialog = dialog; }};
}

/// Gives the setting that a path of members leads to.
inline auto setting_at(auto... path) {
  return [=](Settings & settings) -> auto& { return (settings.*....*path); };
}

/// `field` gives the setting that the command turns on and off.
template <class Field>
Command toggles(std::string_view name, Keys keys, Field field, std::string_view tip = {}) {
  return {{},
          name,
          std::move(keys),
          [field](Editor& e) { field(e.workspace.settings) ^= true; },
          {},
          [field](Editor& e) { return field(e.workspace.settings); },
          tip};
}

template <class Field, class Value>
Command chooses(std::string_view name, Field field, Value value) {
  return {{}, name,
          {}, [=](Editor& e) { field(e.workspace.settings) = value; },
          {}, [=](Editor& e) { return field(e.workspace.settings) == value; }};
}

inline Command only_in(Mode mode, Command command) {
  command.mode = mode;
  return command;
}

inline Table only_in(Mode mode, Table table) {
  for (Command& command : table) command.mode = mode;
  return table;
}

inline Table joined(std::initializer_list<Table> parts) {
  Table all;
  for (const Table& part : parts) all.insert(all.end(), part.begin(), part.end());
  return all;
}

inline Command takes_tool(std::string_view name, Shortcut key, ToolKind kind, std::string_view tip) {
  return {kind,
          name,
          {std::move(key)},
          [kind](Editor& e) { e.use(kind); },
          {},
          [kind](Editor& e) { return e.tool() == kind; },
          tip};
}

inline Command takes_tool(std::string_view name, const char* key, ToolKind kind, std::string_view tip) {
  return takes_tool(name, plain(key), kind, tip);
}

/// Whatever would change the problem or give its answer away is only for modelling, and so shut during practice.
Table file_commands();
Table edit_commands();
Table tool_commands();
Table view_commands();
Table notation_commands();
Table teaching_commands();
Table practice_commands();
Table help_commands();

}  // namespace bowline::menus
