#pragma once

#include <functional>
#include <string>

#include "model/model.hpp"

namespace bowline {

/// Opens the window on a model, a drawing or a live page or, with no file, on the first example, and runs its main
/// loop. `adjust` is the first edit. Throws InputError.
void open_window(const std::string& file, const std::function<void(Model&)>& adjust, double pencil);

}  // namespace bowline
