#include <fmt/format.h>

#include <array>

#include "formats/export/sheet_formats.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

/// The nearest of a few of the standard CAD colours. Number 7 is black on paper and white on a dark screen.
int colour_number(Colour colour) {
  constexpr std::array<std::pair<int, Colour>, 8> standard{{{7, {30, 30, 30}},
                                                            {8, {120, 120, 130}},
                                                            {9, {210, 210, 210}},
                                                            {20, {230, 63, 0}},
                                                            {152, {0, 102, 204}},
                                                            {114, {0, 140, 70}},
                                                            {192, {130, 40, 204}},
                                                            {232, {204, 0, 102}}}};
  const auto gap = [&](const auto& entry) {
    return std::abs(entry.second.red - colour.red) + std::abs(entry.second.green - colour.green) +
           std::abs(entry.second.blue - colour.blue);
  };
  return std::min_element(standard.begin(), standard.end(),
                          [&](const auto& a, const auto& b) { return gap(a) < gap(b); })
      ->first;
}

/// Plain ASCII, with the escapes that CAD programs read. `%` and `^` would begin control codes, and `\` an escape.
std::string escaped(const std::string& text) {
  std::string result;
  char32_t last = 0;
  for (const char32_t c : code_points(text)) {
    const bool plain = c < 127 && c != '^' && c != '\\' && (c != '%' || last != '%');
    if (c < ' ') {
      result += ' ';
    } else if (plain) {
      result += static_cast<char>(c);
    } else {
      result += fmt::format("\\U+{:04X}", c > 0xFFFF ? 0xFFFDU : static_cast<unsigned>(c));
    }
    last = c;
  }
  return result;
}

/// Release 12, which every CAD program opens. One drawing unit is a millimetre of the sheet.
class DxfWriter {
 public:
  explicit DxfWriter(const Page& page) : page_(page) {}

  std::string write() {
    write_header();
    write_tables();
    begin_section("ENTITIES");
    for (const Item& item : page_.items) {
      // Masks and tints have no meaning in a line drawing.
      const Colour colour = item.ink.colour;
      if (colour.red >= 240 && colour.green >= 220) continue;
      std::visit([&](const auto& shape) { entity(shape, item.ink); }, item.shape);
    }
    group(0, "ENDSEC");
    group(0, "EOF");
    return std::move(text_);
  }

 private:
  void group(int code, std::string_view value) { text_ += fmt::format("{:>3}\r\n{}\r\n", code, value); }
  void group(int code, int value) { group(code, std::to_string(value)); }
  void group(int code, double value) { group(code, fmt::format("{:.4f}", value)); }
  void point(int code, Vec2 at) {
    group(code, at.x);
    group(code + 10, page_.size.y - at.y);
  }
  void begin_section(const char* name) {
    group(0, "SECTION");
    group(2, name);
  }
  void begin_table(const char* name, std::size_t rows) {
    group(0, "TABLE");
    group(2, name);
    group(70, static_cast<int>(rows));
  }
  void begin_row(const char* table, const char* name) {
    group(0, table);
    group(2, name);
    group(70, 0);
  }

  void write_header() {
    begin_section("HEADER");
    group(9, "$ACADVER");
    group(1, "AC1009");
    group(9, "$INSUNITS");
    group(70, 4);
    group(9, "$EXTMIN");
    point(10, {0, page_.size.y});
    group(9, "$EXTMAX");
    point(10, {page_.size.x, 0});
    group(0, "ENDSEC");
  }

  void write_tables() {
    begin_section("TABLES");
    begin_table("LTYPE", 2);
    for (const bool dashed : {false, true}) {
      begin_row("LTYPE", dashed ? "DASHED" : "CONTINUOUS");
      group(3, "");
      group(72, 65);
      group(73, dashed ? 2 : 0);
      group(40, dashed ? 2.0 : 0.0);
      if (!dashed) continue;
      group(49, 2 * dash_share);
      group(49, 2 * (dash_share - 1));
    }
    group(0, "ENDTAB");
    begin_table("LAYER", layer_names.size());
    for (const char* name : layer_names) {
      begin_row("LAYER", name);
      group(62, 7);
      group(6, "CONTINUOUS");
    }
    group(0, "ENDTAB");
    group(0, "ENDSEC");
  }

  void begin_entity(const char* kind, const Ink& ink) {
    group(0, kind);
    group(8, name_of(ink.layer));
    group(62, colour_number(ink.colour));
  }

  void entity(const Stroke& stroke, const Ink& ink) {
    begin_entity("LINE", ink);
    if (stroke.dash > 0) group(6, "DASHED");
    point(10, stroke.line.from);
    point(11, stroke.line.to);
  }

  void entity(const Disc& disc, const Ink& ink) {
    begin_entity("CIRCLE", ink);
    point(10, disc.centre);
    group(40, disc.radius);
  }

  void entity(const Patch& patch, const Ink& ink) {
    for (std::size_t i = 2; i < patch.outline.size(); ++i) {
      begin_entity("SOLID", ink);
      point(10, patch.outline[0]);
      point(11, patch.outline[i - 1]);
      point(12, patch.outline[i]);
      point(13, patch.outline[i]);
    }
  }

  void entity(const Text& text, const Ink& ink) {
    begin_entity("TEXT", ink);
    point(10, text.baseline(text.spine().from));
    group(40, 0.68 * text.size);  // CAD sizes text by its capitals
    group(1, escaped(text.text));
    group(50, -degrees(angle_of(text.along)));
    group(72, static_cast<int>(std::lround(2 * text.anchor)));
    point(11, text.baseline(text.at));
  }

  const Page& page_;
  std::string text_;
};

}  // namespace

std::string dxf_of(const Page& page) { return DxfWriter(page).write(); }

}  // namespace bowline
