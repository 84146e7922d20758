#pragma once

#include <string>
#include <vector>

namespace bowline {

/// Names for the system's outline fonts that may have this character, the best first.
std::vector<std::string> system_fonts_for(char32_t code_point);
/// The file of one of them. Empty if it cannot be read.
std::string read_system_font(const std::string& name);

}  // namespace bowline
