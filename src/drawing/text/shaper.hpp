#pragma once

#include <map>
#include <memory>

#include "drawing/core/fonts.hpp"
#include "drawing/text/direction.hpp"

struct hb_font_t;

namespace bowline {

/// Sets a line that holds characters which need shaping. HarfBuzz is given those alone, so the others keep the widths
/// that they have in any other line.
class Shaper {
 public:
  explicit Shaper(const Fonts& fonts) : fonts_(fonts) {}

  /// It lasts until the next call.
  const std::vector<SetGlyph>& line(std::string_view text, Face face);

 private:
  /// Characters that are shaped together, or one that is set by itself.
  struct Part {
    std::size_t first = 0;
    std::size_t end = 0;
    Face face = Face::regular;
    FontId font;
    unsigned script = 0;
    bool shaped = false;
  };

  hb_font_t* opened(FontId font);
  bool has(FontId font, char32_t letter);
  std::vector<Part> parts_of(std::u32string_view letters, const DirectedRun& run, const std::vector<Face>& faces);
  void shape(std::u32string_view letters, const Part& part, bool from_right, std::vector<SetGlyph>& glyphs);

  const Fonts& fonts_;
  std::map<FontId, std::shared_ptr<hb_font_t>> opened_;
  std::map<std::pair<Face, std::string>, std::vector<SetGlyph>> lines_;
};

}  // namespace bowline
