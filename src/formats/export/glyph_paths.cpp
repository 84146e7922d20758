#include "formats/export/glyph_paths.hpp"

#include <fmt/format.h>
#include <ft2build.h>
#include FT_FREETYPE_H
#include FT_OUTLINE_H

#include <map>
#include <stdexcept>
#include <utility>

namespace bowline {
namespace {

int add(void* path, char command, std::initializer_list<const FT_Vector*> points) {
  auto& text = *static_cast<std::string*>(path);
  for (const FT_Vector* point : points) text += fmt::format("{}{} {}", std::exchange(command, ' '), point->x, point->y);
  return 0;
}

}  // namespace

struct GlyphPaths::Library {
  FT_Library freetype = nullptr;
  std::map<FontId, FT_Face> faces;
};

GlyphPaths::GlyphPaths(const Fonts& fonts) : fonts_(fonts), library_(std::make_unique<Library>()) {
  if (FT_Init_FreeType(&library_->freetype) != 0) throw std::runtime_error("FreeType could not start");
}

GlyphPaths::~GlyphPaths() { FT_Done_FreeType(library_->freetype); }

std::string GlyphPaths::of(const Glyph& glyph) {
  FT_Face& face = library_->faces[glyph.font];
  const std::string_view file = fonts_.file(glyph.font);
  // FreeType counts in 64ths of a pixel.
  if (face == nullptr && (FT_New_Memory_Face(library_->freetype, reinterpret_cast<const FT_Byte*>(file.data()),
                                             static_cast<FT_Long>(file.size()), 0, &face) != 0 ||
                          FT_Set_Pixel_Sizes(face, 0, em / 64) != 0))
    throw std::runtime_error("a font could not be opened");
  using Point = const FT_Vector*;
  const FT_Outline_Funcs steps{[](Point to, void* path) { return add(path, 'M', {to}); },
                               [](Point to, void* path) { return add(path, 'L', {to}); },
                               [](Point by, Point to, void* path) {
                                 return add(path, 'Q', {by, to});
                               },
                               [](Point first, Point second, Point to, void* path) {
                                 return add(path, 'C', {first, second, to});
                               }};
  std::string path;
  if (FT_Load_Glyph(face, glyph.index, FT_LOAD_NO_HINTING | FT_LOAD_NO_BITMAP) == 0)
    FT_Outline_Decompose(&face->glyph->outline, &steps, &path);
  return path;
}

}  // namespace bowline
