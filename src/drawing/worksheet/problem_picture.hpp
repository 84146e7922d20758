#pragma once

#include <set>

#include "drawing/core/scene.hpp"

namespace bowline {

/// What a picture had no room to say, and so is left to the words.
struct Omissions {
  bool places = false;
  std::set<Subject> subjects;  ///< forces, couples, cables and wheels

  bool operator==(const Omissions&) const = default;
};

/// The space diagram of an unsolved problem, with its dimensions and angles. Adds to `omissions` what it cannot show.
DisplayList draw_plane_problem(const Scene& unsolved, const View& view, Omissions& omissions);
/// It has no dimensions, and leaves every place to the words.
DisplayList draw_spatial_problem(const Scene& unsolved, const View& view, Omissions& omissions);

}  // namespace bowline
