#include "gui/backend/glyph_atlas.hpp"

#include <utility>

#include "platform/graphics.hpp"

namespace bowline {

GlyphAtlas::GlyphAtlas(const Fonts& fonts) : fonts_(fonts) {
  glGenTextures(1, &texture_);
  glBindTexture(GL_TEXTURE_2D, texture_);
  glTexImage2D(GL_TEXTURE_2D, 0, GL_R8, side, side, 0, GL_RED, GL_UNSIGNED_BYTE, nullptr);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_LINEAR);
}

GlyphAtlas::~GlyphAtlas() { glDeleteTextures(1, &texture_); }

void GlyphAtlas::tidy() {
  if (y_ < 3 * side / 4) return;
  entries_.clear();
  x_ = y_ = row_height_ = 0;
}

const GlyphAtlas::Entry& GlyphAtlas::entry(const Glyph& glyph, int pixels) {
  const auto [found, fresh] = entries_.try_emplace({glyph.font, glyph.index, pixels});
  if (!fresh) return found->second;
  // A clear border keeps its neighbours out of the filter, and softens its edge.
  constexpr int border = 3;
  const GlyphBitmap bitmap = fonts_.bitmap(glyph, pixels);
  const int width = bitmap.width + 2 * border;
  const int height = bitmap.height + 2 * border;
  if (x_ + width > side) {
    y_ += std::exchange(row_height_, 0);
    x_ = 0;
  }
  if (bitmap.coverage.empty() || width > side || y_ + height > side) return found->second;
  std::vector<std::uint8_t> padded(static_cast<std::size_t>(width) * static_cast<std::size_t>(height));
  for (std::ptrdiff_t row = 0; row < bitmap.height; ++row) {
    std::copy_n(bitmap.coverage.begin() + row * bitmap.width, bitmap.width,
                padded.begin() + (row + border) * width + border);
  }
  glBindTexture(GL_TEXTURE_2D, texture_);
  glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
  glTexSubImage2D(GL_TEXTURE_2D, 0, x_, y_, width, height, GL_RED, GL_UNSIGNED_BYTE, padded.data());
  const Vec2 corner{x_ + 1.0, y_ + 1.0};
  const Vec2 size{width - 2.0, height - 2.0};
  x_ += width;
  row_height_ = std::max(row_height_, height);
  return found->second = {
             {bitmap.left - border + 1.0, -bitmap.top - border + 1.0}, size, {corner / side, (corner + size) / side}};
}

}  // namespace bowline
