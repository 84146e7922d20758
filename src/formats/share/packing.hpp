#pragma once

#include <string>
#include <string_view>

namespace bowline {

/// Compressed by zlib, and written in the base 64 of addresses: letters, digits, - and _ alone.
std::string packed_text(std::string_view bytes);
/// Reads as far as that alphabet goes, past any blanks. Throws InputError if it is damaged, or would come to more than
/// `most_bytes`.
std::string unpacked_text(std::string_view packed, std::size_t most_bytes);

}  // namespace bowline
