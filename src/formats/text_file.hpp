#pragma once

#include <string>
#include <string_view>

namespace bowline {

/// Decodes UTF-8, UTF-16 or UTF-32 to UTF-8, without a byte-order mark. Other text is read in the `code_page`
/// that its file declares or, if it looks western, as Windows-1252. Throws InputError.
std::string decode_text(std::string_view bytes, const std::string& code_page = "");
/// The start of a user's text, fit for a message: whole characters, on one line, with an ellipsis if there is more.
std::string excerpt(std::string_view text, std::size_t most_characters = 40);

}  // namespace bowline
