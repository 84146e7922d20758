#include "editor/values/sizes.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "geometry/tolerances.hpp"
#include "model/input_error.hpp"

namespace bowline {

std::string offered(double number) { return fmt::format("{:.7g}", number + 0.0); }
std::string offered(const Quantity& value) { return value.is_formula() ? value.formula : offered(value.number); }

Value size_value(std::string name, double size, const Units& units, const std::function<void(Model&, double)>& set) {
  return {std::move(name), offered(size), units.length, [set](Model& model, const std::string& text) {
            set(model, typed_number(model, text, {1, 0}));
          }};
}

void check_size(double size) {
  if (size <= 0) throw InputError("a length must be greater than zero");
}

bool same_size(double a, double b) { return std::abs(a - b) <= tolerances::invisible * std::abs(b); }

void check_joint_count(const Model& model) {
  if (model.joints.size() > most_joints_resized)
    throw InputError(fmt::format("lengths and angles can be typed in a model of up to {} joints, and this has {}",
                                 most_joints_resized, model.joints.size()));
}

AxisMap stretch_map(double low, double high, double size, const std::vector<std::pair<double, double>>& kept,
                    double near) {
  std::set<double> cuts{low, high};
  for (const auto& [from, to] : kept) cuts.insert({std::clamp(from, low, high), std::clamp(to, low, high)});
  std::vector<std::pair<double, double>> yielding;
  double room = 0;
  for (auto to = std::next(cuts.begin()); to != cuts.end(); ++to) {
    const double from = *std::prev(to);
    if (std::ranges::any_of(kept, [&](const auto& each) { return each.first <= from && *to <= each.second; })) continue;
    yielding.emplace_back(from, *to);
    room += *to - from;
  }
  const double change = size - (high - low);
  if (!kept.empty() && std::min(room, room + change) <= near) return stretch_map(low, high, size, {}, near);
  const double start = high <= near ? -change : 0;
  return [=](double place) {
    double passed = 0;
    for (const auto& [from, to] : yielding) passed += std::clamp(place, from, to) - from;
    return place + (start + change * (passed / room));
  };
}

bool resize_by_parameter(Model& model, const std::function<double(const Model&)>& measure, double size) {
  const double old = measure(model);
  for (const ParameterId id : model.parameters.ids()) {
    if (model.parameters[id].value.is_formula() || !same_size(model.parameters[id].value.number, old)) continue;
    Model trial = model;
    trial.parameters[id].value = {size};
    if (!same_size(measure(trial), size)) continue;
    model = std::move(trial);
    return true;
  }
  return false;
}

}  // namespace bowline
