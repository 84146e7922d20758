#include <fmt/format.h>
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "formats/json/json.hpp"
#include "formats/model/model_file.hpp"
#include "formats/results/result_paths.hpp"
#include "model/resolve/resolve.hpp"
#include "platform/files.hpp"
#include "studies/influence.hpp"
#include "support/models.hpp"

namespace bowline {
namespace {

using testing::HasSubstr;

std::vector<Vec2> found(const char* name, const char* parameter, const char* path, Goal goal) {
  const Sweep sweep(example(name), parameter);
  return sweep.survey(reader_of(path)).find(goal);
}

std::vector<double> tenths() {
  std::vector<double> places;
  for (int i = 0; i <= 40; ++i) places.push_back(i / 10.0);
  return places;
}

TEST(Search, StepsOverPolesGapsAndJumps) {
  const Survey tangent([](double x) { return std::tan(x); }, tenths());
  EXPECT_NEAR(tangent.poles().at(0), pi / 2, 1e-6);
  EXPECT_EQ(tangent.curves().size(), 2U);
  ASSERT_EQ(tangent.find({Goal::Kind::crossing, -2}).size(), 1U);
  EXPECT_NEAR(tangent.find({Goal::Kind::crossing, 500}).at(0).x, std::atan(500), 1e-12);
  EXPECT_DOUBLE_EQ(tangent.find({Goal::Kind::maximum}).at(0).x, 4);

  const Survey gapped([](double x) { return x > 1.03 ? std::nullopt : std::optional(x); }, tenths());
  EXPECT_NEAR(gapped.find({Goal::Kind::crossing, 1.02}).at(0).x, 1.02, 1e-12);
  EXPECT_NEAR(gapped.find({Goal::Kind::maximum}).at(0).x, 1.03, 1e-9);
  EXPECT_TRUE(Survey([](double x) { return x < 2.05 ? -1.0 : 1.0; }, tenths()).find({Goal::Kind::crossing}).empty());
  EXPECT_NEAR(Survey([](double x) { return std::abs(x - 0.03); }, tenths()).find({Goal::Kind::minimum}).at(0).x, 0.03,
              1e-8);
}

TEST(Sweeps, FindTheLightestHeightOfAPrattTruss) {
  // The weight is a/h + b h, which two heights fix.
  const Sweep sweep(example("lightest-pratt"), "height");
  const auto weight = [&](double height) {
    const Sweep::Row row = sweep.solve_at(height);
    return reader_of("sizing.weight")(*row.structure, row.solution.forces).value();
  };
  const double b = (4 * weight(4) - 2 * weight(2)) / 12;
  EXPECT_NEAR(found("lightest-pratt", "height", "sizing.weight", {Goal::Kind::minimum}).at(0).x,
              std::sqrt((2 * weight(2) - 4 * b) / b), 1e-6);
}

TEST(Sweeps, FindWhereMotionImpends) {
  EXPECT_NEAR(impending_motion(example("incline")).at(0).second, degrees(std::atan(0.5)), 1e-7);
  EXPECT_NEAR(impending_motion(example("block")).at(0).second, 100, 1e-7);
  EXPECT_NEAR(found("ladder", "lean", "friction.A.required", {Goal::Kind::crossing, 0.4}).at(0).x,
              degrees(std::atan(1.5)), 1e-9);
}

TEST(Sweeps, RunFromTheCommandLine) {
  const Scratch folder;
  const std::filesystem::path press = folder.write("press.bowline.json", model_text(example("toggle-press")));
  const Outcome solved = bowline_says(
      {"sweep", press, "--vary", "angle", "--until", "unknowns.Q=1000", "--json", "-o", folder / "plot.svg"});
  ASSERT_EQ(solved.status, 0) << solved.errors;
  const Json result = parse_json(solved.out);
  EXPECT_EQ(result.find("rows")->items.size(), 101U);
  EXPECT_THAT(result.find("rows")->items[0].find("fault")->text, HasSubstr("cannot carry"));
  const Outcome there = bowline_says(
      {"solve", press, "--set", fmt::format("angle={}", result.find("found")->find("angle")->number), "--json"});
  EXPECT_NEAR(parse_json(there.out).find("graphical")->find("unknowns")->find("Q")->number, 1000, 1e-6);
  EXPECT_THAT(read_bytes(folder / "plot.svg"), HasSubstr("Unknown Q, N"));

  EXPECT_THAT(bowline_says({"sweep", press, "--vary", "angle", "--rows", "3", "--show", "reactions.A.1", "--csv"}).out,
              testing::StartsWith("angle,reactions.A.1,note\r\n0,,it cannot"));
  EXPECT_EQ(bowline_says({"sweep", press, "--vary", "angle", "--maximize", "unknowns.Q"}).status, 1);
  EXPECT_THAT(bowline_says({"sweep", press, "--vary", "angle", "--maximize", "unknown.Q"}).errors,
              HasSubstr(R"(did you mean "unknowns.Q")"));
  EXPECT_THAT(bowline_says({"sweep", press, "--vary", "lean"}).errors, HasSubstr("the model has angle"));
  EXPECT_EQ(Sweep(example("hoist"), "parts").places().size(), 12U);
}

const InfluenceLine& line_named(const Influences& all, const std::string& name) {
  return all.lines.at(
      static_cast<std::size_t>(std::ranges::find(all.lines, name, &InfluenceLine::name) - all.lines.begin()));
}

TEST(MovingLoads, TheEnvelopeBoundsEveryPositionAndIsReached) {
  for (const bool counters : {false, true}) {
    Model model = example(counters ? "counters" : "rolling-truck");
    if (counters) model.train = Train{{JointId(0), JointId(1), JointId(3), JointId(5)}, {{{0}, {50}}, {{1.5}, {20}}}};
    const Influences all = influences_of(model);
    const auto at = [&](double position) {
      model.train->position = {position};
      return analysed(model);
    };
    for (int i = -2; i < 62; ++i) {
      const Analysis analysis = at(0.47 * i);
      ASSERT_TRUE(analysis.check.agrees());
      for (const InfluenceLine& line : all.lines) {
        if (!line.member) continue;
        EXPECT_LE(*analysis.graphical.members[*line.member], line.most.value + (counters ? 1e-3 : 1e-7)) << line.name;
        EXPECT_GE(*analysis.graphical.members[*line.member], line.least.value - (counters ? 1e-3 : 1e-7)) << line.name;
      }
    }
    for (const InfluenceLine& line : all.lines) {
      if (line.member) {
        EXPECT_NEAR(*at(line.most.position.value_or(-1)).graphical.members[*line.member], line.most.value, 1e-7)
            << line.name;
      }
    }
  }
}

TEST(MovingLoads, ABeamTakesEachAxleWhereItStands) {
  const Influences all = influences_of(example("rolling-beam"));
  EXPECT_NEAR(line_named(all, "Moment at C").ordinates.at(1).y, 2.4, 1e-9);
  EXPECT_NEAR(line_named(all, "Shear after C").ordinates.at(1).y, -0.4, 1e-9);
  EXPECT_NEAR(line_named(all, "Shear after C").ordinates.at(2).y, 0.6, 1e-9);
  EXPECT_NEAR(line_named(all, "Ry at A").most.value, 54, 1e-9);
  // The middle of the beam lies halfway between the heavy axle and the resultant.
  EXPECT_NEAR(all.bending.at(0).moment, 60 * 4.5 * 4.5 / 10, 1e-7);
  EXPECT_NEAR(all.bending.at(0).at, 4.5, 1e-5);

  const Scratch folder;
  const std::filesystem::path beam = folder.write("beam.bowline.json", model_text(example("rolling-beam")));
  EXPECT_THAT(bowline_says({"influence", beam, "--of", "Ry at A"}).out, HasSubstr("54.0"));
  EXPECT_TRUE(parse_json(bowline_says({"influence", beam, "--json"}).out).find("lines")->find("Moment at C"));
  EXPECT_THAT(bowline_says({"influence", folder.write("still.bowline.json", model_text(example("triangle")))}).errors,
              HasSubstr("no train"));
}

}  // namespace
}  // namespace bowline
