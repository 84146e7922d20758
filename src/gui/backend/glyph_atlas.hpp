#pragma once

#include <map>
#include <tuple>

#include "drawing/core/fonts.hpp"

namespace bowline {

/// A texture of glyphs, each drawn when it is first needed at that size.
class GlyphAtlas {
 public:
  struct Entry {
    Vec2 offset;  ///< from the pen to its top left corner, in the glyph's own pixels
    Vec2 size;
    Box in_texture;
  };

  explicit GlyphAtlas(const Fonts& fonts);
  ~GlyphAtlas();
  GlyphAtlas(const GlyphAtlas&) = delete;
  GlyphAtlas& operator=(const GlyphAtlas&) = delete;

  const Entry& entry(const Glyph& glyph, int pixels);
  unsigned texture() const { return texture_; }
  /// Between frames: starts afresh once it is mostly full.
  void tidy();

 private:
  static constexpr int side = 2048;

  const Fonts& fonts_;
  unsigned texture_ = 0;
  std::map<std::tuple<FontId, unsigned, int>, Entry> entries_;
  int x_ = 0;
  int y_ = 0;
  int row_height_ = 0;
};

}  // namespace bowline
