#pragma once

#include "editor/document/filing.hpp"
#include "editor/tools/tool.hpp"

namespace bowline {

enum class Operation {
  undo,
  redo,
  remove,
  type_value,
  merge_joints,
  equalise,
  invert_cable,
  add_hoist,
  fit,
  play,
  next_step,
  step_back,
  first_step,
  reveal,
  explode,
  present,
  practise,
  check,
  hint,
  letter_all,
  close_free_body,
  leave_practice
};

/// From where a spatial model is seen.
struct Viewpoint {
  Views views = Views::turned;
  Sight sight;

  bool operator==(const Viewpoint&) const = default;
};

/// What a command is to the rest of the program, whatever its label. One that is only in a menu needs none.
using CommandId = std::variant<std::monostate, Operation, ToolKind, Dialog, Method, ChartKind, Viewpoint>;

}  // namespace bowline
