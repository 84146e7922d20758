#include <fmt/format.h>
#include <gmock/gmock.h>

#include <set>

#include "analysis/words/wording.hpp"
#include "formats/json/json.hpp"
#include "formats/model/model_file.hpp"
#include "geometry/polygon.hpp"
#include "kinds/list.hpp"
#include "model/numbers/formula.hpp"
#include "model/resolve/resolve.hpp"
#include "model/text.hpp"
#include "support/random_bodies.hpp"

namespace bowline {
namespace {

/// Mirrored if asked, then turned, with its loads, supports and bodies listed backward.
Model put_another_way(Model model, double turn, bool mirror) {
  Formulas formulas(model);
  const auto move = [&](Quantity& x, Quantity& y) {
    const Vec2 moved = rotated({(mirror ? -1 : 1) * formulas.value(x), formulas.value(y)}, radians(turn));
    x = {moved.x};
    y = {moved.y};
  };
  const auto swing = [&](Quantity& angle) {
    angle = {turn + (mirror ? 180 - formulas.value(angle) : formulas.value(angle))};
  };
  for (Joint& joint : model.joints) move(joint.x, joint.y);
  for (Support& support : model.supports) swing(support.angle);
  for (Contact& contact : model.contacts) swing(contact.angle);
  for (Load& load : model.loads) {
    swing(load.angle);
    if (load.form == LoadForm::components) move(load.x, load.y);
    if (load.form == LoadForm::couple && mirror) load.magnitude = {-formulas.value(load.magnitude)};
  }
  for (Body& body : model.bodies) {
    if (body.turn && mirror) body.turn = body.turn == Turn::clockwise ? Turn::anticlockwise : Turn::clockwise;
    if (!body.radius) std::ranges::reverse(body.joints);
  }
  std::reverse(model.loads.begin(), model.loads.end());
  std::reverse(model.supports.begin(), model.supports.end());
  return model;
}

void expect_one_round(const std::vector<std::pair<SpaceId, SpaceId>>& sides) {
  for (std::size_t i = 0; i < sides.size(); ++i) EXPECT_EQ(sides[i].second, sides[(i + 1) % sides.size()].first);
}

/// Every polygon closes, and every line is the force that the numeric method finds.
void expect_true_figure(const Analysis& analysis) {
  ASSERT_TRUE(analysis.figure && analysis.construction);
  const Structure& structure = analysis.structure;
  const Figure& figure = *analysis.figure;
  const Construction& drawn = *analysis.construction;
  const Forces& truth = analysis.numeric.forces;
  const double slack =
      std::max(1e-8, 50 * analysis.numeric.imbalance) * std::max(truth.largest(), structure.total_load());
  EXPECT_LE(drawn.error_of_closure, slack);
  const auto side = [&](const Spoke& spoke) { return drawn.points[spoke.to].at - drawn.points[spoke.from].at; };

  for (const Part& part : figure.parts) {
    std::vector<std::pair<SpaceId, SpaceId>> sides;
    for (const ForceId force : part.externals)
      sides.emplace_back(figure.stretches[figure.outermost(force)].from, figure.stretches[figure.outermost(force)].to);
    expect_one_round(sides);
  }
  for (const FigureNode& node : figure.nodes()) {
    std::vector<std::pair<SpaceId, SpaceId>> sides;
    for (const Spoke& spoke : node.spokes) sides.emplace_back(spoke.from, spoke.to);
    expect_one_round(sides);
  }
  for (const Stretch& stretch : figure.stretches) {
    if (const auto value = drawn.value(structure, stretch.force)) {
      EXPECT_LE(distance(drawn.vector(stretch), *value), slack) << figure.describe(structure, stretch.force).name;
    }
    if (figure.further_force(stretch.force) != nullptr) continue;
    const JointId joint = *figure.describe(structure, stretch.force).joint;
    if (const auto value = truth.on_joint(structure, stretch.force, joint)) {
      EXPECT_LE(distance(drawn.vector(stretch), *value), slack) << structure.describe(stretch.force);
    }
  }
  for (const BodyId id : figure.body_spokes.ids()) {
    std::map<JointId, Vec2> sums;
    for (const Spoke& spoke : figure.body_spokes[id]) {
      if (spoke.joint) sums[*spoke.joint] += side(spoke);
    }
    for (std::size_t i = 0; i < structure.bodies[id].joints.size() && !figure.body_spokes[id].empty(); ++i) {
      if (const auto value = truth.on_bodies[id][i].whole()) {
        EXPECT_LE(distance(sums[structure.bodies[id].joints[i]], *value), slack) << structure.bodies[id].name << i;
      }
    }
  }

  std::set<SpaceId> placed;
  for (const Mark& mark : drawn.marks) {
    for (const auto& point : mark.points) placed.insert(point.first);
  }
  EXPECT_EQ(placed.size(), figure.spaces.size());
  for (const SpaceId id : figure.spaces.ids()) {
    EXPECT_TRUE(is_finite(drawn.points[id].at));
    EXPECT_EQ(figure.spaces[id].outline.empty(), figure.is_free_pole(id));
    if (analysis.numeric.classification.redundancies == 0) {
      EXPECT_FALSE(drawn.points[id].locus);
    }
  }
}

bool has_forces(const Analysis& analysis) {
  return std::ranges::any_of(analysis.structure.externals, [](const External& each) { return each.force != Vec2{}; }) ||
         !analysis.structure.spreads.empty();
}

TEST(Figure, ClosesForEveryStockModelHoweverItIsPut) {
  std::vector<Model> models = stock_models();
  for (const char* folder : {"letters", "concurrent"}) {
    for (const auto& file : case_files(folder)) models.push_back(load_model(file));
  }
  int checked = 0;
  for (const Model& model : models) {
    if (model.bodies.empty() && model.members.size() > 12) continue;
    const bool upright = !model.cables.empty() || model.train;
    for (const auto& [turn, mirror] : {std::pair(0.0, false), {0, true}, {17, false}, {205, true}}) {
      if (upright && turn != 0) continue;
      SCOPED_TRACE(fmt::format("{}, turned {}, mirrored {}", model.title, turn, mirror));
      const Analysis analysis =
          analysed(turn == 0 && !mirror ? model : put_another_way(model, turn, mirror),
                   {.reading = turn == 17 || (upright && !mirror) ? Reading::anticlockwise : Reading::clockwise});
      if (!analysis.numeric.classification.equilibrium && !analysis.structure.is_bare()) continue;
      if (!analysis.stands() || !has_forces(analysis)) continue;
      expect_true_figure(analysis);
      ++checked;
    }
  }
  EXPECT_GT(checked, 300);
}

TEST(Figure, IsWrittenAsClosedPolygonsOfTheTrueForces) {
  for (const auto& file : case_files("letters")) {
    SCOPED_TRACE(file.string());
    const Json result = parse_json(bowline_says({"solve", file, "--json"}).out);
    const Json& diagram = *result.find("diagram");
    const auto vector = [](const Json& pair) { return Vec2{pair.items.at(0).number, pair.items.at(1).number}; };
    const auto point = [&](const Json& space) { return vector(*diagram.find("points")->find(lower_case(space.text))); };
    // Only those at a joint, and of a kind if one is given.
    const auto sum_of = [&](const Json& forces, const std::string& joint, const std::string& kind) {
      Vec2 sum;
      for (std::size_t i = 0; i < forces.items.size(); ++i) {
        const Json& force = forces.items[i];
        const std::vector<Json>& spaces = force.find("spaces")->items;
        EXPECT_EQ(spaces[1].text, forces.items[(i + 1) % forces.items.size()].find("spaces")->items[0].text);
        if (force.find("at")->text == joint && (kind.empty() || force.find("kind")->text == kind))
          sum += point(spaces[1]) - point(spaces[0]);
      }
      return sum;
    };
    ASSERT_GE(diagram.find("externals")->items.size(), 3U);
    sum_of(*diagram.find("externals"), "", "");
    for (const Json& reaction : result.find("numeric")->find("reactions")->items)
      EXPECT_LT(distance(sum_of(*diagram.find("externals"), reaction.key, "reaction"), vector(reaction)), 1e-6);
    const Json* bodies = result.find("numeric")->find("on_bodies");
    for (const Json& body : bodies != nullptr ? bodies->items : std::vector<Json>{}) {
      for (const Json& force : body.items)
        EXPECT_LT(distance(sum_of(*diagram.find("bodies")->find(body.key), force.key, ""), vector(force)), 1e-6);
    }
  }
}

TEST(Figure, ClosesForAnyAssembly) {
  int crossed = 0;
  for (std::size_t seed = 0; seed < 120; ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    Model model = random_assembly(dice);
    // One support too many leaves some points open.
    if (seed % 5 == 0) model.supports.add({JointId(dice.below(model.joints.size())), SupportKind::roller, {33}});
    if (refusal([&] { resolve(model); }) != "accepted") continue;
    const Analysis analysis = analysed(model, {.reading = seed % 2 == 0 ? Reading::clockwise : Reading::anticlockwise});
    expect_true_figure(analysis);
    crossed += analysis.figure && !analysis.figure->crossings.empty() ? 1 : 0;
  }
  EXPECT_GT(crossed, 5);
}

TEST(Figure, ClosesForAnyBeam) {
  int checked = 0;
  for (std::size_t seed = 0; seed < 200; ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    const Model model = random_beam(dice);
    if (refusal([&] { resolve(model); }) != "accepted") continue;
    const Analysis analysis = analysed(model, {.reading = seed % 3 == 0 ? Reading::anticlockwise : Reading::clockwise});
    if (!analysis.numeric.classification.equilibrium) continue;
    expect_true_figure(analysis);
    ++checked;
    // Each ray ends level with its space's point.
    if (problem_of<Beam>(analysis) == nullptr || !analysis.figure) continue;
    const BeamConstruction& beam = problem_of<Beam>(analysis)->drawn;
    const FunicularSpaces& spaces = analysis.figure->funicular;
    const Construction& drawn = *analysis.construction;
    const double slack = 1e-8 * analysis.graphical.largest();
    ASSERT_EQ(spaces.rays.size(), beam.funicular.levels.size());
    ASSERT_EQ(spaces.closers.size(), beam.splits.size());
    EXPECT_LE(distance(drawn.axes.own(drawn.points[*analysis.figure->pole].at), beam.funicular.pole), slack);
    for (std::size_t i = 0; i < spaces.rays.size(); ++i)
      EXPECT_NEAR(drawn.axes.own(drawn.points[spaces.rays[i]].at).y, beam.funicular.levels[i], slack);
    for (std::size_t i = 0; i < spaces.closers.size(); ++i) {
      if (beam.splits[i]) {
        EXPECT_NEAR(drawn.axes.own(drawn.points[spaces.closers[i]].at).y, *beam.splits[i], slack);
      }
    }
  }
  EXPECT_GT(checked, 100);
}

TEST(Figure, ClosesForAnyArchAndItsPoleIsTheSpaceBeneath) {
  for (std::size_t seed = 0; seed < 60; ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    Model model = model_of(R"("joints": {"A": [0, 0], "K": [1, 4], "C": [5, 6], "L": [9, 5], "B": [11, 1]},
      "bodies": [{"name": "left", "joints": ["A", "K", "C"]}, {"name": "right", "joints": ["B", "L", "C"]}],
      "supports": [{"at": "A", "kind": "pin"}, {"at": "B", "kind": "pin"}])");
    add_body_loads(model, dice, false);
    const Analysis analysis = analysed(put_another_way(model, dice.between(-40, 40), dice.chance(0.5)));
    expect_true_figure(analysis);
    if (!analysis.figure || !analysis.figure->pole) continue;
    const Space& pole = analysis.figure->spaces[*analysis.figure->pole];
    EXPECT_EQ(pole.outline.size(), 5U);
    EXPECT_EQ(analysis.figure->role(analysis.structure, pole.between->first), ForceRole::reaction);
    EXPECT_EQ(analysis.figure->role(analysis.structure, pole.between->second), ForceRole::reaction);
  }
}

/// Each force's letters, by its name.
std::map<std::string, std::string> letters_of(const Analysis& analysis) {
  const Wording wording(analysis);
  std::map<std::string, std::string> letters;
  for (const ForceId force : analysis.figure->forces()) {
    if (analysis.figure->has_line(force))
      letters[analysis.figure->describe(analysis.structure, force).name] = wording.spaces(force);
  }
  return letters;
}

using testing::Pair;
using testing::UnorderedElementsAre;

TEST(Figure, ACableIsLetteredAsInATextbookFromEitherEnd) {
  const auto cable = [](const char* ends) {
    return analysed(model_of(fmt::format(R"("joints": {{"P": [0, 0], "Q": [90, 0]}},
      "cables": [{{"name": "main", {}, "loads": [{{"x": 30, "force": 500}}, {{"x": 60, "force": 500}}], "horizontal": 900}}],
      "supports": [{{"at": "P", "kind": "pin"}}, {{"at": "Q", "kind": "pin"}}])",
                                         ends)));
  };
  const Analysis rightward = cable(R"("from": "P", "to": "Q")");
  EXPECT_THAT(letters_of(rightward),
              UnorderedElementsAre(Pair("the reaction at P", "OA"), Pair("load 1 on the cable", "AB"),
                                   Pair("load 2 on the cable", "BC"), Pair("the reaction at Q", "CO"),
                                   Pair("string 1 of the cable", "AO"), Pair("string 2 of the cable", "BO"),
                                   Pair("string 3 of the cable", "CO")));
  for (const Analysis& analysis : {rightward, cable(R"("from": "Q", "to": "P")")}) {
    expect_true_figure(analysis);
    const auto& points = analysis.construction->points;
    EXPECT_LT(distance(points[*analysis.figure->pole].at - points[SpaceId(0)].at, Vec2{900, -500}), 1e-9);
    EXPECT_LT(distance(analysis.construction->axes.own(points[*analysis.figure->pole].at), Vec2{900, -500}), 1e-9);
  }
}

TEST(Figure, NoOtherSpaceIsCalledO) {
  Model model = model_of(R"("joints": {"P": [0, 0], "Q": [90, 0]}, "cables": [{"name": "main", "from": "P", "to": "Q",
    "uniform": 1, "horizontal": 900}], "supports": [{"at": "P", "kind": "pin"}, {"at": "Q", "kind": "pin"}])");
  for (int i = 1; i < 20; ++i) model.cables[CableId(0)].loads.push_back({{4.0 * (i - i % 2 + 1)}, {10}});
  const Analysis analysis = analysed(model);
  expect_true_figure(analysis);
  const Wording wording(analysis);
  ASSERT_GT(analysis.figure->spaces.size(), 26U);
  for (const SpaceId id : analysis.figure->spaces.ids())
    EXPECT_EQ(wording.space(id) == "O", id == analysis.figure->pole);
}

