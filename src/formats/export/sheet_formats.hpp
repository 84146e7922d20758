#pragma once

#include <span>
#include <string>

#include "drawing/sheets/sheet.hpp"

namespace bowline {

/// Each gives the bytes of a file that is true to size, and keeps text as text where the format has any.
std::string svg_of(const Page& page);
std::string dxf_of(const Page& page);
std::string pdf_of(std::span<const Page> pages, const std::string& title, const Fonts& fonts);
std::string png_of(const Page& page, double dots_per_inch, const Fonts& fonts);

}  // namespace bowline
