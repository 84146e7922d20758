#include <gmock/gmock.h>

#include "drawing/core/canvas.hpp"
#include "editor/practice/practice_picture.hpp"
#include "formats/export/sheet_formats.hpp"
#include "formats/image_file.hpp"
#include "formats/model/model_file.hpp"
#include "formats/submission/submission_file.hpp"
#include "marking/hints.hpp"
#include "support/desk.hpp"

namespace bowline {
namespace {

using testing::HasSubstr;

class Practising : public testing::Test {
 protected:
  void SetUp() override {
    desk.command("Practise this problem");
    desk.wait(0);
  }

  const Draft& draft() const { return *desk.model().draft; }
  void on_board(Vec2 place) { desk.drag({place}, Pane::forces); }
  std::string after(const char* command) {
    desk.command(command);
    return practice_caption(desk.workspace);
  }
  /// Points a, b and c, with the reaction at 1 taken as `left`.
  void draw_load_line(double left) {
    desk.command("Letter them for me");
    desk.key("L");
    desk.click(desk.at("2") + Vec2{0, desk.pixels(35)});
    on_board({2, 5});
    desk.enter("10");
    desk.key("N");
    for (const double down : {0.0, 10.0, left}) on_board({2, 5 - down});
  }

  Desk desk{example("triangle")};
  Scratch scratch;
};

TEST_F(Practising, HidesTheAnswerAndLocksTheProblem) {
  EXPECT_FALSE(desk.workspace.scene().tension(MemberId(0)));
  EXPECT_TRUE(desk.editor.panes.diagram(Pane::forces).empty());
  for (const char* name : {"Reveal the answer", "Copy the table", "Member", "Method of joints", "Export a sheet…"})
    EXPECT_FALSE(is_enabled(command_named(name), desk.editor)) << name;
  desk.editor.move(desk.pointer({2, 0}));
  EXPECT_EQ(describe_hovered(desk.workspace), "Member 1-3");
  desk.command("Leave practice");
  EXPECT_EQ(desk.model(), example("triangle"));
}

TEST_F(Practising, TheStudentsOwnLettersAreUsed) {
  desk.click({2.8, 1});
  desk.key("F2");
  desk.enter("p");
  desk.click({2.5, -desk.pixels(30)});
  EXPECT_EQ(draft().letters, (std::vector<DraftEntry>{{"D", "P"}, {"C", "A"}}));
  desk.key("F2");
  desk.enter("P");
  EXPECT_THAT(desk.workspace.editing.notice.text, HasSubstr("two spaces are lettered P"));
}

TEST_F(Practising, AToolsKeyWorksStraightAfterAPointIsMarkedAndTypesOnlyWhileRenaming) {
  const auto press = [&](char letter) {
    desk.key(std::string(1, letter));
    desk.editor.type(static_cast<char32_t>(letter));
  };
  for (const auto& [letter, tool] :
       {std::pair('P', ToolKind::parallel), {'L', ToolKind::lay_off}, {'J', ToolKind::join}, {'E', ToolKind::rubber}}) {
    press('A');
    desk.click({2.8, 1});
    press('N');
    on_board({1, 1});
    press(letter);
    EXPECT_EQ(desk.editor.tool(), tool);
    EXPECT_EQ(desk.editor.entry(), "");
    EXPECT_FALSE(is_enabled(command_named("Rename it"), desk.editor));
  }
  press('N');
  on_board({3, 1});
  desk.key("F2");
  press('P');
  desk.key("Enter");
  EXPECT_EQ(draft().points.back(), (NamedPoint{"p", draft().points.back().at}));
  press('P');
  EXPECT_EQ(desk.editor.tool(), ToolKind::parallel);
}

TEST_F(Practising, APhotographIsStraightenedByItsCornersWithThePointsThatAreOnIt) {
  // An upright A4 sheet, in centimetres from its middle, is seen from below and to one side.
  const auto seen = [](Vec2 at) { return 0.45 * rotated(at, 0.12) / (1 + 0.018 * at.y + 0.008 * at.x); };
  const auto in_picture = [&](Vec2 at) { return Vec2{100 + 10 * seen(at).x, 100 - 10 * seen(at).y}; };
  const Fonts fonts;
  const Style style{palette_for(false, false), 1};
  Canvas canvas({{}, {200, 200}}, style, fonts);
  canvas.dot(in_picture({-5, 8}), 3, {style.palette.ink});
  desk.editor.open(scratch.write("photo.png", png_of({{200, 200}, canvas.finish()}, 60, fonts)));
  desk.wait(5);
  desk.key("N");
  for (const Vec2 point : {Vec2{0, 0}, Vec2{0, -10}, Vec2{0, -3.6}, Vec2{-4.8, -3.6}})
    on_board(seen(Vec2{4, 8} + 1.7 * point));
  desk.command("Check");
  EXPECT_FALSE(desk.workspace.practice.marks()->correct());

  desk.command("Straighten a photograph");
  for (const Vec2 place : {Vec2{0, 0}, Vec2{1, 1}, Vec2{2, 2}, Vec2{3, 0}}) on_board(place);
  EXPECT_THAT(desk.workspace.editing.notice.text, HasSubstr("not the corners of a sheet"));
  for (const Vec2 corner : {Vec2{1, 1}, Vec2{-1, -1}, Vec2{-1, 1}, Vec2{1, -1}})
    on_board(seen({10.5 * corner.x, 14.85 * corner.y}));
  EXPECT_EQ(draft().scan->file, scratch / "photo-straight.jpg");
  const Image& sheet = *desk.workspace.practice.scan_image();
  const auto brightness = [&](Vec2 at) {
    const double pixels = sheet.width / 21.0;
    return sheet.pixels.at(4 * static_cast<std::size_t>(std::lround((14.85 - at.y) * pixels) * sheet.width +
                                                        std::lround((at.x + 10.5) * pixels)));
  };
  EXPECT_LT(brightness({-5, 8}), 80);
  EXPECT_GT(brightness({-5, 6}), 200);

  ASSERT_EQ(desk.editor.tool(), ToolKind::scan);
  desk.wait(5);
  on_board({4, 8});
  on_board({4, -9});
  desk.editor.filing.save_as(scratch / "work.bowline.json");
  EXPECT_TRUE(mark_file(desk.workspace.practice.key(), scratch / "work.bowline.json", 1e-6).correct());
  desk.command("Undo");
  desk.command("Undo");
  EXPECT_EQ(draft().scan->file, scratch / "photo.png");
}

TEST_F(Practising, NothingSnapsToTheRightAnswerAndAWrongReactionIsTraced) {
  draw_load_line(4.2);
  EXPECT_NEAR(draft().points[2].at.y, 0.8, 1e-9);
  desk.key("P");
  for (const auto& [member, through] : {std::pair(Vec2{1.6, 1.2}, Vec2{2, 5}), {Vec2{2, 0}, Vec2{2, 0.8}}}) {
    desk.click(member);
    on_board(through);
  }
  desk.key("N");
  on_board({2 - 5.55, 0.85});
  EXPECT_LT(distance(draft().points[3].at, Vec2{2 - 5.6, 0.8}), 1e-9);
  desk.workspace.edit("Answer", [](Model& model) {
    model.draft->answers = {{"1-2", "7 C"}, {"1-3", "5,6 T"}, {"2-3", "8 T"}};
  });
  EXPECT_THAT(after("Check"), HasSubstr("First error, at point c: Line"));
  const Marks& marks = *desk.workspace.practice.marks();
  EXPECT_EQ(marks.first_error()->mistake, Mistake::wrong_reaction);
  EXPECT_EQ(marks.count(Grade::carried), 3U);
  EXPECT_EQ(marks.count(Grade::wrong_sense), 1U);
  desk.command("Undo");
  EXPECT_EQ(desk.workspace.practice.marks(), nullptr);
}

TEST_F(Practising, HintsGrowFromAJointToTheStepItself) {
  EXPECT_THAT(after("Hint"), HasSubstr("letter"));
  draw_load_line(3.6);
  EXPECT_EQ(after("Hint"), "Look at joint 2.");
  EXPECT_THAT(after("Hint"), HasSubstr("a parallel to member 1-2 through point a"));
  EXPECT_TRUE(desk.workspace.practice.hint()->lines.empty());
  desk.command("Hint");
  EXPECT_LT(distance(desk.workspace.practice.hint()->lines.at(0).to, Vec2{2 - 4.8, 1.4}), 1e-6);
}

TEST_F(Practising, TheRulerReadsAndTheRubberRemoves) {
  draw_load_line(3.6);
  desk.key("M");
  on_board({2, 5});
  on_board({2, 1.4});
  EXPECT_EQ(desk.workspace.editing.notice.text, "3.60 cm = 3.60 kN at 270.0°");
  desk.key("E");
  on_board({2, 1.4});
  on_board({2, 1.4});
  EXPECT_EQ(draft().points.size(), 2U);
  EXPECT_TRUE(draft().lines.empty());
}

TEST_F(Practising, ATurnedScanIsSetByTwoPointsAndItsDraftReopensAndIsMarked) {
  desk.editor.open(scratch.write("paper.png", png_of({{100, 100}}, 30, Fonts())));
  desk.wait(5);
  const auto on_paper = [](Vec2 point) { return Vec2{1, 4} + 0.7 * rotated(point, radians(9)); };
  const auto before = desk.workspace.practice.scan_corners().value();
  on_board(on_paper({0, 0}));
  on_board(on_paper({0, -10}));
  desk.wait(5);
  const auto moved = desk.workspace.practice.scan_corners().value();
  EXPECT_NEAR(degrees(angle_of(moved[1] - moved[0])), -9, 1e-9);
  for (const Vec2 point : {Vec2{0, -3.6}, Vec2{-4.8, -3.6}})
    on_board(moved[0] + rotated(on_paper(point) - before[0], radians(-9)) / 0.7);
  desk.editor.filing.save_as(scratch / "work.bowline.json");
  EXPECT_EQ(load_model(scratch / "work.bowline.json").draft, draft());
  EXPECT_TRUE(mark_file(desk.workspace.practice.key(), scratch / "work.bowline.json", 1e-6).correct());
  desk.editor.open(scratch.write("fake.jpg", "\xFF\xD8 nothing"));
  EXPECT_THAT(desk.editor.filing.problem, HasSubstr("not a PNG or JPEG"));
}

TEST(PracticeExample, HasOneMistakeToFind) {
  Desk desk(example("find-the-mistake"));
  desk.command("Check");
  EXPECT_EQ(desk.workspace.practice.marks()->first_error()->name, "f");
  EXPECT_EQ(desk.workspace.practice.marks()->count(Grade::carried), 3U);
}

TEST(PracticeFixture, ADraftOfFormatOneOpensWhole) {
  const Draft draft = load_model(test_file("fixtures/draft-1.bowline.json")).draft.value();
  EXPECT_EQ(draft, (Draft{2.5,
                          {{"A", "P"}},
                          {{{0, 0}, {0, -4}}, {{0, 0}, {4, 3}, true, true}},
                          {{"p", {0, 0}}},
                          {{"T", "3 kN"}},
                          Scan{"paper.png", {-10, 7}, {20, 0}}}));
}

}  // namespace
}  // namespace bowline
