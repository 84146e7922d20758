#include "formats/table/csv.hpp"

#include <fmt/format.h>

#include <optional>
#include <utility>

#include "model/input_error.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

/// Without the spaces, visible or not, and the guards that spreadsheets put round text.
std::string tidied(const std::string& cell) {
  std::string text;
  for (const char32_t c : code_points(cell)) {
    if (c != 0xFEFF && c != 0x200B && c != 0x200E)
      text += to_utf8(c == 0xA0 || c < ' ' ? U' ' : c >= 0xFF01 && c <= 0xFF5E ? c - 0xFEE0 : c);
  }
  std::string_view inner = trimmed(text);
  if (inner.starts_with('\'')) inner.remove_prefix(1);
  if (inner.size() > 2 && inner.starts_with("=\"") && inner.ends_with('"')) inner = inner.substr(2, inner.size() - 3);
  return std::string(inner);
}

/// Excel's way to name a file's separator, on a line of its own. Saved again, it may be quoted and padded.
std::optional<char> declared_separator(std::string_view text) {
  std::string line = lower_case(text.substr(0, std::min<std::size_t>(text.find_first_of("\r\n"), 1000)));
  std::erase_if(line, [](char c) { return c == ' ' || c == '"'; });
  if (!line.starts_with("sep=") || line.size() < 5 ||
      line.find_first_not_of(std::string(",;\t") + line[4], 5) != std::string::npos)
    return std::nullopt;
  return line[4];
}

}  // namespace

std::string csv_separators(std::string_view text) {
  const auto declared = declared_separator(text);
  return declared ? std::string(1, *declared) : "\t;,|";
}

std::vector<CsvRow> csv_rows(std::string_view text, char separator) {
  if (declared_separator(text)) text.remove_prefix(std::min(text.find_first_of("\r\n"), text.size()));
  std::vector<CsvRow> rows;
  CsvRow row{1};
  std::string cell;
  std::size_t line = 1;
  bool quoted = false;
  for (std::size_t at = 0; at <= text.size(); ++at) {
    const char c = at < text.size() ? text[at] : '\n';
    const char next = at + 1 < text.size() ? text[at + 1] : '\0';
    const bool ends_line = c == '\n' || (c == '\r' && next != '\n');
    line += ends_line ? 1 : 0;
    if (c == '"' && (quoted || trimmed(cell).empty())) {
      const bool doubled = quoted && next == '"';
      if (doubled) cell += text[++at];
      quoted = doubled || !quoted;
    } else if (quoted || (c != separator && !ends_line)) {
      cell += c;
    } else {
      row.cells.push_back(tidied(std::exchange(cell, "")));
      if (!ends_line) continue;
      while (!row.cells.empty() && row.cells.back().empty()) row.cells.pop_back();
      if (!row.cells.empty()) rows.push_back(row);
      row = {line};
    }
  }
  if (quoted) throw InputError(fmt::format("line {}: a quotation mark is never closed", row.line));
  return rows;
}

std::string csv_text_cell(std::string text, char separator) {
  if (trimmed(text).find_first_of("=+-@") == 0) text = fmt::format("'{}", text);
  if (text.find_first_of(std::string("\";\r\n") + separator) == std::string::npos) return text;
  std::string quoted = "\"";
  for (const char c : text) quoted += c == '"' ? "\"\"" : std::string(1, c);
  return quoted + "\"";
}

}  // namespace bowline
