#include <gmock/gmock.h>

#include <cstdio>

#include "drawing/core/canvas.hpp"
#include "formats/export/latex_text.hpp"
#include "formats/export/sheet_file.hpp"
#include "formats/export/sheet_formats.hpp"
#include "formats/model/model_file.hpp"
#include "lessons/playback/italics.hpp"
#include "model/text.hpp"
#include "platform/files.hpp"
#include "support/models.hpp"

// scripts/check_tikz.sh compiles the output with LaTeX itself.
namespace bowline {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::Not;

std::string tikz_sheet(const Model& model, const SheetOptions& options = {}) {
  const Scratch scratch;
  write_sheet(scratch / "sheet.tex", analysed(model), options, Fonts());
  return read_bytes(scratch / "sheet.tex");
}

/// Of the first line that is drawn in a style.
double tikz_length(const std::string& tikz, const std::string& style) {
  const std::size_t start = tikz.find("] ", tikz.find("\\draw[" + style));
  Vec2 from;
  Vec2 to;
  EXPECT_EQ(std::sscanf(tikz.c_str() + start, "] (%lf,%lf) -- (%lf,%lf)", &from.x, &from.y, &to.x, &to.y), 4);
  return distance(from, to);
}

TEST(Tikz, ARulerReadsTheTiesLengthAndForceWhicheverColourTensionHas) {
  for (const bool swapped : {false, true}) {
    const std::string tikz = tikz_sheet(example("triangle"), {.swap_senses = swapped});
    const std::size_t lengths = tikz.find("{1 cm = ") + 8;
    const std::size_t forces = tikz.find("{1 cm = ", lengths) + 8;
    EXPECT_NEAR(tikz_length(tikz, "structure tension") / 10 * std::stod(tikz.substr(lengths)), 5, 1e-3);
    EXPECT_NEAR(tikz_length(tikz, "forces tension") / 10 * std::stod(tikz.substr(forces)), 4.8, 1e-3);
    EXPECT_THAT(tikz, AllOf(HasSubstr("[x=1mm, y=1mm,"), HasSubstr("{$a$};"), Not(HasSubstr("Print at"))));
    EXPECT_THAT(tikz, HasSubstr(swapped ? "{bowline-compression}{RGB}{214," : "{bowline-tension}{RGB}{214,"));
  }
}

TEST(Tikz, SymbolsAreMathsAndWordsAreNot) {
  for (const auto& [plain, source] : std::vector<std::pair<std::string, std::string>>{
           {"Rx at A", "$R_{x}$ at A"},
           {"My roof, By Ann", "My roof, By Ann"},
           {"ΣFy: −3 kN·m", R"($\Sigma F_{y}$: ${-}$3 kN${\cdot}$m)"},
           {"point " + italic("a′") + " and " + italic("e12, ab"), R"(point $a^{\prime}$ and $e_{12}$, $\mathit{ab}$)"},
           {"30° m⁻¹ a₁²", R"(30$^{\circ}$ m$^{-1}$ a$_{1}{}^{2}$)"},
           {"μ = 0.3", R"($\mu$ = 0.3)"},
           {"Ωμέγα وتر é", "Ωμέγα وتر é"},
           {"x\u0304", R"(\={x})"}})
    EXPECT_EQ(latex_of(plain), source);
}

TEST(Tikz, UsersTextStaysText) {
  EXPECT_EQ(latex_of("\\a{b}$&#%_^~--\n"),
            R"(\textbackslash{}a\{b\}\$\&\#\%\_\textasciicircum{}\textasciitilde{}-{}- )");
  Model model = load_model(test_file("fixtures/latex.bowline.json"));
  model.title += "\n\\bad";
  for (const SheetKind kind : {SheetKind::solution, SheetKind::worksheet, SheetKind::handout}) {
    EXPECT_THAT(tikz_sheet(model, {kind}), AllOf(HasSubstr("\\textbackslash{}bad"), Not(HasSubstr("\\bad")),
                                                 Not(HasSubstr("^^")), Not(HasSubstr("50%"))));
  }
}

TEST(Tikz, ALineWithItalicsIsOneNodeAndStrokesThatMeetAreOnePath) {
  const Fonts fonts;
  const Style style;
  Canvas canvas({{}, {500, 500}}, style, fonts);
  canvas.paragraph({"Through " + italic("a") + " draw a line"}, {}, 400);
  canvas.outline(std::array{Vec2{0, 50}, Vec2{30, 50}, Vec2{0, 90}}, {});
  const std::string tikz = tikz_of({{500, 500}, canvas.finish()}, "", style.palette);
  EXPECT_THAT(tikz, HasSubstr("{Through $a$ draw a line};"));
  EXPECT_EQ(tikz.find("\\draw"), tikz.rfind("\\draw"));
}

TEST(Tikz, MoreThanTexCanHoldIsRefused) {
  const Page page{{100, 100}, DisplayList(7001, {Disc{}})};
  EXPECT_THAT(refusal([&] { tikz_of(page, "", {}); }), HasSubstr("write a PDF"));
}

}  // namespace
}  // namespace bowline
