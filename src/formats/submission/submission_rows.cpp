#include "formats/submission/submission_rows.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "formats/submission/submission_file.hpp"
#include "formats/text_file.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

constexpr std::size_t longest_note = 300;

/// A cell that the file's own mark cannot read has only one other reading.
DecimalMark mark_for(const std::string& cell, DecimalMark usual) {
  const auto number = number_at_start(cell.substr(std::min(cell.find_first_of("0123456789"), cell.size())));
  const DecimalMark other = usual == DecimalMark::point ? DecimalMark::comma : DecimalMark::point;
  return number && !number->value(usual) && number->value(other) ? other : usual;
}

std::optional<double> coordinate(const std::string& cell, DecimalMark mark) {
  const auto number = number_at_start(cell);
  return number && number->rest.find_first_of("0123456789") == std::string::npos ? number->value(mark_for(cell, mark))
                                                                                 : std::nullopt;
}

class RowReader {
 public:
  RowReader(const TableLayout& table, const TableReading& reading, Submission& submission, std::string& file_unit)
      : table_(table),
        reading_(reading),
        submission_(submission),
        file_unit_(file_unit),
        value_(table.first(ColumnRole::value)) {
    for (const std::size_t i : table.all(ColumnRole::value)) {
      if (table.columns[i].heading == reading.value_heading) value_ = i;
    }
    for (const std::size_t i : table.all(ColumnRole::sense))
      signs_in_sense_ =
          signs_in_sense_ || std::ranges::any_of(table.rows, [&](const CsvRow& row) { return cell_of(row, i) == "+"; });
  }

  void run() {
    for (const Column& column : table_.columns) {
      const auto convention = column.role == ColumnRole::value || column.role == ColumnRole::sense
                                  ? convention_in(column.heading)
                                  : std::nullopt;
      if (convention) submission_.convention = convention;
    }
    // A lone column of tensions, or of compressions, holds the others as negative numbers.
    if (!value_ && table_.first(ColumnRole::tension).has_value() != table_.first(ColumnRole::compression).has_value()) {
      const bool pulls = table_.first(ColumnRole::tension).has_value();
      value_ = table_.first(pulls ? ColumnRole::tension : ColumnRole::compression);
      submission_.convention =
          convention_in(table_.columns[*value_].heading)
              .value_or(pulls ? SignConvention::tension_positive : SignConvention::compression_positive);
    }
    for (const CsvRow& row : table_.rows) {
      if (!take_note(row) && !take_line(row) && !take_point(row)) take_answers(row);
    }
    name_unread_columns();
  }

 private:
  std::string cell(const CsvRow& row, ColumnRole role) const { return cell_of(row, table_.first(role)); }

  /// A title, a comment, or a statement of the units or the signs.
  bool take_note(const CsvRow& row) {
    const bool comment = cell_of(row, 0).starts_with('#');
    if (!comment && std::ranges::any_of(row.cells, [](const std::string& each) {
          return coordinate(each, DecimalMark::point) || read_answers("", each)[0].fault.empty();
        }))
      return false;
    const std::string text = fmt::format("{}", fmt::join(row.cells, " ")).substr(0, longest_note);
    const bool in_words = text.size() > 10 || text.find("ve") != std::string::npos || !table_.headed;
    const auto convention = in_words && !is_named_like_a_member(row) ? convention_in(text) : std::nullopt;
    if (convention) submission_.convention = convention;
    const std::string unit = is_named_like_a_member(row) ? "" : unit_stated_in(text);
    if (!unit.empty()) file_unit_ = unit;
    const bool is_title =
        !table_.headed && row.cells.size() == 1 && submission_.answers.empty() && submission_.points.empty();
    return comment || convention || !unit.empty() || is_title;
  }

  /// So that "C-D, tension, -" is a row with no value, and no statement of the signs.
  bool is_named_like_a_member(const CsvRow& row) const {
    const std::string name = name_of(row);
    return row.cells.size() > 1 && name.size() <= 5 && !name.empty() &&
           !is_among(lower_case(name), "note notes sign signs unit units t c + -");
  }

  std::string name_of(const CsvRow& row) const {
    if (const std::vector<std::size_t> ends = table_.all(ColumnRole::end);
        !ends.empty() && !cell_of(row, ends[1]).empty())
      return cell_of(row, ends[0]) + "-" + cell_of(row, ends[1]);
    return cell(row, ColumnRole::name);
  }

