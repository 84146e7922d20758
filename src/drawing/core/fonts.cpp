#include "drawing/core/fonts.hpp"

#include <ft2build.h>
#include FT_FREETYPE_H

#include <cmath>
#include <deque>
#include <map>
#include <stdexcept>
#include <unordered_map>

#include "drawing/text/shaper.hpp"
#include "embedded/embedded.hpp"
#include "lessons/playback/italics.hpp"
#include "model/text.hpp"
#include "platform/system_fonts.hpp"

namespace bowline {
namespace {

/// Characters that are not to be parted.
struct Cluster {
  std::string text;
  double ems = 0;
};

/// In the order of reading.
std::vector<Cluster> clusters_of(std::string_view text, const std::vector<SetGlyph>& glyphs) {
  const std::u32string letters = code_points(text);
  std::vector<std::optional<double>> advances(letters.size());
  for (const SetGlyph& each : glyphs) advances[each.first] = advances[each.first].value_or(0) + each.glyph.advance;
  std::vector<Cluster> clusters;
  for (std::size_t i = 0; i < letters.size(); ++i) {
    if (advances[i] || i == 0) clusters.push_back({"", advances[i].value_or(0)});
    clusters.back().text += to_utf8(letters[i]);
  }
  return clusters;
}

}  // namespace

Face face_after(char32_t letter, Face before, Face upright) {
  return letter == italic_on ? Face::italic : letter == italic_off ? upright : before;
}

struct Fonts::Library {
  struct Font {
    FT_Face face = nullptr;
    std::string_view file;
  };

  explicit Library(const Fonts& owner) : shaper(owner) {}

  Shaper shaper;
  FT_Library freetype = nullptr;
  IdVector<FontId, Font> fonts;
  std::deque<std::string> loaded_files;
  std::map<std::string, std::optional<FontId>> by_name;
  std::unordered_map<std::uint64_t, Glyph> glyphs;

  std::optional<FontId> open(std::string_view file) {
    FT_Face face = nullptr;
    const auto* bytes = reinterpret_cast<const FT_Byte*>(file.data());
    if (FT_New_Memory_Face(freetype, bytes, static_cast<FT_Long>(file.size()), 0, &face) != 0) return std::nullopt;
    return fonts.add({face, file});
  }

  std::optional<FontId> fallback(char32_t code_point) {
    for (const std::string& name : system_fonts_for(code_point)) {
      if (!by_name.contains(name)) by_name[name] = open(loaded_files.emplace_back(read_system_font(name)));
      const auto font = by_name[name];
      if (font && FT_IS_SCALABLE(fonts[*font].face) && FT_Get_Char_Index(fonts[*font].face, code_point) != 0)
        return font;
    }
    return std::nullopt;
  }

  Glyph look_up(char32_t code_point, Face style) {
    if (code_point < U' ' || (code_point & 0xFFFEU) == 0xFFFEU) code_point = U' ';
    FontId font(static_cast<std::size_t>(style));
    if (FT_Get_Char_Index(fonts[font].face, code_point) == 0) font = fallback(code_point).value_or(font);
    FT_Face face = fonts[font].face;
    const unsigned index = FT_Get_Char_Index(face, code_point);
    FT_Load_Glyph(face, index, FT_LOAD_NO_SCALE);
    return {font, index, static_cast<double>(face->glyph->advance.x) / face->units_per_EM};
  }
};

Fonts::Fonts() : library_(std::make_unique<Library>(*this)) {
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

std::vector<SetGlyph> Fonts::glyphs(std::string_view text, Face face) const {
  std::vector<SetGlyph> line;
  line.reserve(text.size());
  Face now = face;
  std::size_t read = 0;
  for (const char32_t letter : code_points(text)) {
    if (needs_shaping(letter)) return library_->shaper.line(text, face);
    ++read;
    now = face_after(letter, now, face);
    if (!is_italic_mark(letter)) line.push_back({glyph(letter, now), {}, read - 1, read, letter});
  }
  return line;
}

double Fonts::width(std::string_view text, Face face, double size) const {
  double ems = 0;
  Face now = face;
  // Every label is measured many times, so a plain one is not set for it.
  for (const char32_t letter : code_points(text)) {
    if (needs_shaping(letter)) {
      ems = 0;
      for (const SetGlyph& each : library_->shaper.line(text, face)) ems += each.glyph.advance;
      break;
    }
    now = face_after(letter, now, face);
    if (!is_italic_mark(letter)) ems += glyph(letter, now).advance;
  }
  return ems * size;
}

std::vector<std::string> Fonts::wrapped(std::string_view text, Face face, double size, double line_width) const {
  std::vector<std::string> lines;
  for (const std::string& paragraph : split(text, '\n')) {
    const std::size_t first = lines.size();
    lines.emplace_back();
    for (const std::string& word : split(paragraph, ' ')) {
      if (!lines.back().empty()) lines.back() += ' ';
      if (width(lines.back() + word, face, size) <= line_width) {
        lines.back() += word;
        continue;
      }
      double used = HUGE_VAL;
      for (const Cluster& cluster : clusters_of(word, glyphs(word, face))) {
        used += size * cluster.ems;
        if (used > line_width) {
          if (!lines.back().empty()) lines.emplace_back();
          used = size * cluster.ems;
        }
        lines.back() += cluster.text;
      }
    }
    const bool from_right = reads_from_right(paragraph);
    for (std::size_t i = first; i < lines.size(); ++i) lines[i] = with_direction(std::move(lines[i]), from_right);
  }
  return lines;
}

std::string Fonts::shortened(const std::string& text, Face face, double size, double most_width) const {
  if (width(text, face, size) <= most_width) return text;
  std::string kept;
  double used = width("…", face, size);
  for (const Cluster& cluster : clusters_of(text, glyphs(text, face))) {
    used += size * cluster.ems;
    if (used > most_width) break;
    kept += cluster.text;
  }
  return with_direction(kept + "…", reads_from_right(text));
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
