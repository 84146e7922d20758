#include "kinds/live.hpp"

#include <gmock/gmock.h>

#include <numeric>

#include "formats/export/sheet_file.hpp"
#include "geometry/polygon.hpp"
#include "kinds/kinds.hpp"
#include "model/resolve/resolve.hpp"
#include "model/templates/templates.hpp"
#include "support/desk.hpp"

namespace bowline {
namespace {

std::vector<double> panel_areas(const Figure& figure) {
  std::vector<double> areas;
  for (const Space& space : figure.spaces) {
    if (!space.outer) areas.push_back(signed_area(space.outline));
  }
  std::sort(areas.begin(), areas.end());
  return areas;
}

void expect_same_answer(const Analysis& live, const Analysis& fresh) {
  ASSERT_EQ(fresh.numeric.classification.verdict(), Verdict::determinate);
  EXPECT_TRUE(fresh.pass_throughs.empty());
  const double near = 1e-8 * fresh.graphical.largest();
  for (const MemberId id : fresh.structure.members.ids()) {
    EXPECT_NEAR(*live.graphical.members[id], *fresh.graphical.members[id], near);
    EXPECT_NEAR(*live.numeric.forces.members[id], *fresh.numeric.forces.members[id], near);
  }
  for (const ExternalId id : fresh.structure.externals.ids())
    EXPECT_LT(distance(*live.graphical.externals[id].whole(), *fresh.graphical.externals[id].whole()), near);
  EXPECT_LT(live.construction->error_of_closure, near);
  const std::vector<double> areas = panel_areas(*live.figure);
  const std::vector<double> fresh_areas = panel_areas(*fresh.figure);
  EXPECT_NEAR(std::reduce(areas.begin(), areas.end()), std::reduce(fresh_areas.begin(), fresh_areas.end()), 1e-3);
  // A force on an inner joint may be led out by another way.
  if (std::ranges::any_of(live.figure->arrow_places, &ArrowPlace::led)) return;
  EXPECT_THAT(areas, testing::Pointwise(testing::DoubleNear(1e-3), fresh_areas));
}

TEST(LiveUpdate, AgreesWithAFreshAnalysisOrDeclines) {
  std::size_t followed = 0;
  std::size_t declined = 0;
  for (std::size_t seed = 0; seed < 200; ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    const Template& form = templates()[seed % 13];
    Model model = seed % 4 == 0 ? random_truss(dice, 6)
                                : make_from_template(form, {20, 5, form.fewest_panels + 2 * form.panel_step, 3});
    Analysis analysis = analysed(model, {.reading = dice.chance(0.5) ? Reading::clockwise : Reading::anticlockwise});
    LiveUpdate live;
    for (int move = 0; move < 6; ++move) {
      const JointId joint(dice.below(model.joints.size()));
      const Vec2 to = analysis.structure.joints[joint].at + dice.point(move < 3 ? 0.5 : 5);
      if (!live.move(analysis, joint, to)) {
        ++declined;
        break;
      }
      ++followed;
      model.joints[joint].x = {to.x};
      model.joints[joint].y = {to.y};
      expect_same_answer(analysis, analysed(model));
    }
  }
  EXPECT_GT(followed, 200U);
  EXPECT_GT(declined, 50U);
}

/// Every stretch lies along its own force, and meets others only at its ends.
void expect_true_figure(const Structure& structure, const Figure& figure) {
  for (const Stretch& stretch : figure.stretches) {
    Line line;
    if (structure.is_member(stretch.force)) {
      line = structure.segment(Structure::member_of(stretch.force)).line();
    } else {
      const ExternalId id = structure.external_of(stretch.force);
      line = {structure.joints[structure.externals[id].joint].at, figure.arrow_places[id].bearing};
    }
    for (const Vec2 end : {stretch.along.from, stretch.along.to}) EXPECT_LT(distance(end, projection(end, line)), 1e-9);
    for (const Stretch& other : figure.stretches)
      EXPECT_TRUE(other.force == stretch.force || !crossing(stretch.along, other.along));
  }
}

TEST(LiveUpdate, CarriesCrossingsLedForcesAndTrialsAlong) {
  std::size_t followed = 0;
  std::size_t with_trials = 0;
  for (std::size_t seed = 0; seed < 300; ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    Model model = random_truss(dice, 5 + seed % 4);
    Analysis analysis = analysed(model);
    LiveUpdate live;
    for (int move = 0; move < 8; ++move) {
      const JointId joint(dice.below(model.joints.size()));
      const Vec2 to = analysis.structure.joints[joint].at + dice.point(move < 4 ? 0.1 : 3);
      const std::vector<Vec2> crossings = analysis.figure->crossings;
      if (!live.move(analysis, joint, to)) break;
      const auto is_trial = [](const Step& step) { return std::holds_alternative<step::Try>(step); };
      with_trials += std::ranges::any_of(analysis.construction->steps, is_trial) ? 1U : 0U;
      followed += crossings == analysis.figure->crossings ? 0U : 1U;
      model.joints[joint].x = {to.x};
      model.joints[joint].y = {to.y};
      expect_same_answer(analysis, analysed(model));
      expect_true_figure(analysis.structure, *analysis.figure);
    }
  }
  EXPECT_GT(followed, 100U);
  EXPECT_GT(with_trials, 100U);
}

TEST(LiveUpdate, ADragOfALargeTrussKeepsUpAndUndoesInOneStep) {
  const Model start = make_from_template(templates()[0], {400, 4, 100, 3});
  Desk desk(start);
  const Vec2 home = desk.at("41");
  desk.editor.panes.zoom(Pane::space, 40 * desk.pixels(1), desk.pointer(home).at);
  desk.editor.press(Button::left, desk.pointer(home));
  const Study* const study = &desk.workspace.study();
  for (const Vec2 shift : {Vec2{0.5, 0.5}, {-0.5, 1}, {1, -1}}) {
    desk.editor.move(desk.pointer(home + shift, Pane::space, {.alt = true}));
    EXPECT_LT(distance(desk.at("41"), home + shift), 0.1);
    EXPECT_EQ(&desk.workspace.study(), study);
    expect_same_answer(desk.analysis(), analysed(desk.model()));
  }
  // Across its neighbours the spaces are no longer the same, and are lettered afresh.
  desk.editor.move(desk.pointer(home + Vec2{6, 1.3}, Pane::space, {.alt = true}));
  EXPECT_FALSE(desk.analysis().figure->crossings.empty());
  EXPECT_TRUE(desk.analysis().check.agrees());
  desk.editor.release(Button::left, desk.pointer(home + Vec2{6, 1.3}));
  desk.command("Undo");
  EXPECT_EQ(desk.model(), start);
  EXPECT_FALSE(desk.workspace.document().modified());
}

TEST(LongWork, IsShownAfterABlinkAndStopsWhenAsked) {
  std::string seen;
  const LongWork waiting{[&](const Wait& wait) {
    seen = wait.title + ": " + wait.meter.stage();
    return wait.meter.share() > 0;
  }};
  const auto endless = [](Meter& meter) {
    for (;;) meter.reach("turning", 0.5);
  };
  EXPECT_THROW(waiting.run("Wheel", endless), Stopped);
  EXPECT_EQ(seen, "Wheel: turning");
}

TEST(LongWork, WhatIsStoppedChangesNothing) {
  Meter stopped;
  stopped.stop();
  const Scratch scratch;
  EXPECT_THROW(write_sheet(scratch / "a.svg", analysed(example("triangle")), {.meter = &stopped}, Fonts()), Stopped);
  EXPECT_TRUE(std::filesystem::is_empty(scratch / ""));

  Document document;
  document.replace(example("triangle"));
  document.apply("Title", [](Model& model) { model.title = "Kept"; });
  const Model before = document.model();
  document.vet = [&](const Model&, const Structure& structure) { analyse(structure, {}, &stopped); };
  EXPECT_THROW(document.apply("Loads", [](Model& model) { model.loads = {}; }), Stopped);
  EXPECT_THROW(document.undo(), Stopped);
  EXPECT_THROW(document.replace({}), Stopped);
  EXPECT_EQ(document.model(), before);
  EXPECT_EQ(document.redo_name(), "");
  document.vet = nullptr;
  document.undo();
  EXPECT_EQ(document.model(), example("triangle"));
}

}  // namespace
}  // namespace bowline
