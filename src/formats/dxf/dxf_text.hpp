#pragma once

#include <string>
#include <string_view>

namespace bowline {

/// A whole drawing as UTF-8. Before 2007 its text is in the code page that its header names. Throws InputError.
std::string decode_dxf(std::string_view bytes);

/// The name of a layer or a block, with its escaped characters resolved.
std::string dxf_name(std::string_view written);
/// What a TEXT or, if `formatted`, an MTEXT shows, on one line and without its formatting.
std::string dxf_plain_text(std::string_view written, bool formatted);

}  // namespace bowline
