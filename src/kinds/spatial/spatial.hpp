#pragma once

#include "construct/spatial/spatial_truss.hpp"
#include "kinds/attempt.hpp"

namespace bowline {

/// Bodies, or forces with no supports, in three dimensions. These are only calculated.
struct SpatialSystem {
  static bool recognises(const Attempt& attempt) {
    return attempt.structure().spatial && (!attempt.structure().bodies.empty() || attempt.structure().is_free_system());
  }
  static std::optional<SpatialSystem> construct(Attempt& attempt);
  static bool report(const Analysis& analysis, const Wording& wording, Explanation& explanation);
  static void tell(Lesson& lesson);
};

/// A supported truss in three dimensions, drawn in plan and elevation.
struct SpatialTruss {
  std::optional<SpatialConstruction> drawn;  ///< only one that closes

  static bool recognises(const Attempt& attempt) {
    return attempt.structure().spatial && !SpatialSystem::recognises(attempt);
  }
  static std::optional<SpatialTruss> construct(Attempt& attempt);
  static bool report(const Analysis& analysis, const Wording& wording, Explanation& explanation);
  void tell(Lesson& lesson) const;
};

}  // namespace bowline
