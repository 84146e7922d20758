#pragma once

#include <chrono>
#include <functional>

#include "model/meter.hpp"

namespace bowline {

/// Runs `work`, and calls `watch` until it ends: after `first_pause`, then after each `pause`. On a desktop the work
/// has a second thread. A page has only one, so there the work is interrupted as it tells the meter how far it has got.
/// Throws whatever the work does.
void run_watched(Meter& meter, const std::function<void()>& work, const std::function<void()>& watch,
                 std::chrono::milliseconds first_pause, std::chrono::milliseconds pause);

}  // namespace bowline
