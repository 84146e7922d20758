#include <gmock/gmock.h>

#include "analysis/words/truss_type.hpp"
#include "lessons/by_hand/inspection.hpp"
#include "lessons/by_hand/joint_method.hpp"
#include "lessons/by_hand/sections.hpp"
#include "lessons/by_hand/working.hpp"
#include "support/models.hpp"

namespace bowline {
namespace {

using testing::HasSubstr;

std::vector<Analysis> solved_trusses() {
  std::vector<Model> models = stock_models();
  for (std::size_t seed = 0; seed < 80; ++seed) {
    Dice dice(seed);
    models.push_back(random_truss(dice, 4 + seed % 6, seed % 2 == 0));
  }
  std::vector<Analysis> analyses;
  for (const Model& model : models) analyses.push_back(analysed(model));
  std::erase_if(analyses, [](const Analysis& analysis) {
    return !analysis.draws_by_parallels() || !analysis.construction || !analysis.structure.cables.empty() ||
           (!analysis.numeric.redundants.empty() && !analysis.numeric.used_stiffness);
  });
  return analyses;
}

/// Each equation must hold for the solver's forces, and each result must be the solver's.
void expect_true(const Analysis& analysis, const FreeBody& body) {
  const double slack = 1e-8 * analysis.numeric.forces.largest();
  const auto solved = [&](std::size_t i) {
    return value_in(analysis.structure, analysis.numeric.forces, body.actions[i]).value();
  };
  for (const Equation& equation : body.equations) {
    double sum = 0;
    double arm = 1;
    for (std::size_t i = 0; i < body.actions.size(); ++i) {
      sum += equation.coefficients[i] * solved(i);
      arm = std::max(arm, std::abs(equation.coefficients[i]));
    }
    EXPECT_NEAR(sum, 0, slack * arm);
  }
  for (std::size_t i = 0; i < body.actions.size(); ++i)
    EXPECT_NEAR(body.value(i).value_or(solved(i)), solved(i), slack);
  for (const WorkingLine& line : write_out(analysis, Wording(analysis), body))
    EXPECT_NE(line.confirmed, false) << line.text;
}

TEST(MethodOfJoints, FindsEveryMemberByTrueEquations) {
  for (const Analysis& analysis : solved_trusses()) {
    SCOPED_TRACE(analysis.structure.title);
    Forces found = Forces::unsolved(analysis.structure);
    for (const Stage& stage : method_of_joints(analysis)) {
      expect_true(analysis, stage.body);
      stage.body.record_in(analysis.structure, found);
    }
    for (const MemberId id : found.members.ids())
      EXPECT_TRUE(found.members[id] || analysis.is_given(Structure::force_of(id)));
  }
}

TEST(MethodOfJoints, IsWrittenOutWithItsNumbers) {
  const Analysis analysis = analysed(example("triangle"));
  const std::vector<Stage> stages = method_of_joints(analysis);
  std::string text;
  for (const WorkingLine& line : write_out(analysis, Wording(analysis), stages[1].body)) text += line.text + "\n";
  EXPECT_EQ(text,
            "ΣFx:  0.800\u00a0F(1-2) +\u00a0F(1-3) =\u00a00\nΣFy:  0.600\u00a0F(1-2) +\u00a03.60 =\u00a00\nF(1-2) = "
            "−6.00 kN, compression\nF(1-3) = 4.80 kN, tension\n");
  EXPECT_EQ(stages.back().heading, "Check at joint 3");
}

TEST(MethodOfSections, EveryCutThatIsOfferedGivesItsMemberAndCulmannAgrees) {
  int drawn = 0;
  for (const Analysis& analysis : solved_trusses()) {
    SCOPED_TRACE(analysis.structure.title);
    const Forces known = known_outside(analysis);
    for (const MemberId member : analysis.structure.members.ids()) {
      const auto cut = cut_for(analysis, known, member);
      if (!cut) continue;
      const Section section = take_section(analysis, known, *cut);
      EXPECT_TRUE(
          section.body
              .found[static_cast<std::size_t>(std::ranges::find(*cut, member, &CutPlace::member) - cut->begin())]);
      expect_true(analysis, section.body);
      for (std::size_t i = 0; section.culmann && i < section.unknown_members.size(); ++i) {
        const double solved = *analysis.numeric.forces.members[section.unknown_members[i]];
        EXPECT_NEAR(section.culmann->forces[i].value_or(solved), solved, 1e-7 * analysis.numeric.forces.largest());
        ++drawn;
      }
    }
  }
  EXPECT_GT(drawn, 600);
}

TEST(MethodOfSections, AnyStraightCutIsTrueOrSaysWhyItIsUseless) {
  Dice dice(1);
  int useful = 0;
  for (const Analysis& analysis : solved_trusses()) {
    for (int i = 0; i < 10; ++i) {
      const Vec2 through = analysis.structure.bounds.centre() + dice.point(analysis.structure.bounds.diagonal() / 3);
      const Vec2 reach = 1e3 * unit(dice.point(1));
      const Section section = take_section(analysis, known_outside(analysis),
                                           cut_along(analysis.structure, std::array{through - reach, through + reach}));
      EXPECT_EQ(section.fault.empty(), !section.body.equations.empty());
      expect_true(analysis, section.body);
      useful += section.fault.empty() ? 1 : 0;
    }
  }
  EXPECT_GT(useful, 200);
}

TEST(MethodOfSections, AKTrussNeedsACurvedCutThroughFourMembers) {
  const Analysis analysis = analysed(example("k-truss"));
  const Forces known = known_outside(analysis);
  const auto along = [&](const std::vector<Vec2>& path) {
    return take_section(analysis, known, cut_along(analysis.structure, path));
  };
  EXPECT_THAT(along({{4.5, 5}, {4.5, -1}}).fault, HasSubstr("four unknown members"));
  EXPECT_THAT(along({{4.5, 5}, {4.5, 2.5}}).fault, HasSubstr("does not go right through"));
  EXPECT_THAT(along({{2, -1}, {2, 1}, {4, 1}, {4, -1}}).fault, "");
  const Cut cut = cut_for(analysis, known, member_named(analysis.structure, "4-6")).value();
  EXPECT_LE(cut.size(), 4U);
  const Section curved = along({{4, 5}, {2.8, 3}, {2.8, 1}, {4, -1}});
  ASSERT_EQ(curved.cut.size(), 4U);
  EXPECT_NEAR(curved.body.found[0].value(), -21, 1e-9);
}

TEST(Inspection, SeesOnlyWhatIsTrue) {
  std::size_t seen = 0;
  for (const Analysis& analysis : solved_trusses()) {
    for (const Sighting& sighting : inspect(analysis.structure)) {
      const auto size = [&](ForceId force) {
        return length(*analysis.numeric.forces.on_joint(analysis.structure, force, sighting.joint));
      };
      for (const MemberId member : sighting.zero)
        EXPECT_NEAR(size(Structure::force_of(member)), 0, 1e-7) << sighting.text;
      for (const auto& [first, second] : sighting.equal) EXPECT_NEAR(size(first), size(second), 1e-7) << sighting.text;
      ++seen;
    }
  }
  EXPECT_GT(seen, 200U);
}

TEST(Inspection, OneIdleMemberShowsTheNext) {
  const Analysis analysis = analysed(example("idle-members"));
  std::vector<std::string> idle;
  for (const Sighting& sighting : inspect(analysis.structure)) {
    for (const MemberId member : sighting.zero) idle.push_back(analysis.structure.members[member].name);
  }
  EXPECT_THAT(idle, testing::UnorderedElementsAre("2-3", "3-4", "6-7"));
}

TEST(TrussType, NamesSimpleCompoundAndComplex) {
  for (const auto& [name, kind] : {std::pair("warren-bridge", TrussKind::simple),
                                   {"k-truss", TrussKind::simple},
                                   {"compound-fink", TrussKind::compound},
                                   {"three-hinged-arch", TrussKind::compound},
                                   {"complex-truss", TrussKind::complex},
                                   {"mechanism", TrussKind::other}}) {
    EXPECT_EQ(truss_type(analysed(example(name))).kind, kind) << name;
  }
  EXPECT_THAT(truss_type(analysed(example("warren-bridge"))).sentences,
              testing::Contains(HasSubstr("m + r = 11 + 3 = 14, and 2n = 2 × 7 = 14")));
}

}  // namespace
}  // namespace bowline
