#pragma once

#include "gui/dialogs/dialogs.hpp"
#include "gui/panels/panels.hpp"

namespace bowline {

/// All the panels and dialogs, and where each goes. It needs Dear ImGui's context, and no display.
class Layout {
 public:
  /// `window` is for the desktop's dialogs to stand over, and may be null.
  explicit Layout(GLFWwindow* window) : dialogs(window) {}

  /// Builds one frame, which is then ready to be rendered.
  void build(Ui& ui, PanelFonts& fonts, Vec2 screen);

  Dialogs dialogs;

 private:
  void draw_panels(Ui& ui, Vec2 screen);

  PaneBoard board_;
  Inspector inspector_;
};

}  // namespace bowline
