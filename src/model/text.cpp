#include "model/text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "geometry/read_double.hpp"
#include "geometry/rounding.hpp"
#include "geometry/tolerances.hpp"

namespace bowline {

std::string_view trimmed(std::string_view text) {
  constexpr std::string_view blank = " \t\r\n";
  const std::size_t first = text.find_first_not_of(blank);
  return first == std::string_view::npos ? "" : text.substr(first, text.find_last_not_of(blank) - first + 1);
}

std::string lower_case(std::string_view text) {
  std::string result;
  for (const char32_t c : code_points(text)) {
    const bool capital = (c >= U'A' && c <= U'Z') || (c >= U'À' && c <= U'Þ' && c != U'×') ||
                         (c >= U'Α' && c <= U'Ω') || (c >= U'А' && c <= U'Я');
    result += to_utf8(capital ? c + 32 : c);
  }
  return result;
}

std::string capitalised(std::string text) {
  if (!text.empty() && text[0] >= 'a' && text[0] <= 'z') text[0] = static_cast<char>(text[0] - 32);
  return text;
}

std::vector<std::string> split(std::string_view text, char separator) {
  std::vector<std::string> pieces;
  while (!text.empty()) {
    const std::size_t end = std::min(text.find(separator), text.size());
    pieces.emplace_back(text.substr(0, end));
    text.remove_prefix(std::min(end + 1, text.size()));
  }
  return pieces;
}

std::u32string code_points(std::string_view utf8) {
  std::u32string result;
  for (std::size_t at = 0; at < utf8.size();) {
    const auto lead = static_cast<unsigned char>(utf8[at++]);
    const unsigned trailing = lead >= 0xF0 ? 3 : lead >= 0xE0 ? 2 : lead >= 0xC0 ? 1 : 0;
    char32_t letter = trailing == 0 ? lead : lead & (0x3FU >> trailing);
    bool whole = lead < 0x80 || trailing > 0;
    for (unsigned i = 0; i < trailing && whole; ++i) {
      whole = at < utf8.size() && (static_cast<unsigned char>(utf8[at]) & 0xC0U) == 0x80;
      if (whole) letter = letter << 6U | (static_cast<unsigned char>(utf8[at++]) & 0x3FU);
    }
    result += whole ? letter : U'\uFFFD';
  }
  return result;
}

std::string to_utf8(char32_t code_point) {
  const unsigned trailing = code_point < 0x80 ? 0 : code_point < 0x800 ? 1 : code_point < 0x10000 ? 2 : 3;
  constexpr std::array<unsigned, 4> lead{0, 0xC0, 0xE0, 0xF0};
  std::string bytes(1, static_cast<char>(lead[trailing] | code_point >> (6 * trailing)));
  for (unsigned i = trailing; i-- > 0;) bytes += static_cast<char>(0x80U | (code_point >> (6 * i) & 0x3FU));
  return bytes;
}

std::optional<double> parse_number(std::string_view text) {
  text = trimmed(text);
  if (text.starts_with('+')) text.remove_prefix(1);
  const std::optional<double> number = take_double(text);
  return text.empty() ? number : std::nullopt;
}

std::string listed(const std::vector<std::string>& names, std::size_t most) {
  const std::size_t shown = names.size() > most ? most - 1 : names.size();
  std::string text;
  for (std::size_t i = 0; i < shown; ++i) {
    if (i > 0) text += i + 1 == names.size() ? " and " : ", ";
    text += names[i];
  }
  return shown < names.size() ? fmt::format("{} and {} more", text, names.size() - shown) : text;
}

std::string counted(std::size_t count, std::string_view noun) {
  constexpr std::array<const char*, 10> words{"no",   "one", "two",   "three", "four",
                                              "five", "six", "seven", "eight", "nine"};
  return fmt::format("{} {}{}", count < words.size() ? words[count] : std::to_string(count), noun,
                     count == 1 ? "" : "s");
}

std::string aligned(const std::vector<std::vector<std::string>>& rows, std::string_view sides) {
  std::vector<std::size_t> widths(sides.size());
  for (const auto& cells : rows) {
    for (std::size_t i = 0; i < cells.size(); ++i) widths[i] = std::max(widths[i], code_points(cells[i]).size());
  }
  std::string text;
  for (const auto& cells : rows) {
    std::string line;
    for (std::size_t i = 0; i < cells.size(); ++i) {
      const std::string padding(widths[i] - code_points(cells[i]).size(), ' ');
      line += (sides[i] == '<' ? cells[i] + padding : padding + cells[i]) + "  ";
    }
    text += line.substr(0, line.find_last_not_of(' ') + 1) + "\n";
  }
  return text;
}

std::string alphabetic_name(std::size_t index) {
  std::string name;
  for (std::size_t rest = index + 1; rest > 0; rest = (rest - 1) / 26) {
    name.insert(name.begin(), static_cast<char>('A' + (rest - 1) % 26));
  }
  return name;
}

std::string figures(double value, int count) {
  if (value == 0) return "0";
  // The nudge rounds 13.125 up, as people do, and makes two methods that differ by rounding read alike.
  const double size = to_figures(std::abs(value) * (1 + 1e-10), count);
  const int exponent = static_cast<int>(std::floor(std::log10(size) + tolerances::coincident));
  const std::string digits = exponent < -4 || exponent > 8
                                 ? fmt::format("{:.{}f}e{}", size / std::pow(10.0, exponent), count - 1, exponent)
                                 : fmt::format("{:.{}f}", size, std::max(0, count - 1 - exponent));
  return (value < 0 ? "−" : "") + digits;
}

std::string brief(double value, int count) {
  std::string text = figures(value, count);
  if (text.find('.') == std::string::npos) return text;
  const std::size_t end = std::min(text.find('e'), text.size());
  std::size_t last = text.find_last_not_of('0', end - 1);
  if (text[last] == '.') --last;
  return text.erase(last + 1, end - last - 1);
}

}  // namespace bowline
