#pragma once

#include "construct/arch/arch.hpp"
#include "construct/figure/construction.hpp"

namespace bowline {

/// The loads are lettered over the top, and the space beneath is the pole. `forces` are the constructed ones.
LetteredDiagram letter_arch(const Structure& structure, const Assembly& assembly, const ArchConstruction& arch,
                            const Forces& forces, Reading reading);

}  // namespace bowline
