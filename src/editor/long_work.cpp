#include "editor/long_work.hpp"

#include "platform/watched_work.hpp"

namespace bowline {

void LongWork::run(const std::string& title, const std::function<void(Meter&)>& work, bool stoppable) const {
  using std::chrono::milliseconds;
  Meter meter;
  if (!watcher) {
    work(meter);
    return;
  }
  const auto watch = [&] {
    if (watcher({title, meter, stoppable}) && stoppable) meter.stop();
  };
  run_watched(
      meter, [&] { work(meter); }, watch, milliseconds(250), milliseconds(40));
}

}  // namespace bowline
