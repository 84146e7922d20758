#pragma once

#include "marking/key.hpp"
#include "marking/marks.hpp"

namespace bowline {

struct Hint {
  std::string text;
  std::optional<JointId> joint;
  std::vector<ForceId> forces;
  std::vector<Segment> lines;    ///< the step itself, on the student's board
  std::vector<Segment> strings;  ///< or on the space diagram
};

constexpr int fullest_hint = 3;

/// Help with the first thing that is wrong or still to do: where to look at level 1, what to draw at 2, and
/// the step drawn at 3.
Hint hint_for(const Key& key, const Marks& marks, int level);

}  // namespace bowline
