#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "geometry/vec2.hpp"

namespace bowline {

/// A JSON value that keeps the order of its keys and the line that it came from. nlohmann's parser reads
/// the text; its own tree keeps neither in linear time.
struct Json {
  enum class Kind : std::uint8_t { null, boolean, number, text, list, object, written };

  Kind kind = Kind::null;
  std::uint32_t line = 0;
  double number = 0;  ///< also 0 or 1 for a boolean
  std::string text;
  std::string key;  ///< its name in its parent object
  std::vector<Json> items;

  static Json of(double value) { return {.kind = Kind::number, .number = value}; }
  static Json of(std::optional<double> value) { return value ? of(*value) : Json{}; }
  static Json of(std::size_t value) { return of(static_cast<double>(value)); }
  static Json of(std::string value) { return {.kind = Kind::text, .text = std::move(value)}; }
  static Json of(Vec2 value) { return list({of(value.x), of(value.y)}); }
  static Json flag(bool value) { return {.kind = Kind::boolean, .number = value ? 1.0 : 0.0}; }
  static Json list(std::vector<Json> values = {}) { return {.kind = Kind::list, .items = std::move(values)}; }
  static Json object() { return {.kind = Kind::object}; }

  /// Appends a member to an object.
  void set(std::string name, Json value);
  const Json* find(std::string_view name) const;
};

/// Throws InputError, beginning with the line.
Json parse_json(std::string_view text);

/// Containers deeper than `open_levels`, and those that hold only a few plain values, stay on one line.
std::string write_json(const Json& value, int open_levels);
/// A part of a large document, turned at once into the text that it will have at this depth, which takes far less room.
Json written(const Json& part, int depth, int open_levels);

}  // namespace bowline
