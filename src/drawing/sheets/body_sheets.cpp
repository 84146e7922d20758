#include "drawing/diagrams/plot.hpp"
#include "drawing/layout/page_layout.hpp"
#include "drawing/sheets/sheet_parts.hpp"
#include "drawing/sheets/words/sheet_words.hpp"
#include "drawing/structure/exploded.hpp"
#include "lessons/by_hand/joint_method.hpp"
#include "lessons/by_hand/working.hpp"
#include "lessons/playback/pieces.hpp"
#include "model/input_error.hpp"

namespace bowline {
namespace {

constexpr double body_heading_depth = 9;
constexpr Vec2 least_plot{78, 23};

SheetDiagram to_scale(const char* title, const PrintScale& scales, const Drawable& picture, double wanted) {
  const Box& bounds = picture.bounds;
  return {title, scales, bounds.diagonal() > 0, bounds.size(), bounds.diagonal(), wanted, [picture](double scale) {
            return picture_of(picture.bounds, scale, picture.draw);
          }};
}

/// One body: its free-body diagram, its force polygon, its equations and its internal forces.
class BodyCell {
 public:
  BodyCell(const SheetSource& source, const Scene& scene, BodyId id, double reach)
      : source_(source),
        stage_(piece_sums(source.analysis, PieceId(id.index()))),
        sums_(source),
        plots_(body_plots(source.analysis, source.wording, id)),
        diagrams_(diagrams_of(scene, PieceId(id.index())), reach, 1, source.style, source.fonts) {
    if (!stage_.remark.empty()) sums_.add_paragraph({stage_.remark, {source.style.palette.muted, Layer::sheet}, 9.5});
    for (const WorkingLine& line : write_out(source.analysis, source.wording, stage_.body))
      sums_.add_paragraph(
          source.label(line.text, 10, line.kind == WorkingLine::Kind::result ? Face::bold : Face::regular));
  }

  /// Whether all of it can be read there.
  bool lay_out(const Box& room) {
    room_ = room;
    std::vector<std::vector<Vec2>> blocks{sums_.shapes()};
    const auto count = static_cast<double>(plots_.size());
    if (count > 0) blocks.push_back({{least_plot.x, count * least_plot.y}});
    layout_ = diagrams_.in(std::array{Box{room.low + Vec2{0, body_heading_depth}, room.high}}, blocks);
    return layout_.fits && std::ranges::all_of(layout_.pictures, [](const DiagramPicture& picture) {
             return picture.extent.diagonal() > least_plot.x / 2;
           });
  }

  void draw(std::vector<Page>& pages) {
    Canvas canvas = source_.canvas(pages.back().size);
    const std::string heading = source_.fonts.shortened(stage_.heading, Face::bold, 1, 28);
    canvas.write(source_.label(heading, 13, Face::bold), room_.low + Vec2{cell_padding, body_heading_depth / 2}, 0);
    canvas.write({"Forces in " + source_.analysis.structure.units.force, {canvas.palette().muted, Layer::sheet}, 9.5},
                 {room_.high.x - cell_padding, room_.low.y + body_heading_depth / 2}, 1);
    for (const double level : {room_.low.y + body_heading_depth, room_.high.y})
      canvas.line({{room_.low.x, level}, {room_.high.x, level}}, source_.rule(level == room_.high.y ? 1.6 : 0.7));
    sums_.draw(canvas, layout_.cells[layout_.pictures.size()]);
    const Box& all = layout_.cells.back();
    const double depth = all.size().y / static_cast<double>(std::max<std::size_t>(plots_.size(), 1));
    double top = all.low.y;
    for (const Plot& plot : plots_) {
      draw_plot(canvas, Box{{all.low.x, top}, {all.high.x, top + depth}}.grown(-0.5), plot);
      top += depth;
    }
    append(pages.back().items, diagrams_.draw(layout_));
    append(pages.back().items, canvas.finish());
    continue_overleaf(source_, {&sums_, 1}, pages);
  }

 private:
  std::vector<SheetDiagram> diagrams_of(const Scene& scene, PieceId piece) const {
    std::vector<SheetDiagram> diagrams{to_scale("Free-body diagram", source_.lengths, piece_picture(scene, piece), 90)};
    if (const Drawable polygon = piece_polygon(scene, piece); !polygon.bounds.empty() && polygon.bounds.diagonal() > 0)
      diagrams.push_back(to_scale("Force diagram", source_.forces, polygon, 60));
    return diagrams;
  }

  const SheetSource& source_;
  Stage stage_;
  SheetWords sums_;
  std::vector<Plot> plots_;
  PageLayout diagrams_;
  Box room_;
  SheetLayout layout_;
};

}  // namespace

std::vector<Page> make_body_sheets(const SheetSource& source) {
  const auto& bodies = source.analysis.structure.bodies;
  if (source.analysis.assembly.pieces.empty()) throw InputError("only a plane model with bodies can be drawn apart");
  const Progress progress = progress_at(source.lesson, source.lesson.last());
  const Scene scene = source.scene(progress);
  const Vec2 size = page_sizes(source.options).front();
  const Box area = drawing_area(size);
  const bool halved = size.y > size.x && bodies.size() > 1;
  std::vector<Page> pages;
  bool lower_is_free = false;
  for (const BodyId id : bodies.ids()) {
    reach(source.options.meter, "Drawing the bodies",
          0.6 * static_cast<double>(id.index()) / static_cast<double>(bodies.size()));
    BodyCell cell(source, scene, id, std::max(area.size().x, area.size().y));
    Box half = area;
    (lower_is_free ? half.low.y : half.high.y) = area.centre().y;
    const bool in_half = halved && cell.lay_out(half);
    if (!in_half) cell.lay_out(area);
    if (!in_half || !lower_is_free) pages.push_back({size});
    const std::size_t before = pages.size();
    cell.draw(pages);
    lower_is_free = in_half && !lower_is_free && pages.size() == before;
  }
  return pages;
}

}  // namespace bowline
