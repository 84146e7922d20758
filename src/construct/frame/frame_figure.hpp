#pragma once

#include "construct/cable/cable.hpp"
#include "construct/figure/construction.hpp"
#include "construct/frame/frame.hpp"

namespace bowline {

/// The free bodies of a frame, and the knots of its cables, are each one closed polygon. The external forces are
/// lettered in their true order round the outside. Nothing if there is none. Throws ConstructionLimit.
std::optional<LetteredDiagram> letter_frame(const Structure& structure, const Assembly& assembly,
                                            const FrameConstruction& frame,
                                            const IdVector<CableId, CableConstruction>& cables, Reading reading);

/// The same for cables that hang from bare joints. The space beneath a lone cable is its pole. `forces` are the
/// constructed ones.
std::optional<LetteredDiagram> letter_cables(const Structure& structure,
                                             const IdVector<CableId, CableConstruction>& cables, const Forces& forces,
                                             Reading reading);

}  // namespace bowline
