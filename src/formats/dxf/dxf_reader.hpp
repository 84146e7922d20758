#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "geometry/line.hpp"
#include "geometry/vec3.hpp"
#include "model/id.hpp"

namespace bowline {

using InsertionId = Id<struct InsertionTag>;

/// One placed copy of a block.
struct DxfInsertion {
  std::string block;
  std::optional<InsertionId> within;
  std::size_t fills = 0;  ///< its own solids, hatches, leaders and tapered strokes, of which arrowheads are made
};

/// Where in its file an entity comes from.
struct DxfOrigin {
  std::optional<InsertionId> insertion;  ///< the innermost block that holds it
  std::size_t layout = 0;                ///< 0 is model space; each sheet of paper space has its own number and axes

  bool in_block() const { return insertion.has_value(); }
  bool in_paper_space() const { return layout > 0; }
};

struct DxfLine {
  Vec3 from;
  Vec3 to;
  std::string layer;
  DxfOrigin origin;
};

struct DxfText {
  std::string text;  ///< without its formatting
  Vec2 at;
  Vec2 anchor;  ///< where `at` lies in its box: from 0 at the left and the foot to 1 at the right and the top
  double height = 0;
  std::string layer;
  DxfOrigin origin;
};

struct DxfDot {
  Vec2 at;
  std::string layer;
  DxfOrigin origin;
};

/// What a CAD program shows of a drawing, with its blocks expanded, as far as Bowline can use it.
struct DxfDrawing {
  std::string length_unit;                         ///< empty if the file names none
  std::vector<DxfLine> lines;                      ///< each LINE, and each straight piece of a polyline or a spline
  std::vector<DxfText> texts;                      ///< each TEXT, MTEXT and attribute
  std::vector<DxfDot> dots;                        ///< each POINT, and the centre of each CIRCLE
  IdVector<InsertionId, DxfInsertion> insertions;  ///< each after the one that it is within
  std::map<std::string, std::size_t> skipped;      ///< how many of each kind in model space gave no line

  /// How many lines each layer has.
  std::map<std::string, std::size_t> layers() const;
  /// With only what is in model space, or on one sheet of paper space.
  DxfDrawing in_layout(std::size_t layout) const;
};

/// Reads text or binary DXF, from release 12 on. Throws InputError, which names the place.
DxfDrawing parse_dxf(std::string_view bytes);

}  // namespace bowline
