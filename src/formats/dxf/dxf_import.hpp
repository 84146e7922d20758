#pragma once

#include <filesystem>
#include <optional>

#include "formats/dxf/dxf_symbols.hpp"
#include "model/model.hpp"

namespace bowline {

struct ImportOptions {
  std::vector<std::string> layers;  ///< empty for all
  std::optional<double> weld;       ///< in the drawing's units
  std::string length_unit;          ///< what the drawing's numbers are, in place of what the file says
  BlockChoices blocks;              ///< any other block is judged by its name and its shape

  bool operator==(const ImportOptions&) const = default;
};

struct Import {
  Model model;
  std::vector<std::string> report;  ///< what was read, welded and skipped
  BlockChoices blocks;              ///< of all that have lines on the chosen layers
};

/// As `parse_dxf`, with the file's name in front of any message.
DxfDrawing load_dxf(const std::filesystem::path& path);
/// The lines of model space or, if it has none, of the first sheet that has any.
std::vector<DxfLine> lines_to_import(const DxfDrawing& drawing);
/// Makes a member of each of those lines that is not part of a symbol. Throws InputError.
Import import_drawing(const DxfDrawing& drawing, const ImportOptions& options, const std::string& title);

}  // namespace bowline
