#include <gmock/gmock.h>

#include "drawing/text/direction.hpp"
#include "formats/export/sheet_formats.hpp"
#include "formats/model/model_file.hpp"
#include "lessons/playback/italics.hpp"
#include "model/text.hpp"
#include "support/models.hpp"

namespace bowline {
namespace {

using testing::HasSubstr;

/// Capitals stand for Hebrew letters, as they do in Unicode's own examples, so that this file reads in one order.
std::string hebrew(const std::string& text) {
  std::string result;
  for (const char32_t c : code_points(text)) result += to_utf8(c >= U'A' && c <= U'Z' ? c - U'A' + 0x5D0 : c);
  return result;
}

/// The characters of a line from left to right.
std::string as_seen(const Fonts& fonts, const std::string& line) {
  const std::u32string letters = code_points(line);
  std::string seen;
  for (const SetGlyph& each : fonts.glyphs(line, Face::regular))
    seen += to_utf8(each.letter != 0 ? each.letter : letters[each.first]);
  return seen;
}

TEST(Shaping, MixedLinesAreInTheOrderOfReading) {
  const Fonts fonts;
  for (const auto& [typed, seen] : {std::pair("ABC", "CBA"),
                                    {"ABC 12", "12 CBA"},
                                    {"ABC (DE)", "(ED) CBA"},
                                    {"ABC king DE.", ".ED king CBA"},
                                    {"ABC: −2.5", "−2.5 :CBA"},
                                    {"the tie ABC DE is slack", "the tie ED CBA is slack"},
                                    {"ABC is in tension.", "CBA is in tension."},
                                    {"member ABC 2 is slack", "member 2 CBA is slack"},
                                    {"ABC = 12.0 kip", "CBA = 12.0 kip"},
                                    {"at ABC, 12 kip", "at CBA, 12 kip"},
                                    {"f(AB) + 0.6 f(CD) − EF = 0", "f(BA) + 0.6 f(DC) − FE = 0"}})
    EXPECT_EQ(as_seen(fonts, hebrew(typed)), hebrew(seen)) << typed;
}

TEST(Shaping, ArabicLettersJoin) {
  const Fonts fonts;
  // Unicode has a character for each joined form, which the font draws with the same glyph.
  const auto forms = [&](std::u32string_view letters) {
    std::vector<unsigned> indices;
    for (const char32_t letter : letters) indices.push_back(fonts.glyph(letter, Face::regular).index);
    return indices;
  };
  std::vector<unsigned> found;
  for (const SetGlyph& each : fonts.glyphs("سلام", Face::regular)) found.push_back(each.glyph.index);
  // From the left: meem alone, lam and alef as one, and seen as it begins a word.
  EXPECT_EQ(found, forms(U"\u0645\uFEFC\uFEB3"));
}

TEST(Shaping, DevanagariReordersItsVowelAndFormsConjuncts) {
  const Fonts fonts;
  const std::vector<SetGlyph> ki = fonts.glyphs("कि", Face::regular);
  ASSERT_EQ(ki.size(), 2U);
  ASSERT_NE(ki[1].glyph.index, 0U) << "no font has Devanagari";
  EXPECT_EQ(ki[1].glyph.index, fonts.glyph(U'क', Face::regular).index);
  EXPECT_EQ(fonts.glyphs("क्ष", Face::regular).size(), 1U);
}

TEST(Shaping, MarksTakeNoRoomAndLatinKeepsItsWidths) {
  const Fonts fonts;
  const auto width = [&](const std::string& text) { return fonts.width(text, Face::bold, 10); };
  EXPECT_NEAR(width("שָׁלוֹם"), width("שלום"), 1e-9);
  const std::string latin = "AVATAR office " + italic("a") + " ";
  EXPECT_NEAR(width(latin + "وتر"), width(latin) + width("وتر"), 1e-9);
  EXPECT_NEAR(width("AV"), width("A") + width("V"), 1e-9);
}

TEST(Shaping, LinesAreCutBetweenSyllablesAndKeepTheirDirection) {
  const Fonts fonts;
  const double syllable = fonts.width("कि", Face::regular, 10);
  EXPECT_THAT(fonts.wrapped("किकिकि", Face::regular, 10, 1.9 * syllable), testing::ElementsAre("कि", "कि", "कि"));
  EXPECT_EQ(fonts.shortened("किकिकिकिकि", Face::regular, 10, fonts.width("कि…", Face::regular, 10) + 0.9 * syllable),
            "कि…");
  const std::vector<std::string> lines = fonts.wrapped(hebrew("ABCDEFG HIJ kingpost AB."), Face::regular, 10, 70);
  ASSERT_EQ(lines.size(), 2U);
  EXPECT_EQ(as_seen(fonts, lines[1]), hebrew(".BA kingpost"));
}

TEST(Shaping, AnyMixtureIsSetWholeAndCanBePrinted) {
  const Fonts fonts;
  const std::u32string stock =
      U"a1 (−=\t\x0E\x0Fسلاَשָׁकि्ष节\u0301\u200C\u200D\u200F\u202E\u2067\u2069\uFEFF\uFFFF\U0001F600";
  Dice dice(16);
  Page page{{100, 100}};
  for (int trial = 0; trial < 300; ++trial) {
    std::string line;
    for (std::size_t i = dice.below(12); i > 0; --i) line += to_utf8(stock[dice.below(stock.size())]);
    double ems = 0;
    for (const SetGlyph& each : fonts.glyphs(line, Face::regular)) {
      ASSERT_TRUE(each.first < each.end && each.end <= code_points(line).size());
      ems += each.glyph.advance;
    }
    EXPECT_NEAR(fonts.width(line, Face::regular, 1), ems, 1e-9);
    page.items.push_back({Text{line, {50, 50}}});
  }
  EXPECT_THAT(pdf_of({&page, 1}, "", fonts), testing::StartsWith("%PDF"));
}

}  // namespace
}  // namespace bowline
