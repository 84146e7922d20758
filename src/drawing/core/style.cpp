#include "drawing/core/style.hpp"

#include <utility>

namespace bowline {
namespace {

constexpr Palette light{.paper = {255, 255, 255},
                        .ink = {32, 37, 46},
                        .muted = {98, 106, 119},
                        .faint = {206, 211, 218},
                        .grid = {240, 242, 245},
                        .tension = {214, 66, 24},
                        .compression = {20, 102, 192},
                        .zero = {132, 139, 149},
                        .external = {10, 128, 78},
                        .construction = {120, 112, 140},
                        .accent = {138, 62, 200},
                        .glow = {255, 226, 128},
                        .pointed = {216, 196, 250},
                        .caution = {168, 104, 0},
                        .alarm = {214, 16, 96}};

constexpr Palette night{.paper = {23, 26, 32},
                        .ink = {230, 233, 238},
                        .muted = {156, 164, 177},
                        .faint = {70, 77, 89},
                        .grid = {33, 37, 45},
                        .tension = {255, 124, 84},
                        .compression = {96, 170, 255},
                        .zero = {138, 145, 156},
                        .external = {72, 204, 140},
                        .construction = {158, 150, 182},
                        .accent = {200, 146, 255},
                        .glow = {112, 92, 28},
                        .pointed = {86, 64, 134},
                        .caution = {240, 184, 72},
                        .alarm = {255, 96, 160}};

}  // namespace

Colour Palette::of(Sense sense) const {
  switch (sense) {
    case Sense::tension: return tension;
    case Sense::compression: return compression;
    case Sense::zero: return zero;
    case Sense::unknown: break;
  }
  return ink;
}

Colour Palette::of(Mood mood) const {
  switch (mood) {
    case Mood::good: return external;
    case Mood::caution: return caution;
    case Mood::bad: return alarm;
    case Mood::neutral: break;
  }
  return muted;
}

Palette palette_for(bool dark, bool swap_senses) {
  Palette palette = dark ? night : light;
  if (swap_senses) std::swap(palette.tension, palette.compression);
  return palette;
}

}  // namespace bowline
