#pragma once

#include <memory>
#include <string>

#include "drawing/core/fonts.hpp"

namespace bowline {

/// The outlines of glyphs, as SVG path data with y up.
class GlyphPaths {
 public:
  static constexpr int em = 2048;

  explicit GlyphPaths(const Fonts& fonts);
  ~GlyphPaths();
  GlyphPaths(const GlyphPaths&) = delete;
  GlyphPaths& operator=(const GlyphPaths&) = delete;

  std::string of(const Glyph& glyph);

 private:
  struct Library;
  const Fonts& fonts_;
  std::unique_ptr<Library> library_;
};

}  // namespace bowline
