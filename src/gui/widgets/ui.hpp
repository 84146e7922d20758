#pragma once

#include <functional>

#include "editor/editor.hpp"
#include "gui/backend/panel_fonts.hpp"
#include "gui/backend/picture_sink.hpp"
#include "gui/backend/toolkit.hpp"
#include "gui/landmarks.hpp"
#include "gui/widgets/theme.hpp"

namespace bowline {

/// What the panels share while a frame is built.
class Ui {
 public:
  Ui(Editor& edited, PictureSink& brush) : editor(edited), workspace(edited.workspace), painter(brush) {}

  Editor& editor;
  Workspace& workspace;
  PictureSink& painter;
  Typefaces faces;
  Palette palette{};
  Chrome chrome{};
  FrameInput input;
  double scale = 1;
  bool keyboard_asked = false;  ///< the keys of a touch screen
  Landmarks landmarks;
  /// Told of each widget as it is marked, while ImGui can still be asked about it.
  std::function<void(std::string_view)> on_mark;

  float px(double nominal) const { return static_cast<float>(std::round(nominal * scale)); }
  /// Records the widget just drawn.
  void mark(std::string_view name);

  /// Changes wait until the frame is built, as panels hold references into what they would change.
  void later(std::function<void()> action) { deferred_.push_back(std::move(action)); }
  void later(std::string name, Edit edit);
  /// True if there was anything to do.
  bool run_deferred();

  /// Text that is being typed in a field. It takes effect when the field is left.
  struct Draft {
    unsigned field = 0;
    std::string text;
    std::function<void(const std::string&)> apply;
    std::string refusal;
    std::size_t revision = 0;
  };
  Draft draft;
  /// Applies the draft. If it is refused it stays in its field, with the reason.
  void commit_draft();

 private:
  std::vector<std::function<void()>> deferred_;
};

}  // namespace bowline
