#pragma once

#include <fmt/format.h>
#include <gtest/gtest.h>

#include "gui/window.hpp"
#include "model/text.hpp"
#include "support/models.hpp"
#include "support/process.hpp"

namespace bowline {

/// The real window on a private display, worked through the X server by xdotool.
class LiveWindow : public testing::Test {
 protected:
  Scratch scratch;
  VirtualDisplay display;
  Editor editor{{scratch / "config", scratch / "state"}};
  Workspace& workspace = editor.workspace;
  Window window{editor};

  void show(const Model& model) {
    workspace.replace(model);
    xdotool({"mousemove", "700", "10"});
  }

  /// Returns when the window has dealt with all that it sent.
  void xdotool(std::vector<std::string> words) {
    words.insert(words.begin(), "xdotool");
    for (Process tool(words); tool.running();) window.step(0.01);
    for (int frames = 0; frames < 400 && window.step(0.06); ++frames) {
      if (frames > 12 && workspace.study().analysis.numeric.classification.mechanisms > 0 && !window.has_input() &&
          !editor.panes.gliding())
        break;
    }
  }

  void point_at(Vec2 pixel, std::vector<std::string> then = {}) {
    const Vec2 at = window.origin() + pixel;
    then.insert(then.begin(), {"mousemove", std::to_string(std::lround(at.x)), std::to_string(std::lround(at.y))});
    xdotool(then);
  }
  Vec2 pixel_of(Vec2 place, Pane pane = Pane::space) const { return editor.panes.view(pane).to_device(place); }
  void click(Vec2 place, Pane pane = Pane::space) { point_at(pixel_of(place, pane), {"click", "1"}); }
  void press(const std::string& control) { point_at(window.landmark(control).value().centre(), {"click", "1"}); }
  void drag(Vec2 from_pixel, Vec2 to_pixel) {
    point_at(from_pixel, {"mousedown", "1"});
    point_at(midpoint(from_pixel, to_pixel));
    point_at(to_pixel, {"mouseup", "1"});
  }
  void keys(const std::string& names) { xdotool(split("key " + names, ' ')); }
  void enter(const std::string& text) {
    xdotool({"type", "--", text});
    keys("Return");
  }

  /// How many pixels of a pane are of this colour, near enough.
  std::size_t count_of(Colour colour, const char* pane) {
    const std::vector<std::uint8_t> bytes = window.pixels(window.landmark(pane).value());
    std::size_t count = 0;
    for (std::size_t i = 0; i < bytes.size(); i += 3) {
      count += std::abs(bytes[i] - colour.red) + std::abs(bytes[i + 1] - colour.green) +
                           std::abs(bytes[i + 2] - colour.blue) <
                       24
                   ? 1U
                   : 0U;
    }
    return count;
  }
};

}  // namespace bowline
