#include "support/drawings.hpp"

#include <gmock/gmock.h>

#include "formats/export/sheet_formats.hpp"
#include "formats/submission/submission_file.hpp"
#include "support/student_work.hpp"

namespace bowline {
namespace {

using testing::HasSubstr;

TEST(MarkingDrawings, AreReadByTheirLetters) {
  for (const char* name : {"triangle", "fink-roof", "warren-bridge", "k-truss"}) {
    const Analysis analysis = analysed(example(name));
    const Key key(analysis);
    EXPECT_TRUE(mark(key, read_lettered_drawing(parse_dxf(dxf_of(make_sheets(analysis, {}, Fonts())[0])))).correct())
        << name;

    // Bare lines, with MTEXT a little way off each point.
    std::string text = "0 SECTION 2 ENTITIES ";
    for (const Stretch& stretch : analysis.figure->stretches) {
      text += fmt::format("0 LINE 10 {} 20 {} 11 {} 21 {} ", key.place_of(stretch.from).x, key.place_of(stretch.from).y,
                          key.place_of(stretch.to).x, key.place_of(stretch.to).y);
    }
    for (const SpaceId id : key.points)
      text += fmt::format("0 MTEXT 10 {} 20 {} 40 0.5 1 {{\\fArial|b0;{}}} ", key.place_of(id).x + 0.3,
                          key.place_of(id).y + 0.8, key.wording.space(id));
    std::ranges::replace(text += "0 ENDSEC 0 EOF ", ' ', '\n');
    EXPECT_TRUE(mark(key, read_lettered_drawing(parse_dxf(text)), 1e-6).correct()) << name;
  }
}

class Drawings : public testing::Test {
 protected:
  static std::string text(const std::string& words, Vec2 at, const char* more = "") {
    return fmt::format("0 TEXT {}10 {} 20 {} 40 0.5 1 {} ", more, at.x, at.y, words);
  }
  /// Lettered in capitals, with one point moved by `slip`.
  std::string force_diagram(Vec2 origin, const char* more = "", Vec2 slip = {}) const {
    const auto place = [&](SpaceId id) { return origin + key.place_of(id) + (id == SpaceId(7) ? slip : Vec2{}); };
    std::string entities;
    for (const Stretch& stretch : analysis.figure->stretches)
      entities += dxf_line(place(stretch.from), place(stretch.to)) + more;
    for (const SpaceId id : key.points) entities += text(key.wording.space(id), place(id) + Vec2{0.3, 0.3}, more);
    return entities;
  }
  std::string space_diagram(Vec2 origin) const {
    std::string entities;
    for (const MemberId id : analysis.structure.members.ids())
      entities +=
          dxf_line(origin + 4 * analysis.structure.segment(id).from, origin + 4 * analysis.structure.segment(id).to);
    for (const SpaceId id : key.points)
      entities += text(key.wording.space(id), origin + 4 * midpoint(analysis.figure->spaces[id].outline[0],
                                                                    analysis.figure->spaces[id].outline[1]));
    return entities;
  }
  Marks marked(const std::string& entities, const std::string& blocks = "") const {
    return mark(key, read_lettered_drawing(parse_dxf(dxf(entities, blocks))));
  }

  Analysis analysis = analysed(example("fink-roof"));
  Key key{analysis};
};

TEST_F(Drawings, MayHoldTheSpaceDiagramOnAnySide) {
  for (const Vec2 beside : {Vec2{-80, -20}, Vec2{10, -20}, Vec2{-30, 10}, Vec2{-30, -70}}) {
    const Marks marks = marked(space_diagram(beside) + force_diagram({}));
    EXPECT_TRUE(marks.correct()) << all_said(key, marks);
    EXPECT_THAT(marks.flags, testing::IsEmpty());
    EXPECT_DOUBLE_EQ(marked(space_diagram(beside) + force_diagram({}, "", {3, 5})).score(), 0.9);
  }
  EXPECT_EQ(marked(space_diagram({})).score(), 0);
}

TEST_F(Drawings, MayUseBlocksOrPaperSpace) {
  EXPECT_TRUE(marked("0 INSERT 2 WORK 10 40 20 7 41 3 42 3 50 4 ", dxf_block("WORK", force_diagram({}))).correct());
  EXPECT_TRUE(marked(space_diagram({-20, -20}) + force_diagram({}, "67 1 ")).correct());
  EXPECT_TRUE(marked(force_diagram({}) + text("A", {5, 5}, "67 1 ") + text("Sheet|1", {9, 9}, "67 1 ")).correct());
  std::string tags;
  for (const SpaceId id : key.points) {
    const Vec2 at = key.place_of(id);
    tags += fmt::format("0 INSERT 66 1 2 TAG 10 {} 20 {} 0 ATTRIB 10 {} 20 {} 40 0.5 1 {} 2 NAME 0 SEQEND ", at.x, at.y,
                        at.x + 0.5, at.y + 0.5, key.wording.point(id));
  }
  EXPECT_TRUE(marked(tags, dxf_block("TAG", "0 CIRCLE 10 0 20 0 40 0.2 ")).correct());
}

TEST_F(Drawings, WithTwoAttemptsAreFlagged) {
  const Marks marks = marked(force_diagram({}, "", {3, 5}) + force_diagram({60, 0}));
  EXPECT_EQ(marks.score(), 1);
  EXPECT_THAT(marks.flags, testing::ElementsAre("Read from the left-hand figure, it would score 90%."));
}

TEST_F(Drawings, MayStateForcesAsText) {
  const Marks marks = marked(force_diagram({}) + text("1-2|=|32.4|kN|C", {9, 0}) + text("1-3|=|20|kN|T", {9, -2}) +
                             text("Scale:|1|cm|=|5|kN", {9, -4}));
  EXPECT_EQ(summary_of(marks), "11 of 12 right: 91%");
  EXPECT_EQ(marks.first_error()->name, "1-3");
}

TEST_F(Drawings, PastTheLimitAreRefused) {
  DxfDrawing drawing;
  drawing.texts.resize(50'001);
  EXPECT_THAT(refusal([&] { read_lettered_drawing(drawing); }), HasSubstr("50,000"));
}

}  // namespace
}  // namespace bowline
