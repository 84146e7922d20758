#include "formats/text_file.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "model/input_error.hpp"
#include "model/text.hpp"
#include "platform/encodings.hpp"

namespace bowline {
namespace {

/// Without a mark, wide text still shows itself by the zero byte in its first character.
const char* wide_encoding(std::string_view bytes) {
  using namespace std::string_view_literals;
  if (bytes.starts_with("\xFF\xFE\0\0"sv)) return "UTF-32LE";
  if (bytes.starts_with("\0\0\xFE\xFF"sv)) return "UTF-32BE";
  if (bytes.size() < 2) return nullptr;
  if (bytes.starts_with("\xFF\xFE") || bytes[1] == 0) return "UTF-16LE";
  if (bytes.starts_with("\xFE\xFF") || bytes[0] == 0) return "UTF-16BE";
  return nullptr;
}

/// In western text a letter outside ASCII has plain neighbours. Three together are another alphabet's
/// code page, and a sound UTF-8 pair is UTF-8 with a damaged byte elsewhere.
void require_western(std::string_view bytes) {
  const auto byte = [&](std::size_t at) { return at < bytes.size() ? static_cast<unsigned char>(bytes[at]) : 0; };
  for (std::size_t at = 0; at < bytes.size(); ++at) {
    const bool pair = (byte(at) == 0xC2 || byte(at) == 0xC3) && byte(at + 1) >= 0x80 && byte(at + 1) < 0xC0;
    const bool run = byte(at) >= 0x80 && byte(at + 1) >= 0x80 && byte(at + 2) >= 0x80 && byte(at + 1) != 0xA0;
    if (!pair && !run) continue;
    throw InputError(
        fmt::format("line {}: the text is in an encoding that cannot be told for sure; save the file as UTF-8",
                    1 + std::ranges::count(bytes.substr(0, at), '\n')));
  }
}

}  // namespace

std::string excerpt(std::string_view text, std::size_t most_characters) {
  const std::u32string start = code_points(text.substr(0, 4 * (most_characters + 1)));
  std::string shown;
  for (const char32_t c : start.substr(0, most_characters)) shown += c < ' ' ? "?" : to_utf8(c);
  return start.size() > most_characters ? shown + "…" : shown;
}

std::string decode_text(std::string_view bytes, const std::string& code_page) {
  const char* wide = wide_encoding(bytes);
  std::optional<std::string> text = from_encoding(bytes, wide != nullptr ? wide : "UTF-8");
  if (!text && wide == nullptr && !code_page.empty()) text = from_encoding(bytes, code_page.c_str());
  if (!text && wide == nullptr && bytes.find('\0') == std::string_view::npos) {
    require_western(bytes);
    text = from_encoding(bytes, "WINDOWS-1252");
  }
  if (!text || text->find('\0') != std::string::npos)
    throw InputError("this is not a text file in UTF-8, UTF-16 or Windows-1252");
  while (text->starts_with("\uFEFF")) text->erase(0, 3);
  return std::move(*text);
}

}  // namespace bowline
