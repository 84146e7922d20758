#include "drawing/free_bodies/free_body_pages.hpp"

#include <fmt/format.h>

#include "drawing/free_bodies/free_body_picture.hpp"
#include "model/text.hpp"

namespace bowline {

std::vector<DisplayList> draw_marked_free_bodies(const SheetSource& source, const FreeBodyMarks& marks,
                                                 const Box& room) {
  const std::size_t count = marks.diagrams.size();
  const std::size_t columns = count > 2 ? 2 : 1;
  const std::size_t rows = std::min<std::size_t>((count + columns - 1) / columns, 3);
  const Vec2 cell{room.size().x / static_cast<double>(columns),
                  (room.size().y - 5) / static_cast<double>(std::max<std::size_t>(rows, 1))};
  std::vector<DisplayList> pages;
  for (std::size_t i = 0; i < count; ++i) {
    const MarkedFreeBody& diagram = marks.diagrams[i];
    const std::size_t place = i % (rows * columns);
    const std::size_t row = place / columns;
    const Vec2 corner =
        room.low + Vec2{cell.x * static_cast<double>(place % columns), cell.y * static_cast<double>(row)};
    const Box box = Box{corner, corner + cell}.grown(-1);
    if (place == 0) {
      Canvas legend(room, source.style, source.fonts);
      legend.write({"Your free-body diagrams. × is an error, a ring is a gap, and a dashed arrow would be right.",
                    {legend.palette().muted, Layer::sheet},
                    10.5},
                   {room.low.x + 1, room.high.y - 2}, 0);
      pages.push_back(legend.finish());
    }
    Canvas canvas(box, source.style, source.fonts);
    canvas.outline(std::array{box.low, Vec2{box.high.x, box.low.y}, box.high, Vec2{box.low.x, box.high.y}},
                   source.rule());
    const std::string name =
        source.fonts.shortened(capitalised(in_words(source.analysis.structure, diagram.isolated)), Face::bold, 1, 14);
    canvas.write(source.label(fmt::format("{}: {} of {}", name, diagram.earned, diagram.worth), 11.5, Face::bold),
                 box.low + Vec2{2.5, 4}, 0);
    const View view =
        free_body_view(source.analysis, diagram.isolated, {box.low + Vec2{0, 4}, box.high}, source.style.unit);
    draw_free_body(canvas, view, source.analysis, diagram.isolated, diagram.arrows, &diagram, corrections_to(diagram));
    append(pages.back(), cropped(canvas.finish(), box.grown(0.5)));
  }
  return pages;
}

}  // namespace bowline
