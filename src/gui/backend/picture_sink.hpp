#pragma once

#include "drawing/core/display_list.hpp"

namespace bowline {

/// Takes the pictures that the panels draw among their widgets, so that laying them out needs no graphics card.
class PictureSink {
 public:
  virtual ~PictureSink() = default;

  /// Into the window that is being built.
  virtual void paint(const DisplayList& list, const Box& clip) = 0;
};

}  // namespace bowline
