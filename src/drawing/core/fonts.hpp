#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "drawing/core/display_list.hpp"

namespace bowline {

using FontId = Id<struct FontTag>;

struct Glyph {
  FontId font;
  unsigned index = 0;
  double advance = 0;  ///< in ems
};

/// A glyph in a line. The pen moves on by its advance.
struct SetGlyph {
  Glyph glyph;
  Vec2 offset;  ///< from the pen, in ems with y down
  /// The characters that it stands for, counted in code points. Neighbours may stand for the same ones.
  std::size_t first = 0;
  std::size_t end = 0;
  char32_t letter = 0;  ///< whose ordinary glyph it is; zero if shaping chose it
};

/// The face of what follows a character, in a line whose italics are marked.
Face face_after(char32_t letter, Face before, Face upright);

struct GlyphBitmap {
  int left = 0;  ///< from the pen to the first column
  int top = 0;   ///< from the baseline up to the first row
  int width = 0;
  int height = 0;
  std::vector<std::uint8_t> coverage;
};

/// The built-in typeface, and the system's fonts for whatever it lacks.
class Fonts {
 public:
  Fonts();
  ~Fonts();
  Fonts(const Fonts&) = delete;
  Fonts& operator=(const Fonts&) = delete;

  Glyph glyph(char32_t code_point, Face face) const;
  /// A line's glyphs from left to right: joined, combined and reordered as its scripts require.
  std::vector<SetGlyph> glyphs(std::string_view text, Face face) const;
  double width(std::string_view text, Face face, double size) const;
  /// Breaks text at spaces, or within a word that is wider than a line. Each line keeps its paragraph's direction.
  std::vector<std::string> wrapped(std::string_view text, Face face, double size, double line_width) const;
  /// Cut short with an ellipsis if it is too wide.
  std::string shortened(const std::string& text, Face face, double size, double most_width) const;

  GlyphBitmap bitmap(const Glyph& glyph, int pixels) const;
  /// The whole font file, for a renderer that opens it itself. It lasts as long as this object.
  std::string_view file(FontId font) const;
  static bool is_built_in(FontId font) { return font.index() < 3; }

 private:
  struct Library;
  std::unique_ptr<Library> library_;
};

}  // namespace bowline
