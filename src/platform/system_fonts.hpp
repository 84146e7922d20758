#pragma once

#include <string>

namespace bowline {

/// The file of an installed outline font that has this character, or nothing.
std::string system_font_with(char32_t code_point);

}  // namespace bowline
