#include <fmt/format.h>
#include <gmock/gmock.h>

#include "formats/submission/submission_file.hpp"
#include "marking/hints.hpp"
#include "marking/written_value.hpp"
#include "model/text.hpp"
#include "support/funicular_work.hpp"
#include "support/student_work.hpp"

namespace bowline {
namespace {

using testing::HasSubstr;

struct ProblemKind {
  const char* name;
  SetProblem (*make)(Dice&);

  friend std::ostream& operator<<(std::ostream& out, const ProblemKind& kind) { return out << kind.name; }
};

class OwnFunicular : public testing::TestWithParam<ProblemKind> {
 protected:
  void for_problems(std::size_t count, const std::function<void(const SetProblem&, const Key&, Dice&)>& test) {
    for (std::size_t seed = 0; seed < count; ++seed) {
      SCOPED_TRACE(fmt::format("seed {}", seed));
      Dice dice(seed);
      const SetProblem problem = GetParam().make(dice);
      const Analysis analysis = analysed(problem.model);
      test(problem, Key(analysis), dice);
    }
  }
};

INSTANTIATE_TEST_SUITE_P(Marking, OwnFunicular,
                         testing::Values(ProblemKind{"Forces", set_force_system}, ProblemKind{"Beam", set_beam},
                                         ProblemKind{"Cable", set_cable}, ProblemKind{"Arch", set_arch}),
                         [](const auto& kind) { return kind.param.name; });

Marks marks_of_draft(const Key& key, const Draft& draft) { return mark(key, submission_of(draft)); }

std::size_t slips_in(const Marks& marks) {
  return static_cast<std::size_t>(std::ranges::count_if(marks.items, &MarkedItem::is_error));
}

/// Both diagrams on one sheet, as rows of a table.
std::string table_of(const Structure& structure, const Draft& draft, const std::function<Vec2(Vec2)>& seen) {
  const auto in_space = [&](Vec2 at) { return seen(Vec2{-60, 5} + 1.7 * at); };
  std::string table = "point,x,y\n";
  for (const NamedPoint& point : draft.points)
    table += fmt::format("{},{},{}\n", point.name, seen(point.at).x, seen(point.at).y);
  for (const PlacedJoint& joint : structure.joints)
    table += fmt::format("joint {},{},{}\n", joint.name, in_space(joint.at).x, in_space(joint.at).y);
  table += "line,x1,y1,x2,y2\n";
  for (const DraftLine& line : draft.lines) {
    if (line.in_space)
      table += fmt::format("string,{},{},{},{}\n", in_space(line.from).x, in_space(line.from).y, in_space(line.to).x,
                           in_space(line.to).y);
  }
  return table;
}

bool is_whole_load(const Key& key, const SetProblem::Force& force) {
  return std::ranges::any_of(key.funicular->loadings[0].loads, [&](const GivenLoad& load) {
    return !load.is_spread() && load.whole.effect.force == force.force;
  });
}

TEST(OwnFunicularDoubt, StripsThatMisdrawMostOfTheLoadAreFlagged) {
  const Model model = model_of(R"("joints": {"A": [0, 0], "B": [4, 0], "C": [5, 0], "D": [7, 0], "E": [8, 0]},
      "bodies": [{"name": "beam", "joints": ["A", "B", "C", "D", "E"]}],
      "supports": [{"at": "A", "kind": "pin"}, {"at": "E", "kind": "roller"}],
      "loads": [{"on": "beam", "from": "A", "to": "B", "intensity": [6, 6]}, {"at": "C", "force": [0, -5]}, {"at": "D", "force": [0, -9]}])");
  const Analysis analysis = analysed(model);
  const Key key(analysis);
  const auto marks_with = [&](double strip, double last) {
    const SetProblem problem{model,
                             SetProblem::Form::beam,
                             {{{1, 0}, {0, -strip}}, {{3, 0}, {0, -strip}}, {{5, 0}, {0, -5}}, {{7, 0}, {0, -last}}},
                             {0, 0},
                             {8, 0}};
    Dice dice(1);
    return marks_of_draft(key, draw_by_hand(problem, dice).draft);
  };
  EXPECT_TRUE(marks_with(12, 9).correct());
  EXPECT_THAT(marks_with(12, 12).flags, testing::IsEmpty());
  EXPECT_THAT(marks_with(17, 9).flags, testing::ElementsAre(HasSubstr("other loads")));
}

TEST_P(OwnFunicular, IsRightWithAnyPoleStartScaleOrderStripsAndLetters) {
  for_problems(30, [](const SetProblem& problem, const Key& key, Dice& dice) {
    Draft draft = draw_by_hand(problem, dice).draft;
    dice.shuffle(draft.lines);
    const Marks marks = marks_of_draft(key, draft);
    EXPECT_TRUE(marks.correct()) << all_said(key, marks);
    EXPECT_THAT(marks.flags, testing::IsEmpty());
  });
}

TEST_P(OwnFunicular, IsRightWhenDrawnWithARealPencil) {
  for_problems(20, [](const SetProblem& problem, const Key& key, Dice& dice) {
    Draft draft = draw_by_hand(problem, dice).draft;
    for (NamedPoint& point : draft.points) point.at += dice.point(0.002 * key.largest_force / draft.scale);
    for (DraftLine& line : draft.lines)
      line = {line.from + dice.point(0.005), line.to + dice.point(0.005), line.endless, line.in_space};
    const Marks marks = marks_of_draft(key, draft);
    EXPECT_TRUE(marks.correct()) << all_said(key, marks);
  });
}

TEST_P(OwnFunicular, HasItsOneSlipNamedFirstAndPaysForItOnce) {
  for_problems(40, [](const SetProblem& problem, const Key& key, Dice& dice) {
    Slip slip{static_cast<Slip::Kind>(1 + dice.below(5)), 1 + dice.below(problem.loads.size() - 1)};
    // A strip may be of any length, so only a load at a point can be too long by itself.
    if (slip.kind == Slip::Kind::long_load && !is_whole_load(key, problem.loads[slip.index]))
      slip.kind = Slip::Kind::turned_string;
    DrawnWork work = draw_by_hand(problem, dice, slip);
    if (problem.form != SetProblem::Form::resultant) {
      work.draft.answers = {{key.questions[1].name, fmt::format("{}", work.first_reaction.y)},
                            {key.questions[3].name, fmt::format("{}", work.last_reaction.y)}};
    }
    const Marks marks = marks_of_draft(key, work.draft);
    const std::string said =
        fmt::format("slip {} at {}\n{}", static_cast<int>(slip.kind), work.slipped, all_said(key, marks));
    ASSERT_NE(marks.first_error(), nullptr) << said;
    // Among strips, a side that is too long may be read as its neighbour.
    const bool among_strips =
        slip.kind == Slip::Kind::long_load && key.funicular->loadings[0].loads.size() < problem.loads.size();
    EXPECT_TRUE(among_strips ? marks.first_error()->is_point() : marks.first_error()->name == work.slipped) << said;
    work.draft.answers.clear();
    const Marks alone = marks_of_draft(key, work.draft);
    EXPECT_EQ(slips_in(alone), 1U) << said;
    EXPECT_GE(alone.score(), 0.85) << said;
    EXPECT_LT(alone.score(), 1) << said;
    EXPECT_TRUE(std::ranges::none_of(marks.items, [](const MarkedItem& item) {
      return item.grade == Grade::wrong_magnitude;
    })) << said;
  });
}

TEST_P(OwnFunicular, EarnsNextToNothingWhenScribbledOrDrawnForOtherLoads) {
  double scribbled = 0;
  double borrowed = 0;
  for_problems(10, [&](const SetProblem& problem, const Key& key, Dice& dice) {
    Draft draft = draw_by_hand(problem, dice).draft;
    for (NamedPoint& point : draft.points) point.at = dice.point(0.6 * key.largest_force / draft.scale);
    for (DraftLine& line : draft.lines) line = {Vec2{6, 0} + dice.point(6), Vec2{6, 0} + dice.point(6), true, true};
    scribbled += marks_of_draft(key, draft).score() / 10;
    SetProblem other = problem;
    // Loads that were all out by one factor would be one slip of the scale.
    for (std::size_t i = 0; i < other.loads.size(); ++i)
      other.loads[i].force = std::array{2.6, 0.45, 1.5}.at(i % 3) * other.loads[i].force;
    const Marks marks = marks_of_draft(key, draw_by_hand(other, dice).draft);
    EXPECT_LT(marks.score(), 0.25) << all_said(key, marks);
    borrowed += marks.score() / 10;
  });
  EXPECT_LT(scribbled, 0.03);
  EXPECT_LT(borrowed, 0.05);
}

TEST_P(OwnFunicular, PaysOnceForAWrongIntensityOrOneWrongStrip) {
  for_problems(12, [](const SetProblem& problem, const Key& key, Dice& dice) {
    const auto is_strip = [&](const SetProblem::Force& force) { return !is_whole_load(key, force); };
    if (std::ranges::none_of(problem.loads, is_strip)) return;
    SetProblem all = problem;
    const double factor = dice.chance(0.5) ? 0.6 : 1.5;
    for (SetProblem::Force& load : all.loads) load.force = (is_strip(load) ? factor : 1) * load.force;
    SetProblem one = problem;
    std::ranges::find_if(one.loads, is_strip)->force.y -= 12;
    for (const SetProblem& slipped : {all, one}) {
      const Marks marks = marks_of_draft(key, draw_by_hand(slipped, dice).draft);
      EXPECT_EQ(slips_in(marks), 1U) << all_said(key, marks);
      EXPECT_GE(marks.score(), 0.85) << all_said(key, marks);
    }
  });
}

/// Both forces of a couple, or both components of a load, may come anywhere in a force system's order.
TEST(OwnFunicularOfOtherForces, TakesComponentsAndACoupleAsTwoForces) {
  const Model model = model_of(R"("joints": {"A": [0, 0], "B": [4, 0], "C": [9, 0]},
      "bodies": [{"name": "bar", "joints": ["A", "B", "C"]}],
      "loads": [{"at": "A", "force": [9, -20]}, {"at": "B", "force": [0, -25]}, {"at": "C", "force": [-12, -16]},
                {"on": "bar", "at": "B", "couple": 45}])");
  const Analysis analysis = analysed(model);
  const Key key(analysis);
  for (std::size_t seed = 0; seed < 12; ++seed) {
    Dice dice(seed);
    const double x = dice.between(1, 5);
    const double force = dice.between(9, 14);
    SetProblem problem{.loads = {{{0, 0}, {9, -20}},
                                 {{4, 0}, {0, -25}},
                                 {{9, 0}, {-12, 0}},
                                 {{9, 0}, {0, -16}},
                                 {{x, 0}, {0, -force}},
                                 {{x + 45 / force, 0}, {0, force}}}};
    dice.shuffle(problem.loads);
    const Marks right = marks_of_draft(key, draw_by_hand(problem, dice).draft);
    EXPECT_TRUE(right.correct()) << seed << all_said(key, right);
    std::ranges::find(problem.loads, Vec2{0, force}, &SetProblem::Force::force)->at.x += 2.5;
    const Marks wrong = marks_of_draft(key, draw_by_hand(problem, dice).draft);
    EXPECT_EQ(slips_in(wrong), 1U) << seed << all_said(key, wrong);
  }
}

TEST_P(OwnFunicular, NeverLosesByAnotherRightLine) {
  for_problems(8, [](const SetProblem& problem, const Key& key, Dice& dice) {
    const Draft whole = draw_by_hand(problem, dice).draft;
    Draft draft = whole;
    draft.lines.resize(1);
    double score = marks_of_draft(key, draft).score();
    EXPECT_LT(score, 0.65);
    for (const DraftLine& line : std::span(whole.lines).subspan(1)) {
      draft.lines.push_back(line);
      const Marks marks = marks_of_draft(key, draft);
      EXPECT_GE(marks.score(), std::exchange(score, marks.score())) << all_said(key, marks);
    }
  });
}

TEST_P(OwnFunicular, IsReadFromATableOfASheetThatIsTurnedOrUpsideDown) {
  for_problems(8, [](const SetProblem& problem, const Key& key, Dice& dice) {
    const double turn = dice.chance(0.5) ? 0 : dice.between(-0.15, 0.15);
    const double up = dice.chance(0.5) ? 1 : -1;
    const auto seen = [&](Vec2 at) { return 37 * rotated({at.x, up * at.y}, turn); };
    const Marks right = marks_for(key, table_of(key.analysis.structure, draw_by_hand(problem, dice).draft, seen));
    EXPECT_TRUE(right.correct()) << all_said(key, right);
    const DrawnWork work = draw_by_hand(problem, dice, {Slip::Kind::turned_string, 1});
    const Marks wrong = marks_for(key, table_of(key.analysis.structure, work.draft, seen));
    ASSERT_NE(wrong.first_error(), nullptr);
    EXPECT_THAT(wrong.first_error()->name, HasSubstr("string")) << all_said(key, wrong);
    EXPECT_EQ(slips_in(wrong), 1U) << all_said(key, wrong);
  });
}

void expect_hints_to_finish(const Key& key) {
  Draft draft{key.largest_force / 10, {}, {{{0, 0}, {0, 1}}}, {{"a", {0, 0}}}};
  std::string told;
  Marks marks = marks_of_draft(key, draft);
  for (int step = 0; step < 40 && marks.first_error() != nullptr; ++step) {
    const Hint hint = hint_for(key, marks, fullest_hint);
    told += hint.text + "\n";
    const std::string name = marks.first_error()->name == "the true pole" ? "o" : marks.first_error()->name;
    ASSERT_EQ(marks.first_error()->grade, Grade::missing) << told << all_said(key, marks);
    ASSERT_FALSE(hint.strings.empty() && hint.lines.empty()) << told << all_said(key, marks);
    if (hint.strings.empty()) draft.points.push_back({name, hint.lines.back().to});
    for (const Segment& line : hint.strings) draft.lines.push_back({line.from, line.to, false, true});
    marks = marks_of_draft(key, draft);
  }
  EXPECT_TRUE(marks.correct()) << told << all_said(key, marks);
}

TEST_P(OwnFunicular, IsFinishedByDoingWhatTheHintsShow) {
  for_problems(5, [](const SetProblem& /*problem*/, const Key& key, Dice& /*dice*/) { expect_hints_to_finish(key); });
}

/// Hinges, couples and walls are met here. The last point is judged by the numeric solver, so it tests the strings.
TEST(OwnFunicularOfStockModels, IsFinishedByDoingWhatTheHintsShow) {
  std::size_t tried = 0;
  for (const Model& model : stock_models()) {
    if (!model.members.empty()) continue;
    const Analysis analysis = analysed(model);
    if (!analysis.stands() || analysis.numeric.forces.largest() == 0) continue;
    const Key key(analysis);
    if (!key.funicular || !key.points.empty() || key.funicular->loadings[0].loads.size() > 12) continue;
    SCOPED_TRACE(model.title);
    expect_hints_to_finish(key);
    ++tried;
  }
  EXPECT_GT(tried, 20U);
}

/// 20 kN at 3 m and 12 kN at 7 m, on a span of 10 m. The pole is 20 kN from the load line and 10 kN below a.
class SimpleBeamWork : public testing::Test {
 protected:
  Analysis analysis = analysed(example("simple-beam"));
  Key key{analysis};
  Draft draft{5,
              {},
              {{{0, 0}, {0, -4}},
               {{0, -1}, {3, -2.5}, false, true},
               {{3, -2.5}, {7, -0.5}, false, true},
               {{7, -0.5}, {10, 2.8}, false, true},
               {{0, -1}, {10, 2.8}, false, true}},
              {{"a", {0, 0}}, {"b", {0, -4}}, {"c", {0, -6.4}}, {"o", {4, -2}}, {"d", {0, -3.52}}}};

