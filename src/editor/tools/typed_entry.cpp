#include "editor/tools/typed_entry.hpp"

#include <fmt/format.h>

#include "geometry/tolerances.hpp"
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

TypedPlace typed_place(const Model& model, const Structure& structure, std::string_view text,
                       std::optional<Vec2> last) {
  const TypedEntry entry = parse_entry(text);
  if (entry.form != TypedEntry::Form::lone) return {typed_point(model, text, last, {})};
  const double x = typed_point(model, fmt::format("{}, 0", text), last, {}).x;
  const double near = tolerances::reworked * structure.bounds.diagonal();
  std::vector<TypedPlace> places;
  const auto cut = [&](const Segment& line, std::optional<CableId> cable) {
    for (const Vec2 end : {line.from, line.to}) {
      if (std::abs(end.x - x) <= near) places.push_back({end});
    }
    if (x > line.bounds().low.x + near && x < line.bounds().high.x - near)
      places.push_back({{x, line.at((x - line.from.x) / line.vector().x).y}, cable});
  };
  for (const PlacedBody& body : structure.bodies) {
    for (std::size_t leg = 0; leg < body.legs() && !body.is_wheel(); ++leg) cut(body.leg(leg), std::nullopt);
  }
  for (const CableId id : structure.cables.ids()) cut(structure.cables[id].chord, id);
  if (places.empty()) throw InputError(fmt::format("no beam or cable has a point at x = {}; type x,y", brief(x, 6)));
  if (std::ranges::any_of(places, [&](const TypedPlace& other) { return distance(other.at, places[0].at) > near; }))
    throw InputError(fmt::format("several points have x = {}; type x,y", brief(x, 6)));
  return places[0];
}

std::pair<std::string, std::optional<std::string>> split_at_place(const std::string& text) {
  const std::size_t mark = text.find(" at ");
  if (mark == std::string::npos) return {text, std::nullopt};
  return {text.substr(0, mark), text.substr(mark + 4)};
}

std::size_t typed_count(const Model& model, std::string_view text, std::size_t least, std::size_t most,
                        const char* things) {
  const double count = Formulas(model).value(parse_quantity(text));
  if (count != std::round(count) || count < static_cast<double>(least) || count > static_cast<double>(most))
    throw InputError(fmt::format("the number of {} must be a whole number from {} to {}", things, least, most));
  return static_cast<std::size_t>(count);
}

}  // namespace bowline
