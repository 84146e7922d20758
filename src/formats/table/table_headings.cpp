#include "formats/table/table_headings.hpp"

#include <fmt/format.h>

#include <cctype>
#include <utility>

#include "marking/written_value.hpp"
#include "model/numbers/units.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

using Words = std::vector<std::string>;

/// Runs of letters and digits, and each sign that is not a hyphen between words.
Words words_in(std::string_view text) {
  std::u32string letters = U" " + code_points(text) + U"  ";
  std::ranges::replace_if(
      letters, [](char32_t c) { return c == U'−' || c == U'–'; }, U'-');
  const auto is_letter = [](char32_t c) { return c >= 0x80 || std::isalnum(static_cast<int>(c)) != 0; };
  Words words{""};
  for (std::size_t i = 1; i + 2 < letters.size(); ++i) {
    const char32_t c = letters[i];
    const char32_t next = letters[i + 1] == ' ' ? letters[i + 2] : letters[i + 1];
    const bool joins = c == '-' && is_letter(next) && letters.compare(i + 1, 2, U"ve") != 0 &&
                       (is_letter(letters[i - 1]) || letters[i + 1] == ' ');
    if (is_letter(c)) {
      words.back() += to_utf8(c);
    } else {
      if (c == '+' || (c == '-' && !joins)) words.push_back(to_utf8(c));
      words.emplace_back();
    }
  }
  std::erase(words, "");
  // A space in kN must not make kips of it.
  for (std::size_t i = 1; i < words.size(); ++i) {
    if (lower_case(words[i - 1]) == "k" && lower_case(words[i]) == "n") words[i - 1] += std::exchange(words[i], "");
  }
  std::erase(words, "");
  return words;
}

/// T is for tension, and not for tonnes.
bool is_unit_of_force(const std::string& word) {
  return !is_among(lower_case(word), "- + t") && factor_into({}, {0, 1}, word);
}

/// The words of a heading before any bracket, without its units.
class Heading {
 public:
  explicit Heading(const std::string& heading) {
    const std::size_t bracket = std::min(heading.find_first_of("(["), heading.size());
    const Words all = words_in(heading);
    const std::size_t main = bracket == 0 ? all.size() : words_in(heading.substr(0, bracket)).size();
    for (std::size_t i = 0; i < all.size(); ++i) {
      const std::string word = lower_case(all[i]);
      // N by itself, or at the start, is as likely to be the axial force as the newton.
      const bool is_unit = is_unit_of_force(word) && (i > 0 || bracket == 0 || (word != "n" && word != "k"));
      if (is_unit && unit.empty()) unit = all[i];
      if (!is_unit && i < main && !is_among(word, "in or and of the mm cm m px coordinate coord + - ve"))
        words.push_back(word);
    }
  }

  bool has(std::string_view any) const {
    return std::ranges::any_of(words, [&](const std::string& word) { return is_among(word, any); });
  }
  bool is_only(std::string_view any) const {
    return !words.empty() && std::ranges::all_of(words, [&](const std::string& word) { return is_among(word, any); });
  }
  bool says(StatedSense sense) const {
    return std::ranges::any_of(words, [&](const std::string& word) { return sense_of_word(word) == sense; });
  }

  Words words;
  std::string unit;
};

ColumnRole role_of(const Heading& heading, const std::string& text) {
  constexpr std::string_view things =
      "member members bar bars rod element link point points letter label vertex name names quantity item unknown "
      "joint node support answer question";
  if (heading.is_only("x x1")) return ColumnRole::x;
  if (heading.is_only("y y1")) return ColumnRole::y;
  if (heading.is_only("x2")) return ColumnRole::far_x;
  if (heading.is_only("y2")) return ColumnRole::far_y;
  if (heading.is_only("no nr number row") || text == "#" ||
      heading.has("note notes comment comments remarks difference"))
    return ColumnRole::aside;
  if (heading.has("spaces space bow bows notation") && !heading.has("point")) return ColumnRole::spaces;
  if (heading.is_only("from to start end")) return ColumnRole::end;
  if (heading.is_only("answer")) return ColumnRole::value;
  if (heading.is_only(fmt::format("{} no nr number id ref", things))) return ColumnRole::name;
  if (heading.is_only("unit units")) return ColumnRole::unit;
  if (heading.has("length lengths area stress strain size") && !heading.is_only("size force"))
    return ColumnRole::unknown;
  if (heading.has("rx ry rz fx fy horizontal vertical") || heading.is_only("h v")) return ColumnRole::part;
  if (heading.has("angle bearing θ theta")) return ColumnRole::angle;
  const bool pulls = heading.says(StatedSense::tension);
  const bool pushes = heading.says(StatedSense::compression) && !heading.is_only("s");
  const bool is_force = heading.has("force forces value values magnitude size load result reaction f n p s axial");
  if (pulls != pushes && !(is_force && convention_in(text)))
    return pulls ? ColumnRole::tension : ColumnRole::compression;
  if ((pulls && pushes) || heading.has("sense nature type state kind sign direction")) return ColumnRole::sense;
  if (is_force || heading.has("graphical numeric calculated measured scaled analytical")) return ColumnRole::value;
  return heading.words.empty() && !heading.unit.empty() ? ColumnRole::value : ColumnRole::unknown;
}

}  // namespace

Column column_headed(const std::string& text) {
  // A heading is short, and a long cell need not be searched.
  constexpr std::size_t longest = 120;
  if (text.size() > longest) return {ColumnRole::unknown, text};
  const Heading heading(text);
  const bool first_choice = heading.has("force forces value answer magnitude member members bar point points");
  return {role_of(heading, text), text, heading.unit, first_choice ? 0 : heading.has("numeric") ? 2 : 1};
}

std::optional<SignConvention> convention_in(std::string_view text) {
  std::optional<bool> tension;
  std::optional<bool> positive;
  const Words words = words_in(lower_case(text));
  for (std::size_t i = 0; i < words.size(); ++i) {
    const auto sense = words[i] == "s" ? StatedSense::none : sense_of_word(words[i]).value_or(StatedSense::none);
    if (!tension && (sense == StatedSense::tension || sense == StatedSense::compression))
      tension = sense == StatedSense::tension;
    if (!positive && is_among(words[i], "+ positive pos plus - negative neg minus"))
      positive = is_among(words[i], "+ positive pos plus");
  }
  if (!tension || !positive) return std::nullopt;
  return *tension == *positive ? SignConvention::tension_positive : SignConvention::compression_positive;
}

std::string unit_stated_in(std::string_view text) {
  const Words words = words_in(text);
  for (std::size_t i = 1; i < words.size(); ++i) {
    const bool announced = is_among(lower_case(words[i - 1]), "in unit units") ||
                           text.find("(" + words[i] + ")") != std::string_view::npos;
    if (announced && is_unit_of_force(words[i])) return words[i];
  }
  return "";
}

}  // namespace bowline
