#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "geometry/line.hpp"

namespace bowline {

struct DxfPoint {
  double x = 0;
  double y = 0;
  double z = 0;
};

struct DxfLine {
  DxfPoint from;
  DxfPoint to;
  std::string layer;
};

struct DxfText {
  std::string text;  ///< without its formatting
  Vec2 at;
  Vec2 anchor;  ///< where `at` lies in its box: from 0 at the left and the foot to 1 at the right and the top
  double height = 0;
  std::string layer;
};

/// What Bowline can use of a drawing's model space.
struct DxfDrawing {
  std::string length_unit;     ///< empty if the file names none
  std::vector<DxfLine> lines;  ///< each LINE, and each straight piece of a polyline
  std::vector<DxfText> texts;
  std::vector<Vec2> dots;                      ///< each POINT, and the centre of each CIRCLE
  std::map<std::string, std::size_t> skipped;  ///< how many of each kind gave no line

  /// How many lines each layer has.
  std::map<std::string, std::size_t> layers() const;
};

/// Reads the text form of DXF, from release 12 on. Throws InputError, beginning with the line.
DxfDrawing parse_dxf(std::string_view bytes);

}  // namespace bowline
