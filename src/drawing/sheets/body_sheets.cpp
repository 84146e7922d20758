#include "drawing/diagrams/plot.hpp"
#include "drawing/sheets/sheet_parts.hpp"
#include "drawing/structure/exploded.hpp"
#include "lessons/by_hand/joint_method.hpp"
#include "lessons/by_hand/working.hpp"
#include "lessons/playback/pieces.hpp"
#include "model/input_error.hpp"

namespace bowline {
namespace {

void draw_body_cell(const SheetSource& source, const Scene& scene, BodyId id, const Box& cell, Page& page) {
  const PieceId piece(id.index());
  const auto part = [&](Vec2 from, Vec2 to) {
    const auto at = [&](Vec2 share) { return cell.low + Vec2{share.x * cell.size().x, share.y * cell.size().y}; };
    return Box{at(from), at(to)}.grown(-2.5);
  };
  Canvas canvas = source.canvas(page.size);
  const Stage stage = piece_sums(source.analysis, piece);
  canvas.write(source.label(stage.heading, 13, Face::bold), cell.low + Vec2{4, 5.5}, 0);
  canvas.write(
      {"Forces in " + source.analysis.structure.units.force + ". Not to a stated scale", {canvas.palette().muted}, 9.5},
      {cell.high.x - 4, cell.low.y + 5.5}, 1);
  canvas.line({{cell.low.x, cell.high.y}, cell.high}, source.rule());
  append(page.items, draw_piece(scene, part({0, 0.06}, {0.55, 0.62}), piece));
  append(page.items, draw_piece_polygon(scene, part({0.57, 0.08}, {1, 0.46}), piece));
  const Box sums = part({0.01, 0.62}, {0.55, 1});
  Vec2 corner = sums.low;
  if (!stage.remark.empty())
    corner.y += canvas.paragraph({stage.remark, {canvas.palette().muted}, 9.5}, corner, sums.size().x);
  for (const WorkingLine& line : write_out(source.analysis, source.wording, stage.body))
    corner.y +=
        0.5 + canvas.paragraph(
                  source.label(line.text, 10, line.kind == WorkingLine::Kind::result ? Face::bold : Face::regular),
                  corner, sums.size().x);
  double top = 0.46;
  for (const Plot& plot : body_plots(source.analysis, source.wording, id)) {
    draw_plot(canvas, part({0.55, top}, {1, top + 0.175}).grown(2), plot);
    top += 0.175;
  }
  append(page.items, canvas.finish());
}

}  // namespace

std::vector<Page> make_body_sheets(const SheetSource& source) {
  const auto& bodies = source.analysis.structure.bodies;
  if (source.analysis.assembly.pieces.empty()) throw InputError("only a plane model with bodies can be drawn apart");
  const Progress progress = progress_at(source.lesson, source.lesson.last());
  const Vec2 size = page_sizes(source.options).front();
  const bool halved = size.y > size.x;
  const Box area = drawing_area(size);
  std::vector<Page> pages;
  for (const BodyId id : bodies.ids()) {
    const bool upper = !halved || id.index() % 2 == 0;
    if (upper) pages.push_back({size});
    Box cell = area;
    if (halved) (upper ? cell.high.y : cell.low.y) = area.centre().y;
    draw_body_cell(source, source.scene(progress), id, cell, pages.back());
  }
  return pages;
}

}  // namespace bowline
