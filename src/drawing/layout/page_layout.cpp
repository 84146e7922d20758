#include "drawing/layout/page_layout.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "drawing/core/symbols.hpp"

namespace bowline {
namespace {

/// In millimetres.
constexpr double smallest_diagram = 8;
constexpr double room_for_labels = 32;
constexpr double size_of_symbols = 90;

/// A diagram's title, its scale in words, and its scale as a bar: on one line or, in a narrow cell, on two.
class DiagramHeading {
 public:
  DiagramHeading(const SheetDiagram& diagram, double scale, const std::string& remark, const Style& style,
                 const Fonts& fonts)
      : diagram_(diagram),
        scale_(scale),
        title_{diagram.title, {style.palette.ink, Layer::sheet}, 13, Face::bold},
        words_{diagram.states_scale ? diagram.scales.statement(scale) + remark : "",
               {style.palette.muted, Layer::sheet},
               10.5},
        title_width_(fonts.width(title_.text, title_.face, title_.size * style.unit)),
        words_width_(fonts.width(words_.text, words_.face, words_.size * style.unit)),
        bar_label_width_(fonts.width(" 0.005 " + diagram.scales.unit_name(), Face::regular, 11 * style.unit)) {}

  std::vector<Vec2> shapes_round(Vec2 picture) const {
    const auto shape = [&](double width, double lines) {
      return Vec2{std::max(picture.x, width) + 2 * cell_padding, picture.y + lines * line + 2 * cell_padding};
    };
    if (title_.text.empty()) return {shape(0, 0)};
    if (!diagram_.states_scale) return {shape(title_width_, 1)};
    const double narrow = std::max(title_width_ + bar_width(), words_width_);
    if (picture.x >= one_line_width()) return {shape(0, 1)};
    return {shape(one_line_width(), 1), shape(narrow, 2)};
  }

  /// What is left of a cell for the picture.
  Box room_in(const Box& cell) const {
    Box room = cell.grown(-cell_padding);
    if (!title_.text.empty()) room.low.y += is_one_line(cell) ? line : 2 * line;
    return room;
  }

  void draw(Canvas& canvas, const Box& cell) const {
    if (title_.text.empty()) return;
    const Vec2 at = cell.low + Vec2{cell_padding, cell_padding + 1.3};
    canvas.write(title_, at, 0);
    if (!diagram_.states_scale) return;
    canvas.write(words_, at + (is_one_line(cell) ? Vec2{title_width_ + gap, 0.2} : Vec2{0, line - 0.6}), 0);
    const double right = cell.high.x - cell_padding - bar_label_width_;
    const double bar = std::min(right - at.x - title_width_ - (is_one_line(cell) ? words_width_ + gap : 0) - gap, 26.0);
    draw_scale_bar(canvas, {right - bar, at.y + 0.6}, std::max(bar, 1.0), scale_, diagram_.scales.unit_name());
  }

 private:
  static constexpr double line = 5;
  static constexpr double gap = 3.5;
  static constexpr double shortest_bar = 13;

  double bar_width() const { return gap + shortest_bar + bar_label_width_; }
  double one_line_width() const { return title_width_ + gap + words_width_ + bar_width(); }
  bool is_one_line(const Box& cell) const {
    return !diagram_.states_scale || cell.size().x + 0.01 >= one_line_width() + 2 * cell_padding;
  }

