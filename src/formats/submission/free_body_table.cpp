#include "formats/submission/free_body_table.hpp"

#include <fmt/format.h>

#include <set>

#include "formats/table/table_layout.hpp"
#include "formats/text_file.hpp"
#include "marking/free_bodies/arrow_label.hpp"
#include "marking/free_bodies/isolated.hpp"
#include "marking/written_value.hpp"
#include "model/input_error.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

constexpr std::size_t most_arrow_rows = 2000;

/// A cell without the full stop that some put after everything.
std::string word_in(const CsvRow& row, std::optional<std::size_t> column) {
  std::string cell = cell_of(row, column);
  if (cell.ends_with('.')) cell.pop_back();
  return cell;
}

struct ArrowColumns {
  std::optional<std::size_t> of, at, x, y, direction, name, size;
  std::string size_unit;
};

std::optional<ArrowColumns> arrow_columns_in(const CsvRow& row) {
  ArrowColumns columns;
  for (std::size_t i = 0; i < row.cells.size(); ++i) {
    const std::string& cell = row.cells[i];
    const std::size_t bracket = std::min(cell.find_first_of("(["), cell.size());
    const std::string heading = plain_name(cell.substr(0, bracket));
    const auto take = [&](std::optional<std::size_t>& column, std::string_view headings) {
      if (!column && is_among(heading, headings)) column = i;
    };
    take(columns.of, "freebody freebodies freebodydiagram fbd fbdof isolated");
    take(columns.at, "at point place joint where location");
    take(columns.x, "x");
    take(columns.y, "y");
    take(columns.direction, "direction angle sense arrow dir");
    take(columns.name, "label name force symbol");
    take(columns.size, "size magnitude value");
    if (columns.size == i && bracket + 2 < cell.size())
      columns.size_unit = cell.substr(bracket + 1, cell.size() - bracket - 2);
  }
  return columns.of && columns.direction ? std::optional(columns) : std::nullopt;
}

class ArrowRowReader {
 public:
  ArrowRowReader(const Structure& structure, ArrowColumns columns)
      : structure_(structure), columns_(std::move(columns)) {}

  /// Throws InputError.
  DraftArrow arrow(const CsvRow& row, const Isolated& isolated) const {
    DraftArrow arrow;
    const std::string direction = word_in(row, columns_.direction);
    const StatedSense sense = sense_of_word(direction).value_or(StatedSense::none);
    const bool couple = sense == StatedSense::clockwise || sense == StatedSense::anticlockwise;
    const auto place = place_of(row);
    if (!place && !couple && bounds_of(structure_, isolated).diagonal() > 0)
      throw InputError("it does not say where the force acts");
    arrow.at = place.value_or(bounds_of(structure_, isolated).centre());
    if (couple) {
      arrow.kind = sense == StatedSense::clockwise ? DraftArrow::Kind::clockwise : DraftArrow::Kind::anticlockwise;
    } else if (direction == "?" || is_among(lower_case(direction), "unknown any θ theta α φ")) {
      arrow.kind = DraftArrow::Kind::force_at_unknown_angle;
      arrow.angle = 60;
    } else {
      arrow.angle = angle_of_cell(direction, sense, arrow.at);
    }
    std::string size = cell_of(row, columns_.size);
    if (is_no_answer(size)) size.clear();
    if (const auto number = number_at_start(size);
        number && number->rest.empty() && !couple && !columns_.size_unit.empty())
      size += " " + columns_.size_unit;
    const std::string name = cell_of(row, columns_.name);
    arrow.label = name.empty() || size.empty() ? name + size : name + " = " + size;
    return arrow;
  }

 private:
  static std::optional<double> plain_number(std::string_view cell, std::string_view units) {
    const auto number = number_at_start(cell);
    if (!number || !(number->rest.empty() || is_among(lower_case(number->rest), units))) return std::nullopt;
    const bool comma = std::ranges::count(number->digits, ',') == 1 && number->digits.find('.') == std::string::npos;
    return number->value(comma ? DecimalMark::comma : DecimalMark::point);
  }

  /// "A-B", "A to B", or "AB" where that is two names.
  std::optional<Segment> joints_in(const std::string& text) const {
    for (std::size_t cut = 1; cut < text.size() && text.size() < 80; ++cut) {
      for (const std::string_view between : {"-", "–", " to ", "→", ""}) {
        if (!std::string_view(text).substr(cut).starts_with(between)) continue;
        const auto from = joint_called(structure_, trimmed(std::string_view(text).substr(0, cut)));
        const auto to = from ? joint_called(structure_, trimmed(std::string_view(text).substr(cut + between.size())))
                             : std::nullopt;
        if (to && from != to) return Segment{structure_.joints[*from].at, structure_.joints[*to].at};
      }
    }
    return std::nullopt;
  }

  static std::optional<std::string> after(const std::string& text, std::initializer_list<std::string_view> starts) {
    for (const std::string_view start : starts) {
      if (lower_case(text).starts_with(start)) return std::string(trimmed(std::string_view(text).substr(start.size())));
    }
    return std::nullopt;
  }

