#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace bowline {

/// As UTF-8. Nothing if the bytes are not sound in that encoding, which is named as iconv names it.
std::optional<std::string> from_encoding(std::string_view bytes, const char* encoding);

}  // namespace bowline
