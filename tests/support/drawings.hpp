#pragma once

#include <fmt/format.h>

#include <algorithm>

#include "geometry/vec2.hpp"

namespace bowline {

/// A DXF file. Groups are written with spaces in place of line ends, and a space itself as a bar.
inline std::string dxf(const std::string& entities, const std::string& blocks = "", int units = 4,
                       const std::string& tables = "") {
  std::string text = fmt::format(
      "0 SECTION 2 HEADER 9 $INSUNITS 70 {} 0 ENDSEC {}0 SECTION 2 BLOCKS 0 BLOCK 0 LINE 10 0 20 0 11 77 21 77 0 "
      "ENDBLK "
      "{}0 ENDSEC 0 SECTION 2 ENTITIES {}0 ENDSEC 0 EOF ",
      units, tables.empty() ? "" : "0 SECTION 2 TABLES " + tables + "0 ENDSEC ", blocks, entities);
  std::ranges::replace(text, ' ', '\n');
  std::ranges::replace(text, '|', ' ');
  return text;
}

inline std::string dxf_line(Vec2 from, Vec2 to, const char* layer = "0") {
  return fmt::format("0 LINE 8 {} 10 {} 20 {} 11 {} 21 {} ", layer, from.x, from.y, to.x, to.y);
}

inline std::string dxf_block(const std::string& name, const std::string& entities, Vec2 base = {}) {
  return fmt::format("0 BLOCK 2 {} 10 {} 20 {} {}0 ENDBLK ", name, base.x, base.y, entities);
}

}  // namespace bowline