  std::optional<Vec2> place_of(const CsvRow& row) const {
    const std::string at = word_in(row, columns_.at);
    if (const auto joint = joint_called(structure_, after(at, {"joint ", "at "}).value_or(at)))
      return structure_.joints[*joint].at;
    const std::string x = cell_of(row, columns_.x);
    const std::string y = cell_of(row, columns_.y);
    if (!x.empty() || !y.empty()) {
      const std::string unit = lower_case(structure_.units.length);
      const auto across = plain_number(x, unit);
      const auto up = y.empty() && structure_.bounds.size().y == 0 ? structure_.bounds.low.y : plain_number(y, unit);
      if (!across || !up) throw InputError(fmt::format("“{}” and “{}” are not an x and a y", excerpt(x), excerpt(y)));
      return Vec2{*across, *up};
    }
    if (const auto line = joints_in(after(at, {"middle of ", "middle ", "mid "}).value_or(at))) return line->at(0.5);
    if (!at.empty())
      throw InputError(fmt::format("“{}” is not a joint, or the middle of two such as A-B", excerpt(at)));
    return std::nullopt;
  }

  double angle_of_cell(const std::string& cell, StatedSense sense, Vec2 at) const {
    const std::string word = lower_case(cell);
    if (sense == StatedSense::right || is_among(word, "x +x")) return 0;
    if (sense == StatedSense::up || is_among(word, "y +y")) return 90;
    if (sense == StatedSense::left || word == "-x") return 180;
    if (sense == StatedSense::down || word == "-y") return 270;
    if (const auto angle = plain_number(cell, "° º deg degrees")) return *angle;
    const auto towards = after(cell, {"towards ", "toward ", "to "});
    const auto away = after(cell, {"away from ", "from "});
    if (const auto joint = joint_called(structure_, towards.value_or(away.value_or("")));
        joint && structure_.joints[*joint].at != at)
      return bearing_in_degrees((towards ? 1 : -1) * (structure_.joints[*joint].at - at));
    if (const auto line = joints_in(after(cell, {"along ", "from "}).value_or(cell)))
      return bearing_in_degrees(line->vector());
    throw InputError(fmt::format("“{}” is not a direction, such as 30, up, towards B, cw or ?", excerpt(cell)));
  }

  const Structure& structure_;
  ArrowColumns columns_;
};

std::string without_lines(std::string_view text, const std::set<std::size_t>& lines) {
  std::string rest;
  std::size_t line = 1;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const bool ends = text[at] == '\n' || (text[at] == '\r' && !text.substr(at + 1).starts_with('\n'));
    if (ends || !lines.contains(line)) rest += text[at];
    line += ends ? 1 : 0;
  }
  return rest;
}

std::optional<FreeBodyTable> arrows_in_rows(std::string_view text, const std::vector<CsvRow>& rows, const Key& key) {
  const Structure& structure = key.analysis.structure;
  FreeBodyTable table;
  std::set<std::size_t> lines;
  std::optional<ArrowColumns> columns;
  std::string of;
  std::size_t last_line = 0;
  for (const CsvRow& row : rows) {
    const bool after_gap = row.line > std::exchange(last_line, row.line) + 1;
    if (auto headings = arrow_columns_in(row)) {
      if (const std::string why = why_no_free_bodies(key); !why.empty()) throw InputError(why);
      columns = std::move(headings);
      lines.insert(row.line);
      continue;
    }
    if (!columns) continue;
    if (lines.size() > most_arrow_rows)
      throw InputError(fmt::format("a table of free bodies may have {} rows at most", most_arrow_rows));
    // A blank cell means the same free body as above.
    if (const std::string own = word_in(row, columns->of); !own.empty()) of = own;
    std::optional<Isolated> isolated;
    try {
      isolated = isolated_named(structure, excerpt(of, 200));
      const DraftArrow arrow = ArrowRowReader(structure, *columns).arrow(row, *isolated);
      const std::string name = name_of(structure, *isolated);
      auto diagram = std::ranges::find(table.free_bodies, name, &DraftFreeBody::of);
      if (diagram == table.free_bodies.end()) diagram = table.free_bodies.insert(diagram, {name});
      diagram->arrows.push_back(arrow);
    } catch (const InputError& error) {
      // Past a blank line, a row that is no arrow begins some other table.
      if (after_gap && (!isolated || cell_of(row, columns->direction).empty())) {
        columns.reset();
        continue;
      }
      table.faults.push_back(fmt::format("line {}: {}", row.line, error.what()));
    }
    lines.insert(row.line);
  }
  if (lines.empty()) return std::nullopt;
  table.rest = without_lines(text, lines);
  return table;
}

}  // namespace

std::optional<FreeBodyTable> read_free_body_table(std::string_view text, const Key& key) {
  const std::string lower = lower_case(text);
  if (std::ranges::none_of(std::array{"free", "fbd", "isolated"},
                           [&](const char* word) { return lower.find(word) != std::string::npos; }))
    return std::nullopt;
  for (const char separator : csv_separators(text)) {
    std::vector<CsvRow> rows;
    try {
      rows = csv_rows(text, separator);
    } catch (const InputError&) {
      continue;  // the reader of tables names an open quotation mark
    }
    if (auto table = arrows_in_rows(text, rows, key)) return table;
  }
  return std::nullopt;
}

}  // namespace bowline