TEST(Figure, ConcurrentForcesAreLetteredRoundFromTheEquilibrant) {
  const Analysis analysis = analysed(load_model(test_file("cases/letters/sixty-degrees.bowline.json")));
  const Wording wording(analysis);
  EXPECT_EQ(wording.spaces(ForceId(1)), "AB");
  EXPECT_EQ(wording.spaces(ForceId(0)), "BC");
  EXPECT_EQ(letters_of(analysis).at("the equilibrant"), "CA");
  EXPECT_FALSE(analysis.figure->flanked);
}

TEST(Figure, AFramesLoopIsOneSpaceAndEachPinOneLine) {
  const Analysis analysis = analysed(load_model(test_file("cases/letters/three-bodies.bowline.json")));
  const Figure& figure = *analysis.figure;
  // Two bodies cross at C, which cuts off a corner of it and crosses the load with a reaction.
  ASSERT_EQ(figure.spaces.size(), 5U);
  EXPECT_EQ(figure.stretches.size(), 8U);
  EXPECT_TRUE(encloses(figure.spaces[SpaceId(3)].outline, {0.6, 3.5}));
  EXPECT_FALSE(encloses(figure.spaces[SpaceId(3)].outline, {0.6, 1}));
}

TEST(Figure, WhereBodiesCrossAtAPinEachPinLiesBetweenItsOwnSpaces) {
  for (const auto& [turn, mirror] : {std::pair(0.0, false), {0, true}, {17, false}, {205, true}}) {
    const Analysis analysis = analysed(put_another_way(example("a-frame"), turn, mirror));
    expect_true_figure(analysis);
    const Figure& figure = *analysis.figure;
    EXPECT_EQ(figure.spaces.size(), 5U);
    for (const Stretch& stretch : figure.stretches) {
      if (figure.role(analysis.structure, stretch.force) != ForceRole::pin) continue;
      EXPECT_EQ(figure.stretches_of[stretch.force].size(), 1U);
      for (const SpaceId side : {stretch.from, stretch.to})
        EXPECT_LT(distance_to_outline(stretch.along.at(0.5), figure.spaces[side].outline), 1e-9) << turn;
    }
  }
}

