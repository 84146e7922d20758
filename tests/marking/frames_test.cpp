#include <gmock/gmock.h>

#include "marking/hints.hpp"
#include "model/text.hpp"
#include "support/student_work.hpp"

namespace bowline {
namespace {

using testing::HasSubstr;

void for_lettered_bodies(const std::function<void(const Key&, Dice&)>& test) {
  std::size_t seed = 0;
  for (const Model& model : stock_models()) {
    if (model.bodies.empty() && model.cables.empty()) continue;
    const Analysis analysis = analysed(model);
    if (!analysis.stands() || analysis.numeric.forces.largest() == 0 || !analysis.construction) continue;
    SCOPED_TRACE(model.title);
    Dice dice(++seed);
    test(Key(analysis), dice);
  }
  EXPECT_GT(seed, 30U);
}

TEST(MarkingLetteredBodies, FindsNoFaultInBowlinesOwnPoints) {
  for_lettered_bodies([](const Key& key, Dice& dice) {
    if (!key.has_diagram()) return;
    const Marks marks = mark(key, handed_in(key.analysis, places_in(*key.analysis.construction), dice));
    // Where strings are asked for, points alone are not the whole of the diagram.
    const auto is_fault = [&](const MarkedItem& item) {
      return item.is_error() && (item.grade != Grade::missing || item.is_point());
    };
    EXPECT_TRUE(std::ranges::none_of(marks.items, is_fault)) << all_said(key, marks);
    EXPECT_TRUE(key.points.empty() || marks.correct()) << all_said(key, marks);
  });
}

TEST(MarkingLetteredBodies, NamesOneMisplacedPointAndGivesScribblesNextToNothing) {
  double scribbled = 0;
  double count = 0;
  for_lettered_bodies([&](const Key& key, Dice& dice) {
    if (key.points.size() < 5) return;
    Places places = places_in(*key.analysis.construction);
    places[key.points.back()] += 0.3 * key.largest_force * unit_at(dice.between(0.3, 1.2));
    const Marks marks = mark(key, handed_in(key.analysis, places, dice));
    EXPECT_EQ(std::ranges::count_if(marks.items, &MarkedItem::is_error), 1) << all_said(key, marks);
    EXPECT_NE(hint_for(key, marks, fullest_hint).text, "");
    for (Vec2& place : places) place = dice.point(key.largest_force);
    scribbled += mark(key, handed_in(key.analysis, places, dice)).score();
    ++count;
  });
  EXPECT_LT(scribbled / count, 0.05);
}

TEST(MarkingLetteredBodies, FindsTheSlipInATriangleOfForcesThatIsLetteredFromItsLoad) {
  const Analysis analysis = analysed(example("jib-frame"));
  const Key key(analysis);
  const Marks marks = mark(key, Submission{.points = {{"a", {0, 0}}, {"b", {0, -3}}, {"c", {4.2, -3.5}}}, .scale = 4});
  EXPECT_EQ(summary_of(marks), "2 of 3 right: 66%") << all_said(key, marks);
  EXPECT_EQ(marks.first_error()->name, "c");
  // A load that is right, but not neat.
  const Submission rough{.points = {{"a", {0, 0}}, {"b", {0, -3.05}}, {"c", {3.6, -3}}},
                         .scale = 4,
                         .letters = {{"B", "A"}, {"C", "B"}, {"A", "C"}}};
  EXPECT_EQ(summary_of(mark(key, rough)), "2 of 3 right: 66%");
}

/// 3 kN/m along a jib of 4 m, which is tied back at 3 m. By moments about its pin the tie lifts 8 kN.
TEST(MarkingLetteredBodies, TakesASpreadLoadAsOneForceOrInAnyStrips) {
  const Analysis analysis = analysed(model_of(R"("joints": {"A": [0, 0], "B": [3, 0], "C": [4, 0], "D": [0, -2]},
      "members": [{"ends": ["D", "B"]}], "bodies": [{"name": "jib", "joints": ["A", "B", "C"]}],
      "supports": [{"at": "A", "kind": "pin"}, {"at": "D", "kind": "pin"}],
      "loads": [{"on": "jib", "from": "A", "to": "C", "intensity": [3, 3]}])"));
  const Key key(analysis);
  for (const std::vector<double>& cuts : {std::vector<double>{}, {6}, {2, 9}, {3, 6, 9}, {1, 2, 4, 7, 9, 11}}) {
    Submission work{.points = {{"a", {0, 0}}}, .scale = 1};
    const auto add = [&](Vec2 at) { work.points.push_back({lower_case(alphabetic_name(work.points.size())), at}); };
    for (const double cut : cuts) add({0, -cut});
    add({0, -12});
    add({12, -4});
    EXPECT_TRUE(mark(key, work).correct()) << cuts.size() << all_said(key, mark(key, work));
    work.points.back().at = {15, -2};
    EXPECT_EQ(summary_of(mark(key, work)), "2 of 3 right: 66%") << cuts.size() << all_said(key, mark(key, work));
  }
}

TEST(MarkingLetteredBodies, CarriesAPinThatBalancesTwoBodiesUnderAWrongReaction) {
  const Analysis analysis =
      analysed(model_of(R"("joints": {"A": [0, 0], "B": [1, 2], "C": [2, 4], "D": [3, 2], "E": [4, 0], "F": [2.5, 2]},
    "bodies": [{"name": "ABC", "joints": ["A", "B", "C"]}, {"name": "CDE", "joints": ["C", "D", "E"]},
               {"name": "BFD", "joints": ["B", "F", "D"]}],
    "supports": [{"at": "A", "kind": "pin"}, {"at": "E", "kind": "roller"}], "loads": [{"at": "F", "force": [0, -9]}])"));
  const Key key(analysis);
  const Figure& figure = analysis.figure.value();
  ASSERT_EQ(figure.spaces.size(), 4U);
  const SpaceId inner(3);
  const SpaceId divider =
      *std::ranges::find_if(key.points.rbegin(), key.points.rend(), [&](SpaceId id) { return id != inner; });
  Places places = places_in(*analysis.construction);
  places[divider].y += 1.5;
  const auto turning = [&](BodyId body, Vec2 at) {
    places[inner] = at;
    double sum = 0;
    for (const Spoke& spoke : figure.body_spokes[body])
      sum += cross(analysis.structure.joints[spoke.joint.value()].at, places[spoke.to] - places[spoke.from]);
    return sum;
  };
  const auto locus = [&](BodyId body) {
    const Vec2 slope{turning(body, {1, 0}) - turning(body, {}), turning(body, {0, 1}) - turning(body, {})};
    return Line{-turning(body, {}) / dot(slope, slope) * slope, unit(perpendicular(slope))};
  };
  const Vec2 balanced = intersection(locus(BodyId(1)), locus(BodyId(2))).value();
  Dice dice(1);
  places[inner] = balanced;
  Marks marks = mark(key, handed_in(analysis, places, dice));
  EXPECT_EQ(summary_of(marks), "2 of 4 right, 1 carried: 75%") << all_said(key, marks);
  EXPECT_EQ(marks.first_error()->mistake, Mistake::wrong_reaction);

  places = places_in(*analysis.construction);
  places[inner] += {2, 1};
  marks = mark(key, handed_in(analysis, places, dice));
  EXPECT_THAT(all_said(key, marks), HasSubstr("would then turn"));
  EXPECT_THAT(hint_for(key, marks, 1).text, HasSubstr("Look at body"));
}

}  // namespace
}  // namespace bowline
