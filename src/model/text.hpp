#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace bowline {

std::string_view trimmed(std::string_view text);
/// Lower case for the Latin, Greek and Cyrillic alphabets, whatever the locale.
std::string lower_case(std::string_view text);
std::string capitalised(std::string text);
std::vector<std::string> split(std::string_view text, char separator);

/// A stray byte becomes U+FFFD.
std::u32string code_points(std::string_view utf8);
std::string to_utf8(char32_t code_point);

/// A finite number with a decimal point, and nothing else.
std::optional<double> parse_number(std::string_view text);

/// "A", "A and B", "A, B and C"; past `most` names, "A, B and 7 more".
std::string listed(const std::vector<std::string>& names, std::size_t most = 8);
/// "one member", "two members", "14 members".
std::string counted(std::size_t count, std::string_view noun);

/// Rows of cells as lines of text. `sides` has a < or a > for each column, to say which way it is flush.
std::string aligned(const std::vector<std::vector<std::string>>& rows, std::string_view sides);
/// A, B, ... Z, AA, AB, ...
std::string alphabetic_name(std::size_t index);

/// Rounded to significant figures for reading, with a true minus sign: "12.5", "3.00", "1250".
std::string figures(double value, int count = 3);
/// As `figures`, without trailing zeros: for lengths, angles and scales that are often whole.
std::string brief(double value, int count = 4);

}  // namespace bowline
