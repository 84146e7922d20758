#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <map>

#include "formats/export/latex_text.hpp"
#include "formats/export/sheet_formats.hpp"
#include "lessons/playback/italics.hpp"
#include "model/input_error.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

/// TeX holds a whole picture in a memory of fixed size, of which a label takes a 7,200th.
constexpr std::size_t most_tikz_items = 7000;
/// In millimetres. Coordinates are written to this, so points that are nearer are one.
constexpr double tikz_resolution = 0.001;

std::string tikz_number(double value, int decimals = 3) {
  std::string text = fmt::format("{:.{}f}", value, decimals);
  text.erase(text.find_last_not_of('0') + 1);
  if (text.ends_with('.')) text.pop_back();
  return text == "-0" ? "0" : text;
}

std::string role_of(Colour colour, const Palette& palette) {
  const std::array<std::pair<const char*, Colour>, 14> roles{{{"paper", palette.paper},
                                                              {"ink", palette.ink},
                                                              {"muted", palette.muted},
                                                              {"faint", palette.faint},
                                                              {"grid", palette.grid},
                                                              {"tension", palette.tension},
                                                              {"compression", palette.compression},
                                                              {"zero", palette.zero},
                                                              {"external", palette.external},
                                                              {"construction", palette.construction},
                                                              {"accent", palette.accent},
                                                              {"glow", palette.glow},
                                                              {"caution", palette.caution},
                                                              {"alarm", palette.alarm}}};
  colour.alpha = 255;
  for (const auto& [role, known] : roles) {
    if (known == colour) return role;
  }
  return fmt::format("{:02x}{:02x}{:02x}", colour.red, colour.green, colour.blue);
}

class TikzWriter {
 public:
  TikzWriter(const Page& page, const Palette& palette)
      : items_(page.items), palette_(palette), bounds_(bounds_of(page.items)) {}

  std::string write(const std::string& title) {
    while (next_ < items_.size()) {
      const Item& item = items_[next_++];
      std::visit([&](const auto& shape) { draw(shape, item.ink); }, item.shape);
    }
    std::string text = heading(title) + "\\begin{tikzpicture}[x=1mm, y=1mm, line cap=round, line join=round,\n";
    text += "  every node/.style={inner sep=0, outer sep=0, anchor=base, node font=\\fontsize{10}{12}\\selectfont},\n";
    for (const auto& [name, options] : styles_) text += fmt::format("  {}/.style={{{}}},\n", name, options);
    text += "  bowline/.try]\n";
    for (const auto& [role, colour] : colours_) {
      text +=
          fmt::format("\\providecolor{{bowline-{}}}{{RGB}}{{{},{},{}}}\n", role, colour.red, colour.green, colour.blue);
    }
    return text + body_ + "\\end{tikzpicture}%\n";
  }