  /// Its name is not needed, as a string is known by how it lies.
  bool take_line(const CsvRow& row) {
    if (cell(row, ColumnRole::far_x).empty() && cell(row, ColumnRole::far_y).empty()) return false;
    std::vector<double> parts;
    for (const ColumnRole role : {ColumnRole::x, ColumnRole::y, ColumnRole::far_x, ColumnRole::far_y}) {
      const auto value = coordinate(cell(row, role), reading_.mark);
      if (value) {
        parts.push_back(*value);
        continue;
      }
      const std::string fault = cell(row, role).empty() ? "a line needs x1, y1, x2 and y2"
                                                        : fmt::format("“{}” is not a number", excerpt(cell(row, role)));
      submission_.unread_points.push_back({.name = name_of(row), .line = row.line, .fault = fault});
      return true;
    }
    const DraftLine line{{parts[0], parts[1]}, {parts[2], parts[3]}};
    if (line.from != line.to) submission_.lines.push_back(line);
    return true;
  }

  bool take_point(const CsvRow& row) {
    const std::string x = cell(row, ColumnRole::x);
    const std::string y = cell(row, ColumnRole::y);
    const auto across = coordinate(x, reading_.mark);
    const auto up = coordinate(y, reading_.mark);
    if (y.empty() || (!across && !up)) return false;
    std::string fault;
    if (!across || !up) fault = fmt::format("“{}” is not a number", excerpt(across ? y : x));
    if (row.cells.size() > table_.columns.size() && coordinate(row.cells.back(), reading_.mark))
      fault = "it has more cells than there are headings; with decimal commas, separate the cells with semicolons";
    const std::vector<std::string> names = names_in(name_of(row));
    if (names.empty()) submission_.unread_points.push_back({.line = row.line, .fault = "the point has no name"});
    for (const std::string& name : names) {
      if (fault.empty()) submission_.add_point({name, {*across, *up}});
      if (!fault.empty()) submission_.unread_points.push_back({.name = name, .line = row.line, .fault = fault});
    }
    return true;
  }

  /// The words that the row's other cells put after its value.
  std::string senses_in(const CsvRow& row) const {
    std::string words;
    for (const std::size_t i : table_.all(ColumnRole::sense)) {
      const std::string word = cell_of(row, i);
      if (!is_no_answer(word) && word != "+") words += " " + word;
    }
    // With the force in a column of its own, these two hold ticks.
    for (const auto& [role, word] : {std::pair(ColumnRole::tension, " T"), {ColumnRole::compression, " C"}}) {
      if (value_ && table_.first(role) != value_ && is_filled(cell(row, role))) words += word;
    }
    return words;
  }

  static bool is_filled(const std::string& cell) {
    return !is_no_answer(cell) && coordinate(cell, DecimalMark::point) != 0;
  }

  void take_answers(const CsvRow& row) {
    const std::size_t before = submission_.answers.size();
    const bool by_spaces = name_of(row).empty() && !cell(row, ColumnRole::spaces).empty();
    const std::string name = by_spaces ? cell(row, ColumnRole::spaces) : name_of(row);
    const auto add = [&](const std::string& called, std::optional<std::size_t> column, const std::string& words) {
      if (is_no_answer(cell_of(row, column))) return;
      for (Answer& answer : answers_in(row, called, *column, words)) {
        answer.by_spaces = by_spaces;
        submission_.answers.push_back(std::move(answer));
      }
    };
    // Below a table of points, a name and one number are an answer.
    add(name, value_ ? value_ : table_.first(ColumnRole::x), senses_in(row));
    if (submission_.answers.size() == before) {
      const bool pulls = is_filled(cell(row, ColumnRole::tension));
      const bool pushes = is_filled(cell(row, ColumnRole::compression));
      add(name,
          table_.first(pulls || (!pushes && !is_no_answer(cell(row, ColumnRole::tension))) ? ColumnRole::tension
                                                                                           : ColumnRole::compression),
          pulls && pushes ? " T C"
          : pulls         ? " T"
          : pushes        ? " C"
                          : "");
    }
    add("angle of " + name, table_.first(ColumnRole::angle), "");
    for (const std::size_t i : table_.all(ColumnRole::part)) {
      const std::string& heading = table_.columns[i].heading;
      add(fmt::format("{} at {}", trimmed(heading.substr(0, heading.find_first_of("([/"))), name), i, "");
    }
    if (submission_.answers.size() > before) return;
    // A member that is called idle needs no number.
    Answer unvalued = read_answers(name, cell(row, ColumnRole::sense))[0];
    unvalued.blank = !unvalued.fault.empty();
    unvalued.by_spaces = by_spaces;
    unvalued.line = row.line;
    if (!unvalued.blank || !name.empty()) submission_.answers.push_back(std::move(unvalued));
  }

