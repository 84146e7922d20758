#include "editor/tools/typed_entry.hpp"

#include "model/input_error.hpp"
#include "model/numbers/formula.hpp"
#include "model/numbers/written_units.hpp"
#include "model/text.hpp"

namespace bowline {

TypedEntry parse_entry(std::string_view text) {
  text = trimmed(text);
  TypedEntry entry{.relative = text.starts_with('@')};
  text.remove_prefix(entry.relative ? 1 : 0);
  const std::vector<std::string> items = split_list(text);
  const std::size_t mark = std::min(items.size() > 1 ? items[0].size() : std::string_view::npos, text.find('<'));
  entry.first = parse_quantity(text.substr(0, mark));
  if (mark == std::string_view::npos) return entry;
  if (items.size() + static_cast<std::size_t>(std::ranges::count(text, '<')) > 2)
    throw InputError("type x,y or @length<angle, with a point for decimals");
  entry.form = text[mark] == ',' ? TypedEntry::Form::pair : TypedEntry::Form::polar;
  entry.second = parse_quantity(text.substr(mark + 1));
  return entry;
}

Vec2 typed_point(const Model& model, std::string_view text, std::optional<Vec2> last, Vec2 pointer) {
  const TypedEntry entry = parse_entry(text);
  const bool lone = entry.form == TypedEntry::Form::lone;
  if ((entry.relative || lone) && !last) throw InputError("there is no last point to measure from, so type x,y");
  Formulas formulas(model);
  // A draft's board has a scale of its own, so the model's units do not apply.
  const auto length = [&](const Quantity& typed) { return model.draft ? typed : in_model_units(typed, {1, 0}, model); };
  const double first = formulas.value(length(entry.first));
  if (lone) return *last + first * unit(pointer - *last);
  const double second =
      formulas.value(entry.form == TypedEntry::Form::pair ? length(entry.second) : in_degrees(entry.second));
  return (entry.relative ? *last : Vec2{}) +
         (entry.form == TypedEntry::Form::pair ? Vec2{first, second} : first * unit_at_degrees(second));
}

}  // namespace bowline
