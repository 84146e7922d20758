#pragma once

#include <string>
#include <string_view>

namespace bowline {

bool is_binary_dxf(std::string_view bytes);
/// The same drawing as text DXF, with every number exact. Throws InputError, beginning with the byte.
std::string text_of_binary_dxf(std::string_view bytes);

}  // namespace bowline
