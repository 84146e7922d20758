#pragma once

#include "construct/arch/arch.hpp"
#include "kinds/attempt.hpp"

namespace bowline {

/// A three-hinged arch, solved by the funicular polygon through its hinges.
struct Arch {
  ArchConstruction drawn;

  static bool recognises(const Attempt& attempt) { return attempt.has_bodies_to_balance(); }
  static std::optional<Arch> construct(Attempt& attempt);
  static bool report(const Analysis& analysis, const Wording& wording, Explanation& explanation);
  void tell(Lesson& lesson) const;
};

}  // namespace bowline
