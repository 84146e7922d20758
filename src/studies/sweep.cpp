#include "studies/sweep.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <utility>

#include "geometry/roots.hpp"
#include "geometry/rounding.hpp"
#include "model/input_error.hpp"
#include "model/numbers/formula.hpp"
#include "model/numbers/units.hpp"
#include "model/resolve/resolve.hpp"
#include "model/text.hpp"

namespace bowline {

bool takes_whole_values(const Model& model, ParameterId id) {
  return std::ranges::any_of(
      model.hoists, [&](const Hoist& hoist) { return uses_name(hoist.parts.formula, model.parameters[id].name); });
}

Sweep::Sweep(Model model, const std::string& parameter, std::size_t rows) : model_(std::move(model)) {
  std::vector<std::string> names;
  for (const Parameter& each : model_.parameters) names.push_back(each.name);
  id_ = ParameterId(static_cast<std::size_t>(std::ranges::find(names, parameter) - names.begin()));
  if (!model_.parameters.has(id_))
    throw InputError(fmt::format(R"(there is no parameter "{}"; the model has {})", parameter,
                                 names.empty() ? "none" : listed(names, 20)));
  const Parameter& varied = model_.parameters[id_];
  if (!varied.min || !varied.max)
    throw InputError(fmt::format("parameter {} needs a min and a max to be swept", parameter));
  Formulas formulas(model_);
  double low = formulas.value(*varied.min);
  double high = formulas.value(*varied.max);
  if (takes_whole_values(model_, id_)) {
    low = std::ceil(low);
    high = std::min(std::floor(high), low + 1000);
    rows = static_cast<std::size_t>(std::max(high - low, 0.0)) + 1;
  }
  if (low >= high) throw InputError(fmt::format("parameter {} has no range between its min and its max", parameter));
  rounded_ = solve_at(formulas.value(varied.value)).solution.imbalance > 0;
  for (std::size_t i = 0; i < rows; ++i)
    places_.push_back(to_figures(std::lerp(low, high, static_cast<double>(i) / static_cast<double>(rows - 1)), 15));
}

Sweep::Row Sweep::solve_at(double value) const {
  Model model = model_;
  model.parameters[id_].value = {value};
  Row row;
  try {
    row.structure = resolve(model);
  } catch (const InputError& error) {
    row.fault = error.what();
    return row;
  }
  row.solution = solve(*row.structure);
  const bool carried = row.solution.classification.equilibrium && (rounded_ || row.solution.imbalance == 0);
  if (!carried && !row.structure->is_free_system()) row.fault = "it cannot carry its loads";
  return row;
}

Survey Sweep::survey(const Reader& read) const {
  const auto response = [this, read](double value) {
    const Row row = solve_at(value);
    return row.fault.empty() ? read(*row.structure, row.solution.forces) : std::nullopt;
  };
  return {response, places_, takes_whole_values(model_, id_)};
}

Plot Sweep::plot(const Survey& survey, const std::string& title, const std::optional<Goal>& goal) const {
  const std::string unit_name = unit_label(model_.units, Powers::of(model_.parameters[id_].measure));
  Plot plot{.title = title,
            .across = parameter() + (unit_name.empty() ? "" : ", " + unit_name),
            .curves = survey.curves(),
            .span = std::pair(places_.front(), places_.back()),
            .may_run_off = true};
  if (!goal) return plot;
  if (goal->kind == Goal::Kind::crossing) plot.level = goal->level;
  for (const Vec2 point : survey.find(*goal))
    plot.marks.emplace_back(
        point, fmt::format("{} at {} = {}", brief(plot.level.value_or(point.y)), parameter(), brief(point.x)));
  return plot;
}

std::vector<std::pair<ParameterId, double>> impending_motion(const Model& model) {
  std::vector<std::pair<ParameterId, double>> found;
  for (const ParameterId id : model.parameters.ids()) {
    try {
      const Sweep sweep(model, model.parameters[id].name, 41);
      // Positive where everything holds, negative where something does not, and zero where there is no answer.
      const auto state = [&](double value) {
        const Sweep::Row row = sweep.solve_at(value);
        return !row.fault.empty() ? 0 : std::ranges::any_of(row.solution.forces.grips, &Grip::fails) ? -1 : 1;
      };
      int last = 0;
      for (std::size_t i = 0; i < sweep.places().size(); ++i) {
        const int before = std::exchange(last, state(sweep.places()[i]));
        if (before * last < 0)
          found.emplace_back(id, bisect(state, sweep.places()[i - 1], sweep.places()[i], before > 0));
      }
    } catch (const InputError&) {
      continue;  // it has no range
    }
  }
  return found;
}

}  // namespace bowline
