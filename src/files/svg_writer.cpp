#include <fmt/format.h>

#include "files/sheet_formats.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

std::string escaped(const std::string& text) {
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

std::string element(const Text& text, Colour colour) {
  const Vec2 at = text.baseline(text.at);
  std::string look = text.face == Face::regular ? "" : R"( font-weight="600")";
  if (text.face == Face::italic) look += R"( font-style="italic")";
  if (text.anchor > 0.25) look += text.anchor > 0.75 ? R"( text-anchor="end")" : R"( text-anchor="middle")";
  if (text.along != Vec2{1, 0})
    look +=
        fmt::format(R"svg( transform="rotate({:.2f} {:.3f} {:.3f})")svg", degrees(angle_of(text.along)), at.x, at.y);
  return fmt::format(R"(<text x="{:.3f}" y="{:.3f}" font-size="{:.3f}" {}{}>{}</text>)", at.x, at.y, text.size,
                     paint("fill", colour), look, escaped(text.text));
}

}  // namespace

std::string svg_of(const Page& page) {
  std::string svg = fmt::format(R"(<?xml version="1.0" encoding="UTF-8"?>
<svg xmlns="http://www.w3.org/2000/svg" width="{0}mm" height="{1}mm" viewBox="0 0 {0} {1}" xml:space="preserve"
     font-family="Inter, Helvetica, Arial, sans-serif" stroke-linecap="round">
<rect width="{0}" height="{1}" fill="#ffffff"/>
)",
                                page.size.x, page.size.y);
  for (const Item& item : page.items) {
    svg += std::visit([&](const auto& shape) { return element(shape, item.ink.colour); }, item.shape);
    svg += '\n';
  }
  return svg + "</svg>\n";
}

}  // namespace bowline
