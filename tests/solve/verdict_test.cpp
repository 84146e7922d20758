#include <fmt/format.h>
#include <gmock/gmock.h>

#include "analysis/words/advice.hpp"
#include "analysis/words/explanation.hpp"
#include "kinds/kinds.hpp"
#include "model/numbers/formula.hpp"
#include "support/models.hpp"

namespace bowline {
namespace {

using testing::Contains;
using testing::HasSubstr;

std::vector<std::string> warnings_of(const Model& model) {
  const Analysis analysis = analysed(model);
  return explain(analysis, Wording(analysis)).warnings;
}

Model toggle(double rise) {
  return model_of(fmt::format(
      R"("joints": {{"A": [0, 0], "B": [5, {}], "C": [10, 0]}}, "members": [{{"ends": ["A", "B"]}}, {{"ends": ["B", "C"]}}],
    "supports": [{{"at": "A", "kind": "pin"}}, {{"at": "C", "kind": "pin"}}], "loads": [{{"at": "B", "force": [0, -1]}}])",
      rise));
}

TEST(Verdict, AMechanismGetsAMotionAndNoForces) {
  const Analysis analysis = analysed(example("mechanism"));
  EXPECT_EQ(analysis.numeric.classification.verdict(), Verdict::partially_constrained);
  EXPECT_FALSE(analysis.stands());
  const Motion& motion = analysis.numeric.motion;
  double work = 0;
  for (const External& external : analysis.structure.externals) work += dot(external.force, motion[external.joint]);
  EXPECT_GT(work, 0);
  for (const MemberId id : analysis.structure.members.ids()) {
    EXPECT_FALSE(analysis.numeric.forces.members[id] || analysis.graphical.members[id]);
    EXPECT_NEAR(dot(motion[analysis.structure.members[id].second] - motion[analysis.structure.members[id].first],
                    analysis.structure.direction(id)),
                0, 1e-12);
  }
  EXPECT_THAT(advise(analysis).text, HasSubstr("one more member: the shaded panel sways"));
}

TEST(Verdict, AChainThatCarriesItsLoadsNeedsNothingMore) {
  Model model = example("chain");
  EXPECT_EQ(advise(analysed(model)).text, "");
  for (Member& member : model.members) member.kind = MemberKind::bar;
  EXPECT_THAT(advise(analysed(model)).text, HasSubstr("two more members"));
}

TEST(Verdict, GoesByRankAndNotByCount) {
  const Classification flat = analysed(toggle(0)).numeric.classification;
  EXPECT_EQ(flat.unknowns, flat.equations);
  EXPECT_EQ(flat.verdict(), Verdict::improperly_constrained);
  EXPECT_EQ(flat.redundancies, 1U);
  EXPECT_FALSE(flat.equilibrium);
}

TEST(Verdict, WarnsNearAMechanism) {
  EXPECT_THAT(warnings_of(toggle(0.01)), Contains(HasSubstr("close to a mechanism")));
  EXPECT_TRUE(warnings_of(toggle(2)).empty());
}

TEST(Verdict, WarnsOfAMemberThroughAJoint) {
  Model model = toggle(0);
  model.members.add({JointId(0), JointId(2)});
  EXPECT_THAT(warnings_of(model), Contains("Member A-C runs through joint B without joining it."));
}

TEST(Verdict, AnIndeterminateTrussGetsOnlyWhatStaticsFixes) {
  const Analysis analysis = analysed(example("redundant-panel"));
  EXPECT_EQ(analysis.numeric.redundants.size(), 1U);
  EXPECT_NEAR(drawn_force(analysis, "1-3"), -20 / 0.6, 1e-9);
  for (const char* name : {"3-4", "2-5", "2-4", "2-3"}) {
    const MemberId id = member_named(analysis.structure, name);
    EXPECT_FALSE(analysis.numeric.forces.members[id] || analysis.graphical.members[id]) << name;
  }
}

TEST(Verdict, StiffnessSettlesAThreeBarHangerAndTheDrawingSaysWhatItWasGiven) {
  const Analysis analysis = analysed(model_of(R"("joints": {"O": [0, 0], "A": [-3, 4], "B": [0, 4], "C": [3, 4]},
    "members": [{"ends": ["O", "A"], "EA": 7}, {"ends": ["O", "B"], "EA": 7}, {"ends": ["O", "C"], "EA": 7}],
    "supports": [{"at": "A", "kind": "pin"}, {"at": "B", "kind": "pin"}, {"at": "C", "kind": "pin"}], "loads": [{"at": "O", "force": [0, -10]}])"));
  // The middle bar takes P / (1 + 2 cos³θ).
  EXPECT_NEAR(drawn_force(analysis, "O-B"), 10 / (1 + 2 * 0.512), 1e-9);
  EXPECT_EQ(std::count(analysis.construction->given.begin(), analysis.construction->given.end(), true), 1);
}

TEST(Verdict, WhicheverCounterWouldPushGoesSlack) {
  Model model = example("counters");
  for (const auto& [share, slack, taut] : {std::tuple("share=0.2", "3-4", "2-5"), {"share=0.8", "2-5", "3-4"}}) {
    set_parameter(model, share);
    const Analysis analysis = analysed(model);
    EXPECT_TRUE(analysis.is_slack(member_named(analysis.structure, slack)));
    EXPECT_NEAR(drawn_force(analysis, taut), 10, 1e-9);
  }
}

TEST(Verdict, ACableThatMustPushCarriesNothing) {
  Model model = toggle(2);
  model.members[MemberId(0)].kind = MemberKind::cable;
  const Analysis analysis = analysed(model);
  EXPECT_FALSE(analysis.succeeded());
  EXPECT_FALSE(analysis.construction);
}

}  // namespace
}  // namespace bowline
