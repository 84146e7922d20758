#include "formats/dxf/dxf_text.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <optional>

#include "formats/text_file.hpp"
#include "model/text.hpp"
#include "platform/encodings.hpp"

namespace bowline {
namespace {

constexpr std::string_view digits = "0123456789";

/// The value of $DWGCODEPAGE, by the name that iconv knows it by.
std::string code_page_of(std::string_view bytes) {
  constexpr std::size_t longest_header = 1U << 16U;
  const std::string header = lower_case(bytes.substr(0, longest_header));
  const std::size_t variable = header.find("$dwgcodepage");
  if (variable == std::string::npos) return "";
  std::string_view value = std::string_view(header).substr(variable);
  for (int line = 0; line < 2; ++line)
    value = trimmed(value.substr(std::min(value.find_first_of("\r\n"), value.size())));
  value = trimmed(value.substr(0, value.find_first_of("\r\n")));
  if (value.starts_with("ansi") || value.starts_with("dos"))
    return "CP" + std::string(value.substr(std::min(value.find_first_of(digits), value.size())));
  if (value == "ksc5601") return "CP949";
  if (value == "gb2312") return "CP936";
  if (value == "mac-roman") return "MACINTOSH";
  return std::string(value.starts_with("iso8859") && value.size() > 8 ? "ISO-8859-" + std::string(value.substr(8))
                                                                      : value);
}

class Unescaper {
 public:
  explicit Unescaper(std::string_view written) : rest_(written) {}

  std::string run(bool controls, bool formatted) {
    while (!rest_.empty()) {
      if (unicode() || double_byte() || (controls && (percent_code() || caret())) || (formatted && format())) continue;
      emit(rest_.substr(0, 1), 1);
    }
    return std::string(trimmed(plain_));
  }

 private:
  bool emit(std::string_view shown, std::size_t used) {
    plain_ += shown;
    rest_.remove_prefix(std::min(used, rest_.size()));
    return true;
  }

  std::optional<unsigned> number_at(std::size_t at, std::size_t count, int base) const {
    if (at + count > rest_.size()) return std::nullopt;
    unsigned value = 0;
    const char* end = rest_.data() + at + count;
    return std::from_chars(end - count, end, value, base).ptr == end ? std::optional(value) : std::nullopt;
  }

  std::optional<unsigned> unicode_at(std::size_t at) const {
    return rest_.substr(at, 3) == "\\U+" || rest_.substr(at, 3) == "\\u+" ? number_at(at + 3, 4, 16) : std::nullopt;
  }

  bool unicode() {
    const auto first = unicode_at(0);
    if (!first) return false;
    if (*first < 0xD800 || *first >= 0xE000) return emit(to_utf8(std::max(*first, 32U)), 7);
    const unsigned second = unicode_at(7).value_or(0);
    if (*first >= 0xDC00 || second < 0xDC00 || second >= 0xE000) return emit("\uFFFD", 7);
    return emit(to_utf8(0x10000 + ((*first - 0xD800) << 10U) + (second - 0xDC00)), 14);
  }

  /// \M+, the number of an East Asian code page, and two of its bytes.
  bool double_byte() {
    constexpr std::array pages{"CP932", "CP950", "CP949", "JOHAB", "CP936"};
    if (!rest_.starts_with("\\M+")) return false;
    const unsigned page = number_at(3, 1, 10).value_or(0);
    const auto code = number_at(4, 4, 16);
    if (page < 1 || page > pages.size() || !code || *code < 0x8120) return false;
    const std::string bytes{static_cast<char>(*code >> 8U), static_cast<char>(*code)};
    return emit(from_encoding(bytes, pages[page - 1]).value_or("\uFFFD"), 8);
  }

  bool percent_code() {
    if (!rest_.starts_with("%%") || rest_.size() < 3) return false;
    if (const auto code = number_at(2, 3, 10)) return emit(to_utf8(std::max(*code, 32U)), 5);
    // The last three switch a line under, over or through the letters.
    constexpr std::string_view codes = "dDpPcC%%uUoOkK";
    constexpr std::array shown{"°", "±", "Ø", "%", "", "", ""};
    const std::size_t found = codes.find(rest_[2]);
    return found != std::string_view::npos && emit(shown[found / 2], 3);
  }

  /// A tab or a line's end is written ^I or ^J, and so a true caret has a space after it.
  bool caret() {
    if (rest_.starts_with("^ ")) return emit("^", 2);
    return (rest_.starts_with("^I") || rest_.starts_with("^J") || rest_.starts_with("^M")) && emit(" ", 2);
  }

  bool format() {
    if (rest_[0] == '{' || rest_[0] == '}') return emit("", 1);
    if (rest_[0] != '\\' || rest_.size() < 2) return false;
    const auto among = [&](std::string_view codes) { return codes.find(rest_[1]) != std::string_view::npos; };
    if (among("\\{}")) return emit(rest_.substr(1, 1), 2);
    if (among("PNX~")) return emit(" ", 2);
    if (among("LlOoKk")) return emit("", 2);
    // A number may go without its semicolon.
    if (among("ACcHQTW")) {
      const std::size_t end = std::min(rest_.find_first_not_of("0123456789.+-", 2), rest_.size());
      const std::size_t past_times = end + (rest_.substr(end, 1) == "x" ? 1 : 0);
      return emit("", past_times + (rest_.substr(past_times, 1) == ";" ? 1 : 0));
    }
    if (!among("FfpS")) return false;
    const std::size_t end = std::min(rest_.find(';'), rest_.size());
    return emit(rest_[1] == 'S' ? stacked(rest_.substr(2, end - 2)) : "", end + 1);
  }

  /// A fraction, or an index when one of the two parts is empty.
  static std::string stacked(std::string_view parts) {
    const std::size_t bar = std::min(parts.find_first_of("^/#"), parts.size());
    const std::string upper = dxf_name(parts.substr(0, bar));
    const std::string lower = dxf_name(parts.substr(std::min(bar + 1, parts.size())));
    return upper + (upper.empty() || lower.empty() ? "" : "/") + lower;
  }

  std::string_view rest_;
  std::string plain_;
};

}  // namespace

std::string decode_dxf(std::string_view bytes) { return decode_text(bytes, code_page_of(bytes)); }

std::string dxf_name(std::string_view written) { return Unescaper(written).run(false, false); }

std::string dxf_plain_text(std::string_view written, bool formatted) { return Unescaper(written).run(true, formatted); }

}  // namespace bowline
