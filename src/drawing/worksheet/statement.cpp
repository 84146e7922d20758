#include "drawing/worksheet/statement.hpp"

#include <algorithm>

#include "geometry/tolerances.hpp"

namespace bowline {
namespace {

constexpr double statement_type = 11.5;

}  // namespace

double Statement::leading() const { return 1.45 * statement_type * source_.style.unit; }
double Statement::indent() const { return 50 * source_.style.unit; }

void Statement::add_paragraph(const std::string& heading, const std::string& text) {
  if (text.empty()) return;
  const std::size_t first = rows_.size();
  for (std::string& line :
       source_.fonts.wrapped(text, Face::regular, statement_type * source_.style.unit, width_ - indent()))
    rows_.push_back({rows_.size() == first ? heading : "", {std::move(line)}});
}

void Statement::add_table(const std::string& heading, const std::vector<std::string>& cells) {
  const double size = statement_type * source_.style.unit;
  double pitch = 0;
  for (const std::string& cell : cells)
    pitch = std::max(pitch, source_.fonts.width(cell, Face::regular, size) + 2 * size);
  const auto columns = static_cast<std::size_t>((width_ - indent()) / std::max(pitch, size));
  for (std::size_t i = 0; i < cells.size(); ++i) {
    if (columns == 0) {
      add_paragraph(i == 0 ? heading : "", cells[i]);
      continue;
    }
    if (i % columns == 0) rows_.push_back({i == 0 ? heading : "", {}, pitch});
    rows_.back().cells.push_back(cells[i]);
  }
}

double Statement::draw(Canvas& canvas, const Box& box) {
  double taken = 0;
  for (; !is_done() && taken + leading() <= box.size().y * (1 + tolerances::invisible); taken += leading()) {
    const Row& row = rows_[next_++];
    Vec2 at = box.low + Vec2{0, taken + leading() / 2};
    canvas.write(source_.label(row.heading, statement_type, Face::bold), at, 0);
    at.x += indent();
    for (const std::string& cell : row.cells) {
      canvas.write(source_.label(cell, statement_type), at, 0);
      at.x += row.pitch;
    }
  }
  return taken;
}

}  // namespace bowline
