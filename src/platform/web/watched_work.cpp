#include "platform/watched_work.hpp"

#include <algorithm>

#include "platform/web/page.hpp"

namespace bowline {

void run_watched(Meter& meter, const std::function<void()>& work, const std::function<void()>& watch,
                 std::chrono::milliseconds first_pause, std::chrono::milliseconds pause) {
  using std::chrono::steady_clock;
  const steady_clock::time_point began = steady_clock::now();
  steady_clock::time_point due = began + first_pause;
  meter.on_reach = [&] {
    const steady_clock::time_point now = steady_clock::now();
    if (now < due) return;
    watch();
    bowline_breathe(meter.share(), std::chrono::duration<double>(now - began).count());
    watch();
    // However slowly the card is drawn, the work has most of the time.
    const steady_clock::time_point after = steady_clock::now();
    due = after + std::max<steady_clock::duration>(pause, 4 * (after - now));
  };
  work();
}

}  // namespace bowline
