#include "drawing/sheets/sheet_diagrams.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <memory>

#include "drawing/structure/space_diagram.hpp"

namespace bowline {
namespace {

/// Of a page's height.
constexpr double most_for_statement = 0.25;
constexpr double most_symbols_enlarged = 1.3;

}  // namespace

SheetDiagram structure_diagram(const SheetSource& source, const StructureView& view,
                               const std::function<Progress(const Lesson&)>& stage, SceneDrawer draw, const Box& more) {
  const auto scene_of = [&source, view](const Progress& progress) {
    Scene scene = source.scene(progress);
    scene.showing.views = view.views;
    scene.showing.values = scene.showing.values && view.with_values;
    return scene;
  };
  const auto bounds_of_stage = [scene_of, more](const Progress& progress) {
    Box bounds = space_bounds(scene_of(progress));
    bounds.include(more);
    return bounds;
  };
  const auto usual = std::make_shared<const Progress>(stage(source.lesson));
  const Box& structure = source.analysis.structure.bounds;
  const Box bounds = source.is_retold() ? structure : bounds_of_stage(*usual);
  const auto at_scale = [&source, stage, draw = std::move(draw), scene_of, bounds_of_stage, usual](double scale) {
    const auto progress = source.is_retold() ? std::make_shared<const Progress>(stage(source.lesson_at(scale))) : usual;
    DiagramPicture picture = picture_of(bounds_of_stage(*progress), scale,
                                        [&](const View& chosen) { return draw(scene_of(*progress), chosen); });
    if (const auto pole_distance = progress->staging.pole_distance; pole_distance && progress->finished()) {
      picture.remark = fmt::format("  ·  With H = {}, 1 {} of depth is {}", source.wording.force(*pole_distance),
                                   source.lengths.mark_name(),
                                   source.wording.moment(*pole_distance * source.lengths.mark() / scale));
    }
    return picture;
  };
  // The more it has to name, the larger it must be. A beam's also holds its answers.
  const Analysis& analysis = source.analysis;
  const std::size_t things = analysis.structure.joints.size() + (analysis.figure ? analysis.figure->further.size() : 0);
  const double wanted =
      std::clamp(45 * std::sqrt(static_cast<double>(things)), 115.0, 200.0) * (source.is_retold() ? 1.25 : 1);
  const bool has_size = structure.diagonal() > 0;
  return {view.title,
          source.lengths,
          view.to_scale && has_size,
          bounds.size(),
          (has_size ? structure : bounds).diagonal(),
          view.claim * wanted,
          at_scale};
}

SheetDiagram forces_diagram(const SheetSource& source, const Progress& progress, const Box& bounds, Drawer draw) {
  // The more lines it has, the larger it must be to be read.
  const std::size_t lines =
      progress.plate || !source.analysis.figure ? progress.traces.size() : source.analysis.figure->stretches.size();
  const double wanted = std::clamp(24 * std::sqrt(static_cast<double>(lines)), 65.0, 130.0) *
                        (progress.plate && progress.staging.many_polygons ? 1.3 : 1);
  return {"Force diagram",
          source.forces,
          true,
          bounds.size(),
          bounds.diagonal(),
          wanted,
          [bounds, draw = std::move(draw)](double scale) { return picture_of(bounds, scale, draw); }};
}

DiagramPage::DiagramPage(const SheetSource& source, std::vector<SheetDiagram> diagrams, std::vector<SheetWords> words,
                         std::optional<SheetWords> statement)
    : source_(source),
      diagrams_(std::move(diagrams), drawing_area(paper_size(source.options.paper, true)).size().x,
                most_symbols_enlarged, source.style, source.fonts) {
  const std::vector<Vec2> sizes = page_sizes(source.options);
  std::vector<Box> rooms;
  for (const Vec2 size : sizes) {
    Box& room = rooms.emplace_back(drawing_area(size));
    if (statement) room.low.y += std::min(statement->height(room.size().x), most_for_statement * room.size().y);
  }
  if (statement) words_.push_back(std::move(*statement));
  std::vector<std::vector<Vec2>> shapes;
  for (SheetWords& each : words) {
    if (!each.is_done()) shapes.push_back(words_.emplace_back(std::move(each)).shapes());
  }
  layout_ = diagrams_.in(rooms, shapes);
  page_size_ = sizes[layout_.room];
  const Box& room = rooms[layout_.room];
  if (statement) word_cells_.push_back({drawing_area(page_size_).low, {room.high.x, room.low.y}});
  word_cells_.insert(word_cells_.end(), layout_.cells.begin() + std::ssize(layout_.pictures), layout_.cells.end());
}

std::vector<Page> DiagramPage::draw() {
  std::vector<Page> pages{{page_size_, diagrams_.draw(layout_)}};
  Canvas canvas = source_.canvas(page_size_);
  const Box area = drawing_area(page_size_);
  if (const Vec2 corner = layout_.cells[0].low; corner.y > area.low.y)
    canvas.line({corner, {area.high.x, corner.y}}, source_.rule());
  for (std::size_t i = 0; i < words_.size(); ++i) words_[i].draw(canvas, word_cells_[i]);
  append(pages[0].items, canvas.finish());
  continue_overleaf(source_, words_, pages);
  return pages;
}

}  // namespace bowline
