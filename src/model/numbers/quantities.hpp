#pragma once

#include <functional>

#include "model/model.hpp"

namespace bowline {

/// What a quantity measures, as powers of length and force.
struct Powers {
  int length = 0;
  int force = 0;

  static Powers of(Measure measure) { return {measure == Measure::length ? 1 : 0, measure == Measure::force ? 1 : 0}; }
};

/// Visits every number that a model's author gave.
void for_each_quantity(Model& model, const std::function<void(Quantity&, Powers)>& visit);

}  // namespace bowline
