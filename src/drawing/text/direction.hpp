#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace bowline {

/// Whether a character cannot simply be set after the one before: it combines, joins, reorders or runs from the right.
constexpr bool needs_shaping(char32_t c) {
  const auto within = [c](char32_t first, char32_t last) { return first <= c && c <= last; };
  return c >= 0x300 &&
         (c < 0x370 || within(0x483, 0x489) || within(0x590, 0x1CFF) || within(0x1DC0, 0x1DFF) ||
          within(0x200C, 0x200F) || within(0x202A, 0x202E) || within(0x2066, 0x2069) || within(0x20D0, 0x20FF) ||
          within(0x3099, 0x309A) || within(0xA800, 0xABFF) || within(0xFB1D, 0xFEFF) || c > 0xFFFF);
}
bool needs_shaping(std::string_view text);

/// Whether a line as a whole runs from the right: it begins so, and is mostly so. An English sentence or an equation
/// that opens with an Arabic name does not.
bool reads_from_right(std::string_view line);
/// One line of a paragraph, marked if it would not take the paragraph's direction by itself.
std::string with_direction(std::string line, bool from_right);
/// An unseen character that only steers the order of others.
bool is_direction_mark(char32_t c);
/// The other bracket of a pair, which a run from the right shows in its place. Any other character is itself.
char32_t mirror_image(char32_t c);

struct DirectedRun {
  std::size_t first = 0;
  std::size_t end = 0;
  bool from_right = false;
};

/// The runs of a line as they are seen from left to right, by Unicode's bidirectional algorithm.
std::vector<DirectedRun> directed_runs(std::u32string_view line);

}  // namespace bowline
