#include <gmock/gmock.h>

#include <bit>

#include "formats/dxf/dxf_import.hpp"
#include "formats/dxf/dxf_text.hpp"
#include "model/resolve/resolve.hpp"
#include "model/text.hpp"
#include "platform/encodings.hpp"
#include "support/drawings.hpp"
#include "support/models.hpp"

namespace bowline {
namespace {

using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;

std::vector<std::string> lines_in(const std::string& file) {
  std::vector<std::string> lines;
  for (const DxfLine& line : parse_dxf(file).lines) {
    const auto words = [](Vec3 at) { return fmt::format("{:.6g},{:.6g},{:.6g}", at.x + 0.0, at.y + 0.0, at.z + 0.0); };
    lines.push_back(fmt::format("{} {} {}", line.layer, words(line.from), words(line.to)));
  }
  return lines;
}

std::string insert(const std::string& block, Vec2 at, const std::string& more = "") {
  return fmt::format("0 INSERT 2 {} 10 {} 20 {} {}", block, at.x, at.y, more);
}

std::string unit_bar(const char* layer = "0") { return dxf_line({0, 0}, {1, 0}, layer); }

TEST(DxfReader, LeavesOutWhatIsFrozenSwitchedOffOrInvisible) {
  const std::string tables = "0 LAYER 2 Cold 70 1 62 7 0 LAYER 2 Dark 70 0 62 -7 0 LAYER 2 Locked 70 6 62 7 ";
  const std::string block = dxf_block("B", unit_bar() + unit_bar("Own") + unit_bar("cold"));
  const auto shown = [&](const std::string& entities) { return lines_in(dxf(entities, block, 4, tables)); };
  EXPECT_THAT(shown(unit_bar("COLD") + unit_bar("dark") + unit_bar() + "60 1 " + unit_bar("LOCKED")),
              ElementsAre("Locked 0,0,0 1,0,0"));
  EXPECT_THAT(shown("0 INSERT 8 Cold 2 B 0 INSERT 60 1 2 B "), ElementsAre());
  EXPECT_THAT(shown("0 INSERT 8 Dark 2 b "), ElementsAre("Own 0,0,0 1,0,0"));
  EXPECT_THAT(shown("0 INSERT 8 Locked 2 B "), ElementsAre("Locked 0,0,0 1,0,0", "Own 0,0,0 1,0,0"));
  EXPECT_THAT(lines_in(dxf("0 INSERT 8 Top 2 B ", dxf_block("B", unit_bar()), 4, "0 LAYER 2 0 70 1 ")),
              ElementsAre("Top 0,0,0 1,0,0"));
}

TEST(DxfReader, HonoursElevationsAndClosesAPolylineOfTwoVertices) {
  EXPECT_THAT(lines_in(dxf("0 POLYLINE 10 0 20 0 30 5 0 VERTEX 10 0 20 0 30 0 0 VERTEX 10 1 20 0 30 0 0 SEQEND "
                           "0 LWPOLYLINE 38 2 10 0 20 0 10 1 20 3 210 0 220 -1 230 0 "
                           "0 LWPOLYLINE 70 1 10 0 20 0 42 1 10 4 20 0 "
                           "0 LINE 38 7 10 0 20 0 11 1 21 0 "
                           "0 SPLINE 71 3 10 0 20 0 10 1 20 1 10 2 20 2 10 3 20 3 "
                           "0 SPLINE 71 2 10 0 20 0 10 1 20 1 10 2 20 0 ")),
              ElementsAre("0 0,0,5 1,0,5", "0 0,-2,0 1,-2,3", "0 4,0,0 0,0,0", "0 0,0,7 1,0,7", "0 0,0,0 3,3,0"));
}

TEST(DxfReader, PlacesNestedBlocksAsTheirStepsDoOneAfterAnother) {
  for (std::size_t seed = 0; seed < 60; ++seed) {
    Dice dice(seed);
    Vec2 point = dice.point(5);
    std::string entities = dxf_line(point, {9, 9});
    std::string blocks;
    for (std::size_t depth = 0; depth <= seed % 4; ++depth) {
      const Vec2 base = dice.point(5);
      const Vec2 at = dice.point(5);
      const Vec2 scale = dice.point(3);
      const double angle = dice.between(0, 360);
      const double normal = dice.chance(0.5) ? -1 : 1;
      blocks += dxf_block(std::to_string(depth), entities, base);
      entities =
          insert(std::to_string(depth), at, fmt::format("41 {} 42 {} 50 {} 230 {} ", scale.x, scale.y, angle, normal));
      point = at + rotated({scale.x * (point.x - base.x), scale.y * (point.y - base.y)}, radians(angle));
      point.x *= normal;
    }
    EXPECT_LT(distance(plan_of(parse_dxf(dxf(entities, blocks)).lines.at(0).from), point), 1e-10) << seed;
  }
}

TEST(DxfReader, AnArrayTurnsWithItsBlockAndKeepsItsSpacing) {
  EXPECT_THAT(lines_in(dxf(insert("B", {1, 0}, "41 2 50 90 70 2 71 2 44 10 45 5 "), dxf_block("B", unit_bar()))),
              ElementsAre("0 1,0,0 1,2,0", "0 1,10,0 1,12,0", "0 -4,0,0 -4,2,0", "0 -4,10,0 -4,12,0"));
}

TEST(DxfReader, TellsWhereEachTextAndPointComesFrom) {
  const std::string blocks = dxf_block("B",
                                       "0 POINT 10 1 20 0 0 TEXT 10 1 20 1 40 1 1 own 0 ATTDEF 1 pattern 70 0 "
                                       "0 ATTDEF 1 constant 3 prompt 70 2 ") +
                             dxf_block("*Paper_Space0", "0 TEXT 1 second ");
  const DxfDrawing drawing =
      parse_dxf(dxf(insert("B", {10, 0}, "41 2 42 2 0 ATTRIB 10 7 20 8 1 a 0 ATTRIB 1 hidden 70 1 0 SEQEND ") +
                        "0 TEXT 67 1 1 first ",
                    blocks));
  std::vector<std::string> texts;
  for (const DxfText& text : drawing.texts)
    texts.push_back(fmt::format("{} {},{} {} {} {}", text.text, text.at.x, text.at.y, text.height,
                                text.origin.in_block(), text.origin.layout));
  EXPECT_THAT(texts, ElementsAre("a 7,8 0 true 0", "own 12,2 2 true 0", "constant 10,0 0 true 0", "first 0,0 0 false 1",
                                 "second 0,0 0 false 2"));
  EXPECT_EQ(drawing.dots.at(0).at, (Vec2{12, 0}));
  EXPECT_EQ(drawing.in_layout(2).texts.size(), 1U);
}

TEST(DxfReader, RefusesBlocksThatNeverEnd) {
  const auto fault = [](const std::string& entities, const std::string& blocks) {
    return refusal([&] { parse_dxf(dxf(entities, blocks)); });
  };
  EXPECT_THAT(fault("0 INSERT 2 A ", dxf_block("A", "0 INSERT 2 B ") + dxf_block("B", "0 INSERT 2 a ")),
              HasSubstr(R"(the block "A" holds itself)"));
  EXPECT_THAT(fault("0 INSERT 2 A 70 32000 71 32000 44 1 45 1 ", dxf_block("A", "")), HasSubstr("limit of 1000000"));
  std::string chain = dxf_block("0", unit_bar());
  for (int i = 1; i < 40; ++i) chain += dxf_block(std::to_string(i), fmt::format("0 INSERT 2 {} 41 1e14 ", i - 1));
  EXPECT_THAT(fault("0 INSERT 2 39 ", chain), HasSubstr("more than 32 deep"));
  EXPECT_THAT(fault("0 INSERT 2 30 ", chain), HasSubstr("past any workable size"));
}

TEST(DxfReader, ShowsTextWithoutItsCodes) {
  EXPECT_EQ(dxf_plain_text("%%uA%%U %%o45%%d %%p1 %%c2 5%%% %%065 50%% x^ 2", false), "A 45° ±1 Ø2 5% A 50%% x^2");
  EXPECT_EQ(dxf_plain_text(R"(\U+00e9\U+D83D\U+DE00\M+182A0 {\L})", false), R"(é😀あ {\L})");
  EXPECT_EQ(dxf_plain_text(R"(\A1;\pxqc;{\fArial|b1;\H0.7x;\C1;\La\l}\S^ 1;\Pb\~\S1#2; \{\\\})", true),
            R"(a1 b 1/2 {\})");
}

TEST(DxfReader, DecodesTheCodePageHoweverItIsNamed) {
  for (const auto& [page, bytes] : {std::pair("ansi_1251", "\xD4\xE5\xF0\xEC\xE0"),
                                    {"ANSI_1251", "\xD4\xE5\xF0\xEC\xE0"},
                                    {"dos866", "\x94\xA5\xE0\xAC\xA0"},
                                    {"iso8859-5", "\xC4\xD5\xE0\xDC\xD0"}}) {
    std::string file = dxf(unit_bar(bytes));
    file.insert(file.find("9\n$INS"), fmt::format("999\n{}\n9\n$DWGCODEPAGE\n3\n{}\n", std::string(5000, 'x'), page));
    EXPECT_EQ(parse_dxf(file).lines.at(0).layer, "Ферма") << page;
  }
}

std::string as_binary(const std::string& text, std::size_t code_bytes) {
  std::string bytes = std::string("AutoCAD Binary DXF\r\n\x1A") + '\0';
  const auto put = [&](std::uint64_t value, std::size_t count) {
    for (std::size_t i = 0; i < count; ++i) bytes += static_cast<char>(value >> (8 * i));
  };
  const std::vector<std::string> lines = split(text, '\n');
  for (std::size_t i = 0; i < lines.size(); i += 2) {
    const auto code = std::stoul(lines[i]);
    const std::string& value = lines[i + 1];
    if (code_bytes == 1 && code >= 255) put(255, 1);
    put(code, code >= 255 ? 2 : code_bytes);
    if (code < 10) {
      bytes += value + '\0';
    } else if (code == 310) {
      bytes += static_cast<char>(value.size()) + value;
    } else if (code < 60 || code == 230) {
      put(std::bit_cast<std::uint64_t>(std::stod(value)), 8);
    } else {
      put(static_cast<std::uint64_t>(std::stol(value)), code == 290 ? 1 : code == 160 ? 8 : code < 90 ? 2 : 4);
    }
  }
  return bytes;
}

TEST(DxfReader, ReadsBinaryOfEitherAgeAsItsText) {
  const std::string text = dxf(
      "0 LWPOLYLINE 90 2 10 0.1 20 -2 10 3e7 20 4 230 -1 290 1 160 5 310 abc 1071 9 " + unit_bar("Dark") + unit_bar(),
      "", 4, "0 LAYER 2 Dark 62 -7 ");
  for (const std::size_t code_bytes : {1U, 2U}) {
    const std::string binary = as_binary(text, code_bytes);
    EXPECT_THAT(lines_in(binary), ElementsAre("0 -0.1,-2,0 -3e+07,4,0", "0 0,0,0 1,0,0"));
    EXPECT_EQ(parse_dxf(binary).length_unit, "mm");
    EXPECT_THAT(refusal([&] { parse_dxf(binary.substr(0, binary.size() - 20)); }), HasSubstr("cut short"));
  }
}

std::string outline(const std::vector<Vec2>& corners) {
  std::string entities;
  for (std::size_t i = 0; i < corners.size(); ++i) entities += dxf_line(corners[i], corners[(i + 1) % corners.size()]);
  return entities;
}

/// No name says what a block is: S a support, A and F arrows, Q a spread load, and T a sheet's border.
std::string symbols() {
  return dxf_block("S", outline({{0, 0}, {-0.5, -0.9}, {0.5, -0.9}}) + dxf_line({-0.8, -0.9}, {0.8, -0.9})) +
         dxf_block("A", dxf_line({0, 3}, {0, 0}) + dxf_line({0, 0}, {-0.2, 0.5}) + dxf_line({0, 0}, {0.2, 0.5})) +
         dxf_block("F", dxf_line({0, 4}, {0, 0}) + "0 SOLID ") +
         dxf_block("Q", insert("A", {}, "70 5 44 1 ") + dxf_line({0, 3}, {4, 3})) +
         dxf_block("T", outline({{-50, -30}, {50, -30}, {50, 30}, {-50, 30}}) + dxf_line({30, -30}, {30, -20}) +
                            dxf_line({30, -20}, {50, -20}));
}

Import with_symbols(const std::string& entities, const std::string& blocks, const ImportOptions& options = {}) {
  const std::string placed = insert("S", {0, 0}) + insert("S", {8, 0}) + insert("A", {4, 3}) + insert("F", {8, 0}) +
                             insert("Q", {0, 0}) + insert("T", {});
  return import_drawing(parse_dxf(dxf(entities + placed, blocks + symbols())), options, "");
}

TEST(DxfBlocks, OneTrussDrawnInManyWaysGivesItsOwnMembersAndNoSymbol) {
  const std::string half = outline({{0, 0}, {4, 0}, {4, 3}});
  const std::string whole = half + outline({{8, 0}, {4, 0}, {4, 3}});
  const std::string mirrored = insert("H", {}) + insert("H", {8, 0}, "41 -1 ");
  std::string bars;
  for (const Segment bar :
       {Segment{{0, 0}, {4, 0}}, {{4, 0}, {8, 0}}, {{0, 0}, {4, 3}}, {{8, 0}, {4, 3}}, {{4, 0}, {4, 3}}})
    bars += insert("U", bar.from,
                   fmt::format("41 {} 50 {} ", distance(bar.from, bar.to), bearing_in_degrees(bar.to - bar.from)));
  const std::string blocks = dxf_block("H", half) + dxf_block("W", whole + insert("S", {}) + insert("A", {4, 3})) +
                             dxf_block("N", mirrored) + dxf_block("U", unit_bar()) +
                             dxf_block("Small", insert("N", {}, "41 0.01 42 0.01 ")) +
                             dxf_block("P", dxf_line({}, {0, 3}));
  for (const std::string& entities :
       {whole, insert("W", {}), mirrored, insert("Small", {}, "41 100 42 100 "), bars,
        half + insert("H", {-8, 0}, "230 -1 "), outline({{0, 0}, {8, 0}, {4, 3}}) + insert("P", {4, 0})}) {
    const Structure truss = resolve(with_symbols(entities, blocks).model);
    EXPECT_EQ(truss.members.size(), 5U) << entities;
    EXPECT_LT(distance(truss.bounds.size(), Vec2{8, 3}), 1e-9) << entities;
  }
}

TEST(DxfBlocks, ShortBracesThatTieTheRestAreMembers) {
  const std::string portal = dxf_line({0, 0}, {0, 9}) + dxf_line({0, 9}, {8, 9}) + dxf_line({8, 9}, {8, 0});
  const Import made = with_symbols(portal + insert("K", {0, 9}) + insert("K", {8, 9}, "41 -1 "),
                                   dxf_block("K", dxf_line({0, -1}, {1, 0})));
  EXPECT_EQ(made.model.members.size(), 9U);
  EXPECT_THAT(made.report, Contains("Took members from the block K."));
  EXPECT_THAT(made.report, Contains("Left out the symbols in the blocks A, F, Q, S and T."));
}

TEST(DxfBlocks, ATriangleIsAPanelOrASupportByHowItIsJoined) {
  const std::string triangle = outline({{0, 0}, {2, 0}, {1, 2}});
  const std::string warren = insert("V", {}, "70 4 44 2 ") + dxf_line({1, 2}, {7, 2});
  const Import made = import_drawing(
      parse_dxf(dxf(warren + insert("W", {-1, -2}, "70 2 44 8 "), dxf_block("V", triangle) + dxf_block("W", triangle))),
      {}, "");
  EXPECT_EQ(made.blocks, (BlockChoices{{"V", true}, {"W", false}}));
  EXPECT_EQ(made.model.members.size(), 15U);
}

TEST(DxfBlocks, ANameOrTheUserSettlesWhatSizeCannot) {
  const std::string triangle = outline({{0, 0}, {8, 0}, {4, 3}});
  const std::string large = outline({{0, 0}, {-3, -5}, {3, -5}});
  const std::string entities = triangle + insert("PinSupport_2", {});
  EXPECT_EQ(with_symbols(entities, dxf_block("PinSupport_2", large)).model.members.size(), 3U);
  const Scratch scratch;
  const auto file = scratch.write("a.dxf", dxf(entities, dxf_block("PinSupport_2", large)));
  EXPECT_THAT(bowline_says({"convert", file, "-o", scratch / "a.bowline.json", "--block", "pinsupport_2"}).out,
              HasSubstr("Made six members"));
  EXPECT_THAT(bowline_says({"convert", file, "-o", scratch / "a.bowline.json", "--symbol", "B"}).errors,
              HasSubstr("the blocks with lines are PinSupport_2"));
}

TEST(DxfBlocks, AnyDamageIsRefusedOrGivesASoundModel) {
  const std::string text =
      dxf(insert("Q", {}, "50 30 41 -2 70 2 44 9 ") + insert("S", {}) + "0 MTEXT 1 {\\S1^2;\\U+00e9%%d} " + unit_bar(),
          symbols());
  std::size_t imported = 0;
  for (std::size_t seed = 0; seed < 600; ++seed) {
    Dice dice(seed);
    std::string bytes = seed % 2 == 0 ? text : as_binary(text, 2);
    bytes[dice.below(bytes.size())] = "0129-e\n\\\xFF\x7F"[dice.below(11)];
    const std::string outcome = refusal(
        [&] { EXPECT_TRUE(is_finite(resolve(import_drawing(parse_dxf(bytes), {}, "").model).bounds.size())) << seed; });
    imported += outcome == "accepted" ? 1U : 0U;
    EXPECT_EQ(from_encoding(outcome, "UTF-8"), outcome);
  }
  EXPECT_GT(imported, 100U);
}

TEST(DxfBlocks, PaperSpaceIsTakenOnlyWhenModelSpaceHasNoLines) {
  const std::string on_paper = dxf_line({0, 5}, {4, 5}) + "67 1 ";
  EXPECT_THAT(import_drawing(parse_dxf(dxf(on_paper + unit_bar())), {}, "").report,
              Contains("Skipped one line in paper space."));
  EXPECT_THAT(import_drawing(parse_dxf(dxf(on_paper)), {}, "").report, Contains(HasSubstr("taken from paper space")));
}

}  // namespace
}  // namespace bowline
