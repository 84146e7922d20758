#include "marking/written_value.hpp"

#include <fmt/format.h>

#include <map>

#include "model/input_error.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

bool is_digit(char c) { return c >= '0' && c <= '9'; }

/// Typographic minus signs, spaces and full-width digits become plain ones.
std::string in_ascii(std::string_view cell) {
  std::string text;
  for (const char32_t c : code_points(cell)) {
    if (c == 0x2212 || (c >= 0x2010 && c <= 0x2015)) {
      text += '-';
    } else if (c == 0xA0 || c == 0x202F || c == 0x2009) {
      text += ' ';
    } else {
      text += to_utf8(c == 0x2019 ? U'\'' : c >= 0xFF01 && c <= 0xFF5E ? c - 0xFEE0 : c);
    }
  }
  return text;
}

/// 1 for tension, -1 for compression and 0 for neither.
std::optional<int> sense_named(const std::string& word) {
  for (const auto& [sense, names] : {std::pair(1, "t ten tens tension tensile tie"),
                                     {-1, "c com comp compr compression compressive strut"},
                                     {0, "0 z zero none nil - n/a"}}) {
    const std::vector<std::string> list = split(names, ' ');
    if (std::ranges::find(list, word) != list.end()) return sense;
  }
  return std::nullopt;
}

std::vector<std::string> words_of(std::string text) {
  std::ranges::replace_if(
      text, [](char c) { return std::string_view("()[],;").find(c) != std::string_view::npos; }, ' ');
  std::vector<std::string> words = split(text, ' ');
  for (std::string& word : words) word.erase(word.find_last_not_of('.') + 1);
  std::erase_if(words, [](const std::string& word) { return word.empty(); });
  return words;
}

}  // namespace

std::optional<double> WrittenNumber::value(DecimalMark mark) const {
  const char decimal = mark == DecimalMark::point ? '.' : ',';
  const std::size_t whole = std::min(digits.find_first_of(std::string{decimal, 'e', 'E'}), digits.size());
  const std::vector<std::string> groups = split(digits.substr(0, whole), mark == DecimalMark::point ? ',' : '.');
  std::string plain;
  for (const std::string& group : groups) {
    const bool fits = plain.empty() ? !group.empty() && group.size() <= 3 && group[0] != '0' : group.size() == 3;
    if (groups.size() > 1 && !fits) return std::nullopt;
    plain += group;
  }
  std::string tail = digits.substr(whole);
  if (tail.starts_with(decimal)) tail[0] = '.';
  const auto size = parse_number(plain + tail);
  if (!size || *size > 1e60) return std::nullopt;
  return negative ? -*size : *size;
}

std::optional<WrittenNumber> number_at_start(std::string_view cell) {
  const std::string whole = in_ascii(cell);
  std::string_view text = trimmed(whole);
  // An accountant's brackets are a minus sign.
  const bool bracketed =
      text.size() > 2 && text[0] == '(' && is_digit(text[1]) && text.find(')') != std::string_view::npos;
  WrittenNumber number{.negative = text.starts_with('-') || bracketed};
  if (number.negative || text.starts_with('+')) text = trimmed(text.substr(1));
  const auto digit_at = [&](std::size_t i) { return i < text.size() && is_digit(text[i]); };
  std::size_t at = 0;
  for (; at < text.size(); ++at) {
    const char c = text[at];
    const bool between_thousands = (c == ' ' || c == '\'') && at > 0 && digit_at(at + 1) && digit_at(at + 2) &&
                                   digit_at(at + 3) && !digit_at(at + 4);
    const bool exponent = (c == 'e' || c == 'E') && at > 0 &&
                          (digit_at(at + 1) || (digit_at(at + 2) && (text[at + 1] == '-' || text[at + 1] == '+')));
    if (between_thousands) continue;
    if (!is_digit(c) && !exponent && !((c == '.' || c == ',') && digit_at(at + 1))) break;
    number.digits += c;
    if (exponent) number.digits += text[++at];
  }
  // Ledgers put the minus after the number. In "12-T" it is only a dash.
  if (!number.negative && text.substr(at).starts_with('-') && (at + 1 == text.size() || text[at + 1] == ' ')) {
    number.negative = true;
    ++at;
  }
  number.rest = trimmed(text.substr(at));
  if (number.rest == "." || number.rest == ")") number.rest.clear();
  return number.digits.empty() ? std::nullopt : std::optional(number);
}

bool is_no_answer(std::string_view cell) {
  const std::string text = lower_case(trimmed(in_ascii(cell)));
  return text.find_first_not_of("-? ") == std::string::npos || text == "n/a" || text == "na" || text == "#n/a" ||
         text == "null";
}

Answer read_answer(std::string name, std::string_view cell, DecimalMark mark) {
  const std::string text = in_ascii(cell);
  const std::size_t start = std::min(text.find_first_of("0123456789+-."), text.size());
  const std::size_t bracket = start > 0 && text[start - 1] == '(' ? 1 : 0;
  const auto number = number_at_start(text.substr(start - bracket));
  Answer answer{std::move(name)};
  std::optional<int> sense;
  for (const std::string& word : words_of(number ? text.substr(0, start - bracket) + " " + number->rest : text)) {
    const auto named = sense_named(lower_case(word));
    if (named && sense.value_or(*named) != *named) throw InputError(fmt::format(R"("{}" gives two senses)", cell));
    if (named) sense = named;
    if (!named) answer.unit += (answer.unit.empty() ? "" : " ") + word;
  }
  if (!number && sense == 0 && answer.unit.empty()) return answer;
  const auto value = number ? number->value(mark) : std::nullopt;
  if (!value)
    throw InputError(fmt::format(R"("{}" is not a number that can be read with a decimal {})", trimmed(cell),
                                 mark == DecimalMark::point ? "point" : "comma"));
  if (*value < 0 && sense == 1)
    throw InputError(fmt::format(
        R"("{}" has a minus sign, which means compression, and says tension; give one or the other)", trimmed(cell)));
  answer.value = sense == -1 ? -std::abs(*value) : *value;
  return answer;
}

Submission submission_of(const Draft& draft) {
  Submission submission{
      .points = draft.points, .scale = draft.scale, .letters = draft.letters, .in_order_of_work = true};
  for (const DraftEntry& entry : draft.answers) {
    const auto number = number_at_start(entry.text);
    const bool comma = number && !number->value(DecimalMark::point);
    if (!is_no_answer(entry.text))
      submission.answers.push_back(
          read_answer(entry.subject, entry.text, comma ? DecimalMark::comma : DecimalMark::point));
  }
  return submission;
}

}  // namespace bowline
