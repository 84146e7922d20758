#include "formats/export/sheet_file.hpp"

#include <fmt/format.h>

#include "formats/export/sheet_formats.hpp"
#include "model/input_error.hpp"
#include "model/text.hpp"
#include "platform/files.hpp"

namespace bowline {
namespace {

std::string sheet_ending(const std::filesystem::path& path) { return lower_case(path.extension().string()); }
bool is_tikz(const std::string& ending) { return ending == ".tex" || ending == ".tikz"; }

}  // namespace

SheetOptions suited_to(const std::string& ending, SheetOptions options) {
  options.continue_table = ending == ".pdf";
  options.framed = !is_tikz(ending);
  return options;
}

std::vector<std::filesystem::path> write_sheet(const std::filesystem::path& path, const Analysis& analysis,
                                               const SheetOptions& options, const Fonts& fonts, double dots_per_inch) {
  return write_pages(path, make_sheets(analysis, suited_to(sheet_ending(path), options), fonts),
                     analysis.structure.title, fonts, dots_per_inch, options.meter,
                     palette_for(false, options.swap_senses));
}

std::vector<std::filesystem::path> write_pages(const std::filesystem::path& path, const std::vector<Page>& pages,
                                               const std::string& title, const Fonts& fonts, double dots_per_inch,
                                               Meter* meter, const Palette& palette) {
  const std::string ending = sheet_ending(path);
  if (ending != ".svg" && ending != ".pdf" && ending != ".png" && ending != ".dxf" && !is_tikz(ending)) {
    throw InputError(
        fmt::format("{}: a sheet's name must end in .svg, .pdf, .png, .dxf, .tex or .tikz", path.string()));
  }

  // Nothing is written until all is ready, so that stopping leaves no file changed.
  std::vector<std::string> files;
  for (const Page& page : pages) {
    reach(meter, "Drawing the pages",
          0.6 + 0.4 * static_cast<double>(files.size()) / static_cast<double>(pages.size()));
    files.push_back(ending == ".pdf"   ? pdf_of(pages, title, fonts)
                    : ending == ".png" ? png_of(page, dots_per_inch, fonts)
                    : ending == ".svg" ? svg_of(page)
                    : is_tikz(ending)  ? tikz_of(page, title, palette)
                                       : dxf_of(page));
    if (ending == ".pdf") break;
  }
  reach(meter, "Saving", 1);
  std::vector<std::filesystem::path> written;
  for (const std::string& bytes : files) {
    std::filesystem::path name = path;
    if (!written.empty())
      name.replace_filename(
          fmt::format("{}-{}{}", path.stem().string(), written.size() + 1, path.extension().string()));
    write_atomically(name, bytes);
    written.push_back(name);
  }
  return written;
}

}  // namespace bowline