TEST(Figure, AFramesSpreadLoadIsCutIntoStripsAtTheirCentroids) {
  const Analysis analysis = analysed(model_of(R"("joints": {"P": [0, 0], "Q": [0, 9]},
    "bodies": [{"name": "wall", "joints": ["P", "Q"]}], "supports": [{"at": "P", "kind": "fixed"}],
    "loads": [{"on": "wall", "from": "P", "to": "Q", "intensity": [18, 0], "angle": 0}])"));
  expect_true_figure(analysis);
  const std::vector<FigureForce>& strips = analysis.figure->further;
  ASSERT_EQ(strips.size(), 3U);
  double moment = 0;
  for (std::size_t i = 0; i < 3; ++i) {
    const Vec2 force = analysis.construction->further[i].value();
    EXPECT_NEAR(force.x, 45 - 18 * static_cast<double>(i), 1e-9);
    moment += force.x * strips[i].at.y;
  }
  EXPECT_NEAR(moment, 81 * 3, 1e-9);
  EXPECT_THAT(letters_of(analysis), testing::Contains(Pair("strip 2 of the spread load", "BC")));
}

TEST(Figure, ClosesForAnyCablesAndWhateverTheyHangFrom) {
  const std::array holders{
      R"("supports": [{"at": "P", "kind": "pin"}, {"at": "Q", "kind": "pin"}, {"at": "F", "kind": "pin"}, {"at": "G", "kind": "pin"}])",
      R"("members": [{"ends": ["P", "F"]}, {"ends": ["P", "G"]}],
         "supports": [{"at": "Q", "kind": "pin"}, {"at": "F", "kind": "pin"}, {"at": "G", "kind": "pin"}])",
      R"("bodies": [{"name": "mast", "joints": ["G", "F", "P"]}],
         "supports": [{"at": "Q", "kind": "pin"}, {"at": "G", "kind": "pin"}, {"at": "F", "kind": "roller"}])"};
  for (std::size_t seed = 0; seed < 45; ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    Model model = model_of(fmt::format(R"("joints": {{"P": [0, 0], "Q": [{}, {}], "F": [-1, -6], "G": [-5, -6]}}, {},
      "cables": [{{"name": "main", "from": "P", "to": "Q", "uniform": {}, "horizontal": 30}}])",
                                       dice.between(8, 12), dice.between(-4, 4), holders.at(seed % 3), dice.below(2)));
    Cable& cable = model.cables[CableId(0)];
    for (std::size_t i = 0; i <= seed % 4; ++i) cable.loads.push_back({{dice.between(1, 7)}, {dice.between(1, 9)}});
    if (dice.chance(0.5)) std::swap(cable.from, cable.to);
    expect_true_figure(analysed(model, {.reading = seed % 2 == 0 ? Reading::clockwise : Reading::anticlockwise}));
  }
}

