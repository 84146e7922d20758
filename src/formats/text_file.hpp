#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>

namespace bowline {

/// Throws InputError, naming the file and the cause.
std::string read_bytes(const std::filesystem::path& path);

/// Decodes UTF-8, UTF-16 or UTF-32 to UTF-8, without a byte-order mark. Other text is read in the `code_page`
/// that its file declares or, if it looks western, as Windows-1252. Throws InputError.
std::string decode_text(std::string_view bytes, const std::string& code_page = "");
/// Nothing if the bytes are not sound in that encoding, which is named as iconv names it.
std::optional<std::string> from_encoding(std::string_view bytes, const char* encoding);
/// The start of a user's text, fit for a message: whole characters, on one line, with an ellipsis if there is more.
std::string excerpt(std::string_view text, std::size_t most_characters = 40);

/// With any folders above it. Throws InputError.
void make_folder(const std::filesystem::path& folder);
/// The same, open only to this user. A failure is left for the write that follows to report.
void make_private_folder(const std::filesystem::path& folder);

/// Writes a new file beside the old one and renames it into place, so that a failure at any moment leaves
/// the old file whole. A link stays a link, and the file keeps its owner and its mode. Throws InputError.
void write_atomically(const std::filesystem::path& path, std::string_view bytes);

}  // namespace bowline
