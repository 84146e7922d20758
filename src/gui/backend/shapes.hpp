#pragma once

#include <array>

#include "drawing/core/display_list.hpp"
#include "gui/backend/glyph_atlas.hpp"

namespace bowline {

/// One instance for shaders/shape.vert.
struct Shape {
  enum class Kind {
    stroke,    ///< from a to b; c is its half width and its dash
    ring,      ///< about a; c is its radius and half width
    triangle,  ///< with a soft edge
    tile,      ///< a triangle with a hard edge, so that neighbours meet without a seam
    glyph      ///< from a, with sides b and c
  };

  std::array<float, 6> abc;
  float kind;
  std::array<float, 4> atlas_box;
  Colour colour;
};

/// Leaves out what lies outside `clip`.
void add_shapes(const DisplayList& list, const Box& clip, const Fonts& fonts, GlyphAtlas& atlas,
                std::vector<Shape>& shapes);

}  // namespace bowline
