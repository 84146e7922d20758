#include <fmt/format.h>
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <set>

#include "formats/gallery.hpp"
#include "model/text.hpp"
#include "support/desk.hpp"
#include "support/patterns.hpp"
#include "support/random_bodies.hpp"

namespace bowline {
namespace {

using Role = Trace::Role;
using testing::HasSubstr;

/// What the two panes show on the slide in hand.
struct OnPaper {
  explicit OnPaper(Desk& desk) : progress(desk.workspace.shown.progress()) {
    for (const Pane pane : {Pane::space, Pane::forces}) {
      for (const Item& item : desk.editor.panes.diagram(pane)) {
        const auto* text = std::get_if<Text>(&item.shape);
        if (text == nullptr) continue;
        all += text->text + "\n";
        for (const std::string& part : split(text->text, ',')) {
          if (pane == Pane::space) in_space.emplace(trimmed(part));
          if (pane == Pane::forces && text->face == Face::italic) points.emplace(trimmed(part));
        }
      }
    }
  }

  bool has_point(const std::string& name) const { return points.contains(name) || points.contains(name + "′"); }
  /// A point, or a line by its two points.
  bool has(const std::string& name) const {
    for (std::size_t cut = 1; cut < name.size(); ++cut) {
      const std::string rest = name.substr(cut);
      if (has_point(name.substr(0, cut)) && has_point(rest.starts_with("–") ? rest.substr(3) : rest)) return true;
    }
    return has_point(name);
  }
  bool drawn(Role role) const { return std::ranges::count(progress.traces, role, &Trace::role) > 0; }
  bool says(const std::string& words) const { return lower_case(all).find(lower_case(words)) != std::string::npos; }

