#include <gmock/gmock.h>

#include "editor/practice_picture.hpp"
#include "files/model_file.hpp"
#include "files/sheet_formats.hpp"
#include "files/submission_file.hpp"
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
    desk.key("Enter");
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
  desk.enter("p");
  desk.click({2.5, -desk.pixels(30)});
  EXPECT_EQ(draft().letters, (std::vector<DraftEntry>{{"D", "P"}, {"C", "A"}}));
  desk.enter("P");
  EXPECT_THAT(desk.workspace.notice.text, HasSubstr("two spaces are lettered P"));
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
  EXPECT_EQ(desk.workspace.notice.text, "3.60 cm = 3.60 kN at 270.0°");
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
