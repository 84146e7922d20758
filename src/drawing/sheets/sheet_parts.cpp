#include "drawing/sheets/sheet_parts.hpp"

#include <fmt/format.h>

#include <array>

#include "geometry/tolerances.hpp"
#include "kinds/kinds.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

constexpr double margin = 10;
constexpr double block_height = 14;
/// Of a structure on the paper, until its scale is chosen.
constexpr double usual_width = 150;

std::string subtitle(const SheetSource& source) {
  const Units& units = source.analysis.structure.units;
  const std::string in_units = fmt::format("Lengths in {}, forces in {}", units.length, units.force);
  if (source.marked) return "Marked work  ·  " + source.marked->first;
  if (source.options.kind == SheetKind::worksheet) return "Worksheet  ·  " + in_units;
  return fmt::format("{}  ·  {}  ·  {}", source.options.kind == SheetKind::handout ? "Steps" : "Solution",
                     explain(source.analysis, source.wording).headline, in_units);
}

void draw_title_block(const SheetSource& source, Canvas& canvas, const Box& block, const std::string& page_number) {
  const Palette& palette = source.style.palette;
  const double outcome = block.high.x - 92;
  const double imprint = block.high.x - 40;
  for (const double x : {outcome, imprint}) canvas.line({{x, block.low.y}, {x, block.high.y}}, source.rule());
  const auto write = [&](Label label, double left, double right, int row) {
    label.text = source.fonts.shortened(label.text, label.face, canvas.px(label.size), right - left - 5);
    if (row == 1) label.ink.colour = palette.muted;
    canvas.write(label, {left + 3, block.low.y + (row == 0 ? 4.8 : 10.2)}, 0);
  };
  const std::string& title = source.analysis.structure.title;
  const double title_width = source.fonts.width(title, Face::bold, canvas.px(1));
  const double title_size =
      std::clamp((outcome - block.low.x - 6) / std::max(title_width, tolerances::negligible), 10.0, 16.0);
  write(source.label(title.empty() ? "Untitled" : title, title_size, Face::bold), block.low.x, outcome, 0);
  write(source.label(subtitle(source), 10), block.low.x, outcome, 1);
  write(source.label("Bowline  ·  " + page_number, 10.5), imprint, block.high.x, 0);
  write(source.label("Print at 100%", 10), imprint, block.high.x, 1);
  if (source.options.kind == SheetKind::worksheet) {
    write(source.label("Name", 10), outcome, imprint, 0);
    return;
  }
  if (source.marked) {
    const std::vector<std::string> parts = split(source.marked->second.text, ':');
    write({parts[1].substr(1), {palette.of(source.marked->second.mood), Layer::sheet}, 16, Face::bold}, outcome,
          imprint, 0);
    write(source.label(parts[0], 10), outcome, imprint, 1);
    return;
  }
  const Badge badge = badge_for(source.analysis);
  write({badge.text, {palette.of(badge.mood), Layer::sheet}, 11.5, Face::bold}, outcome, imprint, 0);
  if (const auto& construction = source.analysis.construction) {
    write(source.label("Error of closure " + source.wording.force(construction->error_of_closure), 10), outcome,
          imprint, 1);
  }
}

}  // namespace

SheetSource::SheetSource(const Analysis& drawn, const SheetOptions& chosen, const Fonts& typeface)
    : analysis(drawn),
      options(chosen),
      fonts(typeface),
      wording(drawn, chosen.notation),
      style{palette_for(false, chosen.swap_senses), chosen.paper == Paper::a3 ? 0.27 : 0.24, 0.9},
      lengths(drawn.structure.units, Measure::length),
      forces(drawn.structure.units, Measure::force, chosen.kind == SheetKind::worksheet),
      presentation(presentation_of(drawn.structure)),
      lesson(tell_at(usual_width / std::max(drawn.structure.bounds.diagonal(), tolerances::least_divisor))) {}

Lesson SheetSource::tell_at(double scale) const {
  return make_lesson(analysis, wording, Printing{1 / scale, lengths.mark() / scale, lengths.mark_name()});
}

const Lesson& SheetSource::lesson_at(double scale) const {
  if (!is_retold()) return lesson;
  const auto found = retold_.find(scale);
  return (found != retold_.end() ? found : retold_.emplace(scale, tell_at(scale)).first)->second;
}

Vec2 paper_size(Paper paper, bool landscape) {
  constexpr std::array<Vec2, 3> sizes{{{210, 297}, {297, 420}, {215.9, 279.4}}};
  const Vec2 size = sizes.at(static_cast<std::size_t>(paper));
  return landscape ? Vec2{size.y, size.x} : size;
}

std::vector<Vec2> page_sizes(const SheetOptions& options) {
  if (options.orientation == Orientation::best)
    return {paper_size(options.paper, false), paper_size(options.paper, true)};
  return {paper_size(options.paper, options.orientation == Orientation::landscape)};
}

Box drawing_area(Vec2 page_size) { return {{margin, margin}, page_size - Vec2{margin, margin + block_height}}; }

void frame_pages(const SheetSource& source, std::vector<Page>& pages) {
  if (!source.options.framed) return;
  for (std::size_t i = 0; i < pages.size(); ++i) {
    Canvas canvas = source.canvas(pages[i].size);
    const Box area = drawing_area(pages[i].size);
    const Box block{{area.low.x, area.high.y}, area.high + Vec2{0, block_height}};
    const Pen border{{source.style.palette.ink, Layer::sheet}, 1.2};
    canvas.outline(std::array{area.low, Vec2{area.high.x, area.low.y}, block.high, Vec2{area.low.x, block.high.y}},
                   border);
    canvas.line({block.low, area.high}, border);
    draw_title_block(source, canvas, block, fmt::format("{} of {}", i + 1, pages.size()));
    append(pages[i].items, canvas.finish());
  }
}

}  // namespace bowline
