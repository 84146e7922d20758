#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace bowline {

/// A code and its value. It views the file's text.
struct DxfGroup {
  int code = 0;
  std::string_view value;  ///< with any spaces at its ends
  std::size_t line = 0;    ///< of the value

  /// Throws InputError unless the value is a number of a workable size.
  double number() const;
};

/// A group of code 0, and those that follow it up to the next.
struct DxfRecord {
  std::string_view kind;
  std::size_t line = 0;
  std::vector<DxfGroup> groups;

  const DxfGroup* find(int code) const;
  std::string_view text(int code) const;
  double number(int code, double fallback) const;
  /// Throws InputError if it is missing.
  double required(int code) const;
  unsigned flags() const;
};

/// Throws InputError for text that is not DXF, or is cut short.
std::vector<DxfRecord> dxf_records(std::string_view text);

}  // namespace bowline
