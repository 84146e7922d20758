#include <fmt/format.h>

#include <algorithm>
#include <nlohmann/json.hpp>
#include <sstream>
#include <unordered_set>

#include "formats/json/json.hpp"
#include "formats/text_file.hpp"
#include "model/input_error.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

constexpr std::size_t deepest_nesting = 32;
constexpr std::size_t most_values = 8'000'000;

/// The text with spaces in place of what people type and JSON forbids: comments, a comma before a closing bracket, and
/// the no-break spaces of text copied from a page. Everything else keeps its place.
std::string as_strict_json(std::string_view typed) {
  std::string text(typed);
  const auto is_line_end = [](char c) { return c == '\n' || c == '\r'; };
  std::size_t last = 0;  // of the characters that count
  bool after_value = false;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const char c = text[at];
    if (c == ' ' || c == '\t' || is_line_end(c)) continue;
    const std::string_view rest = typed.substr(at);
    std::size_t blank = c == '\xC2' && rest.starts_with("\u00A0") ? 2 : 0;
    if (c == '#' || (c == '/' && rest.starts_with("//"))) blank = std::min(rest.find_first_of("\r\n"), rest.size());
    if (c == '/' && rest.starts_with("/*")) {
      blank = rest.find("*/", 2);
      if (blank == std::string_view::npos)
        throw InputError(
            fmt::format("line {}: this comment is never closed", 1 + std::ranges::count(typed.substr(0, at), '\n')));
      blank += 2;
    }
    if (blank > 0) {
      for (const std::size_t end = at + blank; at < end; ++at) text[at] = is_line_end(text[at]) ? text[at] : ' ';
      --at;
      continue;
    }
    if ((c == ']' || c == '}') && text[last] == ',' && after_value) text[last] = ' ';
    if (c == ',') after_value = std::string_view("[{,:").find(text[last]) == std::string_view::npos;
    last = at;
    if (c != '"') continue;
    for (++at; at < text.size() && text[at] != '"' && !is_line_end(text[at]);) at += text[at] == '\\' ? 2U : 1U;
  }
  return text;
}

/// Receives the parser's events, and stamps each value with the line that the parser has reached.
class TreeBuilder : public nlohmann::json_sax<nlohmann::json> {
 public:
  explicit TreeBuilder(std::string_view text) : text_(text), stream_(std::string(text)), open_{Json::list()} {}

  Json build() {
    nlohmann::json::sax_parse(stream_, this, nlohmann::json::input_format_t::json, true, false);
    return std::move(open_.front().items.front());
  }

  bool null() override { return add({}); }
  bool boolean(bool value) override { return add(Json::flag(value)); }
  bool number_integer(number_integer_t value) override { return add(Json::of(static_cast<double>(value))); }
  bool number_unsigned(number_unsigned_t value) override { return add(Json::of(static_cast<double>(value))); }
  bool number_float(number_float_t value, const string_t& /*text*/) override { return add(Json::of(value)); }
  bool string(string_t& value) override { return add(Json::of(std::move(value))); }
  bool binary(binary_t& /*value*/) override { return false; }
  bool start_object(std::size_t /*size*/) override { return begin(Json::object()); }
  bool start_array(std::size_t /*size*/) override { return begin(Json::list()); }
  bool end_array() override { return end(); }

  bool key(string_t& name) override {
    key_ = std::move(name);
    return true;
  }

  bool end_object() override {
    std::unordered_set<std::string_view> keys;
    for (const Json& item : open_.back().items) {
      if (!keys.insert(item.key).second)
        throw InputError(fmt::format(R"(line {}: "{}" appears twice)", item.line, item.key));
    }
    return end();
  }

  bool parse_error(std::size_t position, const std::string& token, const nlohmann::json::exception& error) override {
    constexpr int number_overflow = 406;
    std::size_t start = std::min(position > 0 ? position - 1 : 0, text_.size());
    while (start > 0 && start < text_.size() && (static_cast<unsigned char>(text_[start]) & 0xC0U) == 0x80) --start;
    const std::string_view rest = text_.substr(start);
    // The parser quotes what it last read, which may be of any length and stop within a character.
    std::string reason = error.what();
    if (const std::size_t dash = reason.find(" - "); dash != std::string::npos) reason.erase(0, dash + 3);
    if (const std::size_t quote = reason.find("; last read: "); quote != std::string::npos) {
      const std::string_view found = trimmed(rest.substr(0, rest.find_first_of("\r\n")));
      reason = reason.substr(0, quote) + (found.empty() ? "" : ", at " + excerpt(found, 20));
    }
    std::string cause = "this is not valid JSON: " + excerpt(reason, 160);
    if (rest.starts_with('\'') || rest.starts_with("“") || rest.starts_with("”") || rest.starts_with("„"))
      cause += R"(; text goes between straight double quotes, ")";
    if (error.id == number_overflow) cause = excerpt(token) + " is not a finite number";
    if (rest.starts_with("NaN") || rest.starts_with("Infinity"))
      cause = fmt::format("{} is not a finite number", rest[0] == 'N' ? "NaN" : "Infinity");
    throw InputError(fmt::format("line {}: {}", line_at(position), cause));
  }

 private:
  /// The parser reads one character past a number, which may be the line's end.
  std::uint32_t line_at(std::size_t consumed) {
    for (; counted_ + 1 < std::min(consumed, text_.size()); ++counted_)
      line_ += text_[counted_] == '\n' || (text_[counted_] == '\r' && text_[counted_ + 1] != '\n') ? 1U : 0U;
    return line_;
  }

  void stamp(Json& value) {
    if (++values_ > most_values)
      throw InputError(fmt::format("line {}: the file holds more than the limit of {} values", line_, most_values));
    value.key = std::exchange(key_, {});
    value.line =
        line_at(text_.size() - static_cast<std::size_t>(std::max<std::streamsize>(stream_.rdbuf()->in_avail(), 0)));
  }

  bool add(Json value) {
    stamp(value);
    open_.back().items.push_back(std::move(value));
    return true;
  }

  bool begin(Json container) {
    stamp(container);
    if (open_.size() > deepest_nesting)
      throw InputError(fmt::format("line {}: brackets are nested more than {} deep", container.line, deepest_nesting));
    open_.push_back(std::move(container));
    return true;
  }

  bool end() {
    Json done = std::move(open_.back());
    open_.pop_back();
    open_.back().items.push_back(std::move(done));
    return true;
  }

  std::string_view text_;
  std::istringstream stream_;
  std::vector<Json> open_;
  std::string key_;
  std::size_t values_ = 0;
  std::size_t counted_ = 0;
  std::uint32_t line_ = 1;
};

}  // namespace

Json parse_json(std::string_view text) {
  const std::string strict = as_strict_json(text);
  if (trimmed(strict).empty()) throw InputError("the file is empty");
  return TreeBuilder(strict).build();
}

}  // namespace bowline
