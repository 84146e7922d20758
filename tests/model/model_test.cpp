#include <fmt/format.h>
#include <gmock/gmock.h>

#include "formats/gallery.hpp"
#include "model/numbers/formula.hpp"
#include "model/numbers/units.hpp"
#include "model/templates/templates.hpp"
#include "support/models.hpp"

namespace bowline {
namespace {

using testing::HasSubstr;

TEST(Templates, AreDeterminateAtEverySize) {
  for (const Template& form : templates()) {
    for (int more = 0; more < 6; ++more) {
      SCOPED_TRACE(fmt::format("{} + {}", form.name, more));
      const Analysis analysis =
          analysed(make_from_template(form, {20.0 + more, 5, form.fewest_panels + more * form.panel_step, 3}));
      EXPECT_EQ(analysis.numeric.classification.verdict(), Verdict::determinate);
      EXPECT_TRUE(analysis.check.agrees());
      if (analysis.structure.spatial) continue;
      EXPECT_TRUE(analysis.pass_throughs.empty() && analysis.figure->crossings.empty());
      EXPECT_LT(distance(analysis.structure.bounds.size(), Vec2{20.0 + more, 5}), 1e-12);
    }
  }
}

TEST(Templates, PrattDiagonalsPullAndHoweDiagonalsPush) {
  EXPECT_NEAR(drawn_force(analysed(make_from_template(templates()[0], {12, 4, 4, 8})), "3-4"), 5, 1e-9);
  EXPECT_NEAR(drawn_force(analysed(make_from_template(templates()[1], {12, 4, 4, 8})), "2-5"), -5, 1e-9);
}

TEST(Templates, RefuseSizesThatTheFormCannotTake) {
  EXPECT_THAT(refusal([] { make_from_template(templates()[3], {12, 4, 5}); }), HasSubstr("an even number of panels"));
  EXPECT_THAT(refusal([] { make_from_template(templates()[0], {0, 4, 4}); }), HasSubstr("greater than zero"));
  EXPECT_THAT(refusal([] { make_from_template(templates()[9], {12, 6}); }), HasSubstr("height below 6"));
}

TEST(Units, ConvertingKeepsTheStructure) {
  std::vector<Model> models = stock_models();
  models.push_back(example("fink-roof"));
  models.back().joints[JointId(3)].y.formula = "sqrt(rise*span) - 2";
  for (const Model& model : models) {
    SCOPED_TRACE(model.title);
    Model converted = model;
    convert_units(converted, "in", "ton");
    const Analysis before = analysed(model);
    const Analysis after = analysed(converted);
    const double longer = *size_in_si(length_units, model.units.length) / 0.0254;
    const double heavier = *size_in_si(force_units, model.units.force) / 8896.443230521;
    for (const JointId id : model.joints.ids())
      EXPECT_LT(distance(longer * before.structure.joints[id].at, after.structure.joints[id].at), 1e-9);
    for (const BodyId id : model.bodies.ids()) {
      EXPECT_NEAR(longer * heavier * before.graphical.bending[id].value_or(Peak{}).size,
                  after.graphical.bending[id].value_or(Peak{}).size, 1e-7);
    }
    for (const MemberId id : model.members.ids())
      EXPECT_NEAR(heavier * before.graphical.members[id].value_or(0), after.graphical.members[id].value_or(0), 1e-9);
  }
}

TEST(Units, FormulasThatScaleAreLeftAlone) {
  Model model = example("fink-roof");
  convert_units(model, "mm", "N");
  EXPECT_EQ(model.joints, example("fink-roof").joints);
  EXPECT_EQ(model.parameters[ParameterId(0)].value.number, 9000);
  model.units.length = "cubit";
  EXPECT_THAT(refusal([&] { convert_units(model, "m", "N"); }), HasSubstr("cubit"));
}

TEST(Formulas, FollowTheUsualRules) {
  Formulas formulas(model_of(R"("parameters": {"b": {"value": "2*a"}, "a": {"value": 3}})"));
  for (const auto& [text, value] : {std::pair("-a^2", -9.0),
                                    {"2^a^2", 512},
                                    {"b/a/2", 1},
                                    {"sind(30) + cos(pi)", -0.5},
                                    {"sqrt(b + 10)*tand(45)", 4}}) {
    EXPECT_NEAR(formulas.value({0, text}), value, 1e-12) << text;
  }
}

TEST(SelfWeight, GoesHalfToEachEnd) {
  Model model = example("triangle");
  model.loads = {};
  model.self_weight = {2};
  // The rafters are 4 and 3 long, so the apex takes 7, and 0.6 of that goes down the longer.
  EXPECT_NEAR(drawn_force(analysed(model), "1-2"), -4.2, 1e-12);
  EXPECT_NEAR(analysed(model).structure.total_load(), 24, 1e-12);
}

TEST(Gallery, EveryExampleIsDescribedAndAllButTheMechanismStand) {
  for (const Example& each : gallery()) {
    EXPECT_FALSE(each.model.title.empty() || each.model.notes.empty()) << each.name;
    const Analysis analysis = analysed(each.model);
    EXPECT_TRUE(analysis.pass_throughs.empty()) << each.name;
    const bool numeric_only = each.model.spatial && !analysis.construction_limit.empty();
    EXPECT_EQ(numeric_only ? analysis.succeeded() : analysis.check.agrees(), each.name != "mechanism") << each.name;
  }
}

}  // namespace
}  // namespace bowline