TEST(Figure, AStackOfScissorsNeedsAtMostOneCrossing) {
  for (const std::size_t levels : {1U, 2U, 3U, 8U, 21U}) {
    Model model;
    const auto joint = [&](double x, double y) {
      return model.joints.add({fmt::format("J{}", model.joints.size()), {x}, {y}});
    };
    JointPair feet{joint(0, 0), joint(2, 0)};
    for (const JointId foot : feet) model.supports.add({foot});
    for (std::size_t i = 0; i < levels; ++i) {
      const JointId middle = joint(1, static_cast<double>(i) + 0.5);
      const JointPair heads{joint(0, static_cast<double>(i + 1)), joint(2, static_cast<double>(i + 1))};
      model.bodies.add({fmt::format("up{}", i), {feet[0], middle, heads[1]}});
      model.bodies.add({fmt::format("back{}", i), {feet[1], middle, heads[0]}});
      feet = heads;
    }
    for (const JointId head : feet) model.loads.add({.joint = head, .y = {-1}});
    const Analysis analysis = analysed(model);
    expect_true_figure(analysis);
    // Each level swaps the two rails, so only an even number brings the loads back to their own sides.
    EXPECT_EQ(analysis.figure->crossings.size(), levels % 2) << levels;
  }
}

TEST(Figure, ABeamOnTwoPinsLeavesOnePointFreeToSlideLengthways) {
  const Analysis analysis = analysed(model_of(R"("joints": {"P": [0, 0], "M": [1, 0], "Q": [4, 0]},
    "bodies": [{"name": "beam", "joints": ["P", "M", "Q"]}], "loads": [{"at": "M", "force": [0, -8]}],
    "supports": [{"at": "P", "kind": "pin"}, {"at": "Q", "kind": "pin"}])"));
  const auto& points = analysis.construction->points;
  EXPECT_FALSE(points[SpaceId(0)].locus || points[SpaceId(1)].locus);
  ASSERT_TRUE(points[SpaceId(2)].locus);
  EXPECT_NEAR(points[SpaceId(2)].locus->y, 0, 1e-9);
  EXPECT_NEAR(points[SpaceId(2)].at.y, -6, 1e-9);
}

TEST(Figure, CouplesAloneHaveNoLettersAndStillALesson) {
  const std::string start = R"("joints": {"P": [0, 0], "Q": [1, 3], "R": [4, 3], "S": [6, 0]}, "loads": [{"on": "one",
    "couple": 5}, {"on": "one", "couple": -5, "at": "Q"}], "bodies": [{"name": "one", "joints": ["P", "Q", "R"]})";
  for (const char* rest : {"]", R"(, {"name": "two", "joints": ["R", "S"]}])"}) {
    const Analysis analysis = analysed(model_of(start + rest));
    EXPECT_FALSE(analysis.figure);
    const Wording wording(analysis);
    const Lesson lesson = make_lesson(analysis, wording);
    for (std::size_t i = 0; i < lesson.slides.size(); ++i) EXPECT_NE(lesson.slide(i).caption, "");
  }
}

