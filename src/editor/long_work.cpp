#include "editor/long_work.hpp"

#include <chrono>
#include <future>

namespace bowline {

void LongWork::run(const std::string& title, const std::function<void(Meter&)>& work, bool stoppable) const {
  using std::chrono::milliseconds;
  Meter meter;
  if (!watcher) {
    work(meter);
    return;
  }
  std::future<void> done = std::async(std::launch::async, work, std::ref(meter));
  for (milliseconds pause(250); done.wait_for(pause) != std::future_status::ready; pause = milliseconds(40)) {
    if (watcher({title, meter, stoppable}) && stoppable) meter.stop();
  }
  done.get();
}

}  // namespace bowline
