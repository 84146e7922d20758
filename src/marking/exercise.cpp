#include "marking/exercise.hpp"

#include "geometry/rounding.hpp"
#include "kinds/kinds.hpp"
#include "marking/funicular/task.hpp"
#include "marking/key.hpp"
#include "model/resolve/resolve.hpp"

namespace bowline {

Model as_exercise(Model model) {
  const Analysis exact = analyse(resolve(model));
  const Key key(exact);
  // From the loads alone, so that the scale says nothing of the answer. A cable's pull is part of that.
  double total = key.funicular ? 0 : exact.structure.total_load();
  for (std::size_t i = 0; key.funicular && i < key.funicular->loadings[0].loads.size(); ++i)
    total += key.funicular->loadings[0].loads[i].size();
  model.draft = {
      round_number_above(std::max(total, 1e-20) / (key.funicular && key.funicular->pole_is_fixed() ? 7 : 10))};
  model.notes.clear();
  return model;
}

}  // namespace bowline
