#include <fmt/format.h>
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "analysis/words/reduction.hpp"
#include "formats/gallery.hpp"
#include "formats/json/json.hpp"
#include "formats/model/model_file.hpp"
#include "formats/results/results.hpp"
#include "kinds/list.hpp"
#include "lessons/by_hand/spatial_sums.hpp"
#include "model/numbers/formula.hpp"
#include "model/numbers/units.hpp"
#include "model/resolve/resolve.hpp"
#include "model/templates/templates.hpp"
#include "platform/files.hpp"
#include "support/models.hpp"

namespace bowline {
namespace {

using testing::HasSubstr;

Vec3 random_vector(Dice& dice, double reach) {
  return {dice.between(-reach, reach), dice.between(-reach, reach), dice.between(-reach, reach)};
}
Triple triple(Vec3 vector) { return {{{vector.x}, {vector.y}, {vector.z}}}; }
Vec3 vector_of(const Triple& parts) { return {parts[0].number, parts[1].number, parts[2].number}; }

/// Each joint is hung on three others; then some members are swapped, which makes it complex.
Model random_spatial_truss(Dice& dice, bool on_lattice) {
  for (;;) {
    Model model{.spatial = true};
    const auto place = [&] {
      const Vec3 at = random_vector(dice, on_lattice ? 2 : 5);
      return on_lattice ? Vec3(std::round(at.x), std::round(at.y), std::round(at.z)) : at;
    };
    for (std::size_t i = 0, count = 4 + dice.below(10); i < count; ++i) {
      std::vector<JointId> others;
      for (const JointId id : model.joints.ids()) others.push_back(id);
      dice.shuffle(others);
      const Triple at = triple(place());
      const JointId joint = model.joints.add({fmt::format("J{}", i), at[0], at[1], false, at[2]});
      for (std::size_t j = 0; j < std::min<std::size_t>(3, i); ++j) model.members.add({others[j], joint});
      if (i < 3)
        model.supports.add({joint,
                            std::array{SupportKind::pin, SupportKind::bearing, SupportKind::roller}.at(i),
                            {},
                            "",
                            {},
                            triple(place())});
      if (i == 3 || dice.chance(0.4)) model.loads[model.loads.add({joint})].set_parts(triple(place()));
    }
    for (std::size_t swaps = dice.below(3); swaps > 0; --swaps)
      model.members[MemberId(dice.below(model.members.size()))].first = JointId(dice.below(model.joints.size()));
    if (refusal([&] { resolve(model); }) != "accepted") continue;
    const Structure structure = resolve(model);
    const Solution solution = solve(structure);
    if (solution.classification.verdict() == Verdict::determinate &&
        solution.forces.largest() < 300 * structure.total_load())
      return model;
  }
}

Model rotated(Model model, Dice& dice) {
  const Vec3 first = unit(random_vector(dice, 1));
  const auto turn = [&](const Triple& parts) {
    const Vec3 vector = vector_of(parts);
    return triple(vector.x * first + vector.y * square_to(first)[0] + vector.z * square_to(first)[1]);
  };
  for (Joint& joint : model.joints) {
    const Triple at = turn({joint.x, joint.y, joint.z});
    joint = {joint.name, at[0], at[1], false, at[2]};
  }
  for (Support& support : model.supports) support.direction = turn(support.direction);
  for (Load& load : model.loads) load.set_parts(turn({load.x, load.y, load.z}));
  return model;
}

void expect_confirmed(const std::vector<SpatialSums>& all) {
  for (const SpatialSums& sums : all) {
    for (const WorkingLine& line : sums.lines) EXPECT_NE(line.confirmed, false) << line.text;
  }
}

TEST(SpatialTrusses, TheMethodsAgreeUnderAnyRotation) {
  int stalled = 0;
  for (std::size_t seed = 0; seed < 300; ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    const Model model = random_spatial_truss(dice, seed % 3 == 0);
    const Analysis first = analysed(model);
    const Analysis turned = analysed(rotated(model, dice));
    ASSERT_TRUE(first.check.agrees()) << first.check.max_relative_error.value_or(-1);
    ASSERT_TRUE(turned.check.agrees()) << turned.check.max_relative_error.value_or(-1);
    for (const MemberId id : model.members.ids())
      EXPECT_NEAR(*first.graphical.members[id], *turned.graphical.members[id], 1e-9 * first.graphical.largest());
    expect_confirmed(spatial_sums(first, Wording(first)));
    EXPECT_THAT(results_json(first), testing::Not(HasSubstr("nan")));
    stalled += problem_of<SpatialTruss>(first)->drawn->trials.first.guesses.empty() ? 0 : 1;
  }
  EXPECT_GT(stalled, 60);
}

TEST(SpatialTrusses, ARedundantIsOpenUntilEveryMemberHasStiffness) {
  Model model =
      model_of(R"("joints": {"A": [3, 0, 0], "B": [0, 3, 0], "C": [-3, 0, 0], "D": [0, -3, 0], "E": [0, 0, 4]},
      "members": [{"ends": ["A", "E"]}, {"ends": ["B", "E"]}, {"ends": ["C", "E"]}, {"ends": ["D", "E"]}],
      "supports": [{"at": "A", "kind": "pin"}, {"at": "B", "kind": "pin"}, {"at": "C", "kind": "pin"}, {"at": "D", "kind": "pin"}], "loads": [{"at": "E", "force": [0, 0, -16]}])");
  const Analysis open = analysed(model);
  EXPECT_EQ(open.numeric.classification.redundancies, 1U);
  EXPECT_FALSE(open.graphical.members[MemberId(0)]);
  EXPECT_FALSE(open.check.disagrees());
  for (Member& member : model.members) member.stiffness = Quantity{1000};
  EXPECT_NEAR(drawn_force(analysed(model), "A-E"), -5, 1e-9);
  for (Member& member : model.members) member.kind = MemberKind::cable;
  EXPECT_FALSE(analysed(model).stands());
  model.loads[LoadId(0)].set_parts(triple({9, 1, 16}));
  const Analysis guyed = analysed(model);
  EXPECT_THAT(guyed.numeric.slack, testing::ElementsAre(MemberId(0)));
  EXPECT_TRUE(guyed.check.agrees());
}

TEST(SpatialTrusses, ASectionThroughSixGivesThemAll) {
  const Analysis analysis = analysed(example("space-truss"));
  const SpatialSums sums = section_sums(analysis, Wording(analysis), plane_sections(analysis.structure).at(0).second);
  EXPECT_EQ(std::ranges::count(sums.lines, std::optional(true), &WorkingLine::confirmed), 6);
}

TEST(SpatialModels, AreStoredConvertedAndPrinted) {
  std::vector<Model> models;
  for (const Example& each : gallery()) {
    if (each.model.spatial) models.push_back(each.model);
  }
  for (const Template& form : templates()) {
    if (form.build == nullptr) models.push_back(make_from_template(form, form.usual));
  }
  ASSERT_EQ(models.size(), 10U);
  const Scratch folder;
  for (Model model : models) {
    SCOPED_TRACE(model.title);
    const Analysis analysis = analysed(model);
    EXPECT_TRUE(analysis.succeeded());
    EXPECT_EQ(analysis.check.agrees(), model.bodies.empty());
    expect_confirmed(spatial_sums(analysis, Wording(analysis)));
    EXPECT_EQ(results_json(analysed(parse_model(model_text(model)))), results_json(analysis));
    EXPECT_EQ(bowline_says({"draw", folder.write("m.bowline.json", model_text(model)), "-o", folder / "m.svg"}).status,
              0);
    EXPECT_THAT(read_bytes(folder / "m.svg"), testing::AllOf(HasSubstr(">Plan<"), HasSubstr(">Elevation<")));
    const double factor = *size_in_si(force_units, model.units.force) / newtons_in_pound;
    convert_units(model, "in", "lb");
    EXPECT_NEAR(analysed(model).numeric.forces.largest() / analysis.numeric.forces.largest(), factor, 1e-9 * factor);
  }
}

TEST(SpatialBodies, AUniversalJointAndAFixedEndTakeTheirTextbookCouples) {
  const Analysis shafts = analysed(example("universal-joint"));
  EXPECT_NEAR(shafts.numeric.forces.spatial.couples[CoupleId(3)].whole().value().x, 60 * 0.75, 1e-9);
  const Analysis arm = analysed(model_of(
      R"("joints": {"A": [0, 0, 0], "B": [2, 0, 0], "C": [2, 3, 0]}, "bodies": [{"name": "arm", "joints": ["A", "B", "C"]}],
      "supports": [{"at": "A", "kind": "fixed"}], "loads": [{"on": "arm", "from": "B", "to": "C", "intensity": [0, 4]}])"));
  EXPECT_LT(distance(*arm.numeric.forces.spatial.couples[CoupleId(0)].whole(), {12, -12, 0}), 1e-9);
  EXPECT_THAT(results_json(analysed(example("sign-boom"))),
              testing::AllOf(HasSubstr("can spin"), HasSubstr(R"("numeric_only": true)")));
}

TEST(SpatialSystems, AreClassedAndComeToAWrench) {
  const auto class_with = [](const char* b, const char* c, const char* d) {
    return class_of(resolve(model_of(
                        fmt::format(R"("joints": {{"A": [0, 0, 0], "B": [1, 0, 0], "C": [0, 2, 0], "D": [0, 0, 3]}},
        "loads": [{{"at": "A", "force": [0, 0, 1]}}, {{"at": "B", "force": {}}}, {{"at": "C", "force": {}}}, {{"at": "D", "force": {}}}])",
                                    b, c, d))))
        .name;
  };
  EXPECT_EQ(class_with("[1, 0, 0]", "[0, 3, 0]", "[0, 0, 2]"), "concurrent");
  EXPECT_EQ(class_with("[0, 0, 2]", "[0, 0, -1]", "[0, 0, 2]"), "parallel");
  EXPECT_EQ(class_with("[1, 0, 2]", "[0, 1, 5]", "[1, 1, 1]"), "concurrent with a line");
  Dice dice(4);
  Model model{.spatial = true};
  for (int i = 0; i < 7; ++i) {
    const Triple at = triple(random_vector(dice, 5));
    model.loads[model.loads.add({model.joints.add({fmt::format("J{}", i), at[0], at[1], false, at[2]})})].set_parts(
        triple(random_vector(dice, 5)));
  }
  EXPECT_EQ(class_of(resolve(model)).equations, 6);
  const Wrench sum = analysed(model).numeric.forces.spatial.resultant.value();
  const Wrench wrench = as_wrench(sum, random_vector(dice, 5));
  EXPECT_LT(length(cross(wrench.force, wrench.couple)), 1e-9);
  EXPECT_LT(distance(wrench.moment_about(Vec3()), sum.couple), 1e-9);
}

TEST(SpatialModels, RefuseWhatBelongsToThePlane) {
  EXPECT_THAT(refusal([] { model_of(R"("joints": {"A": [0, 0, 0], "B": [1, 0]})"); }), HasSubstr("joints.B"));
  EXPECT_THAT(refusal([] {
                model_of(R"("joints": {"A": [0, 0, 0]}, "supports": [{"at": "A", "kind": "roller", "angle": 90}])");
              }),
              HasSubstr("direction"));
  EXPECT_THAT(
      refusal([] {
        model_of(R"("joints": {"A": [0, 0, 0]}, "supports": [{"at": "A", "kind": "roller", "direction": [0, 0, 0]}])");
      }),
      HasSubstr("may not be zero"));
  EXPECT_THAT(refusal([] { model_of(R"("joints": {"A": [0, 0]}, "supports": [{"at": "A", "kind": "hinge"}])"); }),
              HasSubstr("three dimensions"));
}

}  // namespace
}  // namespace bowline
