#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace bowline {

/// Throws InputError, naming the file and the cause.
std::string read_bytes(const std::filesystem::path& path);

/// Decodes UTF-8, UTF-16 or UTF-32 to UTF-8, without a byte-order mark. Text that is none of these is read
/// as Windows-1252. Throws InputError.
std::string decode_text(std::string_view bytes);

/// Writes a new file beside the old one and renames it into place, so that a failure at any moment leaves
/// the old file whole. Throws InputError.
void write_atomically(const std::filesystem::path& path, std::string_view bytes);

}  // namespace bowline
