#pragma once

#include <cstddef>
#include <optional>

namespace bowline {

/// A place in a lesson of `count` slides. The last slide is the finished diagram, and stays so as the count changes.
class Playback {
 public:
  double speed = 1;

  std::size_t slide(std::size_t count) const { return slide_ && *slide_ < count ? *slide_ : count - 1; }
  /// How far the slide has been drawn, from 0 to 1.
  double phase() const { return phase_; }
  bool playing() const { return playing_; }
  bool moving() const { return playing_ || phase_ < 1; }

  void go_to(std::size_t slide, std::size_t count);
  /// It stops at the finished diagram.
  void next(std::size_t count);
  void back(std::size_t count);
  void finish();
  void toggle(std::size_t count);
  /// `dwell` is how long the slide in hand takes to read.
  void advance(double seconds, std::size_t count, double dwell);

 private:
  void step_on(std::size_t count);

  std::optional<std::size_t> slide_;
  double phase_ = 1;
  double held_ = 0;
  bool playing_ = false;
};

}  // namespace bowline
