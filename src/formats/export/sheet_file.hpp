#pragma once

#include <filesystem>
#include <vector>

#include "drawing/sheets/sheet.hpp"

namespace bowline {

constexpr double usual_dots_per_inch = 200;

/// Writes pages in the format that the file's ending names, and returns the files written. Only PDF has
/// pages: in the others they go on in NAME-2, NAME-3 and so on. Throws InputError.
std::vector<std::filesystem::path> write_pages(const std::filesystem::path& path, const std::vector<Page>& pages,
                                               const std::string& title, const Fonts& fonts,
                                               double dots_per_inch = usual_dots_per_inch, Meter* meter = nullptr,
                                               const Palette& palette = palette_for(false, false));

/// Fits the options to the format that an ending names. Only PDF can continue a table, and TikZ goes on a page of the
/// user's own.
SheetOptions suited_to(const std::string& ending, SheetOptions options);

std::vector<std::filesystem::path> write_sheet(const std::filesystem::path& path, const Analysis& analysis,
                                               const SheetOptions& options, const Fonts& fonts,
                                               double dots_per_inch = usual_dots_per_inch);

}  // namespace bowline
