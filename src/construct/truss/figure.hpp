#pragma once

#include "construct/figure/figure.hpp"

namespace bowline {

/// The figure of a truss, whose nodes are its joints. Throws ConstructionLimit.
Figure letter_spaces(const Structure& structure, Reading reading = Reading::clockwise);

}  // namespace bowline
