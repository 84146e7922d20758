#include "drawing/spatial/spatial.hpp"
#include "model/text.hpp"

namespace bowline {

void write_sums(Canvas& canvas, const std::vector<SpatialSums>& all, const Box& room, double size) {
  Vec2 corner = room.low;
  std::size_t left_out = 0;
  const auto write = [&](const std::string& text, Colour colour, Face face) {
    const auto lines = canvas.fonts().wrapped(text, face, canvas.px(size), room.size().x).size();
    // A line is kept for saying that there are more.
    if (left_out > 0 || corner.y + canvas.px(1.4 * size * static_cast<double>(lines + 1) + 11) > room.high.y) {
      ++left_out;
    } else {
      corner.y += canvas.px(3) + canvas.paragraph({text, {colour}, size, face}, corner, room.size().x);
    }
  };
  for (const SpatialSums& sums : all) {
    write(sums.heading, canvas.palette().muted, Face::bold);
    for (const WorkingLine& line : sums.lines)
      write(line.text, canvas.palette().of(line.sense),
            line.kind == WorkingLine::Kind::result ? Face::bold : Face::regular);
    if (left_out == 0) corner.y += canvas.px(8);
  }
  if (left_out > 0)
    canvas.paragraph({"… with no room for " + counted(left_out, "more line"), {canvas.palette().muted}, size}, corner,
                     room.size().x);
}

}  // namespace bowline
