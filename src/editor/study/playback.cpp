#include "editor/study/playback.hpp"

#include <algorithm>

namespace bowline {

void Playback::go_to(std::size_t slide, std::size_t count) {
  slide_ = slide + 1 < count ? std::optional(slide) : std::nullopt;
  phase_ = 1;
  held_ = 0;
  playing_ = false;
}

void Playback::step_on(std::size_t count) {
  const bool was_playing = playing_;
  go_to(slide(count) + 1, count);
  if (!slide_) return;
  phase_ = 0;
  playing_ = was_playing;
}

void Playback::next(std::size_t count) {
  playing_ = false;
  step_on(count);
}

void Playback::back(std::size_t count) { go_to(std::max<std::size_t>(slide(count), 1) - 1, count); }

void Playback::finish() { go_to(0, 0); }

void Playback::toggle(std::size_t count) {
  const bool start = !playing_ && count > 1;
  if (start && slide(count) + 1 == count) go_to(0, count);
  playing_ = start;
}

void Playback::advance(double seconds, std::size_t count, double dwell) {
  constexpr double drawing_time = 0.9;
  if (phase_ < 1) {
    phase_ = std::min(phase_ + seconds * speed / drawing_time, 1.0);
  } else if (playing_) {
    held_ += seconds * speed;
    if (held_ >= dwell) step_on(count);
  }
}

}  // namespace bowline
