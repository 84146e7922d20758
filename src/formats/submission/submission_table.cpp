#include <fmt/format.h>
#include <fmt/ranges.h>

#include <set>

#include "formats/submission/submission_file.hpp"
#include "formats/submission/submission_rows.hpp"
#include "formats/text_file.hpp"
#include "geometry/perspective.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

constexpr std::size_t most_columns_compared = 3;

/// In a file of commas, an unquoted "3,606" has been cut in two.
void rejoin_numbers(TableLayout& table) {
  const auto value = table.first(ColumnRole::value);
  if (!value || table.first(ColumnRole::x)) return;
  for (CsvRow& row : table.rows) {
    const std::string after = cell_of(row, *value + 1);
    const auto first = number_at_start(cell_of(row, value));
    const bool spills =
        row.cells.size() > table.columns.size() || (table.first(ColumnRole::sense) == *value + 1 && after != "0");
    if (!spills || !first || !first->rest.empty() || after.find_first_of("0123456789") != 0 ||
        first->digits.find('.') != std::string::npos)
      continue;
    row.cells[*value] += "," + after;
    row.cells.erase(row.cells.begin() + static_cast<std::ptrdiff_t>(*value) + 1);
  }
}

/// The decimal marks that the file's numbers allow, the likelier first.
std::vector<DecimalMark> possible_marks(const FileLayout& file) {
  std::size_t need_point = 0;
  std::size_t need_comma = 0;
  bool open_comma = false;
  bool open_point = false;
  const auto see = [&](const std::string& cell) {
    const auto number = number_at_start(cell.substr(std::min(cell.find_first_of("0123456789"), cell.size())));
    if (!number || number->value(DecimalMark::point) == number->value(DecimalMark::comma)) return;
    need_point += number->value(DecimalMark::comma) ? 0U : 1U;
    need_comma += number->value(DecimalMark::point) ? 0U : 1U;
    (number->digits.find(',') != std::string::npos ? open_comma : open_point) = true;
  };
  for (const TableLayout& table : file.tables) {
    for (const CsvRow& row : table.rows) {
      for (std::size_t i = 0; i < std::min(row.cells.size(), table.columns.size()); ++i) {
        if (table.columns[i].role >= ColumnRole::value) see(row.cells[i]);
      }
    }
  }
  if (need_point + need_comma > 0) return {need_point >= need_comma ? DecimalMark::point : DecimalMark::comma};
  if (file.separator == ';' && open_comma) return {DecimalMark::comma, DecimalMark::point};
  if (open_comma || (file.separator == ';' && open_point)) return {DecimalMark::point, DecimalMark::comma};
  return {DecimalMark::point};
}

/// Points that were picked from a photograph, with the four corners of its sheet, are read as on a sheet of each
/// usual shape. Its size does not matter.
std::vector<Submission> without_perspective(Submission submission) {
  const auto is_corner = [](const NamedPoint& point) { return names_a_corner(point.name); };
  std::vector<Vec2> corners;
  for (const NamedPoint& point : submission.points) {
    if (is_corner(point)) corners.push_back(point.at);
  }
  if (corners.empty()) return {submission};
  std::erase_if(submission.points, is_corner);
  const auto view =
      corners.size() == 4 ? Perspective::of_corners({corners[0], corners[1], corners[2], corners[3]}) : std::nullopt;
  if (!view) {
    submission.remarks.emplace_back(
        "The perspective was not taken out, as the corners given are not the four of a sheet.");
    return {submission};
  }
  std::vector<Submission> readings;
  for (const bool wide : {view->looks_wide(), !view->looks_wide()}) {
    for (const auto& [paper, ratio] : {std::pair("A4 or A3", std::numbers::sqrt2), {"US Letter", 11 / 8.5}}) {
      Submission& flat = readings.emplace_back(submission);
      const auto flatten = [&, stretch = ratio](Vec2& at) {
        at = view->to_sheet(at).value_or(at);
        (wide ? at.x : at.y) *= stretch;
      };
      for (NamedPoint& point : flat.points) flatten(point.at);
      for (NamedPoint& joint : flat.joints) flatten(joint.at);
      for (DraftLine& line : flat.lines) {
        flatten(line.from);
        flatten(line.to);
      }
      flat.remarks.push_back(fmt::format("The perspective was taken out by the corners of the sheet, as {}.", paper));
      flat.doubt = Doubt::never;
    }
  }
  return readings;
}

}  // namespace

bool names_a_corner(const std::string& name) {
  const std::string joined = fmt::format("{}", fmt::join(words_of_name(name), ""));
  return joined.find("corner") != std::string::npos || joined.starts_with("sheet") ||
         is_among(joined, "topleft topright bottomleft bottomright upperleft upperright lowerleft lowerright");
}

std::vector<std::string> names_in(std::string label) {
  if (names_a_corner(label) || !joint_named_by(label).empty()) return {label};
  for (std::size_t at = 0; (at = label.find("≡", at)) != std::string::npos;)
    std::fill_n(&label[at], std::string_view("≡").size(), ' ');
  std::ranges::replace_if(
      label, [](char c) { return std::string_view(",=/;&+()").find(c) != std::string_view::npos; }, ' ');
  std::vector<std::string> names = split(label, ' ');
  for (std::string& name : names) name.erase(name.find_last_not_of('.') + 1);
  std::erase(names, "");
  if (names.size() > 1)
    std::erase_if(names, [](const std::string& name) { return is_among(lower_case(name), "and point"); });
  return names;
}

std::vector<Submission> read_table(std::string_view text) {
  FileLayout file = find_tables(text);
  for (TableLayout& table : file.tables) {
    if (file.separator == ',') rejoin_numbers(table);
  }
  const std::vector<DecimalMark> marks = possible_marks(file);
  std::vector<Submission> readings;
  const auto add = [&](const TableReading& reading, const std::string& words, bool for_comparison) {
    Submission submission = read_rows(file, reading);
    submission.reading = words;
    submission.for_comparison = for_comparison;
    for (Submission& each : without_perspective(std::move(submission))) readings.push_back(std::move(each));
  };
  for (const DecimalMark mark : marks)
    add({mark},
        marks.size() == 1            ? ""
        : mark == DecimalMark::point ? "with a decimal point"
                                     : "with a decimal comma",
        false);
  std::set<std::string> others;
  bool headed_n = false;
  for (const TableLayout& table : file.tables) {
    for (const std::size_t i : table.all(ColumnRole::value)) {
      headed_n = headed_n || table.columns[i].heading == "N";
      if (i != table.first(ColumnRole::value) && others.size() < most_columns_compared)
        others.insert(table.columns[i].heading);
    }
  }
  for (const std::string& heading : others)
    add({marks[0], heading}, fmt::format("from column “{}”", excerpt(heading)), true);
  if (headed_n) {
    add({.mark = marks[0], .n_is_newtons = true}, "with its column N as newtons", false);
    readings.back().doubt = Doubt::never;
  }
  return readings;
}

}  // namespace bowline
