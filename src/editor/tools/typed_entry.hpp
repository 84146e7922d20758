#pragma once

#include <optional>
#include <string_view>

#include "geometry/vec2.hpp"
#include "model/structure/structure.hpp"

namespace bowline {

/// What is typed in place of a click: `x,y`, `length<angle` or a lone length, with `@` in front to measure
/// from the last point. Each part may be a formula.
struct TypedEntry {
  enum class Form { lone, pair, polar };

  Form form = Form::lone;
  bool relative = false;
  Quantity first;
  Quantity second;
};

/// Throws InputError.
TypedEntry parse_entry(std::string_view text);
/// A lone length runs from `last` toward `pointer`. Throws InputError.
Vec2 typed_point(const Model& model, std::string_view text, std::optional<Vec2> last, Vec2 pointer);

struct TypedPlace {
  Vec2 at;
  std::optional<CableId> cable;  ///< whose chord it is on
};

/// As `typed_point`, but a lone number is the x of a point on a body or a cable. Throws InputError.
TypedPlace typed_place(const Model& model, const Structure& structure, std::string_view text, std::optional<Vec2> last);
/// The two parts of `12 at 3`.
std::pair<std::string, std::optional<std::string>> split_at_place(const std::string& text);
/// Throws InputError for any but a whole number in this range.
std::size_t typed_count(const Model& model, std::string_view text, std::size_t least, std::size_t most,
                        const char* things);

}  // namespace bowline