  Progress progress;
  std::string all;
  std::set<std::string> in_space;
  std::set<std::string> points;
};

std::vector<std::string> italics_in(const std::string& caption) {
  std::vector<std::string> names = split(caption, italic_on);
  names.erase(names.begin());
  for (std::string& name : names) name.resize(name.find(italic_off));
  return names;
}

/// Whatever a caption names and the paper lacks.
std::vector<std::string> missing(const std::string& caption, const OnPaper& paper, const Structure& structure) {
  std::vector<std::string> lacking;
  for (const std::string& name : italics_in(caption)) {
    if (!paper.has(name)) lacking.push_back(name);
  }
  std::vector<std::string> words = split(caption, ' ');
  for (std::string& word : words) word.erase(word.find_last_not_of(".,:") + 1);
  for (std::size_t i = 1; i < words.size(); ++i) {
    const std::string noun = lower_case(words[i - 1]);
    const bool joint = noun == "joint" && std::ranges::count(structure.joints, words[i], &PlacedJoint::name) > 0;
    const bool lettered =
        (noun == "string" || noun == "spaces") && words[i] != "Letter" && words[i][0] >= 'A' && words[i][0] <= 'Z';
    if ((joint || lettered) && !paper.in_space.contains(words[i])) lacking.push_back(noun + " " + words[i]);
  }
  const bool strings = paper.drawn(Role::string) || paper.drawn(Role::thrust) || !paper.progress.hung.empty();
  for (const auto& [phrase, shown] : std::initializer_list<std::pair<const char*, bool>>{
           {" pole", paper.says("pole") || paper.has("o") || paper.has("o*") || paper.has("o₁")},
           {" ray", paper.drawn(Role::ray) || paper.drawn(Role::pull) || paper.has("o")},
           {" string", strings},
           {"funicular polygon", strings},
           {"closing line", paper.says("closing line")},
           {" trial", paper.says("trial") || paper.says("′") || !paper.progress.slides.empty()},
           {" miss", paper.says("miss") || paper.says("gap")},
           {"H =", paper.says("H =")},
           {"times H", paper.says("H =") && paper.drawn(Role::measure)},
           {"substitute", paper.says("substitute")},
           {"temporary point", paper.says("temporary point")},
           {"Culmann", paper.says("Culmann")},
           {"resultant R", paper.says("R =")},
           {"equilibrant", paper.says("equilibrant")},
           {"catenary", paper.says("catenary")}}) {
    if (!shown && caption.find(phrase) != std::string::npos) lacking.emplace_back(phrase);
  }
  return lacking;
}

void go_to(Desk& desk, std::size_t slide) {
  desk.workspace.shown.playback.go_to(slide, desk.workspace.shown.slide_count());
  for (int i = 0; i < 3; ++i) desk.wait(5);
}

TEST(Captions, AllThatAStepNamesIsOnThePaperAndWhatItDrawsIsLit) {
  for (const Example& each : gallery()) {
    Desk desk(each.model);
    const Lesson& lesson = desk.workspace.study().lesson;
    // The first and last slides say what is to come, and what has been done.
    for (std::size_t i = 1; i < lesson.last(); ++i) {
      go_to(desk, i);
      const OnPaper paper(desk);
      const Slide& slide = paper.progress.slide;
      const std::vector<std::string> lacking = missing(slide.caption, paper, lesson.analysis.structure);
      EXPECT_TRUE(lacking.empty()) << each.name << ", step " << i + 1 << " lacks " << listed(lacking) << ": "
                                   << without_italics(slide.caption);
      if (!slide.step && slide.parallels.empty()) continue;
      EXPECT_FALSE(desk.editor.overlay(Pane::forces).behind.empty()) << each.name << ", step " << i + 1;
    }
  }
}

TEST(Captions, ATrussesPoleIsOUnlessASpaceIs) {
  const Analysis small = analysed(example("triangle"));
  const Analysis large = analysed(example("compound-fink"));
  EXPECT_EQ(Wording(small).pole(), "O");
  EXPECT_EQ(Wording(large).space(SpaceId(14)), "O");
  EXPECT_EQ(Wording(large).pole(), "O*");
  EXPECT_EQ(Wording(large, {.number_inner_spaces = true}).pole(), "O");
}

TEST(Captions, TheWalkFindsWhatIsNotThere) {
  Desk desk(example("fink-roof"));
  go_to(desk, 3);
  EXPECT_THAT(missing(fmt::format("From {} draw string OB to {}, by the closing line.", italic("a"), italic("bc")),
                      OnPaper(desk), desk.workspace.structure()),
              testing::IsSupersetOf({"bc", "string OB", "closing line"}));
}

TEST(Captions, RandomBodiesAreToldWholeHoweverTheyAreRead) {
  for (std::size_t seed = 0; seed < 240; ++seed) {
    Dice dice(seed);
    Model model = seed % 2 == 0 ? random_beam(dice) : random_assembly(dice);
    if (seed % 7 == 0) model.supports = {};
    const Analysis analysis = analysed(model, {.reading = seed % 3 == 0 ? Reading::anticlockwise : Reading::clockwise});
    const Wording wording(analysis, {.reactions_given = seed % 5 == 0});
    const Lesson lesson = make_lesson(analysis, wording);
    for (std::size_t i = 0; i <= lesson.last(); ++i) {
      SCOPED_TRACE(fmt::format("seed {}, step {}", seed, i + 1));
      const Progress progress = progress_at(lesson, i);
      EXPECT_THAT(without_italics(progress.slide.caption), testing::Not(has_pattern("\\b(nan|inf)\\b|  | [.,]|^$")));
      for (const Trace& trace : progress.traces) {
        for (const Vec2 point : trace.path) ASSERT_TRUE(std::isfinite(point.x + point.y));
      }
      for (const Parallel& line : progress.slide.parallels) {
        if (length(line.in_forces.vector()) < 1e-6 || length(line.in_space.vector()) < 1e-6) continue;
        EXPECT_NEAR(cross(unit(line.in_space.vector()), unit(line.in_forces.vector())), 0, 1e-6);
      }
    }
  }
}

TEST(Chapters, AreJumpedBetweenAndRightStopsAtTheEnd) {
  Desk desk(example("fink-roof"));
  const auto chapter = [&] {
    const Lesson& lesson = desk.workspace.study().lesson;
    return lesson.chapters[lesson.chapter_of(desk.workspace.shown.slide())].title;
  };
  desk.key("Home");
  for (const char* title : {"Letters", "Load line", "Reactions", "Members"}) {
    desk.key("Right", {.control = true});
    EXPECT_EQ(chapter(), title);
  }
  EXPECT_THAT(desk.workspace.shown.caption(), testing::StartsWith("At joint"));
  desk.key("Right");
  desk.key("Left", {.control = true});
  EXPECT_EQ(chapter(), "Members");
  desk.key("Left", {.control = true});
  EXPECT_EQ(chapter(), "Reactions");
  desk.key("End");
  desk.key("Right");
  EXPECT_TRUE(desk.workspace.shown.progress().finished());
}

TEST(Chapters, WithTheReactionsGivenTheFirstMemberIsTheFifthStep) {
  Desk desk(example("fink-roof"));
  desk.command("Reactions given");
  go_to(desk, 3);
  EXPECT_THAT(desk.workspace.shown.caption(), HasSubstr("Take the reactions as given"));
  const Structure& structure = desk.workspace.structure();
  for (const ExternalId id : structure.externals.ids()) EXPECT_TRUE(desk.workspace.scene().external(id));
  for (const MemberId id : structure.members.ids()) EXPECT_FALSE(desk.workspace.scene().tension(id));
  go_to(desk, 4);
  EXPECT_THAT(desk.workspace.shown.caption(), testing::StartsWith("At joint"));
}

TEST(Chapters, GivenReactionsLeaveEveryFinishedDrawingAsItWas) {
  for (const Example& each : gallery()) {
    Desk desk(each.model);
    const std::size_t slides = desk.workspace.shown.slide_count();
    const OnPaper before(desk);
    desk.command("Reactions given");
    EXPECT_LE(desk.workspace.shown.slide_count(), slides) << each.name;
    EXPECT_EQ(OnPaper(desk).all, before.all) << each.name;
  }
}

}  // namespace
}  // namespace bowline