  std::vector<Answer> answers_in(const CsvRow& row, const std::string& name, std::size_t column,
                                 const std::string& words) const {
    const std::string value = cell_of(row, column);
    const DecimalMark mark = mark_for(value, reading_.mark);
    std::vector<Answer> answers = read_answers(excerpt(name, longest_note), excerpt(value, longest_note), mark);
    Answer& answer = answers[0];
    if (answer.fault.empty() && !words.empty()) {
      const Answer beside = read_answers("", "1" + excerpt(words), mark)[0];
      const bool clash =
          beside.sense != StatedSense::none && answer.sense != StatedSense::none && beside.sense != answer.sense;
      if (clash || !beside.fault.empty())
        answer.fault = fmt::format("“{}” does not give one sense", excerpt(value + words));
      if (beside.sense != StatedSense::none) answer.sense = beside.sense;
      if (answer.unit.empty()) answer.unit = beside.unit;
    }
    const ColumnRole role = table_.columns[column].role;
    // Under its own heading, a compression may be written with a minus sign or without.
    if (column != value_ && (role == ColumnRole::tension || role == ColumnRole::compression))
      answer.value = std::abs(answer.value);
    if (signs_in_sense_ && is_among(cell(row, ColumnRole::sense), "- − –")) answer.value = -std::abs(answer.value);
    if (answer.unit.empty() && role != ColumnRole::angle && !is_no_answer(cell(row, ColumnRole::unit)))
      answer.unit = cell(row, ColumnRole::unit);
    answer.table_unit =
        reading_.n_is_newtons && table_.columns[column].heading == "N" ? "N" : table_.columns[column].unit;
    for (Answer& each : answers) each.line = row.line;
    return answers;
  }

  bool is_read(std::size_t column) const {
    const ColumnRole role = table_.columns[column].role;
    if (role == ColumnRole::value) return column == value_ || table_.columns[column].rank > 1;
    if (role == ColumnRole::aside || role == ColumnRole::sense || role == ColumnRole::part || role == ColumnRole::end)
      return true;
    return role != ColumnRole::unknown && column == table_.first(role);
  }

  void name_unread_columns() {
    std::vector<bool> filled;
    for (const CsvRow& row : table_.rows) {
      filled.resize(std::max(filled.size(), row.cells.size()));
      for (std::size_t i = 0; i < row.cells.size(); ++i) filled[i] = filled[i] || !is_no_answer(row.cells[i]);
    }
    std::vector<std::string> names;
    for (std::size_t i = 0; i < filled.size(); ++i) {
      const std::string heading = i < table_.columns.size() ? table_.columns[i].heading : "";
      if (!filled[i] || (i < table_.columns.size() && is_read(i))) continue;
      names.push_back(heading.empty() ? fmt::format("{} (which has no heading)", i + 1) : "“" + excerpt(heading) + "”");
    }
    if (!names.empty()) {
      submission_.remarks.push_back(fmt::format("Column{} {} {} not marked.", names.size() > 1 ? "s" : "",
                                                listed(names), names.size() > 1 ? "were" : "was"));
    }
    if (value_ && table_.headed && column_headed(table_.columns[*value_].heading).role == ColumnRole::unknown)
      submission_.remarks.push_back(
          fmt::format("Column “{}” was taken to hold the answers.", excerpt(table_.columns[*value_].heading)));
  }

  const TableLayout& table_;
  const TableReading& reading_;
  Submission& submission_;
  std::string& file_unit_;
  std::optional<std::size_t> value_;
  bool signs_in_sense_ = false;  ///< so that a dash there is a minus, and no blank
};

}  // namespace

Submission read_rows(const FileLayout& file, const TableReading& reading) {
  Submission submission;
  std::string file_unit;
  for (const TableLayout& table : file.tables) RowReader(table, reading, submission, file_unit).run();
  // Headings that are repeated down a file say the same thing each time.
  submission.remarks.erase(std::unique(submission.remarks.begin(), submission.remarks.end()), submission.remarks.end());
  for (Answer& answer : submission.answers) {
    if (answer.table_unit.empty()) answer.table_unit = file_unit;
  }
  return submission;
}

}  // namespace bowline
