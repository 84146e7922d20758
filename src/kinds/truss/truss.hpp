#pragma once

#include "kinds/attempt.hpp"

namespace bowline {

/// Plane forces on joints, with any members between them. Its Maxwell diagram is the common figure, and all that it
/// has.
struct Truss {
  static bool recognises(const Attempt& attempt) {
    return attempt.is_open_and_plane() && attempt.structure().bodies.empty();
  }
  static std::optional<Truss> construct(Attempt& attempt);
  static bool report(const Analysis& analysis, const Wording& wording, Explanation& explanation);
  static void tell(Lesson& lesson);
};

/// The funicular polygon that finds the reactions at step `index`, when so many loads are on the load line.
void tell_reactions(std::size_t index, std::size_t loads_laid_off, Lesson& lesson);

}  // namespace bowline