TEST(Figure, PastItsLimitACableIsStillConstructed) {
  Model model = model_of(R"("joints": {"P": [0, 0], "Q": [1100, 0]}, "cables": [{"name": "main", "from": "P", "to": "Q",
    "uniform": 1, "horizontal": 9000}], "supports": [{"at": "P", "kind": "pin"}, {"at": "Q", "kind": "pin"}])");
  for (int i = 1; i < 600; ++i) model.cables[CableId(0)].loads.push_back({{1.0 * i}, {10}});
  const Analysis analysis = analysed(model);
  EXPECT_FALSE(analysis.figure);
  EXPECT_TRUE(analysis.check.agrees());
  const Wording wording(analysis);
  EXPECT_GT(make_lesson(analysis, wording).slides.size(), 3U);
}

TEST(Figure, CablesJoinTheFigureOfWhatTheyHangFrom) {
  const std::string cables = R"("cables": [{"name": "one", "from": "T", "to": "L", "uniform": 1, "horizontal": 20},
    {"name": "two", "from": "T", "to": "R", "loads": [{"x": 4, "force": 6}], "horizontal": 9}],
    "joints": {"L": [-10, 4], "T": [0, 6], "R": [9, 5], "F": [0, 0]}, "supports": [{"at": "L", "kind": "pin"},
    {"at": "R", "kind": "pin"}, )";
  for (const char* rest : {R"({"at": "F", "kind": "fixed"}], "bodies": [{"name": "mast", "joints": ["F", "T"]}])",
                           R"({"at": "T", "kind": "pin"}, {"at": "F", "kind": "pin"}])"}) {
    const Analysis analysis = analysed(model_of(cables + rest));
    expect_true_figure(analysis);
    EXPECT_TRUE(letters_of(analysis).contains("load 1 on cable two"));
    EXPECT_TRUE(analysis.figure->crossings.empty());
  }
}

}  // namespace
}  // namespace bowline
