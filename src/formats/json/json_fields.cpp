#include "formats/json/json_fields.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <numeric>
#include <utility>

#include "formats/text_file.hpp"
#include "model/input_error.hpp"
#include "model/numbers/formula.hpp"
#include "model/numbers/written_units.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

std::size_t edit_distance(std::string_view a, std::string_view b) {
  std::vector<std::size_t> row(b.size() + 1);
  std::iota(row.begin(), row.end(), std::size_t{0});
  for (const char letter : a) {
    std::size_t diagonal = row[0]++;
    for (std::size_t j = 1; j <= b.size(); ++j) {
      diagonal = std::exchange(row[j], std::min({row[j] + 1, row[j - 1] + 1, diagonal + (letter == b[j - 1] ? 0 : 1)}));
    }
  }
  return row.back();
}

/// Keys and keywords are ASCII, and match whatever their case.
bool same_word(std::string_view a, std::string_view b) {
  const auto lower = [](char c) { return c >= 'A' && c <= 'Z' ? c + 32 : +c; };
  return a.size() == b.size() && std::ranges::equal(a, b, {}, lower, lower);
}

const std::string_view* find_word(Field::Names names, std::string_view word) {
  return std::ranges::find_if(names, [&](std::string_view name) { return same_word(name, word); });
}

std::string choices(std::string_view word, Field::Names names) {
  const std::string near = suggestion(word, names);
  return near.empty() ? fmt::format("; use one of: {}", fmt::join(names.begin(), names.end(), ", ")) : near;
}

}  // namespace

std::string suggestion(std::string_view word, const std::vector<std::string_view>& names) {
  if (word.size() > 60) return "";
  std::size_t least = std::min<std::size_t>(word.size() / 2, 2) + 1;
  std::string best;
  for (const std::string_view name : names) {
    const std::size_t distance = edit_distance(lower_case(trimmed(word)), lower_case(name.substr(0, 80)));
    if (distance >= least) continue;
    least = distance;
    best = fmt::format(R"(; did you mean "{}"?)", name);
  }
  return best;
}

void Field::fail(const std::string& cause) const {
  throw InputError(fmt::format("line {}: {}{}{}", value_->line, path_, path_.empty() ? "" : ": ", cause));
}

void Field::expect(Json::Kind kind, const char* what) const {
  if (value_->kind != kind) fail(fmt::format("expected {}", what));
}

Field Field::child(const Json& item) const { return {item, path_.empty() ? item.key : path_ + "." + item.key}; }

bool Field::flag() const {
  if (value_->kind != Json::Kind::boolean) fail("expected true or false");
  return value_->number != 0;
}

std::string Field::text() const {
  expect(Json::Kind::text, "text in double quotes");
  return value_->text;
}

Quantity Field::quantity() const {
  if (value_->kind == Json::Kind::number) return {value_->number};
  expect(Json::Kind::text, "a number, or a formula in double quotes");
  if (trimmed(value_->text).empty()) fail("the formula is empty");
  return {has_unit(value_->text) ? static_cast<double>(value_->line) : 0, value_->text};
}

Triple Field::triple() const {
  const std::vector<Field> parts = list(3, "[x, y, z]");
  return {parts[0].quantity(), parts[1].quantity(), parts[2].quantity()};
}

std::size_t Field::one_of(Names names) const {
  const std::string word = text();
  const auto* found = find_word(names, trimmed(word));
  if (found == names.end()) fail(fmt::format(R"("{}" is not known{})", excerpt(word), choices(word, names)));
  return static_cast<std::size_t>(found - names.begin());
}

std::vector<Field> Field::list() const {
  expect(Json::Kind::list, "a list in square brackets");
  std::vector<Field> fields;
  for (const Json& item : value_->items) fields.emplace_back(item, fmt::format("{}[{}]", path_, fields.size()));
  return fields;
}

std::vector<Field> Field::list(std::size_t count, const char* form) const {
  if (value_->kind != Json::Kind::list || value_->items.size() != count) fail(fmt::format("expected {}", form));
  return list();
}

std::vector<Field> Field::entries() const {
  expect(Json::Kind::object, "an object in curly brackets");
  std::vector<Field> fields;
  for (const Json& item : value_->items) fields.push_back(child(item));
  return fields;
}

KeyOrder Field::keys(Names allowed) const {
  expect(Json::Kind::object, "an object in curly brackets");
  KeyOrder order;
  for (const Json& item : value_->items) {
    const auto* name = find_word(allowed, item.key);
    if (name == allowed.end())
      Field(item, path_).fail(fmt::format(R"(unknown key "{}"{})", excerpt(item.key), choices(item.key, allowed)));
    if (member(*name) != &item) Field(item, path_).fail(fmt::format(R"("{}" appears twice)", *name));
    order.append(order.empty() ? "" : ",").append(*name);
  }
  return order;
}

const Json* Field::member(std::string_view name) const {
  const auto found = std::ranges::find_if(value_->items, [&](const Json& item) { return same_word(item.key, name); });
  return found != value_->items.end() ? &*found : nullptr;
}

std::optional<Field> Field::optional(std::string_view name) const {
  const Json* item = member(name);
  return item != nullptr ? std::optional(child(*item)) : std::nullopt;
}

Field Field::required(std::string_view name) const {
  auto field = optional(name);
  if (!field) fail(fmt::format(R"("{}" is missing)", name));
  return std::move(*field);
}

std::optional<Quantity> Field::optional_quantity(std::string_view name) const {
  const auto field = optional(name);
  return field ? std::optional(field->quantity()) : std::nullopt;
}

}  // namespace bowline
