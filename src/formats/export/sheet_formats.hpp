#pragma once

#include <array>
#include <span>
#include <string>

#include "drawing/sheets/sheet.hpp"

namespace bowline {

/// In the order of Layer.
constexpr std::array layer_names{"SHEET",      "STRUCTURE",    "SUPPORTS", "LOADS",
                                 "DIMENSIONS", "CONSTRUCTION", "FORCES",   "LABELS"};
inline const char* name_of(Layer layer) { return layer_names.at(static_cast<std::size_t>(layer)); }

/// Each gives the bytes of a file that is true to size, and keeps text as text where the format has any.
std::string svg_of(const Page& page);
std::string dxf_of(const Page& page);
/// One picture to `\input`, cut to what is on the page, with its colours named after the palette's. Throws InputError
/// for more than TeX can hold.
std::string tikz_of(const Page& page, const std::string& title, const Palette& palette);
std::string pdf_of(std::span<const Page> pages, const std::string& title, const Fonts& fonts);
std::string png_of(const Page& page, double dots_per_inch, const Fonts& fonts);

}  // namespace bowline
