#pragma once

#include "drawing/core/style.hpp"
#include "editor/long_work.hpp"
#include "gui/backend/painter.hpp"

namespace bowline {

/// Shows long work in place of the panels. The work may be using the editor, and a frame may be half built, so the card
/// shares nothing with either.
class WaitCard {
 public:
  void draw(const Wait& wait, Vec2 screen, const Style& style, Colour backdrop, bool by_finger);

 private:
  Fonts fonts_;
  Painter painter_{fonts_};
};

}  // namespace bowline
