#include <fmt/format.h>

#include <set>

#include "formats/export/glyph_paths.hpp"
#include "formats/export/sheet_formats.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

std::string xml_escaped(const std::string& text) {
  std::string result;
  for (const char32_t c : code_points(text)) {
    switch (c) {
      case '&': result += "&amp;"; break;
      case '<': result += "&lt;"; break;
      case '>': result += "&gt;"; break;
      // XML has no way to hold these.
      default: result += c < ' ' || c == 0xFFFE || c == 0xFFFF ? " " : to_utf8(c);
    }
  }
  return result;
}

std::string paint(const char* part, Colour colour) {
  const std::string opacity =
      colour.alpha == 255 ? "" : fmt::format(R"( {}-opacity="{:.2f}")", part, colour.alpha / 255.0);
  return fmt::format(R"({}="#{:02x}{:02x}{:02x}"{})", part, colour.red, colour.green, colour.blue, opacity);
}

std::string element(const Stroke& stroke, Colour colour) {
  const std::string dashes = stroke.dash == 0
                                 ? ""
                                 : fmt::format(R"( stroke-linecap="butt" stroke-dasharray="{:.3f} {:.3f}")",
                                               dash_share * stroke.dash, (1 - dash_share) * stroke.dash);
  return fmt::format(R"(<line x1="{:.3f}" y1="{:.3f}" x2="{:.3f}" y2="{:.3f}" {} stroke-width="{:.3f}"{}/>)",
                     stroke.line.from.x, stroke.line.from.y, stroke.line.to.x, stroke.line.to.y,
                     paint("stroke", colour), stroke.width, dashes);
}

std::string element(const Disc& disc, Colour colour) {
  const std::string look =
      disc.ring == 0 ? paint("fill", colour)
                     : fmt::format(R"(fill="none" {} stroke-width="{:.3f}")", paint("stroke", colour), disc.ring);
  return fmt::format(R"(<circle cx="{:.3f}" cy="{:.3f}" r="{:.3f}" {}/>)", disc.centre.x, disc.centre.y, disc.radius,
                     look);
}

std::string element(const Patch& patch, Colour colour) {
  std::string points;
  for (const Vec2 corner : patch.outline) points += fmt::format("{:.3f},{:.3f} ", corner.x, corner.y);
  return fmt::format(R"(<polygon points="{}" {}/>)", trimmed(points), paint("fill", colour));
}

/// Letters are drawn as outlines, so that a viewer needs no font. The text lies unseen over them, to be found and
/// copied.
class Lettering {
 public:
  std::string element(const Text& text, Colour colour) {
    const Vec2 at = text.baseline(text.at);
    std::string look = text.face == Face::regular ? "" : R"( font-weight="600")";
    if (text.face == Face::italic) look += R"( font-style="italic")";
    if (text.anchor > 0.25) look += text.anchor > 0.75 ? R"( text-anchor="end")" : R"( text-anchor="middle")";
    if (text.along != Vec2{1, 0})
      look +=
          fmt::format(R"svg( transform="rotate({:.2f} {:.3f} {:.3f})")svg", degrees(angle_of(text.along)), at.x, at.y);
    const std::string drawn = outlines(text, colour);
    if (!drawn.empty())
      look += fmt::format(R"( fill-opacity="0" textLength="{:.3f}")", fonts_.width(text.text, text.face, text.size));
    return drawn + fmt::format(R"(<text x="{:.3f}" y="{:.3f}" font-size="{:.3f}" {}{}>{}</text>)", at.x, at.y,
                               text.size,
                               paint("fill", drawn.empty() ? colour : Colour{colour.red, colour.green, colour.blue}),
                               look, xml_escaped(text.text));
  }

  std::string definitions() const { return "<defs>\n" + paths_ + "</defs>\n"; }

 private:
  /// Empty for a text with a letter that no installed font has, which is left to the viewer's fonts.
  std::string outlines(const Text& text, Colour colour) {
    std::string uses;
    double pen = 0;
    for (const SetGlyph& each : fonts_.glyphs(text.text, text.face)) {
      if (each.glyph.index == 0) return "";
      const Vec2 at = GlyphPaths::em * (Vec2{pen, 0} + each.offset);
      if (each.letter != U' ') {
        uses += fmt::format(R"(<use xlink:href="#{}" x="{:.0f}"{}/>)", define(each.glyph), at.x,
                            at.y == 0 ? "" : fmt::format(R"( y="{:.0f}")", -at.y));
      }
      pen += each.glyph.advance;
    }
    const Vec2 start = text.baseline(text.spine().from);
    const Vec2 across = text.size / GlyphPaths::em * text.along;
    return fmt::format(R"svg(<g {} transform="matrix({:.6g} {:.6g} {:.6g} {:.6g} {:.3f} {:.3f})">{}</g>)svg",
                       paint("fill", colour), across.x, across.y, across.y, -across.x, start.x, start.y, uses);
  }

  std::string define(const Glyph& glyph) {
    std::string id = fmt::format("g{}-{}", glyph.font.index(), glyph.index);
    if (defined_.insert(id).second)
      paths_ += fmt::format(R"(<path id="{}" d="{}"/>)", id, glyph_paths_.of(glyph)) + "\n";
    return id;
  }

  Fonts fonts_;
  GlyphPaths glyph_paths_{fonts_};
  std::set<std::string> defined_;
  std::string paths_;
};

}  // namespace

std::string svg_of(const Page& page) {
  Lettering lettering;
  std::string items;
  for (const Item& item : page.items) {
    items += std::visit(Overloaded{[&](const Text& text) { return lettering.element(text, item.ink.colour); },
                                   [&](const auto& shape) { return element(shape, item.ink.colour); }},
                        item.shape);
    items += '\n';
  }
  return fmt::format(R"(<?xml version="1.0" encoding="UTF-8"?>
<svg xmlns="http://www.w3.org/2000/svg" width="{0}mm" height="{1}mm" viewBox="0 0 {0} {1}" xml:space="preserve"
     xmlns:xlink="http://www.w3.org/1999/xlink" font-family="Inter, Helvetica, Arial, sans-serif" stroke-linecap="round">
{2}<rect width="{0}" height="{1}" fill="#ffffff"/>
{3}</svg>
)",
                     page.size.x, page.size.y, lettering.definitions(), items);
}

}  // namespace bowline
