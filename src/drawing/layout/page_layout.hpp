#pragma once

#include "drawing/core/canvas.hpp"
#include "drawing/core/fit.hpp"
#include "drawing/layout/packing.hpp"
#include "drawing/layout/print_scale.hpp"

namespace bowline {

/// Between a cell's rules and what it holds, in millimetres.
constexpr double cell_padding = 3;

/// A diagram as it comes out at one scale.
struct DiagramPicture {
  DisplayList items;
  Box extent;  ///< the paper that it needs, labels and symbols included
  View view;
  std::string remark;  ///< that follows the statement of its scale
};

/// `bounds` is what the view must hold, labels and symbols aside.
DiagramPicture picture_of(const Box& bounds, double scale, const Drawer& draw);

/// A diagram whose scale is still to be chosen.
struct SheetDiagram {
  std::string title;  ///< with none, it has no heading
  PrintScale scales;
  bool states_scale = true;
  Vec2 extent;          ///< that it covers at least, in its own units. Of no size where all is symbols, as at one joint
  double size = 0;      ///< of what a reader looks at in it, in its own units
  double wanted = 100;  ///< the size on the paper at which that reads well, in millimetres
  std::function<DiagramPicture(double scale)> draw;
};

/// The diagrams' cells, and then those of the words.
struct SheetLayout : PageCells {
  std::vector<DiagramPicture> pictures;  ///< each in its cell
  bool fits = true;                      ///< or else they are as small as can be, and cut off at their cells
};

/// Chooses the room, the arrangement and the round scales that make some diagrams largest, by drawing and measuring
/// them. The best scales have the least sum of the squares of wanted size over printed size, so that none is starved.
class PageLayout {
 public:
  /// `reach` is the longest side of any room. A diagram that is all symbols is enlarged, by up to `most_enlarged`.
  PageLayout(std::vector<SheetDiagram> diagrams, double reach, double most_enlarged, const Style& style,
             const Fonts& fonts);

  /// `words` has the shapes that each block of words can take.
  SheetLayout in(std::span<const Box> rooms, const std::vector<std::vector<Vec2>>& words = {});
  /// The pictures with their headings, and the rules between the cells.
  DisplayList draw(const SheetLayout& layout) const;

 private:
  /// A diagram at one scale. Until it has been drawn, its shapes leave out its labels.
  struct Trial {
    double scale = 1;
    double enlarged = 1;
    double cost = 0;
    std::vector<Vec2> shapes;
    std::optional<DiagramPicture> picture;
  };
  using Choice = std::vector<Trial*>;

  std::vector<Trial> trials_of(const SheetDiagram& diagram, double reach, double most_enlarged) const;
  std::vector<Choice> choices_best_first();
  void measure(const SheetDiagram& diagram, Trial& trial) const;
  SheetLayout placed(const Choice& choice, PageCells cells) const;

  std::vector<SheetDiagram> diagrams_;
  const Style& style_;
  const Fonts& fonts_;
  std::vector<std::vector<Trial>> trials_;  ///< for each diagram, from the largest
};

}  // namespace bowline
