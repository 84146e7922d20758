#pragma once

#include "analysis/analysis.hpp"

namespace bowline {

/// What a half-drawn structure still needs.
struct Advice {
  std::string text;                                  ///< empty when it needs nothing
  std::optional<std::pair<JointId, JointId>> brace;  ///< a member that would help
  std::optional<SpaceId> panel;                      ///< the space that changes shape
};

Advice advise(const Analysis& analysis);

/// Whether the mechanism is the whole structure moving as one body.
bool moves_as_one_body(const Analysis& analysis);

}  // namespace bowline
