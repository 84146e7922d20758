#pragma once

#include <atomic>
#include <functional>

#include "model/input_error.hpp"

namespace bowline {

/// The user has stopped a long piece of work. Like any refusal, it leaves things as they were.
class Stopped : public InputError {
 public:
  Stopped() : InputError("stopped, and nothing was changed") {}
};

/// How far a long piece of work has got. One thread does the work, and another may watch it or stop it.
class Meter {
 public:
  /// Where there is no other thread, this lets the watcher in.
  std::function<void()> on_reach;

  /// `stage` is a literal, and `share` runs from 0 to 1. Throws Stopped once `stop` has been called.
  void reach(const char* stage, double share) {
    stage_ = stage;
    share_ = share;
    if (on_reach) on_reach();
    if (stopping_) throw Stopped();
  }
  void stop() { stopping_ = true; }

  const char* stage() const { return stage_; }
  double share() const { return share_; }
  bool stopping() const { return stopping_; }

 private:
  std::atomic<const char*> stage_ = "";
  std::atomic<double> share_ = 0;
  std::atomic<bool> stopping_ = false;
};

/// For work that may have no watcher.
inline void reach(Meter* meter, const char* stage, double share) {
  if (meter != nullptr) meter->reach(stage, share);
}

}  // namespace bowline
