#pragma once

#include "construct/figure/steps.hpp"

namespace bowline {

/// A point, or a vector between points, with the way that it slides as each trial point does. Every step
/// is linear, so each locus is straight and nested trials need no recursion.
struct SlidingPoint {
  struct Slide {
    TrialId trial;
    Vec2 rate;
  };

  Vec2 at;
  std::vector<Slide> slides;  ///< in order of trial

  Vec2 rate(TrialId trial) const {
    const auto found = std::ranges::find(slides, trial, &Slide::trial);
    return found == slides.end() ? Vec2{} : found->rate;
  }

  /// The largest rate, and at least that of a trial point itself.
  double speed() const {
    double most = 1;
    for (const Slide& slide : slides) most = std::max(most, length(slide.rate));
    return most;
  }
};

/// Applies a function that is linear in two points to their positions and to each of their slides.
template <class Linear>
SlidingPoint combined(const SlidingPoint& a, const SlidingPoint& b, const Linear& linear) {
  SlidingPoint result{linear(a.at, b.at), {}};
  auto i = a.slides.begin();
  auto j = b.slides.begin();
  while (i != a.slides.end() || j != b.slides.end()) {
    const bool in_a = j == b.slides.end() || (i != a.slides.end() && i->trial <= j->trial);
    const bool in_b = i == a.slides.end() || (j != b.slides.end() && j->trial <= i->trial);
    const TrialId trial = in_a ? i->trial : j->trial;
    const Vec2 from_a = in_a ? (i++)->rate : Vec2{};
    const Vec2 from_b = in_b ? (j++)->rate : Vec2{};
    const Vec2 rate = linear(from_a, from_b);
    // What cancels to rounding error is dropped, so that a settled trial does not haunt later points.
    if (dot(rate, rate) <= 1e-28 * std::max(dot(from_a, from_a), dot(from_b, from_b))) continue;
    if (result.slides.empty()) result.slides.reserve(std::max(a.slides.size(), b.slides.size()));
    result.slides.push_back({trial, rate});
  }
  return result;
}

inline SlidingPoint operator+(const SlidingPoint& a, const SlidingPoint& b) {
  return combined(a, b, [](Vec2 p, Vec2 q) { return p + q; });
}
inline SlidingPoint operator-(const SlidingPoint& a, const SlidingPoint& b) {
  return combined(a, b, [](Vec2 p, Vec2 q) { return p - q; });
}

}  // namespace bowline
