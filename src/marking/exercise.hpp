#pragma once

#include "model/model.hpp"

namespace bowline {

/// The model as a student is to meet it: with a blank draft at a round scale that suits the board, and without the
/// notes, which are written for a reader who sees the answer. Throws InputError if it has no answer.
Model as_exercise(Model model);

}  // namespace bowline
