#include "platform/process.hpp"

#include <unistd.h>

#include <csignal>
#include <future>

namespace bowline {

void survive_failed_writes() { std::signal(SIGXFSZ, SIG_IGN); }

long process_number() { return ::getpid(); }

void run_watched(const std::function<void()>& work, const std::function<void()>& watch,
                 std::chrono::milliseconds first_pause, std::chrono::milliseconds pause) {
  std::future<void> done = std::async(std::launch::async, work);
  for (auto wait = first_pause; done.wait_for(wait) != std::future_status::ready; wait = pause) watch();
  done.get();
}

}  // namespace bowline
