#pragma once

#include <functional>
#include <utility>
#include <vector>

#include "editor/values/value.hpp"

// What typing a size takes, in the plane and in three dimensions alike.
namespace bowline {

/// As it is shown in the field.
std::string offered(double number);
std::string offered(const Quantity& value);
Value size_value(std::string name, double size, const Units& units, const std::function<void(Model&, double)>& set);

/// Each throws InputError.
void check_size(double size);
void check_joint_count(const Model& model);
bool same_size(double a, double b);

/// Where each place along an axis goes.
using AxisMap = std::function<double(double)>;
/// Gives a new size to what lies between two places. `kept` are stretches within it that hold their sizes, if the rest
/// can take the change. The side that is nearer the origin stays put.
AxisMap stretch_map(double low, double high, double size, const std::vector<std::pair<double, double>>& kept,
                    double near);

/// Sets the parameter that a size is, if there is one.
bool resize_by_parameter(Model& model, const std::function<double(const Model&)>& measure, double size);

}  // namespace bowline
