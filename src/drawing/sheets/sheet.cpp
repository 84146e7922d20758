#include "drawing/sheets/sheet.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "analysis/words/machines.hpp"
#include "drawing/core/symbols.hpp"
#include "drawing/diagrams/force_diagram.hpp"
#include "drawing/sheets/sheet_table.hpp"
#include "drawing/spatial/spatial.hpp"
#include "drawing/structure/space_diagram.hpp"
#include "drawing/worksheet/worksheet.hpp"
#include "kinds/kinds.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

constexpr double padding = 4;
constexpr double heading_height = 8;

struct Layout {
  Vec2 page_size;
  Box space;
  Box forces;
  Box table;
  Box words;
};

/// A solution or a worksheet. Both are laid out round the finished diagrams, so that the worksheet's blank
/// is known to hold the answer at the stated scale.
class MainSheet {
 public:
  explicit MainSheet(const SheetSource& source)
      : source_(source),
        finished_(progress_at(source.lesson, source.lesson.last(),
                              source.options.kind == SheetKind::worksheet || source.options.showing.funicular)),
        space_bounds_(space_bounds(source.scene(finished_))),
        force_bounds_(force_bounds(source.scene(finished_))),
        table_(source) {
    if (source.options.kind == SheetKind::worksheet) worksheet_.emplace(source, finished_);
  }

  std::vector<Page> make() {
    Layout layout = best_layout();
    while (worksheet_ && !worksheet_->fit(room_in(layout.space), space_bounds_)) layout = best_layout();
    Canvas canvas = source_.canvas(layout.page_size);
    std::vector<Page> pages{{layout.page_size}};
    Statement* words = worksheet_ ? &worksheet_->statement(layout.words.size().x) : nullptr;
    if (words != nullptr) draw_words(canvas, *words, layout.words);
    draw_space(canvas, layout.space, pages[0]);
    draw_forces(canvas, layout.forces, pages[0]);
    if (!layout.table.empty()) table_.draw(canvas, layout.table.grown(-padding));
    if (table_.rows_left() > 0) {
      canvas.write(source_.label(fmt::format("{} {}", counted(table_.rows_left(), "more row"), where_continued()), 9),
                   layout.table.high - Vec2{padding, 2.2}, 1);
    }
    append(pages[0].items, canvas.finish());
    while (source_.options.continue_table && (table_.rows_left() > 0 || (words != nullptr && !words->is_done()))) {
      Canvas next = source_.canvas(layout.page_size);
      Box room = drawing_area(layout.page_size).grown(-padding);
      if (words != nullptr && !words->is_done()) room.low.y += words->draw(next, room) + padding;
      if (room.size().y > 5 * padding) table_.draw(next, room);
      pages.push_back({layout.page_size, next.finish()});
    }
    return pages;
  }

 private:
  static Box room_in(const Box& cell) { return Box{cell.low + Vec2{0, heading_height}, cell.high}.grown(-padding); }

  /// How long a diagram's diagonal would be on the paper, with a guess at the room that its labels take.
  static double printed_size(const Box& cell, const Box& bounds, const PrintScale& scale, double labels) {
    const Vec2 room = room_in(cell).size() - Vec2{0.8 * labels, labels};
    if (room.x <= 0 || room.y <= 0) return 0;
    if (bounds.diagonal() == 0) return std::min({room.x, room.y, 90.0});
    const double most = 1 / std::max(bounds.size().x / room.x, bounds.size().y / room.y);
    return (0.9 * scale.settle(most) + 0.1 * most) * bounds.diagonal();
  }

  Layout layout_for(bool landscape, bool table_beside, bool stacked, double share) {
    Layout layout{paper_size(source_.options.paper, landscape)};
    Box rest = drawing_area(layout.page_size);
    if (worksheet_) {
      layout.words = rest.grown(-padding);
      const double height = std::min(worksheet_->statement(layout.words.size().x).height(), 0.25 * rest.size().y);
      layout.words.low.y -= padding / 2;
      layout.words.high.y = layout.words.low.y + height;
      rest.low.y = layout.words.high.y + padding / 2;
    }
    if (table_.rows_left() > 0) {
      layout.table = rest;
      if (table_beside) {
        rest.high.x = layout.table.low.x = rest.high.x - table_.column_width() - 2 * padding;
      } else {
        const auto columns = static_cast<std::size_t>((rest.size().x - 2) / table_.column_width());
        rest.high.y = layout.table.low.y =
            rest.high.y - std::min(table_.height(columns) + 2 * padding, 0.3 * rest.size().y);
      }
    }
    layout.space = layout.forces = rest;
    const Vec2 split = lerp(rest.low, rest.high, share);
    if (stacked) {
      layout.space.high.y = layout.forces.low.y = split.y;
    } else {
      layout.space.high.x = layout.forces.low.x = split.x;
    }
    return layout;
  }

  Layout best_layout() {
    Layout best;
    double most = -1;
    // A beam's space diagram holds its answers too, and a spatial one has three views.
    const bool beam = source_.analysis.one_run;
    const double stress = beam || source_.analysis.structure.spatial ? 3 : 1.5;
    for (const auto& [landscape, table_beside] : {std::pair(true, true), {true, false}, {false, false}}) {
      if (landscape && !table_beside && table_.rows_left() > 24) continue;
      for (const bool stacked : {false, true}) {
        for (int twentieths = 6; twentieths <= (beam ? 15 : 14); ++twentieths) {
          const Layout layout = layout_for(landscape, table_beside, stacked, twentieths / 20.0);
          // A student's figure may be wider than Bowline's.
          if (worksheet_ && layout.forces.size().x <= 80) continue;
          const double space =
              printed_size(layout.space, space_bounds_, source_.lengths, (beam ? 100 : 160) * source_.style.unit);
          const double merit = std::pow(space, worksheet_ ? std::max(stress, 2.5) : stress) *
                               printed_size(layout.forces, force_bounds_, source_.forces,
                                            (finished_.plate ? 170 : 50) * source_.style.unit);
          if (merit <= most) continue;
          most = merit;
          best = layout;
        }
      }
    }
    return best;
  }

