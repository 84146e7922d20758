#include "formats/dxf/dxf_groups.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <cmath>

#include "formats/text_file.hpp"
#include "geometry/tolerances.hpp"
#include "model/input_error.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

std::string_view next_line(std::string_view& text) {
  const std::size_t end = std::min(text.find_first_of("\r\n"), text.size());
  const std::string_view line = text.substr(0, end);
  text.remove_prefix(end);
  // A file that has been through two conversions ends its lines with CR CR LF.
  const std::size_t past_returns = text.find_first_not_of('\r');
  const bool feed = past_returns <= 2 && text[past_returns] == '\n';
  text.remove_prefix(feed ? past_returns + 1 : std::min<std::size_t>(1, text.size()));
  return line;
}

}  // namespace

double DxfGroup::number() const {
  // Some programs write numbers in their user's locale.
  std::string digits(value);
  std::replace(digits.begin(), digits.end(), ',', '.');
  const auto parsed = parse_number(digits);
  if (!parsed || std::abs(*parsed) > 1e15) {
    throw InputError(fmt::format(R"(line {}: group {} should be a number of ordinary size, and is "{}")", line, code,
                                 excerpt(trimmed(value))));
  }
  return std::abs(*parsed) < tolerances::last_digits ? 0 : *parsed;
}

const DxfGroup* DxfRecord::find(int code) const {
  const auto found = std::ranges::find(groups, code, &DxfGroup::code);
  return found == groups.end() ? nullptr : &*found;
}

std::string_view DxfRecord::text(int code) const { return find(code) != nullptr ? trimmed(find(code)->value) : ""; }

double DxfRecord::number(int code, double fallback) const {
  return find(code) != nullptr ? find(code)->number() : fallback;
}

double DxfRecord::required(int code) const {
  if (find(code) == nullptr)
    throw InputError(fmt::format("line {}: this {} lacks a coordinate, group {}", line, kind, code));
  return find(code)->number();
}

unsigned DxfRecord::flags() const { return static_cast<unsigned>(std::clamp(number(70, 0), 0.0, 65535.0)); }

std::vector<DxfRecord> dxf_records(std::string_view text) {
  std::vector<DxfRecord> records;
  std::size_t line = 0;
  while (!text.empty()) {
    const std::string_view code_text = trimmed(next_line(text));
    ++line;
    if (code_text.empty()) continue;
    DxfGroup group;
    const auto [end, error] = std::from_chars(code_text.data(), code_text.data() + code_text.size(), group.code);
    if (error != std::errc{} || end != code_text.data() + code_text.size()) {
      throw InputError(fmt::format(R"(line {}: expected a DXF group code, and found "{}")", line, excerpt(code_text)));
    }
    group.value = next_line(text);
    group.line = ++line;
    if (group.code == 0) group.value = trimmed(group.value);
    if (group.code == 0 && group.value == "EOF") return records;
    if (group.code == 0) {
      records.push_back({group.value, line});
    } else if (!records.empty()) {
      records.back().groups.push_back(group);
    }
  }
  if (records.empty()) throw InputError("line 1: this is not a DXF drawing, as it has no sections");
  if (records.back().kind != "ENDSEC")
    throw InputError(fmt::format("line {}: the file is cut short, in the middle of a section", line));
  return records;
}

}  // namespace bowline
