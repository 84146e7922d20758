#include "marking/written_value.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <array>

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

std::vector<std::string> words_of(std::string text) {
  for (const std::string_view arrow : {"↑", "↓", "←", "→", "↺", "↻"}) {
    if (const std::size_t at = text.find(arrow); at != std::string::npos) text.insert(at, " ");
  }
  std::ranges::replace_if(
      text, [](char c) { return std::string_view("()[],;").find(c) != std::string_view::npos; }, ' ');
  std::vector<std::string> words = split(text, ' ');
  for (std::string& word : words) {
    word.erase(word.find_last_not_of('.') + 1);
    word.erase(0, word.find_first_not_of('-'));
  }
  std::erase(words, "");
  return words;
}

/// Takes the senses from some words, and returns the rest.
std::string without_senses(const std::string& text, Answer& answer, std::string_view cell) {
  std::vector<std::string> rest;
  for (const std::string& word : words_of(text)) {
    const auto sense = sense_of_word(word);
    if (!sense) rest.push_back(word);
    if (sense.value_or(StatedSense::none) == StatedSense::none) continue;
    if (answer.sense != StatedSense::none && answer.sense != sense)
      answer.fault = fmt::format("“{}” gives two senses", cell);
    answer.sense = *sense;
  }
  // In "12 in tension" the word is no inch.
  if (!rest.empty() && rest.back() == "in" && lower_case(text).find("in ") != std::string::npos &&
      (answer.sense == StatedSense::tension || answer.sense == StatedSense::compression))
    rest.pop_back();
  return fmt::format("{}", fmt::join(rest, " "));
}

Answer read_one(std::string name, const std::string& text, DecimalMark mark) {
  const std::string_view cell = trimmed(text);
  std::size_t start = std::min(text.find_first_of("0123456789+-"), text.size());
  // The stop in "Comp. 12" is no decimal point.
  if (start > 0 && text[start - 1] == '.' && (start == 1 || text[start - 2] == ' ' || text[start - 2] == '(')) --start;
  const std::size_t bracket = start > 0 && text[start - 1] == '(' ? 1 : 0;
  const auto number = number_at_start(text.substr(start - bracket));
  Answer answer{std::move(name)};
  const std::string before = without_senses(number ? text.substr(0, start - bracket) : text, answer, cell);
  const std::vector<std::string> words = words_of(lower_case(text));
  if (!number && before.empty() && answer.sense == StatedSense::none && !words.empty() &&
      is_among(words[0], "zero nil none z"))
    return answer;
  if (!number || !before.empty() || number->rest.find_first_of("0123456789") != std::string::npos) {
    answer.fault = fmt::format("“{}” is not a number", cell);
    return answer;
  }
  answer.unit = without_senses(number->rest, answer, cell);
  if (const auto value = number->value(mark)) {
    answer.value = *value;
  } else {
    answer.fault = fmt::format("“{}” is not a number that can be read with a decimal {}", cell,
                               mark == DecimalMark::point ? "point" : "comma");
  }
  return answer;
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

bool is_among(std::string_view word, std::string_view words) {
  for (std::size_t start = 0; start < words.size();) {
    const std::size_t end = std::min(words.find(' ', start), words.size());
    if (words.substr(start, end - start) == word) return true;
    start = end + 1;
  }
  return false;
}

std::optional<StatedSense> sense_of_word(std::string_view word) {
  constexpr std::array<std::pair<StatedSense, std::string_view>, 10> senses{
      {{StatedSense::tension, "t te ten tens tension tensile tie ties pull zug traction"},
       {StatedSense::compression, "c co com comp compr compression compressive compressed strut struts s push druck"},
       {StatedSense::up, "up upward upwards ↑"},
       {StatedSense::down, "down downward downwards ↓"},
       {StatedSense::left, "left leftward leftwards ←"},
       {StatedSense::right, "right rightward rightwards →"},
       {StatedSense::clockwise, "cw clockwise ↻"},
       {StatedSense::anticlockwise, "acw ccw anticlockwise counterclockwise anti-clockwise counter-clockwise ↺"},
       {StatedSense::bending, "hogging sagging hog sag"},
       {StatedSense::none, "0 z zero none nil null neither idle zfm zero-force n/a to the approx about ≈ ~ ="}}};
  const std::string lower = lower_case(word);
  for (const auto& [sense, words] : senses) {
    if (is_among(lower, words)) return sense;
  }
  return std::nullopt;
}

std::vector<Answer> read_answers(const std::string& name, std::string_view cell, DecimalMark mark) {
  const std::string text = in_ascii(cell);
  for (const std::string_view at : {" at ", "@", "∠", "<"}) {
    const std::size_t place = text.find(at);
    if (place == std::string::npos || !number_at_start(text.substr(place + at.size()))) continue;
    return {read_one(name, text.substr(0, place), mark),
            read_one("angle of " + name, text.substr(place + at.size()), mark)};
  }
  return {read_one(name, text, mark)};
}

std::vector<Answer> read_answers(const std::string& name, std::string_view text) {
  std::vector<Answer> answers = read_answers(name, text, DecimalMark::point);
  if (answers[0].fault.empty()) return answers;
  std::vector<Answer> with_comma = read_answers(name, text, DecimalMark::comma);
  return with_comma[0].fault.empty() ? with_comma : answers;
}

std::string fault_of(const Answer& answer) {
  return answer.line > 0 ? fmt::format("line {}: {}", answer.line, answer.fault) : answer.fault;
}

Submission submission_of(const Draft& draft) {
  Submission submission{.points = draft.points,
                        .free_bodies = draft.free_bodies,
                        .scale = draft.scale,
                        .letters = draft.letters,
                        .in_order_of_work = true,
                        .ruled_on_board = !draft.scan && !draft.lines.empty()};
  for (const DraftEntry& entry : draft.answers) {
    if (is_no_answer(entry.text)) continue;
    for (Answer& answer : read_answers(entry.subject, entry.text)) submission.answers.push_back(std::move(answer));
  }
  return submission;
}

}  // namespace bowline
