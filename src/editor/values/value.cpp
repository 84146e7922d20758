#include "editor/values/value.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "editor/edits/edits.hpp"
#include "editor/tools/typed_entry.hpp"
#include "geometry/rounding.hpp"
#include "geometry/tolerances.hpp"
#include "model/input_error.hpp"
#include "model/numbers/formula.hpp"
#include "model/numbers/units.hpp"
#include "model/numbers/written_units.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

std::string offered(double number) { return fmt::format("{:.7g}", number + 0.0); }
std::string offered(const Quantity& value) { return value.is_formula() ? value.formula : offered(value.number); }

bool has_parameter(const Model& model, const std::string& name) {
  return std::ranges::find(model.parameters, name, &Parameter::name) != model.parameters.end();
}

bool names_coordinate(const Model& model, const std::string& text, const std::string& name) {
  return uses_name(text, name) && (name == "x" || !has_parameter(model, name));
}

Value size_value(std::string name, double size, const Units& units, const std::function<void(Model&, double)>& set) {
  return {std::move(name), offered(size), units.length, [set](Model& model, const std::string& text) {
            set(model, typed_number(model, text, {1, 0}));
          }};
}

Value spread_value(const Model& shown, LoadId id) {
  const Load& now = shown.loads[id];
  const std::string text = !now.profile.empty() ? profile_as_typed(shown, now)
                           : now.x == now.y     ? offered(now.x)
                                                : offered(now.x) + ", " + offered(now.y);
  const auto set = [id](Model& model, const std::string& typed) {
    if (uses_name(typed, distance_name(model)) || names_coordinate(model, typed, "x") ||
        names_coordinate(model, typed, "y"))
      return set_profile(model, id, typed);
    const TypedEntry entry = parse_entry(typed);
    Load& load = model.loads[id];
    load.profile.clear();
    load.x = entry.first;
    load.y = entry.form == TypedEntry::Form::pair ? entry.second : entry.first;
    if (entry.form == TypedEntry::Form::polar) load.angle = entry.second;
  };
  return {"spread load", text,
          fmt::format("{}: 4, or 0,6 for a ramp, or a formula in {}, the distance from {}",
                      unit_label(shown.units, {-1, 1}), distance_name(shown), shown.joints[now.joint].name),
          set};
}

}  // namespace

Value plain_value(std::string name, const Quantity& now, std::string help,
                  const std::function<Quantity&(Model&)>& quantity) {
  return {std::move(name), offered(now), std::move(help),
          [quantity](Model& model, const std::string& text) { quantity(model) = parse_quantity(text); }};
}

Value joint_value(const Model& shown, JointId id) {
  const auto set = [id](Model& model, const std::string& text) {
    const TypedEntry entry = parse_entry(text);
    if (entry.form == TypedEntry::Form::lone) throw InputError("type x,y, or @dx,dy to move it");
    if (entry.form == TypedEntry::Form::pair && !entry.relative) {
      model.joints[id].x = entry.first;
      model.joints[id].y = entry.second;
      return;
    }
    const Vec2 from = positions_in(model)[id];
    shift_joint(model, id, from, typed_point(model, text, from, from));
  };
  return {"position", offered(shown.joints[id].x) + ", " + offered(shown.joints[id].y), shown.units.length + ": x, y",
          set};
}

Value length_value(const Structure& structure, JointPair ends) {
  return size_value("length", distance(structure.joints[ends[0]].at, structure.joints[ends[1]].at), structure.units,
                    [ends](Model& model, double size) { resize_line(model, ends, size); });
}

Value slope_value(const Structure& structure, JointPair ends) {
  const Vec2 whole = structure.joints[ends[1]].at - structure.joints[ends[0]].at;
  return {"angle", offered(degrees(std::atan2(std::abs(whole.y), std::abs(whole.x)))), "degrees above the level",
          [ends](Model& model, const std::string& text) { set_slope(model, ends, typed_angle(model, text)); }};
}

Value bay_value(const Model& shown, Axis axis, double low, double high) {
  return size_value(axis == &Vec2::x ? "width" : "height", high - low, shown.units,
                    [=](Model& model, double size) { resize_bay(model, axis, low, high, size); });
}

Value dimension_value(const Structure& structure, DimensionId id) {
  return size_value("dimension", length(structure.dimensions[id].line.vector()), structure.units,
                    [id](Model& model, double size) { resize_dimension(model, id, size); });
}

std::optional<Value> load_value(const Model& shown, LoadId id) {
  const Load& load = shown.loads[id];
  switch (load.form) {
    case LoadForm::unknown_couple: return std::nullopt;
    case LoadForm::spread: return spread_value(shown, id);
    case LoadForm::unknown:
      return plain_value("angle", load.angle, "degrees anticlockwise from x",
                         [id](Model& model) -> Quantity& { return model.loads[id].angle; });
    case LoadForm::couple:
      return plain_value("couple", load.magnitude, unit_label(shown.units, {1, 1}) + ", anticlockwise positive",
                         [id](Model& model) -> Quantity& { return model.loads[id].magnitude; });
    default: break;
  }
  const std::string text = load.form == LoadForm::components ? offered(load.x) + ", " + offered(load.y)
                           : load.angle == Quantity{270}     ? offered(load.magnitude)
                                                             : offered(load.magnitude) + " < " + offered(load.angle);
  return Value{
      "load", text, shown.units.force + ": 12, or 12<300 with its angle, or fx,fy",
      [id](Model& model, const std::string& typed) { model.loads[id] = typed_force(model, model.loads[id], typed); }};
}

