#include <gmock/gmock.h>

#include "formats/results/results.hpp"
#include "marking/marks.hpp"
#include "platform/files.hpp"
#include "support/live_window.hpp"

namespace bowline {
namespace {

TEST_F(LiveWindow, ADiagramDraftedByMouseIsMarked) {
  show(example("triangle"));
  press("Practise this problem");
  for (const Vec2 place : {Vec2{1.2, 1.4}, Vec2{4.6, 1.3}, Vec2{2.5, -0.35}, Vec2{2.8, 1}}) click(place);
  press("Lay off");
  point_at(pixel_of({3.2, 2.4}) - Vec2{0, 35}, {"click", "1"});
  click({2, 5}, Pane::forces);
  enter("10");
  press("Mark a point");
  for (const double y : {5.0, -5.0, 1.4}) click({2, y}, Pane::forces);
  keys("p");
  for (const auto& [member, through] : {std::pair(Vec2{1.6, 1.2}, Vec2{2, 5}), {Vec2{2, 0}, Vec2{2, 1.4}}}) {
    click(member);
    click(through, Pane::forces);
  }
  keys("n");
  click({-2.8, 1.4}, Pane::forces);
  for (const auto& [member, answer] : {std::pair("1-2", "6 C"), {"2-3", "8 T"}, {"1-3", "4.8 T"}}) {
    press(member);
    enter(answer);
  }
  press("Check");
  ASSERT_NE(workspace.practice.marks(), nullptr);
  EXPECT_EQ(summary_of(*workspace.practice.marks()), "6 of 7 right: 85%");
  EXPECT_EQ(workspace.practice.marks()->first_error()->grade, Grade::wrong_sense);
  EXPECT_GT(count_of(workspace.shown.style().palette.external, "forces"), 40U);
}

TEST_F(LiveWindow, VariantsAreMadeAndAClassIsMarked) {
  show(example("fink-roof"));
  press("Practice");
  press("Practice/Make variants…");
  enter(scratch / "set");
  press("How many");
  keys("ctrl+a");
  enter("2");
  ASSERT_TRUE(std::filesystem::exists(scratch / "set/variant-002-key.csv"));
  scratch.write("set/ada.csv", results_csv(workspace.study().analysis, workspace.study().wording));
  press("Practice");
  press("Practice/Mark a class…");
  enter(scratch / "set");
  press("Write the gradebook and PDFs");
  EXPECT_THAT(read_bytes(scratch / "set/marked/gradebook.csv"), testing::HasSubstr("ada.csv,1.0000,yes"));
}

}  // namespace
}  // namespace bowline
