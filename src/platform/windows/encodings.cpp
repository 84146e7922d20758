#include "platform/encodings.hpp"

#include <algorithm>

#include "model/text.hpp"
#include "platform/windows/wide.hpp"

namespace bowline {
namespace {

/// Zero for one that is not known.
UINT code_page_named(const std::string& name) {
  if (name == "utf-8" || name == "utf8") return CP_UTF8;
  if (name == "macintosh") return 10000;
  if (name == "johab") return 1361;
  if (name == "big5") return 950;
  for (const auto& [start, first] :
       {std::pair<std::string_view, UINT>("cp", 0), {"windows-", 0}, {"iso-8859-", 28590}}) {
    const double number = name.starts_with(start) ? parse_number(name.substr(start.size())).value_or(0) : 0;
    if (number >= (first == 0 ? 400 : 1) && number < 2000) return first + static_cast<UINT>(number);
  }
  return 0;
}

/// UTF-16 or UTF-32, which Windows does not convert.
std::optional<std::string> from_units(std::string_view bytes, std::size_t width, bool high_first) {
  if (bytes.size() % width != 0) return std::nullopt;
  std::string text;
  char32_t leading = 0;
  for (std::size_t at = 0; at < bytes.size(); at += width) {
    char32_t unit = 0;
    for (std::size_t i = 0; i < width; ++i)
      unit = unit << 8U | static_cast<unsigned char>(bytes[at + (high_first ? i : width - 1 - i)]);
    const bool leads = unit >= 0xD800 && unit < 0xDC00;
    const bool trails = unit >= 0xDC00 && unit < 0xE000;
    if (unit > 0x10FFFF || trails != (leading != 0) || (leads && width == 4)) return std::nullopt;
    if (!leads) text += to_utf8(trails ? 0x10000 + ((leading - 0xD800) << 10U) + (unit - 0xDC00) : unit);
    leading = leads ? unit : 0;
  }
  return leading == 0 ? std::optional(text) : std::nullopt;
}

}  // namespace

std::optional<std::string> from_encoding(std::string_view bytes, const char* encoding) {
  const std::string name = lower_case(encoding);
  if (name.starts_with("utf-16") || name.starts_with("utf-32"))
    return from_units(bytes, name[4] == '1' ? 2 : 4, name.ends_with("be"));
  if (bytes.empty()) return "";
  const UINT page = code_page_named(name);
  const auto size = static_cast<int>(bytes.size());
  std::wstring wide(bytes.size(), 0);
  wide.resize(page == 0 ? 0
                        : static_cast<std::size_t>(
                              MultiByteToWideChar(page, MB_ERR_INVALID_CHARS, bytes.data(), size, wide.data(), size)));
  // Windows gives control characters for the bytes that its code pages leave undefined.
  const auto is_undefined = [&](wchar_t c) { return page >= 1250 && page <= 1258 && c >= 0x80 && c < 0xA0; };
  if (wide.empty() || std::ranges::any_of(wide, is_undefined)) return std::nullopt;
  return narrowed(wide);
}

}  // namespace bowline
