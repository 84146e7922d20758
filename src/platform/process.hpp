#pragma once

#include <chrono>
#include <functional>

namespace bowline {

/// Makes a write past a size limit fail with a message, as on a full disk, where it would end the program.
void survive_failed_writes();
/// No other running process has the same.
long process_number();

/// Runs `work` on a second thread. Until it ends, this one calls `watch`: after `first_pause`, then after each `pause`.
/// Throws whatever the work does.
void run_watched(const std::function<void()>& work, const std::function<void()>& watch,
                 std::chrono::milliseconds first_pause, std::chrono::milliseconds pause);

}  // namespace bowline
