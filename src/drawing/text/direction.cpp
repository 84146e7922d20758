#include "drawing/text/direction.hpp"

#include <fribidi.h>

#include <algorithm>
#include <numeric>
#include <optional>

#include "model/text.hpp"

namespace bowline {
namespace {

constexpr char32_t left_to_right_mark = 0x200E;
constexpr char32_t right_to_left_mark = 0x200F;

bool is_letter_from_right(FriBidiCharType type) { return type == FRIBIDI_TYPE_RTL || type == FRIBIDI_TYPE_AL; }

bool line_reads_from_right(std::u32string_view line) {
  if (line.starts_with(left_to_right_mark) || line.starts_with(right_to_left_mark))
    return line[0] == right_to_left_mark;
  constexpr int words_in_an_equals_sign = 4;
  int lead = 0;  // of words from the right over words from the left
  bool begun = false;
  bool word_counted = false;
  for (const char32_t c : line) {
    const FriBidiCharType type = fribidi_get_bidi_type(c);
    if (c == U' ') word_counted = false;
    if (c == U'=') lead -= words_in_an_equals_sign;
    if (word_counted || (type != FRIBIDI_TYPE_LTR && !is_letter_from_right(type))) continue;
    if (!begun && type == FRIBIDI_TYPE_LTR) return false;
    lead += type == FRIBIDI_TYPE_LTR ? -1 : 1;
    begun = word_counted = true;
  }
  return begun && lead >= 0;
}

/// Names are put into sentences and equations bare, and the algorithm would let one from the right carry off the signs
/// and numbers after it: "x = 5 kN" would read "5 = x kN". So those count as letters from the left, except for a number
/// that is close enough to be part of the name.
void keep_sums_in_order(std::u32string_view line, std::vector<FriBidiCharType>& types) {
  std::optional<std::size_t> name_end;
  for (std::size_t i = 0; i < line.size(); ++i) {
    const bool digit = types[i] == FRIBIDI_TYPE_EN;
    const bool sign = std::u32string_view(U"=+−×·→").find(line[i]) != std::u32string_view::npos;
    if (sign || (digit && name_end && i > *name_end + 1)) types[i] = FRIBIDI_TYPE_LTR;
    if (types[i] == FRIBIDI_TYPE_LTR) name_end.reset();
    if (is_letter_from_right(types[i]) || (name_end && (digit || types[i] == FRIBIDI_TYPE_NSM))) name_end = i + 1;
  }
}

}  // namespace

bool needs_shaping(std::string_view text) {
  // No such character begins with a lower byte, so most text need not be decoded.
  if (std::ranges::none_of(text, [](char byte) { return static_cast<unsigned char>(byte) >= 0xCC; })) return false;
  return std::ranges::any_of(code_points(text), [](char32_t c) { return needs_shaping(c); });
}

bool reads_from_right(std::string_view line) { return needs_shaping(line) && line_reads_from_right(code_points(line)); }

std::string with_direction(std::string line, bool from_right) {
  if (reads_from_right(line) != from_right)
    line.insert(0, to_utf8(from_right ? right_to_left_mark : left_to_right_mark));
  return line;
}

bool is_direction_mark(char32_t c) {
  return c == left_to_right_mark || c == right_to_left_mark || c == 0x61C || (c >= 0x202A && c <= 0x202E) ||
         (c >= 0x2066 && c <= 0x2069);
}

char32_t mirror_image(char32_t c) {
  FriBidiChar image = c;
  fribidi_get_mirror_char(c, &image);
  return image;
}

std::vector<DirectedRun> directed_runs(std::u32string_view line) {
  const std::vector<FriBidiChar> letters(line.begin(), line.end());
  const auto count = static_cast<FriBidiStrIndex>(line.size());
  std::vector<FriBidiCharType> types(line.size());
  std::vector<FriBidiBracketType> brackets(line.size());
  fribidi_get_bidi_types(letters.data(), count, types.data());
  fribidi_get_bracket_types(letters.data(), count, types.data(), brackets.data());
  const bool from_right = line_reads_from_right(line);
  if (!from_right) keep_sums_in_order(line, types);
  // A minus sign stays on the left of its number.
  for (std::size_t i = 1; i < line.size(); ++i) {
    if (line[i - 1] == U'−' && types[i] == FRIBIDI_TYPE_EN && from_right) types[i - 1] = FRIBIDI_TYPE_EN;
  }

  FriBidiParType base = from_right ? FRIBIDI_PAR_RTL : FRIBIDI_PAR_LTR;
  std::vector<FriBidiLevel> levels(line.size());
  std::vector<FriBidiStrIndex> seen_order(line.size());
  std::iota(seen_order.begin(), seen_order.end(), 0);
  if (fribidi_get_par_embedding_levels_ex(types.data(), brackets.data(), count, &base, levels.data()) == 0 ||
      fribidi_reorder_line(0, types.data(), count, 0, base, levels.data(), nullptr, seen_order.data()) == 0)
    return {{0, line.size()}};

  std::vector<DirectedRun> runs;
  for (const FriBidiStrIndex place : seen_order) {
    const auto i = static_cast<std::size_t>(place);
    const bool backwards = levels[i] % 2 == 1;
    DirectedRun* last = !runs.empty() && runs.back().from_right == backwards ? &runs.back() : nullptr;
    if (last != nullptr && backwards && last->first == i + 1) {
      last->first = i;
    } else if (last != nullptr && !backwards && last->end == i) {
      last->end = i + 1;
    } else {
      runs.push_back({i, i + 1, backwards});
    }
  }
  return runs;
}

}  // namespace bowline
