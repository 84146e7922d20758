#include <gmock/gmock.h>

#include <set>

#include "analysis/words/result_table.hpp"
#include "editor/welcome/syllabus.hpp"
#include "formats/results/result_paths.hpp"
#include "support/desk.hpp"

namespace bowline {
namespace {

class TourDesk : public testing::Test, public Desk {
 protected:
  using Stop = Tour::Stop;

  TourDesk() : Desk(example("fink-roof")) { command("Tour"); }

  std::optional<Stop> stop() {
    wait(1);
    return editor.tour.card() ? std::optional(editor.tour.card()->stop) : std::nullopt;
  }
  void put(const char* tool, Vec2 place) {
    command(tool);
    click(place);
  }
  void draw_triangle() {
    editor.tour.start();
    wait(1);
    for (const Vec2 corner : {Vec2{0, 0}, Vec2{6, 0}, Vec2{3, 3}}) click(corner);
    EXPECT_EQ(stop(), Stop::members);
    click({0, 0});
  }
};

TEST_F(TourDesk, WaitsForEachRealActionAndEndsWithTheUsersOwnForces) {
  EXPECT_EQ(stop(), Stop::offer);
  EXPECT_EQ(model(), example("fink-roof"));
  draw_triangle();
  EXPECT_EQ(stop(), Stop::pin);
  command("Pin");
  wait(600);
  EXPECT_EQ(stop(), Stop::pin);
  click({0, 0});
  EXPECT_EQ(stop(), Stop::roller);
  put("Roller", {6, 0});
  EXPECT_EQ(stop(), Stop::load);
  put("Load", {3, 3});
  enter("16");
  EXPECT_EQ(stop(), Stop::drag);
  command("Select and move");
  drag({{3, 3}, {3, 3.5}, {3, 4}});
  EXPECT_EQ(stop(), Stop::play);
  command("Play or pause");
  int seconds = 0;
  while (stop() == Stop::play && seconds < 1000) ++seconds;
  EXPECT_GT(seconds, 5);
  ASSERT_EQ(stop(), Stop::solved);
  // Each rafter of a 3, 4, 5 triangle takes half the load over four fifths, and the tie three fifths of that.
  EXPECT_THAT(editor.tour.card()->words, testing::AllOf(testing::HasSubstr("1-2 carries 6.00 kN in tension"),
                                                        testing::HasSubstr("2-3 carries 10.0 kN in compression")));
}

TEST_F(TourDesk, TakesStepsInAnyOrderAndGoesBackWithUndo) {
  draw_triangle();
  put("Load", {3, 3});
  put("Roller", {0, 0});
  EXPECT_EQ(stop(), Stop::pin);
  put("Pin", {6, 0});
  EXPECT_EQ(stop(), Stop::drag);
  command("Undo");
  EXPECT_EQ(stop(), Stop::pin);
}

TEST_F(TourDesk, SaysWhyAStepThatWasDoneAmissDoesNotCount) {
  draw_triangle();
  put("Pin", {0, 0});
  put("Pin", {6, 0});
  EXPECT_EQ(stop(), Stop::roller);
  EXPECT_THAT(editor.tour.card()->title, testing::HasSubstr("more than it need"));
  put("Roller", {6, 0});
  put("Load", {6, 0});
  EXPECT_EQ(stop(), Stop::load);
  EXPECT_THAT(editor.tour.card()->words, testing::HasSubstr("straight into a support"));
  chain({{3, 3}, {8, 3}});
  EXPECT_EQ(stop(), Stop::members);
}

TEST_F(TourDesk, LosesNoWorkAndCanBeLeftAndTakenAgain) {
  workspace.edit("Retitle", [](Model& edited) { edited.title = "Mine"; });
  editor.tour.start();
  EXPECT_EQ(editor.filing.dialog, Dialog::unsaved);
  editor.filing.answer_unsaved(Filing::Answer::cancel);
  EXPECT_EQ(stop(), std::nullopt);
  EXPECT_EQ(model().title, "Mine");
  command("Tour");
  editor.tour.start();
  wait(1);
  editor.filing.answer_unsaved(Filing::Answer::discard);
  EXPECT_EQ(stop(), Stop::members);
  chain({{0, 0}, {4, 0}});
  editor.tour.leave();
  EXPECT_EQ(stop(), std::nullopt);
  EXPECT_EQ(model().members.size(), 1U);
  EXPECT_TRUE(workspace.settings.toured);
}

TEST_F(TourDesk, EndsWhenAnotherModelIsOpened) {
  editor.tour.start();
  editor.filing.start(example("triangle"));
  EXPECT_EQ(stop(), std::nullopt);
}

TEST(Syllabus, SaysWhatEveryExampleTeaches) {
  std::size_t count = 0;
  for (const Topic& topic : syllabus()) {
    EXPECT_FALSE(topic.entries.empty()) << topic.title;
    for (const Topic::Entry& entry : topic.entries)
      EXPECT_FALSE(entry.teaches.empty()) << entry.example.name << " needs a line in editor/welcome/syllabus.cpp";
    count += topic.entries.size();
  }
  EXPECT_EQ(count, gallery().size());
}

TEST(Syllabus, IsSearchedByTheStartsOfWordsInAnyOrder) {
  const auto found = [topics = syllabus()](std::string_view sought) {
    std::vector<std::string> names;
    for (const Topic& topic : topics) {
      for (const Topic::Entry& entry : topic.entries) {
        if (matches(topic, entry, sought)) names.push_back(entry.example.name);
      }
    }
    return names;
  };
  EXPECT_EQ(found("  ").size(), gallery().size());
  EXPECT_THAT(found("WIND roof"), testing::ElementsAre("howe-roof-wind"));
  EXPECT_THAT(found("zero force"), testing::Contains("idle-members"));
  EXPECT_THAT(found("frict"), testing::Contains("ladder"));
  EXPECT_EQ(found("trusses"), found("truss"));
  EXPECT_THAT(found("adder"), testing::IsEmpty());
}

TEST(ResultNames, EveryResultOfEveryExampleHasWordsOfItsOwn) {
  for (const Example& each : gallery()) {
    const Analysis analysis = analysed(each.model);
    std::set<std::string> rows;
    for (const Comparison& row : analysis.check.rows) {
      const RowWords words = row_words(analysis.structure, row);
      EXPECT_TRUE(!words.label.empty() && rows.insert(words.whole()).second) << each.name << ": " << words.whole();
    }
    std::set<std::string> paths;
    for (const std::string& path : result_paths(analysis.structure, analysis.numeric.forces))
      EXPECT_TRUE(path_in_words(path) != path && paths.insert(path_in_words(path)).second) << each.name << ": " << path;
  }
  EXPECT_EQ(path_in_words("on_bodies.1-2.3.x"), "Force at 3 on 1-2, x");
  EXPECT_EQ(path_in_words("cables.main.tensions.0"), "Tension in part 1 of main");
  EXPECT_EQ(path_in_words("bending.no. {2}.max_abs"), "Greatest moment in no. {2}");
}

}  // namespace
}  // namespace bowline
