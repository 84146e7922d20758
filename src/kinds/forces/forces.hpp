#pragma once

#include "construct/forces/resultant.hpp"
#include "kinds/attempt.hpp"

namespace bowline {

/// Plane forces with no supports: the question is their resultant. If they balance on a truss or on bodies, the kinds
/// after this one go on to the forces within.
struct ForceSystem {
  ResultantConstruction drawn;

  static bool recognises(const Attempt& attempt) {
    return attempt.is_open_and_plane() && attempt.structure().is_free_system();
  }
  static std::optional<ForceSystem> construct(Attempt& attempt);
  bool report(const Analysis& analysis, const Wording& wording, Explanation& explanation) const;
  void tell(Lesson& lesson) const;

  /// "concurrent", "parallel" and so on.
  std::string class_name() const;
  /// "The resultant is 112 lb at 26.6°.", or that it is a couple, or nothing.
  std::string in_words(const Wording& wording) const;
};

}  // namespace bowline
