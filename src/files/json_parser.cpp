#include <fmt/format.h>

#include <nlohmann/json.hpp>
#include <sstream>
#include <unordered_set>

#include "files/json.hpp"
#include "model/input_error.hpp"

namespace bowline {
namespace {

constexpr std::size_t deepest_nesting = 32;
constexpr std::size_t most_values = 8'000'000;

/// Receives the parser's events, and stamps each value with the line that the parser has reached.
class TreeBuilder : public nlohmann::json_sax<nlohmann::json> {
 public:
  explicit TreeBuilder(std::string_view text) : text_(text), stream_(std::string(text)), open_{Json::list()} {}

  Json build() {
    nlohmann::json::sax_parse(stream_, this, nlohmann::json::input_format_t::json, true, true);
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
    const std::string message = error.what();
    const std::size_t reason = message.find(" - ");
    const std::string_view rest = text_.substr(std::min(position > 0 ? position - 1 : 0, text_.size()));
    std::string cause =
        "this is not valid JSON: " + (reason == std::string::npos ? message : message.substr(reason + 3, 160));
    if (error.id == number_overflow) cause = token.substr(0, 40) + " is not a finite number";
    if (rest.starts_with("NaN") || rest.starts_with("Infinity"))
      cause = fmt::format("{} is not a finite number", rest[0] == 'N' ? "NaN" : "Infinity");
    throw InputError(fmt::format("line {}: {}", line_at(position), cause));
  }

 private:
  /// The parser reads one character past a number, which may be the line's end.
  std::uint32_t line_at(std::size_t consumed) {
    for (; counted_ + 1 < std::min(consumed, text_.size()); ++counted_) line_ += text_[counted_] == '\n' ? 1U : 0U;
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
  if (text.find_first_not_of(" \t\r\n") == std::string_view::npos) throw InputError("the file is empty");
  return TreeBuilder(text).build();
}

}  // namespace bowline
