#include <gmock/gmock.h>

#include <set>

#include "analysis/words/result_table.hpp"
#include "formats/gallery.hpp"
#include "formats/model/model_file.hpp"
#include "model/numbers/formula.hpp"
#include "model/text.hpp"
#include "support/desk.hpp"
#include "support/patterns.hpp"
#include "support/random_bodies.hpp"

namespace bowline {
namespace {

Model letters_case(const std::string& name) { return load_model(test_file("cases/letters/" + name + ".bowline.json")); }

/// Where the letter of each space is written, if it is.
std::multimap<SpaceId, Vec2> letters_on(const DisplayList& list) {
  std::multimap<SpaceId, Vec2> letters;
  for (const Item& item : list) {
    const auto* space = std::get_if<SpaceId>(&item.ink.subject);
    if (space != nullptr && std::holds_alternative<Text>(item.shape) && std::get<Text>(item.shape).face == Face::bold)
      letters.emplace(*space, bounds_of(item).centre());
  }
  return letters;
}

/// Whether pointing at one place lights something at another, in the other pane.
bool lights(Desk& desk, Pane pane, Vec2 pointed, Vec2 partner) {
  desk.editor.move(desk.pointer(pointed, pane));
  const Pane other = pane == Pane::space ? Pane::forces : Pane::space;
  const Vec2 at = desk.editor.panes.view(other).to_device(partner);
  return std::ranges::any_of(desk.editor.overlay(other).behind, [&](const Item& item) {
    const auto* stroke = std::get_if<Stroke>(&item.shape);
    const auto* disc = std::get_if<Disc>(&item.shape);
    return (stroke != nullptr && stroke->width > 5 && distance(at, stroke->line) < 2) ||
           (disc != nullptr && distance(at, disc->centre) < 2);
  });
}

/// The middle of a force's line in the force diagram.
Vec2 line_named(Desk& desk, const std::string& name) {
  const Analysis& analysis = desk.analysis();
  for (const Stretch& stretch : analysis.figure->stretches) {
    if (analysis.figure->describe(analysis.structure, stretch.force).name == name)
      return midpoint(analysis.construction->points[stretch.from].at, analysis.construction->points[stretch.to].at);
  }
  throw std::logic_error("no force is " + name);
}

TEST(Letters, AreWrittenInEverySpaceOfEveryPlaneProblem) {
  std::vector<Model> models = stock_models();
  for (const auto& file : case_files("letters")) models.push_back(load_model(file));
  for (const Model& model : models) {
    if (model.bodies.empty() && !model.members.empty()) continue;
    Desk desk(model);
    if (!desk.analysis().construction) continue;
    const auto letters = letters_on(desk.editor.panes.diagram(Pane::space));
    for (const SpaceId id : desk.analysis().figure->spaces.ids())
      EXPECT_TRUE(letters.contains(id) || desk.analysis().figure->is_free_pole(id)) << model.title << id.index();
  }
}

TEST(Letters, OfABeamLieBetweenItsForces) {
  Desk desk(example("simple-beam"));
  const auto letters = letters_on(desk.editor.panes.diagram(Pane::space));
  const auto place = [&](std::size_t i) {
    return desk.editor.panes.view(Pane::space).to_world(letters.find(SpaceId(i))->second);
  };
  EXPECT_LT(place(0).x, desk.at("C").x);
  EXPECT_GT(place(1).x, desk.at("C").x);
  EXPECT_LT(place(1).x, desk.at("D").x);
  EXPECT_GT(place(2).x, desk.at("D").x);
  EXPECT_GT(place(1).y, 0);
  EXPECT_LT(place(3).y, 0);
}

TEST(Letters, GoRoundEachBodyWhenTheyAreDrawnApart) {
  Desk desk(letters_case("three-bodies"));
  desk.command("Explode");
  desk.wait(5);
  EXPECT_EQ(letters_on(desk.editor.panes.diagram(Pane::space)).size(), 9U);
}

TEST(Letters, PointingAtAPinABodyOrALoopLightsItsPartner) {
  Desk desk(example("a-frame"));
  const Vec2 pin = line_named(desk, "the pin at D");
  EXPECT_TRUE(lights(desk, Pane::space, desk.at("D"), pin));
  EXPECT_TRUE(lights(desk, Pane::forces, pin, desk.at("D")));
  EXPECT_FALSE(lights(desk, Pane::forces, pin, desk.at("B")));
  EXPECT_TRUE(lights(desk, Pane::space, midpoint(desk.at("B"), desk.at("D")), pin));
  EXPECT_FALSE(lights(desk, Pane::space, midpoint(desk.at("A"), desk.at("B")), pin));
  const Vec2 in_loop = (2 * desk.at("B") + desk.at("C") + desk.at("D")) / 4;
  EXPECT_TRUE(lights(desk, Pane::space, in_loop, desk.analysis().construction->points[SpaceId(3)].at));
}

TEST(Letters, PointingAtAStringLightsItsRay) {
  Desk desk(letters_case("two-signals"));
  const Vec2 ray = line_named(desk, "string 2 of the cable");
  const Vec2 string = desk.analysis().figure->stretches[StretchId(4)].along.at(0.5);
  EXPECT_TRUE(lights(desk, Pane::space, string, ray));
  EXPECT_TRUE(lights(desk, Pane::forces, ray, string));
  desk.click(string);
  EXPECT_EQ(desk.workspace.selection, Selection{CableId(0)});
}

TEST(Letters, PointingAtAnyLetterOfAnyExampleLightsItsPoint) {
  for (const Example& each : gallery()) {
    if (each.model.bodies.empty() && !each.model.members.empty()) continue;
    Desk desk(each.model);
    if (!desk.analysis().construction || each.model.draft) continue;
    for (const auto& [space, at] : letters_on(desk.editor.panes.diagram(Pane::space)))
      EXPECT_TRUE(lights(desk, Pane::space, desk.editor.panes.view(Pane::space).to_world(at),
                         desk.analysis().construction->points[space].at))
          << each.name << space.index();
  }
}

TEST(Letters, OfACableOnATrussAreItsOwnAndItsRaysAreItsTensions) {
  Desk desk(example("cable-under-a-truss"));
  std::map<std::string, Vec2> written;
  for (const Trace& trace : desk.workspace.shown.progress().traces)
    written[without_italics(trace.label)] = trace.path[0];
  for (const char* space : {"A₁", "B₁", "C₁", "O₁"}) EXPECT_TRUE(written.contains(space)) << space;
  // Loads of 6 and 9 at the third points of a level span leave 7 and 8 to its ends.
  EXPECT_NEAR(distance(written.at("o₁"), written.at("a₁")), std::hypot(8, 7), 1e-9);
  EXPECT_NEAR(distance(written.at("o₁"), written.at("b₁")), std::hypot(8, 1), 1e-9);
  EXPECT_NEAR(distance(written.at("o₁"), written.at("c₁")), std::hypot(8, 8), 1e-9);
  std::vector<std::string> named;
  for (const Comparison& row : desk.analysis().check.rows)
    named.push_back(result_row(desk.analysis(), desk.workspace.study().wording, row).spaces);
  EXPECT_THAT(named, testing::IsSupersetOf({"A₁–O₁", "B₁–O₁", "C₁–O₁"}));
}

TEST(Letters, PointingAtOneStringOfAHungCableLightsItsRayAlone) {
  Desk desk(example("cable-under-a-truss"));
  std::map<std::string, Vec2> written;
  for (const Trace& trace : desk.workspace.shown.progress().traces)
    written[without_italics(trace.label)] = trace.path[0];
  const Vec2 middle_string{9, -3.75};
  EXPECT_TRUE(lights(desk, Pane::space, middle_string, midpoint(written.at("o₁"), written.at("b₁"))));
  EXPECT_FALSE(lights(desk, Pane::space, middle_string, midpoint(written.at("o₁"), written.at("a₁"))));
}

TEST(Letters, DoNotHangOnTheLastBitOfAnAngle) {
  // At 65° the climber's weight is just as far from the ladder as an arrow needs to be.
  std::set<std::string> readings;
  for (const char* lean : {"lean=65", "lean=65-1e-12", "lean=65+1e-12"}) {
    Model model = example("ladder");
    set_parameter(model, lean);
    const Analysis analysis = analysed(model);
    std::string reading;
    for (const Comparison& row : analysis.check.rows)
      reading += result_row(analysis, Wording(analysis), row).spaces + " ";
    readings.insert(reading);
  }
  EXPECT_EQ(readings.size(), 1U);
}

TEST(Letters, AnythingMayBePointedAtAndClickedInAnyAssembly) {
  for (std::size_t seed = 0; seed < 12; ++seed) {
    Dice dice(seed);
    Desk desk(seed == 0 ? letters_case("sixty-degrees") : random_assembly(dice));
    if (seed % 3 == 2) desk.command("Explode");
    desk.wait(5);
    const Model before = desk.model();
    for (const Pane pane : {Pane::space, Pane::forces}) {
      std::map<Subject, Vec2> places;
      for (const Item& item : desk.editor.panes.diagram(pane)) places[item.ink.subject] = bounds_of(item).centre();
      for (const auto& [subject, at] : places) {
        desk.drag({desk.editor.panes.view(pane).to_world(at)}, pane);
        for (const Item& item : desk.editor.overlay(pane == Pane::space ? Pane::forces : Pane::space).behind)
          ASSERT_TRUE(is_finite(bounds_of(item).low + bounds_of(item).high)) << seed;
      }
    }
    EXPECT_EQ(desk.model(), before);
  }
}

TEST(Letters, NameTheForcesOfTheTable) {
  const auto table = [](const std::string& name) {
    return bowline_says({"solve", test_file("cases/letters/" + name + ".bowline.json")}).out;
  };
  EXPECT_THAT(table("two-signals"), has_pattern("T2 +BO "));
  EXPECT_THAT(table("sixty-degrees"), has_pattern("Sum x +AC "));
  EXPECT_THAT(table("three-bodies"), has_pattern("Ry at F +BC "));
  EXPECT_THAT(table("three-bodies"), has_pattern("Cx on BCD +DE [^$]*Cx on ACF +ED "));
}

}  // namespace
}  // namespace bowline
