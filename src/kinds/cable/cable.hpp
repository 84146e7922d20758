#pragma once

#include "construct/cable/cable.hpp"
#include "kinds/attempt.hpp"

namespace bowline {

/// Hanging cables. Their pulls are loads on whatever they hang from, which the kinds after this one take up.
struct Cables {
  IdVector<CableId, CableConstruction> drawn;

  static bool recognises(const Attempt& attempt) { return !attempt.structure().cables.empty(); }
  static std::optional<Cables> construct(Attempt& attempt);
  static bool report(const Analysis& analysis, const Wording& wording, Explanation& explanation);
  void tell(Lesson& lesson) const;
};

}  // namespace bowline
