#pragma once

#include <string>
#include <string_view>

#include "drawing/core/canvas.hpp"

namespace bowline {

/// A line of text that is being typed on the board.
class Entry {
 public:
  const std::string& text() const { return text_; }
  bool empty() const { return text_.empty(); }
  /// Starts from this text, all selected, so that typing replaces it.
  void offer(std::string text);
  void clear() { offer(""); }
  /// Control characters are left out, and so is all of it if the line would grow too long.
  void insert(std::string_view typed);
  /// Acts on Backspace, Delete, Left, Right, Home and End.
  void edit(std::string_view key);

  /// Its box about a point, kept within a frame.
  Box box(const Canvas& canvas, Vec2 centre, const Box& frame) const;
  void draw(Canvas& canvas, const Box& box, Colour edge) const;

 private:
  std::string text_;
  std::size_t caret_ = 0;  ///< in bytes
  bool selected_ = false;
};

/// A filled rectangle.
void fill_box(Canvas& canvas, const Box& box, Colour colour);

}  // namespace bowline
