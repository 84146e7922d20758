#pragma once

#include <optional>
#include <string_view>

namespace bowline {

/// Takes a decimal number from the start of the text, whatever the locale. Nothing, with the text left as it was, if
/// there is none or it is too large or too small for a double.
std::optional<double> take_double(std::string_view& text);

}  // namespace bowline
