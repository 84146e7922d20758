#pragma once

#include <string>
#include <vector>

#include "lessons/by_hand/free_body.hpp"

namespace bowline {

/// One line of a written solution.
struct WorkingLine {
  enum class Kind { words, equation, result };

  Kind kind = Kind::words;
  std::string text;
  Sense sense = Sense::unknown;
  std::optional<bool> confirmed;  ///< by the numeric solver or, for a closing check, by coming to zero
};

/// A free body's equations with their numbers, and each result.
std::vector<WorkingLine> write_out(const Analysis& analysis, const Wording& wording, const FreeBody& body);
/// "F(1-2)", "Rx(1)", or an unknown's own name.
std::string symbol_of(const Structure& structure, const Action& action);
std::optional<JointId> joint_at(const Structure& structure, Vec2 point);

}  // namespace bowline
