#pragma once

#include "construct/beam/beam.hpp"
#include "kinds/attempt.hpp"

namespace bowline {

/// Bodies end to end in one line, solved by a funicular polygon and its closing lines.
struct Beam {
  BeamConstruction drawn;

  static bool recognises(const Attempt& attempt) { return attempt.has_bodies_to_balance(); }
  static std::optional<Beam> construct(Attempt& attempt);
  static bool report(const Analysis& analysis, const Wording& wording, Explanation& explanation);
  void tell(Lesson& lesson) const;
};

/// The line from the closing line to the polygon, just short of a place or just past it.
using Depth = std::function<Segment(double s, bool past)>;
/// The shear, moment and axial diagrams, stacked from `below` the beam downward.
void tell_beam_diagrams(const BeamConstruction& beam, double below, const Depth& depth, Lesson& lesson);

}  // namespace bowline
