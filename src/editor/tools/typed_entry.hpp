#pragma once

#include <optional>
#include <string_view>

#include "geometry/vec2.hpp"
#include "model/model.hpp"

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

}  // namespace bowline