  std::string said() { return all_said(key, marks_of_draft(key, draft)); }
};

TEST_F(SimpleBeamWork, CarriesAMomentThatIsMeasuredFromAWrongPolygon) {
  EXPECT_TRUE(marks_of_draft(key, draft).correct()) << said();
  // The last string is drawn too steep, and the closing line rises by 0.5 in place of 0.38.
  draft.lines[3].to = draft.lines[4].to = {10, 4};
  draft.points[4].at = {0, -4};
  draft.answers = {{"Ry at A", "20"}, {"Ry at B", "12"}, {"Max M", "60"}};
  EXPECT_THAT(said(), HasSubstr("First error, at string OC: It is not parallel to ray oc: it is 8.6° off."));
  EXPECT_THAT(said(), HasSubstr("given credit: the closing line, d, reaction at A (vertical), reaction at B (vertical) "
                                "and body ACDB (greatest moment)."));
}

TEST_F(SimpleBeamWork, IsReadFromATableInTheModelsOwnPlacesThoughAStringCrossesThePole) {
  const Marks marks = marks_for(key,
                                "point,x,y\na,0,0\nb,0,-4\nc,0,-6.4\no,4,-2\nd,0,-3.52\nline,x1,y1,x2,y2\n"
                                "oa,0,-1,3,-2.5\nob,3,-2.5,7,-0.5\noc,7,-0.5,10,2.8\nclosing,0,-1,10,2.8\n");
  EXPECT_TRUE(marks.correct()) << all_said(key, marks);
}

TEST_F(SimpleBeamWork, IsReadByTheLettersOnTheSpaceDiagramAndPaysOnceIfItDisagreesWithThem) {
  draft.letters = {{"A", "C"}, {"B", "A"}, {"C", "D"}, {"D", "B"}};
  EXPECT_THAT(said(), HasSubstr("the load at C lies between spaces C and A, but on the board it is line ab"));
  EXPECT_EQ(slips_in(marks_of_draft(key, draft)), 1U) << said();
  for (NamedPoint& point : draft.points) {
    if (point.name != "o") point.name = lower_case(entry_for(draft.letters, capitalised(point.name)));
  }
  EXPECT_TRUE(marks_of_draft(key, draft).correct()) << said();
  draft.points.back().name = "e";
  EXPECT_THAT(said(), HasSubstr("it ends at e"));
  draft.points.resize(1);
  EXPECT_THAT(hint_for(key, marks_of_draft(key, draft), fullest_hint).text, HasSubstr("to find a."));
}

TEST_F(SimpleBeamWork, PaysOnceForAWrongScale) {
  draft.scale = 4;
  const Marks marks = marks_of_draft(key, draft);
  EXPECT_EQ(slips_in(marks), 1U) << said();
  EXPECT_EQ(marks.first_error()->mistake, Mistake::wrong_scale);
}

TEST_F(SimpleBeamWork, NamesLoadsThatAreOutOfOrder) {
  draft.points[1].at = {0, -2.4};
  draft.lines[2].to = {7, -2.1};
  draft.lines[3] = {{7, -2.1}, {10, 1.2}, false, true};
  draft.lines[4].to = {10, 1.2};
  draft.points[4].at = {0, -2.88};
  EXPECT_THAT(said(), HasSubstr("First error, at point b: The loads are out of order."));
  EXPECT_EQ(slips_in(marks_of_draft(key, draft)), 1U) << said();
}

TEST_F(SimpleBeamWork, IsFoundInADrawingThatHoldsTheBeamAndItsDimensions) {
  const auto on_sheet = [](Vec2 at) { return Vec2{-300, 20} + 20 * at; };
  std::string entities;
  const auto line = [&](Vec2 from, Vec2 to) {
    entities += fmt::format("0\nLINE\n10\n{}\n20\n{}\n11\n{}\n21\n{}\n", from.x, from.y, to.x, to.y);
  };
  const auto text = [&](const std::string& words, Vec2 at) {
    entities += fmt::format("0\nTEXT\n10\n{}\n20\n{}\n40\n2\n1\n{}\n", at.x + 1, at.y + 1, words);
  };
  line(on_sheet({0, 0}), on_sheet({10, 0}));
  for (const auto& [from, to] : {std::pair(0.0, 3.0), {3.0, 7.0}, {7.0, 10.0}}) {
    line(on_sheet({from, 4}), on_sheet({to, 4}));
    line(on_sheet({to, 4}), on_sheet({to, -4}));
    text(fmt::format("{}", to - from), on_sheet({(from + to) / 2, 4}));
  }
  for (const NamedPoint& point : draft.points) {
    line({40, -20}, 10 * point.at + Vec2{0, point.name == "o" ? 0.001 : 0});
    text(point.name, 10 * point.at);
  }
  line({}, {0, -64});
  const auto marks_with = [&](const std::vector<DraftLine>& strings) {
    const std::string before = entities;
    for (const DraftLine& each : std::span(strings).subspan(1)) line(on_sheet(each.from), on_sheet(each.to));
    const Scratch scratch;
    return mark_file(key,
                     scratch.write("beam.dxf", "0\nSECTION\n2\nENTITIES\n" + std::exchange(entities, before) +
                                                   "0\nENDSEC\n0\nEOF\n"),
                     usual_tolerance);
  };
  EXPECT_TRUE(marks_with(draft.lines).correct()) << all_said(key, marks_with(draft.lines));
  draft.lines[2].to.y = draft.lines[3].from.y = 0.5;
  draft.lines[3].to.y = draft.lines[4].to.y = 3.8;
  EXPECT_THAT(all_said(key, marks_with(draft.lines)), HasSubstr("First error, at string OB"));
}

TEST_F(SimpleBeamWork, IsRefusedQuicklyWithTooManyLinesAndKeepsItsAnswers) {
  draft.lines.resize(2500, draft.lines[1]);
  draft.answers = {{"RA", "17.6"}, {"RB", "14.4"}, {"Max M", "52.8"}};
  EXPECT_THAT(said(), HasSubstr("too many for one funicular polygon"));
  EXPECT_EQ(marks_of_draft(key, draft).score(), 1);
}

}  // namespace
}  // namespace bowline
