#pragma once

#include "analysis/plot.hpp"
#include "solve/solve.hpp"
#include "studies/search.hpp"

namespace bowline {

/// Takes one number from an answer.
using Reader = std::function<std::optional<double>(const Structure&, const Forces&)>;

/// A model solved numerically for values of one parameter, from its least to its most.
class Sweep {
 public:
  static constexpr std::size_t usual_rows = 101;
  static constexpr std::size_t most_rows = 100'001;

  struct Row {
    std::optional<Structure> structure;  ///< none where the model cannot be built
    Solution solution;
    std::string fault;  ///< why there are no forces
  };

  /// Throws InputError for a parameter that is not there or has no range.
  Sweep(Model model, const std::string& parameter, std::size_t rows = usual_rows);

  const std::string& parameter() const { return model_.parameters[id_].name; }
  const std::vector<double>& places() const { return places_; }
  Row solve_at(double value) const;
  /// It refers to this sweep, which must outlast it.
  Survey survey(const Reader& read) const;
  Plot plot(const Survey& survey, const std::string& title, const std::optional<Goal>& goal) const;

 private:
  Model model_;
  ParameterId id_;
  std::vector<double> places_;
  /// The model as given is out of balance. If it is not, a row that is has truly passed the edge of what is carried.
  bool rounded_ = false;
};

/// Whether a parameter counts a hoist's parts.
bool takes_whole_values(const Model& model, ParameterId id);

/// For each parameter with a range, the values at which some rough place is on the point of giving way.
std::vector<std::pair<ParameterId, double>> impending_motion(const Model& model);

}  // namespace bowline
