#include <gmock/gmock.h>

#include <cstdio>

#include "formats/dxf/dxf_reader.hpp"
#include "formats/export/sheet_file.hpp"
#include "formats/export/sheet_formats.hpp"
#include "model/templates/templates.hpp"
#include "model/text.hpp"
#include "platform/files.hpp"
#include "support/models.hpp"

namespace bowline {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::Not;

/// The number after "1 cm = " or "1 in = " in the statement that ends with this unit.
double stated_scale(const std::string& text, const std::string& unit_name) {
  for (std::size_t at = text.find(" = "); at != std::string::npos; at = text.find(" = ", at + 1)) {
    const std::string rest = text.substr(at + 3, 24);
    const bool ruler = text.substr(at - 4, 4) == "1 cm" || text.substr(at - 4, 4) == "1 in";
    if (ruler && rest.substr(rest.find(' ') + 1).starts_with(unit_name)) return std::stod(rest);
  }
  throw std::logic_error("no scale is stated in " + unit_name);
}

std::vector<double> line_lengths(const std::string& svg, const std::string& colour) {
  std::vector<double> lengths;
  for (const std::string& element : split(svg, '\n')) {
    if (!element.starts_with("<line") || element.find(colour) == std::string::npos) continue;
    const std::vector<std::string> parts = split(element, '"');
    lengths.push_back(
        distance({std::stod(parts[1]), std::stod(parts[3])}, Vec2{std::stod(parts[5]), std::stod(parts[7])}));
  }
  return lengths;
}

TEST(Sheets, ARulerOnTheSvgReadsTheTiesLengthAndForce) {
  const Fonts fonts;
  for (const bool inches : {false, true}) {
    Model model = example("triangle");
    if (inches) model.units = {"ft", "kip"};
    for (const auto& [paper, side] :
         {std::pair(Paper::a4, "\"297mm\""), {Paper::a3, "\"420mm\""}, {Paper::letter, "\"279.4mm\""}}) {
      const std::string svg = svg_of(make_sheets(analysed(model), {.paper = paper}, fonts)[0]);
      EXPECT_THAT(svg, HasSubstr(side));
      // The tie is the only line in tension: first in the space diagram, and then in the force diagram.
      const std::vector<double> tie = line_lengths(svg, "#d64218");
      ASSERT_EQ(tie.size(), 2U);
      EXPECT_NEAR(tie[0] / (inches ? 25.4 : 10) * stated_scale(svg, model.units.length), 5, 1e-3);
      EXPECT_NEAR(tie[1] / (inches ? 25.4 : 10) * stated_scale(svg, model.units.force), 4.8, 1e-3);
    }
  }
}

TEST(Sheets, TheDxfHasTheForcesToScaleOnTheirOwnLayer) {
  const DxfDrawing drawing = parse_dxf(dxf_of(make_sheets(analysed(example("triangle")), {}, Fonts())[0]));
  std::string words;
  for (const DxfText& text : drawing.texts) words += "    " + text.text;
  std::vector<double> forces;
  for (const DxfLine& line : drawing.lines) {
    if (line.layer == "FORCES")
      forces.push_back(std::hypot(line.to.x - line.from.x, line.to.y - line.from.y) / 10 * stated_scale(words, "kN"));
  }
  EXPECT_THAT(forces, testing::Pointwise(testing::DoubleNear(1e-3), std::vector{8.0, 6.0, 4.8}));
  EXPECT_EQ(drawing.layers().at("STRUCTURE"), 3U);
}

TEST(Sheets, UsersTextStaysText) {
  const Scratch scratch;
  Model model = example("triangle");
  model.title = "<b>Müller</b> & 100%% Ω";
  for (const char* name : {"a.svg", "a.dxf"}) write_sheet(scratch / name, analysed(model), {}, Fonts());
  EXPECT_THAT(read_bytes(scratch / "a.svg"), HasSubstr(">&lt;b&gt;Müller&lt;/b&gt; &amp; 100%% Ω</text>"));
  EXPECT_THAT(parse_dxf(read_bytes(scratch / "a.dxf")).texts,
              testing::Contains(testing::Field(&DxfText::text, model.title)));
}

TEST(Sheets, AWorksheetGivesNoAnswerAway) {
  const std::string svg =
      svg_of(make_sheets(analysed(example("triangle")), {.kind = SheetKind::worksheet}, Fonts())[0]);
  EXPECT_THAT(svg, AllOf(HasSubstr("10.0 kN"), HasSubstr(">D<"), Not(HasSubstr(">4.80")), Not(HasSubstr(">3.60")),
                         Not(HasSubstr("#d64218"))));
}

TEST(Sheets, EverythingStaysInsideTheMargins) {
  const Fonts fonts;
  std::size_t turn = 0;
  for (const Model& model : stock_models()) {
    for (const SheetKind kind : {SheetKind::solution, SheetKind::worksheet, SheetKind::handout}) {
      if (kind == SheetKind::handout && model.joints.size() > 7) continue;
      for (const Page& page : make_sheets(analysed(model), {kind, static_cast<Paper>(turn % 3)}, fonts)) {
        EXPECT_TRUE((Box{{}, page.size}.grown(-7).contains(bounds_of(page.items))))
            << model.title << ", kind " << static_cast<int>(kind);
      }
    }
    ++turn;
  }
}

TEST(Sheets, ALongTableGoesOverleafAndAHandoutMakesNumberedFiles) {
  const Scratch scratch;
  const Analysis bridge = analysed(make_from_template(templates()[0], {90, 6, 30}));
  std::string all;
  for (const Page& page : make_sheets(bridge, {}, Fonts())) all += svg_of(page);
  for (const PlacedMember& member : bridge.structure.members) EXPECT_THAT(all, HasSubstr(">" + member.name + "<"));
  const auto files =
      write_sheet(scratch / "steps.png", analysed(example("triangle")), {.kind = SheetKind::handout}, Fonts(), 40);
  ASSERT_GT(files.size(), 1U);
  EXPECT_THAT(read_bytes(scratch / "steps-2.png"), AllOf(testing::StartsWith("\x89PNG"), HasSubstr("pHYs")));
}

}  // namespace
}  // namespace bowline
