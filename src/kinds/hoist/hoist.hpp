#pragma once

#include "construct/hoist/hoist.hpp"
#include "kinds/attempt.hpp"

namespace bowline {

/// Blocks and tackle. They stand apart from any structure beside them.
struct Hoists {
  IdVector<HoistId, HoistConstruction> drawn;

  static bool recognises(const Attempt& attempt) { return !attempt.structure().hoists.empty(); }
  static std::optional<Hoists> construct(Attempt& attempt);
  static bool report(const Analysis& analysis, const Wording& wording, Explanation& explanation);
  void tell(Lesson& lesson) const;
};

}  // namespace bowline