  void draw_heading(Canvas& canvas, const Box& cell, const char* name, const PrintScale& scale,
                    std::optional<double> value) const {
    const Vec2 at = cell.low + Vec2{padding, 5.5};
    canvas.write(source_.label(name, 13, Face::bold), at, 0);
    const Box area = drawing_area(cell.high + Vec2{1e3, 1e3});
    if (cell.low.x > area.low.x) canvas.line({cell.low, {cell.low.x, cell.high.y}}, source_.rule());
    if (cell.low.y > area.low.y) canvas.line({cell.low, {cell.high.x, cell.low.y}}, source_.rule());
    if (!value) return;
    canvas.write({scale.statement(*value), {canvas.palette().muted, Layer::sheet}, 10.5}, at + Vec2{0, 4.6}, 0);
    draw_scale_bar(canvas, {cell.high.x - 44, cell.size().x > 80 ? at.y + 0.5 : cell.high.y - 2}, 26, *value,
                   scale.unit_name());
  }

  std::string where_continued() const {
    return source_.options.continue_table ? "overleaf" : "in the PDF of this sheet";
  }

  void draw_words(Canvas& canvas, Statement& words, Box box) const {
    const double rule = box.high.y + padding / 2;
    canvas.line({{box.low.x - padding, rule}, {box.high.x + padding, rule}}, source_.rule());
    if (words.height() > box.size().y + words.leading() / 2) {
      box.high.y -= words.leading();
      canvas.write(source_.label("Continued " + where_continued(), 9), box.high + Vec2{0, words.leading() / 2}, 1);
    }
    words.draw(canvas, box);
  }

  void draw_space(Canvas& canvas, const Box& cell, Page& page) const {
    const Scene scene = source_.scene(finished_);
    const auto draw = [&](const View& trial) { return draw_space_diagram(scene, trial); };
    const View view = worksheet_ ? worksheet_->view() : print_view(room_in(cell), space_bounds_, draw, source_.lengths);
    draw_heading(canvas, cell, "Space diagram", source_.lengths,
                 source_.analysis.structure.bounds.diagonal() > 0 ? std::optional(view.scale) : std::nullopt);
    if (!worksheet_) append(page.items, draw_motion(scene, view, 1));
    append(page.items, worksheet_ ? worksheet_->picture() : draw(view));
  }

  void draw_forces(Canvas& canvas, const Box& cell, Page& page) const {
    const Scene scene = source_.scene(finished_);
    Box room = room_in(cell);
    if (force_bounds_.empty()) {
      draw_heading(canvas, cell, source_.analysis.structure.spatial ? "Calculation" : "Force diagram", source_.forces,
                   std::nullopt);
      if (worksheet_) return;
      room.low.y += canvas.paragraph(source_.label(remarks(true), 11), room.low, room.size().x) + 2;
      if (source_.analysis.structure.spatial)
        write_sums(canvas, spatial_sums(source_.analysis, source_.wording), room, 10);
      return;
    }
    if (const std::string text = remarks(false); !worksheet_ && !text.empty())
      room.low.y += canvas.paragraph(source_.label(text, 10), room.low + Vec2{0, 1}, room.size().x) + 2;
    const auto draw = [&](const View& trial) { return draw_force_diagram(scene, trial); };
    const View view = print_view(room, force_bounds_, draw, source_.forces);
    draw_heading(canvas, cell, "Force diagram", source_.forces, view.scale);
    worksheet_ ? worksheet_->mark_start(canvas, view) : append(page.items, draw(view));
  }

  /// A determinate truss needs no words beside its diagram.
  std::string remarks(bool always) const {
    Explanation explanation = explain(source_.analysis, source_.wording);
    if (!always && !source_.analysis.graphical.resultant &&
        source_.analysis.numeric.classification.verdict() == Verdict::determinate)
      explanation.sentences = machine_sentences(source_.analysis, source_.wording);
    explanation.sentences.insert(explanation.sentences.end(), explanation.warnings.begin(), explanation.warnings.end());
    return fmt::format("{}", fmt::join(explanation.sentences, " "));
  }

  const SheetSource& source_;
  Progress finished_;
  Box space_bounds_;
  Box force_bounds_;
  SheetTable table_;
  std::optional<Worksheet> worksheet_;
};

}  // namespace

std::vector<Page> make_sheets(const Analysis& analysis, const SheetOptions& options, const Fonts& fonts) {
  reach(options.meter, "Laying out the sheet", 0.05);
  SheetOptions printed = options;
  printed.showing.views = Views::all;
  const SheetSource source(analysis, printed, fonts);
  std::vector<Page> pages = options.kind == SheetKind::handout  ? make_handout(source)
                            : options.kind == SheetKind::bodies ? make_body_sheets(source)
                                                                : MainSheet(source).make();
  frame_pages(source, pages);
  return pages;
}

}  // namespace bowline