  const SheetDiagram& diagram_;
  double scale_;
  Label title_;
  Label words_;
  double title_width_;
  double words_width_;
  double bar_label_width_;
};

}  // namespace

DiagramPicture picture_of(const Box& bounds, double scale, const Drawer& draw) {
  const Vec2 half = scale / 2 * bounds.size();
  // Square, as the arrows of a system of forces are sized by the frame's shorter side.
  const View view{Box{{}, {}}.grown(std::max({half.x, half.y, bounds.diagonal() > 0 ? 8.0 : 24.0}) + room_for_labels),
                  bounds.centre(), scale};
  DiagramPicture picture{draw(view), {-half, half}, view};
  picture.extent.include(bounds_of(picture.items));
  return picture;
}

PageLayout::PageLayout(std::vector<SheetDiagram> diagrams, double reach, double most_enlarged, const Style& style,
                       const Fonts& fonts)
    : diagrams_(std::move(diagrams)), style_(style), fonts_(fonts) {
  for (SheetDiagram& diagram : diagrams_) {
    diagram.states_scale = diagram.states_scale && diagram.extent != Vec2{};
    trials_.push_back(trials_of(diagram, reach, most_enlarged));
  }
}

std::vector<PageLayout::Trial> PageLayout::trials_of(const SheetDiagram& diagram, double reach,
                                                     double most_enlarged) const {
  std::vector<Trial> trials;
  const auto add = [&](double scale, double enlarged, double size) {
    trials.push_back({scale, enlarged, std::pow(diagram.wanted / size, 2),
                      DiagramHeading(diagram, scale, "", style_, fonts_).shapes_round(scale * diagram.extent)});
  };
  const double longest = std::max(diagram.extent.x, diagram.extent.y);
  if (!std::isnormal(longest)) {
    for (const double share : {1.0, 0.5, 0.0}) {
      const double enlarged = std::lerp(1, most_enlarged, share);
      if (trials.empty() || enlarged < trials.back().enlarged) add(1, enlarged, enlarged * size_of_symbols);
    }
    return trials;
  }
  double scale = diagram.scales.settle(reach / longest);
  do {
    add(scale, 1, scale * diagram.size);
    scale = diagram.scales.settle(0.99 * scale);
  } while (scale * longest > smallest_diagram && scale < trials.back().scale);
  return trials;
}

std::vector<PageLayout::Choice> PageLayout::choices_best_first() {
  std::vector<std::pair<double, Choice>> costed{{}};
  for (std::vector<Trial>& trials : trials_) {
    std::vector<std::pair<double, Choice>> longer;
    for (const auto& [cost, choice] : costed) {
      for (Trial& trial : trials) longer.emplace_back(cost + trial.cost, choice).second.push_back(&trial);
    }
    costed = std::move(longer);
  }
  std::stable_sort(costed.begin(), costed.end(), [](const auto& a, const auto& b) { return a.first < b.first; });
  std::vector<Choice> choices;
  for (auto& entry : costed) choices.push_back(std::move(entry.second));
  return choices;
}

void PageLayout::measure(const SheetDiagram& diagram, Trial& trial) const {
  DiagramPicture picture = diagram.draw(trial.scale);
  picture.items = transformed(std::move(picture.items), trial.enlarged, {});
  picture.extent = {trial.enlarged * picture.extent.low, trial.enlarged * picture.extent.high};
  trial.shapes =
      DiagramHeading(diagram, trial.scale, picture.remark, style_, fonts_).shapes_round(picture.extent.size());
  trial.picture = std::move(picture);
}

SheetLayout PageLayout::in(std::span<const Box> rooms, const std::vector<std::vector<Vec2>>& words) {
  std::vector<PageBlock> blocks(diagrams_.size());
  for (const std::vector<Vec2>& shapes : words) blocks.push_back({shapes, false});
  // Drawing is the slow part, so a diagram is drawn only at a scale that would serve if it had no labels.
  const auto fits = [&](const Choice& choice, std::span<const Box> within) {
    for (std::size_t i = 0; i < choice.size(); ++i) blocks[i].shapes = choice[i]->shapes;
    if (!can_pack(blocks, within)) return false;
    for (std::size_t i = 0; i < choice.size(); ++i) {
      if (choice[i]->picture) continue;
      measure(diagrams_[i], *choice[i]);
      blocks[i].shapes = choice[i]->shapes;
      if (!can_pack(blocks, within)) return false;
    }
    return true;
  };
  const std::vector<Choice> choices = choices_best_first();
  for (const Choice& choice : choices) {
    if (fits(choice, rooms)) return placed(choice, *pack(blocks, rooms));
  }
  // Nothing fits, so the first room is cut in the proportions of a larger one that would do.
  const Box& room = rooms[0];
  PageCells cells{0, std::vector<Box>(blocks.size(), room)};
  for (int doublings = 0; doublings < 64; ++doublings) {
    const double growth = 1 + 0.05 * std::pow(2, doublings);
    const std::array larger{Box{{}, growth * room.size()}};
    if (!fits(choices.back(), larger)) continue;
    cells = *pack(blocks, larger);
    for (Box& cell : cells.cells) cell = {room.low + cell.low / growth, room.low + cell.high / growth};
    break;
  }
  SheetLayout layout = placed(choices.back(), std::move(cells));
  layout.fits = false;
  return layout;
}

SheetLayout PageLayout::placed(const Choice& choice, PageCells cells) const {
  SheetLayout layout{std::move(cells)};
  for (std::size_t i = 0; i < choice.size(); ++i) {
    DiagramPicture picture = choice[i]->picture.value_or(DiagramPicture{});
    const Box room =
        DiagramHeading(diagrams_[i], choice[i]->scale, picture.remark, style_, fonts_).room_in(layout.cells[i]);
    const Vec2 shift = midpoint(room.low, room.high) - picture.extent.centre();
    picture.items = cropped(transformed(std::move(picture.items), 1, shift), layout.cells[i]);
    for (Box* box : {&picture.extent, &picture.view.frame}) *box = {box->low + shift, box->high + shift};
    layout.pictures.push_back(std::move(picture));
  }
  return layout;
}

DisplayList PageLayout::draw(const SheetLayout& layout) const {
  Box room;
  for (const Box& cell : layout.cells) room.include(cell);
  Canvas canvas(room, style_, fonts_);
  const Pen rule{{style_.palette.faint, Layer::sheet}, 0.7};
  for (const Box& cell : layout.cells) {
    if (cell.low.x > room.low.x) canvas.line({cell.low, {cell.low.x, cell.high.y}}, rule);
    if (cell.low.y > room.low.y) canvas.line({cell.low, {cell.high.x, cell.low.y}}, rule);
  }
  DisplayList list;
  for (std::size_t i = 0; i < diagrams_.size(); ++i) {
    const DiagramPicture& picture = layout.pictures[i];
    DiagramHeading(diagrams_[i], picture.view.scale, picture.remark, style_, fonts_).draw(canvas, layout.cells[i]);
    append(list, picture.items);
  }
  append(list, canvas.finish());
  return list;
}

}  // namespace bowline
