#include <gmock/gmock.h>

#include "editor/practice/practice_picture.hpp"
#include "formats/export/sheet_formats.hpp"
#include "formats/submission/submission_file.hpp"
#include "marking/hints.hpp"
#include "marking/written_value.hpp"
#include "support/desk.hpp"

namespace bowline {
namespace {

using testing::HasSubstr;

/// Every click is a little off, so that only snapping makes the work exact.
class Board {
 public:
  Board(const std::string& name, double scale) : desk(example(name)) {
    desk.command("Practise this problem");
    desk.workspace.edit("Scale", [&](Model& model) { model.draft->scale = scale; });
    desk.wait(0);
  }

  Desk desk;

  const Draft& draft() const { return *desk.model().draft; }
  void on_board(Vec2 place) { desk.drag({place}, Pane::forces); }
  void near(Vec2 place) { desk.click(place + desk.pixels(2) * Vec2{1, 1}); }
  void lay_off(Vec2 start, const std::vector<std::pair<Vec2, const char*>>& forces) {
    desk.key("L");
    on_board(start);
    for (const auto& [place, size] : forces) {
      near(place);
      desk.enter(size);
    }
    desk.key("N");
    on_board(start);
    for (const DraftLine& line : std::vector(draft().lines)) on_board(line.to);
  }
  void pole(Vec2 at, const std::vector<Vec2>& points) {
    desk.key("O");
    on_board(at);
    desk.key("J");
    for (const Vec2 point : points) {
      on_board(at);
      on_board(point);
    }
  }
  void string(Vec2 pole, Vec2 point, Vec2 through) {
    desk.key("P");
    on_board(midpoint(pole, point));
    near(through);
  }
  std::string after(const char* command) {
    desk.command(command);
    return practice_caption(desk.workspace);
  }
  bool is_exact() { return mark(desk.workspace.practice.key(), submission_of(draft()), 1e-6).correct(); }
};

TEST(DraftingABeam, CarriesRaysAcrossAndTheClosingLineBack) {
  Board board("simple-beam", 5);
  board.lay_off({0, 4}, {{{3, -2}, "4"}, {{7, -2}, "2.4"}});
  EXPECT_EQ(board.after("Hint"), "Choose a pole.");
  const Vec2 pole{4, 2};
  board.pole(pole, {{0, 4}, {0, 0}, {0, -2.4}});
  board.string(pole, {0, 4}, {0, -3});
  const double start = board.draft().lines.back().from.y;
  EXPECT_EQ(board.draft().lines.back().from.x, 0);
  board.after("Hint");
  EXPECT_THAT(board.after("Hint"), HasSubstr("String OB is parallel to ray ob, and starts where string OA cuts"));
  board.string(pole, {0, 0}, {3, start - 1.5});
  board.string(pole, {0, -2.4}, {7, start + 0.5});
  board.desk.key("J");
  board.near({0, start});
  board.near({10, start + 3.8});
  board.desk.key("P");
  board.near({1.5, start + 0.57});
  board.on_board(pole);
  board.desk.key("N");
  board.on_board({0.03, 0.5});
  EXPECT_THAT(board.after("Check"), HasSubstr("100%"));
  EXPECT_TRUE(board.is_exact());

  const Scratch scratch;
  board.desk.editor.filing.save_as(scratch / "work.bowline.json");

  const Outcome said = bowline_says({"check", scratch / "work.bowline.json", scratch / "work.bowline.json", "--json",
                                     "--sheets", scratch / "marked"});
  EXPECT_THAT(said.out, HasSubstr(R"("the closing line": "right")"));
  EXPECT_TRUE(std::filesystem::exists(scratch / "marked/work-marked.pdf"));
}

TEST(DraftingACable, TakesASecondPoleAndHangsItsStringsFromTheSupport) {
  Board board("cable", 4);
  board.lay_off({2, 3}, {{{4, -3.5}, "3"}, {{9, -3.5}, "2"}});
  board.pole({-2, 0}, {});
  const Vec2 pole{6, 3 - 22.0 / 12};
  board.pole(pole, {{2, 3}, {2, 0}, {2, -2}});
  EXPECT_EQ(board.draft().points.back().name, "o′");
  board.string(pole, {2, 3}, {0, 0});
  board.string(pole, {2, -2}, {4, -22.0 / 12});
  EXPECT_THAT(board.after("Check"), HasSubstr("Missing"));
  board.desk.command("Undo");
  board.string(pole, {2, 0}, {4, -22.0 / 12});
  board.string(pole, {2, -2}, {9, -0.375});
  EXPECT_TRUE(board.is_exact()) << board.after("Check");
}

TEST(DraftingAFrame, LettersTheSpaceThatIsNearestAndFindsAReactionByWhereThreeForcesMeet) {
  Board board("jib-frame", 4);
  for (const Vec2 place : {Vec2{3.5, 2}, Vec2{2, -1.5}, Vec2{0.8, 0.7}}) board.desk.click(place);
  ASSERT_EQ(board.draft().letters.size(), 3U);
  board.lay_off({-4, 3}, {{{4.5, -1}, "3"}});
  board.desk.key("P");
  board.near({1.5, 1.25});
  board.near({3, 0});
  board.desk.key("J");
  board.near({0, 0});
  board.near({4.5, -1.25});
  board.desk.key("P");
  for (const auto& [line, through] : {std::pair(Vec2{1.5, 1.25}, Vec2{-4, 3}), {Vec2{2.7, -0.75}, Vec2{-4, 0}}}) {
    board.near(line);
    board.on_board(through);
  }
  board.desk.key("N");
  board.on_board({1.43, -1.48});
  EXPECT_TRUE(board.is_exact()) << board.after("Check");
}

TEST(DraftingAResultant, LettersEachSideOfEachForceAndHidesTheNotes) {
  Board board("general-system", 10);
  EXPECT_EQ(board.desk.model().notes, "");
  for (const double x : {2.5, 3.5, -0.5, 7.5, 6.0}) board.desk.click({x, -0.3});
  EXPECT_EQ(board.draft().letters.size(), 4U);
  board.desk.command("Leave practice");
  board.desk.editor.filing.answer_unsaved(Filing::Answer::discard);
  EXPECT_EQ(board.desk.model().notes, example("general-system").notes);
}

TEST(DraftingABeam, HasAnExampleWithOneWrongString) {
  Desk desk(example("find-the-wrong-string"));
  desk.command("Check");
  EXPECT_EQ(desk.workspace.practice.marks()->first_error()->name, "string OB");
  EXPECT_EQ(desk.workspace.practice.marks()->count(Grade::carried), 6U);
}

TEST(DraftingOverAScan, TracesBothDiagramsOnTheBoard) {
  Board board("simple-beam", 5);
  const Scratch scratch;
  board.desk.editor.open(scratch.write("paper.png", png_of({{100, 100}}, 30, Fonts())));
  board.desk.wait(5);
  board.on_board({5, 4});
  board.on_board({5, -2.4});
  board.desk.wait(5);
  board.desk.key("N");
  for (const double y : {4.0, 0.0, -2.4, 0.48}) board.on_board({5, y});
  board.pole({9, 2}, {});
  const auto on_paper = [](Vec2 at) { return Vec2{-8, 1} + 0.9 * at; };
  for (const Segment& line : {Segment{{0, 0}, {10, 0}},
                              {{0, -5}, {3, -6.5}},
                              {{3, -6.5}, {7, -4.5}},
                              {{7, -4.5}, {10, -1.2}},
                              {{0, -5}, {10, -1.2}}}) {
    board.on_board(on_paper(line.from));
    board.on_board(on_paper(line.to));
  }
  EXPECT_THAT(board.after("Check"), HasSubstr("100%"));
}

}  // namespace
}  // namespace bowline
