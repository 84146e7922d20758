#pragma once

#include <functional>
#include <string>

#include "model/meter.hpp"

namespace bowline {

/// What the user is shown of work that is keeping them waiting.
struct Wait {
  std::string title;
  const Meter& meter;
  bool stoppable = true;
};

/// Runs work that may take longer than a blink. The caller waits for it, so the work may use the caller's data.
class LongWork {
 public:
  /// Called many times a second once the blink is over. It returns whether the user has asked to stop.
  std::function<bool(const Wait&)> watcher;

  /// Throws whatever the work does, which is Stopped if it was stopped.
  void run(const std::string& title, const std::function<void(Meter&)>& work, bool stoppable = true) const;
};

}  // namespace bowline
