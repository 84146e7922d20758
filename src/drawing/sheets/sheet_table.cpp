#include "drawing/sheets/sheet_table.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "analysis/words/result_table.hpp"
#include "drawing/worksheet/task.hpp"

namespace bowline {
namespace {

constexpr double type_size = 10.5;

/// Where a cell is anchored and how wide it may be, as shares of the column.
struct Cell {
  double at;
  double anchor;
  double width;
};
constexpr std::array<Cell, 4> cells{{{0, 0, 0.27}, {0.28, 0, 0.18}, {0.73, 1, 0.27}, {1, 1, 0.26}}};

/// Where there are no spaces to name, a force's own name takes their room.
Cell name_cell(const SheetSource& source) { return source.analysis.figure ? cells[0] : Cell{0, 0, 0.48}; }

void write_cell(Canvas& canvas, Label label, const Cell& cell, Vec2 left, double width) {
  // Small type is better than a number cut short.
  const double room = cell.width * width;
  if (canvas.width(label) > room) label.size *= std::max(0.98 * room / canvas.width(label), 0.6);
  label.text = canvas.fonts().shortened(label.text, label.face, canvas.px(label.size), room);
  canvas.write(label, left + Vec2{cell.at * width, 0}, cell.anchor);
}

}  // namespace

SheetTable::SheetTable(const SheetSource& source)
    : source_(source), blank_(source.options.kind == SheetKind::worksheet) {
  if (!source.analysis.stands()) return;
  for (const Comparison& row : source.analysis.check.rows) {
    if (!blank_ || is_asked(source.analysis, row)) rows_.push_back(&row);
  }
  mixed_units_ = std::ranges::any_of(
      rows_, [](const Comparison* row) { return row->powers.length != 0 || row->powers.force != 1; });
}

double SheetTable::row_height() const { return (blank_ ? 22 : 16.5) * source_.style.unit; }

double SheetTable::height(std::size_t columns) const {
  const std::size_t rows = (rows_left() + columns - 1) / columns;
  return rows == 0 ? 0 : (static_cast<double>(rows) + 1.01) * row_height();
}

void SheetTable::draw(Canvas& canvas, const Box& box) {
  constexpr double gutter = 6;
  const auto columns = static_cast<std::size_t>(std::max((box.size().x + gutter) / column_width(), 1.0));
  const double pitch = (box.size().x + gutter) / static_cast<double>(columns);
  const auto rows = std::min(static_cast<std::size_t>(std::max(box.size().y / row_height() - 1, 1.0)),
                             (rows_left() + columns - 1) / columns);
  for (std::size_t column = 0; column < columns && rows_left() > 0; ++column) {
    Vec2 corner = box.low + Vec2{pitch * static_cast<double>(column), 0};
    draw_heading(canvas, corner, pitch - gutter);
    for (std::size_t row = 0; row < rows && rows_left() > 0; ++row) {
      corner.y += row_height();
      draw_row(canvas, corner, pitch - gutter, *rows_[next_++]);
    }
  }
}

void SheetTable::draw_heading(Canvas& canvas, Vec2 corner, double width) const {
  std::array<std::string, 4> names{"Force", source_.analysis.figure ? "Spaces" : "", "Graphical", "Numeric"};
  if (blank_) {
    names[2] = mixed_units_ ? "Answer" : source_.analysis.structure.units.force;
    names[3] = mixed_units_ ? "Unit" : source_.analysis.structure.members.empty() ? "" : "T or C";
  }
  for (std::size_t i = 0; i < names.size(); ++i) {
    write_cell(canvas, source_.label(names[i], type_size, Face::bold), cells.at(i), corner + Vec2{0, row_height() / 2},
               width);
  }
  canvas.line({corner + Vec2{0, row_height()}, corner + Vec2{width, row_height()}},
              {{canvas.palette().ink, Layer::sheet}, 0.8});
}

void SheetTable::draw_row(Canvas& canvas, Vec2 corner, double width, const Comparison& comparison) const {
  const ResultRow row = result_row(source_.analysis, source_.wording, comparison);
  const Vec2 left = corner + Vec2{0, row_height() / 2};
  canvas.line({corner + Vec2{0, row_height()}, corner + Vec2{width, row_height()}}, source_.rule(0.4));
  write_cell(canvas, source_.label(row.name, type_size), name_cell(source_), left, width);
  write_cell(canvas, source_.label(row.spaces, type_size), cells[1], left, width);
  if (blank_ && mixed_units_) {
    const std::string unit_name = unit_of(comparison, source_.analysis.structure.units) +
                                  (comparison.aspect == Comparison::Aspect::tension ? ", T or C" : "");
    write_cell(canvas, {unit_name, {canvas.palette().muted, Layer::sheet}, type_size}, cells[3], left, width);
  }
  if (blank_) return;
  const Label drawn{row.note.empty() ? row.graphical : row.note,
                    {canvas.palette().of(row.sense), Layer::sheet},
                    type_size,
                    Face::bold};
  write_cell(canvas, drawn, cells[2], left, width);
  write_cell(canvas, {row.numeric, {canvas.palette().muted, Layer::sheet}, type_size}, cells[3], left, width);
}

}  // namespace bowline
