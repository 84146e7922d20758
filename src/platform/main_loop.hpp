#pragma once

#include <chrono>
#include <functional>

namespace bowline {

/// Calls `turn` until it returns false. Throws whatever that does.
void run_main_loop(const std::function<bool()>& turn);

/// Runs `work` on a second thread. Until it ends, this one calls `watch`: after `first_pause`, then after each `pause`.
/// Throws whatever the work does.
void run_watched(const std::function<void()>& work, const std::function<void()>& watch,
                 std::chrono::milliseconds first_pause, std::chrono::milliseconds pause);

}  // namespace bowline
