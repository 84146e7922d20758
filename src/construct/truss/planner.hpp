#pragma once

#include "construct/truss/board.hpp"

namespace bowline {

/// A point that the user wants found next, and from which joint.
struct Choice {
  SpaceId point;
  std::optional<JointId> joint;
  bool operator==(const Choice&) const = default;
};

/// How the user would like the work done. None of it changes the answer.
struct Preferences {
  std::vector<Choice> choices;      ///< honoured in order, as far as they can be
  bool substitute_members = false;  ///< in place of a trial point, where the truss allows
  bool operator==(const Preferences&) const = default;
};

struct Plan {
  std::vector<Step> steps;
  std::vector<Mark> marks;                               ///< one for each step
  IdVector<ForceId, std::optional<StretchId>> measured;  ///< the stretch from which each unknown force is read
};

/// Decides the steps, carrying each out on the board as it goes.
Plan plan_construction(const Structure& structure, const Figure& figure, const Preferences& preferences, Board& board);

}  // namespace bowline
