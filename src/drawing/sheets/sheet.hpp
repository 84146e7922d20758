#pragma once

#include <vector>

#include "analysis/plot.hpp"
#include "drawing/core/scene.hpp"
#include "model/meter.hpp"

namespace bowline {

enum class Paper { a4, a3, letter };
/// Which way up the paper is: whichever lets the diagrams be larger, or as told.
enum class Orientation { best, portrait, landscape };
enum class SheetKind { solution, worksheet, handout, bodies };

struct SheetOptions {
  SheetKind kind = SheetKind::solution;
  Paper paper = Paper::a4;
  Notation notation;
  Showing showing;
  bool swap_senses = false;
  bool continue_table = true;  ///< on further pages, when the first cannot hold it
  bool framed = true;          ///< with a border and a title block
  Orientation orientation = Orientation::best;

  Meter* meter = nullptr;
  bool operator==(const SheetOptions&) const = default;
};

/// One side of paper, in millimetres from its top left corner.
struct Page {
  Vec2 size;
  DisplayList items;
};

/// A graph on a page of its own.
Page plot_page(const Plot& plot, const std::string& title, Paper paper, const Fonts& fonts);

/// The pages of a solution, a worksheet, a handout or the free bodies, with every diagram at a true, round, stated
/// scale. Throws InputError for a handout too long to be of use.
std::vector<Page> make_sheets(const Analysis& analysis, const SheetOptions& options, const Fonts& fonts);

}  // namespace bowline
