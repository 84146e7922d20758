#include "platform/watched_work.hpp"

#include <future>

namespace bowline {

void run_watched(Meter& /*meter*/, const std::function<void()>& work, const std::function<void()>& watch,
                 std::chrono::milliseconds first_pause, std::chrono::milliseconds pause) {
  std::future<void> done = std::async(std::launch::async, work);
  for (auto wait = first_pause; done.wait_for(wait) != std::future_status::ready; wait = pause) watch();
  done.get();
}

}  // namespace bowline
