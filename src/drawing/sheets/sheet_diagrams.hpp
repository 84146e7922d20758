#pragma once

#include "drawing/sheets/words/sheet_words.hpp"

namespace bowline {

/// Draws a scene in a view.
using SceneDrawer = std::function<DisplayList(const Scene&, const View&)>;

/// A view of the structure, as far as `stage` takes the lesson. That is told afresh for each scale if the diagrams
/// under a beam depend on it. The picture also holds `more`.
SheetDiagram structure_diagram(const SheetSource& source, const StructureView& view,
                               const std::function<Progress(const Lesson&)>& stage, SceneDrawer draw,
                               const Box& more = {});
/// A force diagram that covers `bounds`.
SheetDiagram forces_diagram(const SheetSource& source, const Progress& progress, const Box& bounds, Drawer draw);

/// Chooses the way up, the arrangement and the scales of a page of diagrams and words.
class DiagramPage {
 public:
  /// Any `statement` goes across the top.
  DiagramPage(const SheetSource& source, std::vector<SheetDiagram> diagrams, std::vector<SheetWords> words,
              std::optional<SheetWords> statement = std::nullopt);

  const SheetLayout& layout() const { return layout_; }
  /// The page, and those on which its words go on.
  std::vector<Page> draw();

 private:
  const SheetSource& source_;
  PageLayout diagrams_;
  std::vector<SheetWords> words_;
  SheetLayout layout_;
  Vec2 page_size_;
  std::vector<Box> word_cells_;
};

}  // namespace bowline
