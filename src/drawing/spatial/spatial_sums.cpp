#include "drawing/spatial/spatial.hpp"

namespace bowline {

void write_sums(Canvas& canvas, const std::vector<SpatialSums>& all, const Box& room, double size) {
  Vec2 corner = room.low;
  const auto write = [&](const std::string& text, Colour colour, Face face) {
    if (corner.y + canvas.px(3 * size) < room.high.y)
      corner.y += canvas.px(3) + canvas.paragraph({text, {colour}, size, face}, corner, room.size().x);
  };
  for (const SpatialSums& sums : all) {
    write(sums.heading, canvas.palette().muted, Face::bold);
    for (const WorkingLine& line : sums.lines)
      write(line.text, canvas.palette().of(line.sense),
            line.kind == WorkingLine::Kind::result ? Face::bold : Face::regular);
    corner.y += canvas.px(8);
  }
}

}  // namespace bowline
