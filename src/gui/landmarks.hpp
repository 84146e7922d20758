#pragma once

#include <map>
#include <string>

#include "geometry/box.hpp"

namespace bowline {

/// Where named controls and regions were last drawn, for the tour and for tests.
using Landmarks = std::map<std::string, Box, std::less<>>;

}  // namespace bowline
