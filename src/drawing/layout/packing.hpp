#pragma once

#include <optional>
#include <span>
#include <vector>

#include "geometry/box.hpp"

namespace bowline {

/// Something that needs an oblong of a page to itself.
struct PageBlock {
  std::vector<Vec2> shapes;  ///< any one of these sizes will hold it
  bool is_drawing = true;    ///< spare room goes to drawings, and not to words
};

/// One of the rooms, cut into a cell for each block.
struct PageCells {
  std::size_t room = 0;
  std::vector<Box> cells;
};

/// Whether straight cuts, each right across what is left, can give every block a cell in one of the rooms. The drawings
/// come first in `blocks`, and are read in that order. The work grows steeply with the blocks: four or five are enough.
bool can_pack(std::span<const PageBlock> blocks, std::span<const Box> rooms);
/// Of all the ways to do it, the one that spreads the spare room most evenly.
std::optional<PageCells> pack(std::span<const PageBlock> blocks, std::span<const Box> rooms);

}  // namespace bowline
