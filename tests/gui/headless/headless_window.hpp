#pragma once

#include <unordered_map>

#include "gui/layout.hpp"

namespace bowline {

struct Screen {
  Vec2 size;
  double scale = 1;
};

/// The window's panels with no display. What they show is read back from the triangles that ImGui would have drawn, so
/// no widget can escape being looked at.
class HeadlessWindow : private PictureSink {
 public:
  explicit HeadlessWindow(const Screen& screen);

  Editor editor;
  Workspace& workspace = editor.workspace;

  /// Builds frames until the layout has settled.
  void settle();
  void press(const std::string& control);
  void type(const std::string& words);
  void key(const std::string& name);
  /// Moves whatever scrolls on by a page. False if nothing had further to go.
  bool scroll_on();

  /// Nothing unless it is in sight.
  std::optional<Box> control(const std::string& name) const;
  /// All the words that ImGui set in a part of the window, each run on a line.
  std::string words_in(const Box& part) const;
  std::string words() const { return words_in({{}, screen_.size}); }
  /// Whatever is clipped, overlaps or has to be scrolled to when it should not.
  std::vector<std::string> faults() const;

  /// Builds a frame of these widgets alone.
  void show_only(const std::function<void(Ui&)>& widgets);

 private:
  struct Context {
    Context();
    ~Context();
    Context(const Context&) = delete;
    Context& operator=(const Context&) = delete;
  };
  /// A run of text, or a control.
  struct Seen {
    std::string name;
    Box box;
    const void* layer;  ///< a popup may cover what is in another
    bool cut = false;
  };
  struct KnownGlyph {
    ImFontGlyph glyph;
    float size;
  };

  void paint(const DisplayList& /*list*/, const Box& /*clip*/) override {}
  bool frame();
  void learn_glyphs();
  std::vector<Seen> runs() const;

  Screen screen_;
  Context context_;
  PanelFonts fonts_{workspace.shown.fonts()};
  Ui ui_{editor, *this};
  Layout layout_{nullptr};
  std::vector<Seen> controls_;
  std::unordered_map<double, KnownGlyph> glyphs_;  ///< by where each starts in the texture
  std::pair<double, std::size_t> atlas_;           ///< its scale and its count of glyphs, when they were learnt
};

}  // namespace bowline
