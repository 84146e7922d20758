#pragma once

#include <initializer_list>

#include "formats/json/json.hpp"
#include "model/model.hpp"

namespace bowline {

/// A value in a user's file, and the path to it. Each accessor throws an InputError that names the line,
/// the path and what was expected. Keys and keywords match in any case.
class Field {
 public:
  using Names = std::initializer_list<std::string_view>;

  Field(const Json& value, std::string path) : value_(&value), path_(std::move(path)) {}

  [[noreturn]] void fail(const std::string& cause) const;

  const Json& json() const { return *value_; }
  const std::string& key() const { return value_->key; }
  bool flag() const;
  std::string text() const;
  /// One with a unit is left for `take_written_units`, which knows what each quantity measures.
  Quantity quantity() const;
  Triple triple() const;
  /// The position of this text among `names`.
  std::size_t one_of(Names names) const;
  std::vector<Field> list() const;
  std::vector<Field> list(std::size_t count, const char* form) const;
  std::vector<Field> entries() const;

  /// Checks that this is an object with no other keys, and returns the order of those that it has.
  KeyOrder keys(Names allowed) const;
  std::optional<Field> optional(std::string_view name) const;
  Field required(std::string_view name) const;
  std::optional<Quantity> optional_quantity(std::string_view name) const;

 private:
  void expect(Json::Kind kind, const char* what) const;
  const Json* member(std::string_view name) const;
  Field child(const Json& item) const;

  const Json* value_;
  std::string path_;
};

/// "; did you mean "x"?" when one of the names is a near miss for the word, else nothing.
std::string suggestion(std::string_view word, const std::vector<std::string_view>& names);

}  // namespace bowline