Value cable_load_value(const Model& shown, CableId id, std::size_t load) {
  const auto set = [=](Model& model, const std::string& text) {
    const auto [size, place] = split_at_place(text);
    if (parse_entry(size).form != TypedEntry::Form::lone)
      throw InputError("a load on a hanging cable acts straight down, so type only its size");
    model.cables[id].loads[load].force = parse_quantity(size);
    if (place) model.cables[id].loads[load].x = {reach_on_cable(model, id, typed_number(model, *place, {1, 0}))};
  };
  return {"load", offered(shown.cables[id].loads[load].force), shown.units.force + ": 12, or 12 at 3 for x = 3", set};
}

Value cable_uniform_value(const Model& shown, CableId id) {
  return plain_value("spread load", shown.cables[id].uniform.value_or(Quantity{}),
                     unit_label(shown.units, {-1, 1}) + " of the span",
                     [id](Model& model) -> Quantity& { return model.cables[id].uniform.emplace(); });
}

Value sag_value(const Model& shown, CableId id) {
  if (const auto& pull = shown.cables[id].horizontal)
    return plain_value("pull", *pull, shown.units.force,
                       [id](Model& model) -> Quantity& { return model.cables[id].horizontal.emplace(); });
  const auto set = [id](Model& model, const std::string& text) {
    const auto [depth, place] = split_at_place(text);
    model.cables[id].sag_depth = parse_quantity(depth);
    if (place) model.cables[id].sag_x = {reach_on_cable(model, id, typed_number(model, *place, {1, 0}))};
  };
  return {"sag", offered(shown.cables[id].sag_depth), shown.units.length + " below the chord: 2, or 2 at 8 for x = 8",
          set};
}

double typed_number(const Model& model, const std::string& text, Powers powers) {
  return Formulas(model).value(in_model_units(parse_quantity(text), powers, model));
}

double typed_angle(const Model& model, const std::string& text) {
  return Formulas(model).value(in_degrees(parse_quantity(text)));
}

Vec2 force_of_load(const Model& model, const Load& load) {
  Formulas formulas(model);
  if (load.form == LoadForm::components) return {formulas.value(load.x), formulas.value(load.y)};
  return formulas.value(load.magnitude) * unit_at_degrees(formulas.value(load.angle));
}

Load typed_force(const Model& model, Load like, const std::string& text) {
  const auto force = [&](const Quantity& typed) { return in_model_units(typed, {0, 1}, model); };
  const bool only_angle = trimmed(text).starts_with('<');
  const TypedEntry entry = parse_entry(only_angle ? "0" + text : text);
  if (like.form == LoadForm::components) {
    const Vec2 parts = force_of_load(model, like);
    like.magnitude = {to_figures(length(parts), 13)};
    like.angle = {to_figures(bearing_in_degrees(unit(parts, {0, -1})), 13)};
  }
  if (entry.form == TypedEntry::Form::pair) {
    like.form = LoadForm::components;
    like.x = force(entry.first);
    like.y = force(entry.second);
    like.magnitude = {};
    like.angle = Load{}.angle;
  } else {
    like.form = LoadForm::polar;
    like.x = like.y = {};
    if (!only_angle) like.magnitude = force(entry.first);
    if (entry.form == TypedEntry::Form::polar) like.angle = in_degrees(entry.second);
  }
  force_of_load(model, like);
  return like;
}

double reach_on_cable(const Model& model, CableId id, double x) {
  const auto places = positions_in(model);
  const double first = places[model.cables[id].from].x;
  const double last = places[model.cables[id].to].x;
  if (x <= std::min(first, last) || x >= std::max(first, last))
    throw InputError(fmt::format("x = {} is not between the cable’s ends, which are at {} and {}", brief(x, 6),
                                 brief(first, 6), brief(last, 6)));
  return to_figures(std::abs(x - first), 13);
}

std::string distance_name(const Model& model) {
  std::string name = "s";
  for (int number = 1; has_parameter(model, name); ++number) name = fmt::format("s{}", number);
  return name;
}

std::string profile_as_typed(const Model& model, const Load& load) {
  return with_name_replaced(load.profile, "x", distance_name(model));
}

void set_profile(Model& model, LoadId id, const std::string& text) {
  Load& load = model.loads[id];
  const std::string along = distance_name(model);
  const auto places = spatial_positions(model);
  const Vec3 start = places[load.joint];
  const Vec3 way = unit(places[load.to] - start);
  const bool straight = std::ranges::all_of(model.bodies[load.body].joints, [&](JointId joint) {
    return length(cross(places[joint] - start, way)) <= tolerances::invisible * distance(places[load.to], start);
  });
  std::string formula(trimmed(text));
  for (const auto& [name, first, rate] : {std::tuple("x", start.x, way.x), {"y", start.y, way.y}}) {
    if (!names_coordinate(model, formula, name)) continue;
    if (!straight)
      throw InputError(
          fmt::format("{} is a coordinate, and this body is not straight; write {} for the distance along "
                      "it from joint {}",
                      name, along, model.joints[load.joint].name));
    const std::string step = std::abs(rate) == 1 ? along : fmt::format("{}*{}", std::abs(rate), along);
    formula = with_name_replaced(
        formula, name, first == 0 && rate == 1 ? along : fmt::format("({} {} {})", first, rate < 0 ? '-' : '+', step));
  }
  load.profile = with_name_replaced(formula, along, "x");
}

}  // namespace bowline
