#pragma once

#include <string>

namespace bowline {

/// Adds the chunk that tells a printer how large the pixels are. Cairo leaves it out.
std::string with_png_resolution(std::string png, double dots_per_metre);

}  // namespace bowline
