#pragma once

#include "construct/frame/frame.hpp"
#include "kinds/attempt.hpp"

namespace bowline {

/// Any other assembly of plane bodies: a frame, a machine or a problem in friction.
struct Frame {
  FrameConstruction drawn;

  static bool recognises(const Attempt& attempt) { return attempt.has_bodies_to_balance(); }
  static std::optional<Frame> construct(Attempt& attempt);
  static bool report(const Analysis& analysis, const Wording& wording, Explanation& explanation);
  void tell(Lesson& lesson) const;
};

}  // namespace bowline
