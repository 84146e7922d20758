#pragma once

#include <filesystem>
#include <optional>

#include "files/dxf_reader.hpp"
#include "model/model.hpp"

namespace bowline {

struct ImportOptions {
  std::vector<std::string> layers;  ///< empty for all
  std::optional<double> weld;       ///< in the drawing's units
  std::string length_unit;          ///< what the drawing's numbers are, in place of what the file says

  bool operator==(const ImportOptions&) const = default;
};

struct Import {
  Model model;
  std::vector<std::string> report;  ///< what was read, welded and skipped
};

/// As `parse_dxf`, with the file's name in front of any message.
DxfDrawing load_dxf(const std::filesystem::path& path);
/// Makes a member of each line. Throws InputError.
Import import_drawing(const DxfDrawing& drawing, const ImportOptions& options, const std::string& title);

}  // namespace bowline
