#pragma once

#include "construct/beam/beam.hpp"
#include "construct/beam/legs.hpp"
#include "construct/figure/construction.hpp"

namespace bowline {

/// The loads are lettered along the top in the funicular polygon's order, and the reactions back along the underside.
/// `forces` are the constructed ones. Where they leave some open, `holding` says how; otherwise it is just those.
/// Nothing if no force acts.
std::optional<LetteredDiagram> letter_beam(const Structure& structure, const Assembly& assembly,
                                           const BeamConstruction& beam, const Forces& forces, const Holding& holding,
                                           Reading reading);

}  // namespace bowline
