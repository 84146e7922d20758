#include "drawing/sheets/words/sheet_table.hpp"

#include <algorithm>

#include "analysis/words/result_table.hpp"
#include "drawing/worksheet/words/task.hpp"

namespace bowline {
namespace {

/// In nominal pixels.
constexpr double table_type = 10.5;
constexpr double widest_table_cell = 240;
constexpr double answer_blank = 62;
constexpr double between_table_cells = 9;

/// A longer table has its columns sized by a sample.
constexpr std::size_t most_rows_measured = 400;

}  // namespace

SheetTable::SheetTable(const SheetSource& source, bool lettered)
    : source_(source), blank_(source.options.kind == SheetKind::worksheet), lettered_(lettered) {
  if (!source.analysis.stands()) return;
  for (const Comparison& row : source.analysis.check.rows) {
    if (!blank_ || is_asked(source.analysis, row)) rows_.push_back(&row);
  }
  mixed_units_ = std::ranges::any_of(
      rows_, [](const Comparison* row) { return row->powers.length != 0 || row->powers.force != 1; });
  const auto widen = [&](std::size_t column, const Label& label) {
    const double width = source.fonts.width(label.text, label.face, label.size);
    widths_.at(column) = std::max(widths_.at(column), std::min(width, widest_table_cell) * source.style.unit);
  };
  const std::size_t stride = 1 + rows_.size() / most_rows_measured;
  for (std::size_t i = 0; i < rows_.size(); i += stride) {
    const Cells cells = cells_of(*rows_[rows_.size() - 1 - i]);
    for (std::size_t column = 0; column < cells.size(); ++column) {
      if (!cells.at(column).text.empty() && (column != 2 || cells[2].text != "–")) widen(column, cells.at(column));
    }
  }
  if (blank_) widths_[2] = answer_blank * source.style.unit;
  const Cells names = headings();
  for (std::size_t column = 0; column < names.size(); ++column) {
    if (widths_.at(column) > 0 || column == 3) widen(column, names.at(column));
  }
}

SheetTable::Cells SheetTable::headings() const {
  const Structure& structure = source_.analysis.structure;
  const auto bold = [&](std::string text) { return source_.label(std::move(text), table_type, Face::bold); };
  if (!blank_) return {bold("Force"), bold("Spaces"), bold("Graphical"), bold("Numeric")};
  if (mixed_units_) return {bold("Force"), bold("Spaces"), bold("Answer"), bold("Unit")};
  return {bold("Force"), bold("Spaces"), bold(structure.units.force), bold(structure.members.empty() ? "" : "T or C")};
}

SheetTable::Cells SheetTable::cells_of(const Comparison& comparison) const {
  const Palette& palette = source_.style.palette;
  const ResultRow row = result_row(source_.analysis, source_.wording, comparison);
  // A textbook has "Ry at A", but not "Bx on ABC".
  const bool in_words = comparison.aspect == Comparison::Aspect::named && !comparison.force;
  Cells cells{source_.label(in_words ? row.words.whole() : row.name, table_type),
              source_.label(lettered_ ? row.spaces : "", table_type),
              Label{"", {palette.of(row.sense), Layer::sheet}, table_type, Face::bold},
              Label{"", {palette.muted, Layer::sheet}, table_type}};
  if (!blank_) {
    cells[2].text = row.note.empty() ? row.graphical : row.note;
    cells[3].text = row.numeric;
  } else if (mixed_units_) {
    cells[3].text = unit_of(comparison, source_.analysis.structure.units) +
                    (comparison.aspect == Comparison::Aspect::tension ? ", T or C" : "");
  }
  return cells;
}

double SheetTable::column_pitch() const {
  const double between = between_table_cells * source_.style.unit;
  double sum = gutter - between;
  for (const double width : widths_) sum += width > 0 ? width + between : 0;
  return sum;
}

double SheetTable::row_height() const { return (blank_ ? 22 : 15) * source_.style.unit; }

std::size_t SheetTable::runs_in(double width) const {
  // A heading over one row or two is hardly a table.
  const auto fitting = static_cast<std::size_t>(std::max((width + gutter) / column_pitch(), 1.0));
  return std::clamp<std::size_t>((rows_left() + 2) / 3, 1, fitting);
}

double SheetTable::height(double width) const {
  const std::size_t rows = (rows_left() + runs_in(width) - 1) / runs_in(width);
  return rows == 0 ? 0 : static_cast<double>(rows + 1) * row_height();
}

double SheetTable::draw(Canvas& canvas, const Box& box) {
  const double room = (box.high.y - box.low.y) / row_height() - 1;
  if (rows_left() == 0 || room < 1) return 0;
  const double width = box.size().x;
  const auto rows = std::min(static_cast<std::size_t>(room), (rows_left() + runs_in(width) - 1) / runs_in(width));
  const std::size_t runs = std::min(runs_in(width), (rows_left() + rows - 1) / rows);
  const double pitch = std::min((width + gutter) / static_cast<double>(runs), 1.4 * column_pitch());
  for (std::size_t run = 0; run < runs; ++run) {
    Vec2 corner = box.low + Vec2{pitch * static_cast<double>(run), 0};
    draw_row(canvas, corner, pitch - gutter, headings(), {{canvas.palette().ink, Layer::sheet}, 0.8});
    for (std::size_t row = 0; row < rows && rows_left() > 0; ++row) {
      corner.y += row_height();
      draw_row(canvas, corner, pitch - gutter, cells_of(*rows_[next_++]), source_.rule(0.4));
    }
  }
  return static_cast<double>(rows + 1) * row_height();
}

void SheetTable::draw_row(Canvas& canvas, Vec2 corner, double width, Cells cells, const Pen& rule) const {
  canvas.line({corner + Vec2{0, row_height()}, corner + Vec2{width, row_height()}}, rule);
  const double stretch = width / (column_pitch() - gutter);
  Vec2 left = corner + Vec2{0, row_height() / 2};
  for (std::size_t column = 0; column < cells.size(); ++column) {
    const double room = stretch * widths_.at(column);
    if (room == 0) continue;
    Label& label = cells.at(column);
    // Smaller type is better than a number cut short.
    if (canvas.width(label) > room + 0.01)
      label.size = std::max(label.size * room / canvas.width(label), smallest_type);
    label.text = canvas.fonts().shortened(label.text, label.face, canvas.px(label.size), room + 0.01);
    const double anchor = column < 2 ? 0 : 1;
    canvas.write(label, left + Vec2{anchor * room, 0}, anchor);
    left.x += room + stretch * canvas.px(between_table_cells);
  }
}

}  // namespace bowline