 private:
  std::string heading(const std::string& title) const {
    const Vec2 size = items_.empty() ? Vec2{} : bounds_.size();
    return fmt::format(R"(% {}
% Drawn by Bowline, {:.0f} mm by {:.0f} mm. \input it in a document that has \usepackage{{tikz}}.
% To fit it to the text, at the cost of its stated scales: \resizebox{{\linewidth}}{{!}}{{\input{{FILE}}}}
% To recolour it: \definecolor{{bowline-tension}}{{RGB}}{{0,0,0}}
{})",
                       title.empty() ? "Untitled" : latex_of(title), size.x, size.y,
                       needs_unicode_engine(body_)
                           ? "% Some of its text needs LuaLaTeX or XeLaTeX, with a font for that script.\n"
                           : "");
  }

  std::string point(Vec2 at) const {
    return fmt::format("({},{})", tikz_number(at.x - bounds_.low.x), tikz_number(bounds_.high.y - at.y));
  }

  std::string path(const std::vector<Vec2>& points) const {
    constexpr std::size_t points_in_a_row = 5;
    std::string text;
    for (std::size_t i = 0; i < points.size(); ++i)
      text += (i == 0 ? "" : i % points_in_a_row == 0 ? "\n  -- " : " -- ") + point(points[i]);
    return text;
  }

  /// The name of the style with this look, such as "structure tension line". Others of its kind are numbered.
  std::string style(const Ink& ink, const char* kind, const std::string& look) {
    const std::string role = role_of(ink.colour, palette_);
    colours_.emplace(role, ink.colour);
    std::string options = "color=bowline-" + role + look;
    if (ink.colour.alpha < 255) options += ", opacity=" + tikz_number(ink.colour.alpha / 255.0, 2);
    const std::string layer = lower_case(name_of(ink.layer));
    const std::string stem = layer == role ? role + " " + kind : fmt::format("{} {} {}", layer, role, kind);
    std::map<std::string, std::string>& names = names_[stem];
    const auto [entry, fresh] = names.try_emplace(options, stem);
    if (fresh && names.size() > 1) entry->second += fmt::format(" {}", names.size());
    if (fresh) styles_.emplace(entry->second, options);
    return entry->second;
  }

  std::string line_style(const Ink& ink, double width, double dash) {
    const std::string look = fmt::format(", line width={}mm", tikz_number(width, 2));
    if (dash == 0) return style(ink, "line", look);
    return style(ink, "dashes",
                 fmt::format("{}, line cap=butt, dash pattern=on {}mm off {}mm", look,
                             tikz_number(dash_share * dash, 2), tikz_number((1 - dash_share) * dash, 2)));
  }

  /// The next item, if it is of this shape and in the same ink.
  template <class Shape>
  const Shape* upcoming(const Ink& ink) const {
    if (next_ == items_.size() || items_[next_].ink.colour != ink.colour || items_[next_].ink.layer != ink.layer)
      return nullptr;
    return std::get_if<Shape>(&items_[next_].shape);
  }

  /// With the strokes that carry on from it, as one path.
  void draw(const Stroke& stroke, const Ink& ink) {
    std::vector points{stroke.line.from, stroke.line.to};
    for (; const auto* more = upcoming<Stroke>(ink); ++next_) {
      if (more->width != stroke.width || more->dash != stroke.dash ||
          distance(more->line.from, points.back()) > tikz_resolution)
        break;
      points.push_back(more->line.to);
    }
    body_ += fmt::format("\\draw[{}] {};\n", line_style(ink, stroke.width, stroke.dash), path(points));
  }

  void draw(const Disc& disc, const Ink& ink) {
    body_ += fmt::format("\\{}[{}] {} circle[radius={}];\n", disc.ring == 0 ? "fill" : "draw",
                         disc.ring == 0 ? style(ink, "fill", "") : line_style(ink, disc.ring, 0), point(disc.centre),
                         tikz_number(disc.radius));
  }

  void draw(const Patch& patch, const Ink& ink) {
    if (!patch.outline.empty())
      body_ += fmt::format("\\fill[{}] {} -- cycle;\n", style(ink, "fill", ""), path(patch.outline));
  }

  /// A line with italics in it comes in pieces. They are one node, or the document's font would leave gaps between
  /// them.
  void draw(const Text& text, const Ink& ink) {
    const auto marked = [](const Text& piece) { return piece.face == Face::italic ? italic(piece.text) : piece.text; };
    std::string words = marked(text);
    bool bold = text.face == Face::bold;
    Vec2 end = text.spine().to;
    for (; const auto* more = upcoming<Text>(ink); ++next_) {
      if (text.anchor != 0 || more->size != text.size || distance(more->spine().from, end) > tikz_resolution) break;
      words += marked(*more);
      bold = bold || more->face == Face::bold;
      end = more->spine().to;
    }
    // Ten-point type is scaled, because LaTeX's own fonts come in only a few sizes.
    constexpr double ten_points = 10 * 25.4 / 72.27;
    // Their bold is wider than the room that was found for the label.
    const double size = bold ? 0.88 * text.size : text.size;
    std::string options = style(
        ink, bold ? "bold" : "text",
        fmt::format(", scale={}{}", tikz_number(size / ten_points, 2), bold ? ", font=\\bfseries\\boldmath" : ""));
    const double anchor = std::round(2 * text.anchor) / 2;
    if (anchor != 0.5) options += anchor == 0 ? ", anchor=base west" : ", anchor=base east";
    if (const std::string turn = tikz_number(-degrees(angle_of(text.along)), 1); turn != "0")
      options += ", rotate=" + turn;
    body_ += fmt::format("\\node[{}] at {} {{{}}};\n", options, point(text.baseline(text.spine().at(anchor))),
                         latex_of(words));
  }

  const DisplayList& items_;
  const Palette& palette_;
  Box bounds_;
  std::size_t next_ = 0;
  std::string body_;
  std::map<std::string, Colour> colours_;
  std::map<std::string, std::string> styles_;
  std::map<std::string, std::map<std::string, std::string>> names_;  ///< by stem, and then by options
};

}  // namespace

std::string tikz_of(const Page& page, const std::string& title, const Palette& palette) {
  if (page.items.size() > most_tikz_items) {
    throw InputError(fmt::format(
        "this sheet has {} lines and labels, and LaTeX has room for {}; write a PDF and use \\includegraphics",
        page.items.size(), most_tikz_items));
  }
  return TikzWriter(page, palette).write(title);
}

}  // namespace bowline
