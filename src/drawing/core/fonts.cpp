#include "drawing/core/fonts.hpp"

#include <ft2build.h>
#include FT_FREETYPE_H

#include <deque>
#include <fstream>
#include <map>
#include <stdexcept>
#include <unordered_map>

#include "embedded/embedded.hpp"
#include "lessons/playback/italics.hpp"
#include "model/text.hpp"
#include "platform/system_fonts.hpp"

namespace bowline {

struct Fonts::Library {
  struct Font {
    FT_Face face = nullptr;
    std::string_view file;
  };

  FT_Library freetype = nullptr;
  IdVector<FontId, Font> fonts;
  std::deque<std::string> loaded_files;
  std::map<std::string, std::optional<FontId>> by_path;
  std::unordered_map<std::uint64_t, Glyph> glyphs;

  std::optional<FontId> open(std::string_view file) {
    FT_Face face = nullptr;
    const auto* bytes = reinterpret_cast<const FT_Byte*>(file.data());
    if (FT_New_Memory_Face(freetype, bytes, static_cast<FT_Long>(file.size()), 0, &face) != 0) return std::nullopt;
    return fonts.add({face, file});
  }

  std::optional<FontId> fallback(char32_t code_point) {
    const std::string path = system_font_with(code_point);
    if (!by_path.contains(path)) {
      std::ifstream stream(path, std::ios::binary);
      by_path[path] =
          open(loaded_files.emplace_back(std::istreambuf_iterator<char>(stream), std::istreambuf_iterator<char>()));
    }
    const auto font = by_path[path];
    const bool usable =
        font && FT_IS_SCALABLE(fonts[*font].face) && FT_Get_Char_Index(fonts[*font].face, code_point) != 0;
    return usable ? font : std::nullopt;
  }

  Glyph look_up(char32_t code_point, Face style) {
    FontId font(static_cast<std::size_t>(style));
    if (FT_Get_Char_Index(fonts[font].face, code_point) == 0) font = fallback(code_point).value_or(font);
    FT_Face face = fonts[font].face;
    const unsigned index = FT_Get_Char_Index(face, code_point);
    FT_Load_Glyph(face, index, FT_LOAD_NO_SCALE);
    return {font, index, static_cast<double>(face->glyph->advance.x) / face->units_per_EM};
  }
};

Fonts::Fonts() : library_(std::make_unique<Library>()) {
  if (FT_Init_FreeType(&library_->freetype) != 0) throw std::runtime_error("FreeType could not start");
  // In the order of Face.
  for (const char* name : {"inter/Inter-Regular.otf", "inter/Inter-SemiBold.otf", "inter/Inter-SemiBoldItalic.otf"}) {
    if (!library_->open(embedded(name))) throw std::runtime_error("a built-in font could not be read");
  }
}

Fonts::~Fonts() { FT_Done_FreeType(library_->freetype); }

Glyph Fonts::glyph(char32_t code_point, Face face) const {
  const auto [entry, fresh] = library_->glyphs.try_emplace(4 * std::uint64_t{code_point} + static_cast<unsigned>(face));
  if (fresh) entry->second = library_->look_up(code_point, face);
  return entry->second;
}

double Fonts::width(std::string_view text, Face face, double size) const {
  double ems = 0;
  Face now = face;
  for (const char32_t code_point : code_points(text)) {
    if (is_italic_mark(code_point)) {
      now = code_point == italic_on ? Face::italic : face;
    } else {
      ems += glyph(code_point, now).advance;
    }
  }
  return ems * size;
}

std::vector<std::string> Fonts::wrapped(std::string_view text, Face face, double size, double line_width) const {
  std::vector<std::string> lines;
  for (const std::string& paragraph : split(text, '\n')) {
    lines.emplace_back();
    for (const std::string& word : split(paragraph, ' ')) {
      if (!lines.back().empty()) lines.back() += ' ';
      if (!lines.back().empty() && width(lines.back() + word, face, size) > line_width) lines.emplace_back();
      double used = width(lines.back(), face, size);
      for (const char32_t code_point : code_points(word)) {
        const double advance = is_italic_mark(code_point) ? 0 : size * glyph(code_point, face).advance;
        used += advance;
        if (used > line_width && !lines.back().empty()) {
          lines.emplace_back();
          used = advance;
        }
        lines.back() += to_utf8(code_point);
      }
    }
  }
  return lines;
}

std::string Fonts::shortened(const std::string& text, Face face, double size, double most_width) const {
  if (width(text, face, size) <= most_width) return text;
  std::string kept;
  double used = width("…", face, size);
  for (const char32_t code_point : code_points(text)) {
    used += size * glyph(code_point, face).advance;
    if (used > most_width) break;
    kept += to_utf8(code_point);
  }
  return kept + "…";
}

GlyphBitmap Fonts::bitmap(const Glyph& glyph, int pixels) const {
  FT_Face face = library_->fonts[glyph.font].face;
  FT_Set_Pixel_Sizes(face, 0, static_cast<FT_UInt>(pixels));
  if (FT_Load_Glyph(face, glyph.index, FT_LOAD_RENDER | FT_LOAD_NO_HINTING | FT_LOAD_NO_BITMAP) != 0) return {};
  const FT_Bitmap& rendered = face->glyph->bitmap;
  GlyphBitmap result{face->glyph->bitmap_left, face->glyph->bitmap_top, static_cast<int>(rendered.width),
                     static_cast<int>(rendered.rows)};
  for (std::ptrdiff_t row = 0; row < result.height; ++row) {
    const std::uint8_t* start = rendered.buffer + row * rendered.pitch;
    result.coverage.insert(result.coverage.end(), start, start + result.width);
  }
  return result;
}

std::string_view Fonts::file(FontId font) const { return library_->fonts[font].file; }

}  // namespace bowline
