#include "drawing/sheets/words/sheet_words.hpp"

#include <algorithm>
#include <utility>

#include "model/text.hpp"

namespace bowline {
namespace {

/// Shares of a page: the most that words may take so as to be whole, and what they take if they cannot be.
constexpr double most_for_whole_words = 0.4;
constexpr double share_for_cut_words = 0.2;
/// In millimetres.
constexpr double gap_before_table = 2;
constexpr double note_height = 3.5;
constexpr double narrowest_paragraph = 62;

}  // namespace

void SheetWords::add_paragraph(Label text, std::string heading) {
  if (text.text.empty()) return;
  has_headings_ = has_headings_ || !heading.empty();
  entries_.push_back({std::move(heading), std::move(text)});
}

void SheetWords::add_list(std::vector<std::string> cells, std::string heading) {
  has_headings_ = true;
  entries_.push_back({std::move(heading), source_.label("", 11), std::move(cells)});
}

double SheetWords::indent() const { return has_headings_ ? 50 * source_.style.unit : 0; }

std::vector<SheetWords::Row> SheetWords::rows_for(double width) const {
  std::vector<Row> rows;
  const double measure = width - indent();
  for (const Entry& entry : entries_) {
    const double size = entry.text.size * source_.style.unit;
    std::string heading = entry.heading;
    const auto add_row = [&](std::string line) -> Row& {
      return rows.emplace_back(
          Row{{std::exchange(heading, ""), {std::move(line), entry.text.ink, entry.text.size, entry.text.face}}});
    };
    const auto add_lines = [&](const std::string& text) {
      for (std::string& line : source_.fonts.wrapped(text, entry.text.face, size, measure)) add_row(std::move(line));
    };
    if (!entry.text.text.empty()) add_lines(entry.text.text);
    double pitch = size;
    for (const std::string& cell : entry.cells)
      pitch = std::max(pitch, source_.fonts.width(cell, entry.text.face, size) + 2 * size);
    const auto columns = static_cast<std::size_t>(std::max(measure / pitch, 0.0));
    for (std::size_t i = 0; i < entry.cells.size(); ++i) {
      if (columns == 0) {
        add_lines(entry.cells[i]);
        continue;
      }
      if (i % columns == 0) add_row("").pitch = pitch;
      rows.back().entry.cells.push_back(entry.cells[i]);
    }
  }
  return rows;
}

double SheetWords::height(double width) const {
  double sum = 0;
  for (const Row& row : rows_for(width - 2 * cell_padding)) sum += leading(row);
  if (table_ && table_->rows_left() > 0)
    sum += (sum > 0 ? gap_before_table : 0) + table_->height(width - 2 * cell_padding);
  return sum + 2 * cell_padding + 0.01;
}

std::vector<Vec2> SheetWords::shapes() const {
  std::vector<double> widths;
  std::vector<Vec2> cut;
  Vec2 page;
  for (const Vec2 size : page_sizes(source_.options)) {
    page = drawing_area(size).size();
    widths.push_back(page.x);
    cut.push_back({page.x, share_for_cut_words * page.y});
  }
  const double column = table_ && table_->rows_left() > 0 ? table_->column_pitch() : narrowest_paragraph / 2;
  for (int columns = 1; columns * column < page.x; ++columns) {
    if (entries_.empty() || (columns + 0.4) * column >= narrowest_paragraph)
      widths.push_back(columns * column - SheetTable::gutter + 2 * cell_padding + 0.01);
  }
  std::sort(widths.begin(), widths.end());
  std::vector<Vec2> whole;
  bool is_modest = false;
  for (const double width : widths) {
    const Vec2 shape{width, height(width)};
    if (!whole.empty() && shape.y >= whole.back().y) continue;
    whole.push_back(shape);
    is_modest = is_modest || (shape.x * shape.y <= most_for_whole_words * page.x * page.y && shape.y < page.y / 1.5);
  }
  return is_modest ? whole : cut;
}

void SheetWords::draw(Canvas& canvas, const Box& cell) {
  Box room = cell.grown(-cell_padding);
  if (height(cell.size().x) > cell.size().y + 0.005) room.high.y -= note_height;
  go_on(canvas, room);
  if (is_done()) return;
  const std::string what = next_ < rows_.size() ? "Continued" : counted(table_->rows_left(), "more row");
  canvas.write(source_.label(what + (source_.options.continue_table ? " overleaf" : " in the PDF of this sheet"), 9.5),
               cell.high - Vec2{cell_padding, cell_padding + 1}, 1);
}

void SheetWords::go_on(Canvas& canvas, Box& room) {
  if (!entries_.empty()) rows_ = rows_for(room.size().x + 0.001);
  entries_.clear();
  const double top = room.low.y;
  for (; next_ < rows_.size(); ++next_) {
    const Row& row = rows_[next_];
    if (room.low.y + leading(row) > room.high.y) return;
    Label label = row.entry.text;
    Vec2 at = room.low + Vec2{0, 0.7 * canvas.px(label.size)};
    canvas.write(source_.label(row.entry.heading, label.size, Face::bold), at, 0);
    canvas.paragraph(label, room.low + Vec2{indent(), 0}, HUGE_VAL);
    at.x += indent();
    for (const std::string& cell : row.entry.cells) {
      label.text = cell;
      canvas.write(label, at, 0);
      at.x += row.pitch;
    }
    room.low.y += leading(row);
  }
  if (room.low.y > top) room.low.y += gap_before_table;
  if (table_) room.low.y += table_->draw(canvas, room);
}

void continue_overleaf(const SheetSource& source, std::span<SheetWords> words, std::vector<Page>& pages) {
  const Vec2 size = pages.back().size;
  const auto all_done = [&] { return std::ranges::all_of(words, &SheetWords::is_done); };
  while (source.options.continue_table && !all_done()) {
    Canvas canvas = source.canvas(size);
    Box room = drawing_area(size).grown(-cell_padding);
    for (SheetWords& each : words) {
      each.go_on(canvas, room);
      if (!each.is_done()) break;
    }
    pages.push_back({size, canvas.finish()});
  }
}

}  // namespace bowline
