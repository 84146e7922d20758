#include "platform/main_loop.hpp"

#include <future>

namespace bowline {

void run_main_loop(const std::function<bool()>& turn) {
  while (turn()) {
  }
}

void run_watched(const std::function<void()>& work, const std::function<void()>& watch,
                 std::chrono::milliseconds first_pause, std::chrono::milliseconds pause) {
  std::future<void> done = std::async(std::launch::async, work);
  for (auto wait = first_pause; done.wait_for(wait) != std::future_status::ready; wait = pause) watch();
  done.get();
}

}  // namespace bowline
