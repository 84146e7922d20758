#pragma once

#include <functional>
#include <optional>
#include <string>

#include "editor/values/resizing.hpp"
#include "model/numbers/quantities.hpp"
#include "model/structure/structure.hpp"

namespace bowline {

/// A given of the problem, as it is typed. It holds ids, and so lasts only until the model next changes.
struct Value {
  std::string name;  ///< it follows "Change"
  std::string text;
  std::string help;  ///< its unit, and what else may be typed
  /// Throws InputError.
  std::function<void(Model&, const std::string&)> set;
};

Value joint_value(const Model& shown, JointId id);
Value length_value(const Structure& structure, JointPair ends);
Value slope_value(const Structure& structure, JointPair ends);
Value bay_value(const Model& shown, Axis axis, double low, double high);
Value dimension_value(const Structure& structure, DimensionId id);
/// A force, a couple or a spread load. Of an unknown force, its angle; an unknown couple has none.
std::optional<Value> load_value(const Model& shown, LoadId id);
Value cable_load_value(const Model& shown, CableId id, std::size_t load);
Value cable_uniform_value(const Model& shown, CableId id);
/// Its sag, or its pull if that is what is given.
Value sag_value(const Model& shown, CableId id);
/// One that is a single quantity of the model.
Value plain_value(std::string name, const Quantity& now, std::string help,
                  const std::function<Quantity&(Model&)>& quantity);

/// A number or a formula, with or without a unit, worked out. Throws InputError.
double typed_number(const Model& model, const std::string& text, Powers powers);
double typed_angle(const Model& model, const std::string& text);
/// `12` keeps the direction of `like`, `<300` its size, and `12<300` and `fx,fy` neither. Throws InputError.
Load typed_force(const Model& model, Load like, const std::string& text);
/// Throws InputError for a formula that does not work out.
Vec2 force_of_load(const Model& model, const Load& load);
/// How far a cable's point with this x is from its first end, on the level. Throws InputError beyond its ends.
double reach_on_cable(const Model& model, CableId id, double x);

/// In the window x is always the coordinate, and the distance along a body is s. A file calls that distance x.
std::string distance_name(const Model& model);
std::string profile_as_typed(const Model& model, const Load& load);
/// A formula in s or, on a straight body, in x and y. Throws InputError.
void set_profile(Model& model, LoadId id, const std::string& text);

}  // namespace bowline
