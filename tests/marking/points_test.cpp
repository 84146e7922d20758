#include <fmt/format.h>
#include <fmt/ranges.h>
#include <gmock/gmock.h>

#include "model/resolve/resolve.hpp"
#include "model/templates/templates.hpp"
#include "model/text.hpp"
#include "support/student_work.hpp"

namespace bowline {
namespace {

using testing::HasSubstr;

/// A simple truss with no two loads alike and no idle member, so that a planted mistake has one reading.
Model uneven_bridge(Dice& dice) {
  Model model = make_from_template(templates()[2], {16, 3, 3 + static_cast<int>(dice.below(3))});
  const Structure structure = resolve(model);
  for (const JointId id : model.joints.ids())
    model.joints[id].y = {structure.joints[id].at.y * dice.between(0.9, 1.5) + dice.between(-0.3, 0.3)};
  double size = 0;
  for (Load& load : model.loads) load.magnitude = {size += dice.between(6, 9)};
  return model;
}

/// One error, at `point`, and every other point that has moved carried. Returns how many were.
std::size_t expect_only_error(const Key& key, const Marks& marks, const Places& drawn, SpaceId point,
                              std::optional<Mistake> mistake) {
  for (const MarkedItem& item : marks.items) {
    const double moved = distance(drawn[*item.point], key.place_of(*item.point)) / key.largest_force;
    if (item.point == point) {
      EXPECT_EQ(item.grade, Grade::misplaced) << item.name;
      EXPECT_EQ(mistake_name(item.mistake), mistake_name(mistake.value_or(item.mistake))) << item.feedback;
    } else {
      EXPECT_FALSE(item.is_error()) << item.name << ": " << item.feedback;
      EXPECT_TRUE(moved < 0.04 || item.grade == Grade::carried) << item.name;
    }
  }
  return marks.count(Grade::carried);
}

TEST(MarkingPoints, TheKeyGetsFullMarksHoweverItIsMovedScaledReadOrShaken) {
  for (std::size_t seed = 0; seed < 300; ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    const Model model = random_truss(dice, 3 + seed % 7);
    const Analysis analysis = analysed(model);
    const Analysis drawn = analysed(model, {.reading = seed % 2 == 0 ? Reading::clockwise : Reading::anticlockwise});
    Places places = places_in(*drawn.construction);
    for (Vec2& place : places) place += dice.point(0.006 * drawn.graphical.largest());
    Submission submission = handed_in(drawn, places, dice, {.number_inner_spaces = seed % 3 == 0});
    dice.shuffle(submission.points);
    const Marks marks = mark(Key(analysis), submission);
    EXPECT_TRUE(marks.correct()) << summary_of(marks);
    EXPECT_EQ(marks.score(), 1);
  }
}

TEST(MarkingPoints, OneWildPointSpoilsNoOther) {
  for (std::size_t seed = 0; seed < 200; ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    const Analysis analysis = analysed(seed % 2 == 0 ? uneven_bridge(dice) : random_truss(dice, 7));
    const Key key(analysis);
    Places places = places_in(*analysis.construction);
    if (places.size() < 7) continue;
    const SpaceId wild(dice.below(places.size()));
    places[wild] += key.largest_force * std::pow(10, dice.between(-0.7, 5)) * unit(dice.point(1));
    const Marks marks = mark(key, handed_in(analysis, places, dice));
    EXPECT_EQ(expect_only_error(key, marks, places, wild, std::nullopt), 0U);
    EXPECT_EQ(marks.count(Grade::right), places.size() - 1) << all_said(key, marks);
  }
}

TEST(MarkingPoints, APointPutWrongInAnyTrussIsBlamedAndItsFollowersCarried) {
  std::size_t carried = 0;
  for (std::size_t seed = 0; seed < 400; ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    const Analysis analysis = analysed(random_truss(dice, 5 + seed % 4));
    const std::vector<Step>& steps = analysis.construction->steps;
    const auto* step = std::get_if<step::Intersect>(&steps[dice.below(steps.size())]);
    const auto is_plain = [](const Step& each) {
      return !std::holds_alternative<step::Try>(each) &&
             !(std::holds_alternative<step::Intersect>(each) && std::get<step::Intersect>(each).shift);
    };
    if (step == nullptr || !std::ranges::all_of(steps, is_plain)) continue;
    const Key key(analysis);
    // Off both its lines.
    const Vec2 first = unit(analysis.figure->stretches[step->first].along.vector());
    const Vec2 second = unit(analysis.figure->stretches[step->second].along.vector());
    const Places places =
        redrawn_with(analysis, step->point,
                     key.place_of(step->point) +
                         0.3 * key.largest_force * unit(first - std::copysign(1.0, dot(first, second)) * second));
    Submission submission = handed_in(analysis, places, dice);
    const Marks marks = mark(key, submission, 0.002);
    ASSERT_NE(marks.first_error(), nullptr);
    carried += expect_only_error(key, marks, places, step->point, std::nullopt);
  }
  EXPECT_GT(carried, 30U);
}

TEST(MarkingPoints, ALineOffParallelOrFromTheWrongPointIsNamed) {
  std::size_t carried = 0;
  for (std::size_t seed = 0; seed < 100; ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    const Analysis analysis = analysed(uneven_bridge(dice));
    const Key key(analysis);
    const auto& step = std::get<step::Intersect>(*std::ranges::find_if(
        analysis.construction->steps, [](const Step& each) { return std::holds_alternative<step::Intersect>(each); }));
    const auto line_of = [&](StretchId id) {
      return Line{key.place_of(analysis.figure->stretches[id].across_from(step.point)),
                  unit(analysis.figure->stretches[id].along.vector())};
    };
    const bool first_is_steep = std::abs(line_of(step.first).direction.y) > 0.5;
    Line rafter = line_of(first_is_steep ? step.first : step.second);
    Line tie = line_of(first_is_steep ? step.second : step.first);
    if (seed % 2 == 0) rafter.direction = rotated(rafter.direction, radians(12));
    if (seed % 2 == 1) tie.point = key.place_of(SpaceId(2));
    const Places places = redrawn_with(analysis, step.point, *intersection(rafter, tie));
    const Marks marks = mark(key, handed_in(analysis, places, dice));
    carried +=
        expect_only_error(key, marks, places, step.point, seed % 2 == 0 ? Mistake::not_parallel : Mistake::wrong_point);
    EXPECT_THAT(marks.first_error()->feedback, HasSubstr(seed % 2 == 0 ? "12° off" : "drawn from c"));
    EXPECT_GT(*marks.error_of_closure, 0.02 * key.largest_force);
  }
  EXPECT_GT(carried, 100U);
}

TEST(MarkingPoints, MistakesOnTheLoadLineAreNamedAndTheRestCarried) {
  for (std::size_t seed = 0; seed < 120; ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    const Model model = uneven_bridge(dice);
    const Analysis analysis = analysed(model);
    const Key key(analysis);
    Model misread = model;
    const LoadId last = model.loads.ids().back();
    Quantity& size = misread.loads[last].magnitude;
    const Mistake planted =
        std::array{Mistake::wrong_reaction, Mistake::loads_out_of_order, Mistake::sense_reversed, Mistake::wrong_scale}
            .at(seed % 4);
    if (planted == Mistake::loads_out_of_order) std::swap(size, misread.loads[LoadId(last.index() - 1)].magnitude);
    if (planted == Mistake::sense_reversed) size.number *= -1;
    if (planted == Mistake::wrong_scale) size.number *= 1.6;
    const Places places =
        planted == Mistake::wrong_reaction
            ? redrawn_with(analysis, SpaceId(0), key.place_of(SpaceId(0)) + Vec2{0, 0.15 * key.largest_force})
            : places_in(*analysed(misread).construction);
    Submission submission;
    for (const SpaceId id : places.ids()) submission.points.push_back({key.wording.point(id), places[id] / 5});
    // With only two loads, nothing but a stated scale says which of them is drawn wrong.
    if (model.loads.size() == 2) submission.scale = 5;
    const Marks marks = mark(key, submission);
    ASSERT_NE(marks.first_error(), nullptr);
    EXPECT_EQ(mistake_name(marks.first_error()->mistake), mistake_name(planted)) << all_said(key, marks);
    EXPECT_EQ(std::ranges::count_if(marks.items, &MarkedItem::is_error), 1)
        << fmt::format("{}", fmt::join(feedback_lines(key, marks), "\n"));
  }
}

TEST(MarkingPoints, WorkFromOneEndOnlyIsTracedFromThatEnd) {
  const Analysis analysis = analysed(example("warren-bridge"));
  const Key key(analysis);
  Places places = places_in(*analysis.construction);
  // Point f is slid along its chord's line; g, h and i are then drawn from left to right.
  const auto line = [&](std::size_t from, Vec2 direction) { return Line{places[SpaceId(from)], unit(direction)}; };
  places[SpaceId(5)].x -= 6;
  places[SpaceId(6)] = *intersection(line(5, {2, 3}), line(2, {1, 0}));
  places[SpaceId(7)] = *intersection(line(6, {2, -3}), line(0, {1, 0}));
  places[SpaceId(8)] = *intersection(line(7, {2, 3}), line(1, {1, 0}));
  Dice dice(1);
  EXPECT_EQ(
      expect_only_error(key, mark(key, handed_in(analysis, places, dice)), places, SpaceId(5), Mistake::not_parallel),
      3U);
}

TEST(MarkingPoints, AMissedZeroAWrongScaleAndAMirrorImageAreEachSaid) {
  const Analysis analysis = analysed(example("idle-members"));
  const Key key(analysis);
  Submission whole{.scale = 2};
  for (const SpaceId id : key.points) whole.points.push_back({key.wording.point(id), key.place_of(id) / 2});
  EXPECT_TRUE(mark(key, whole).correct());

  Submission missed = whole;
  std::ranges::find(missed.points, "e", &NamedPoint::name)->at.y += 1;
  EXPECT_EQ(mark(key, missed).first_error()->mistake, Mistake::missed_zero);
  std::erase_if(missed.points, [](const NamedPoint& point) { return point.name == "e"; });
  EXPECT_EQ(mark(key, missed).first_error()->grade, Grade::missing);

  Submission rescaled = whole;
  rescaled.scale = 5;
  EXPECT_THAT(mark(key, rescaled).first_error()->feedback, HasSubstr("drawn at 1 cm = 2.00 kN"));

  for (NamedPoint& point : whole.points) point.at.y *= -1;
  EXPECT_THAT(mark(key, whole).remarks, testing::Contains(HasSubstr("y running down")));
  EXPECT_TRUE(mark(key, whole).correct());
  whole.ruled_on_board = true;
  EXPECT_FALSE(mark(key, whole).correct());
}

/// The spaces lettered from any outer one, either way round, in any alphabet.
std::vector<std::string> other_letters(const Figure& figure, bool from_right, Dice& dice) {
  std::string alphabet = "abcdefghijklmnopqrstuvwxyz";
  const std::string skipped = std::array{"", "i", "io"}.at(dice.below(3));
  std::erase_if(alphabet, [&](char c) { return skipped.find(c) != std::string::npos; });
  const std::size_t outer = figure.parts[0].outer_spaces.size();
  const bool numbered = dice.chance(0.3) || figure.spaces.size() > alphabet.size();
  std::vector<std::string> names;
  for (std::size_t i = 0; i < figure.spaces.size(); ++i)
    names.push_back(i >= outer && numbered ? std::to_string(i - outer + 1) : alphabet.substr(i, 1));
  const auto inner = names.begin() + static_cast<std::ptrdiff_t>(outer);
  std::rotate(names.begin(), names.begin() + static_cast<std::ptrdiff_t>(dice.below(outer)), inner);
  if (dice.chance(0.5)) std::reverse(names.begin(), inner);
  if (from_right) std::reverse(inner, names.end());
  return names;
}

TEST(MarkingPoints, RightWorkIsRightInAnyLetteringTurnedOrUpsideDownAndOneSlipIsOneError) {
  for (std::size_t seed = 0; seed < 240; ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    const Template& form = templates()[dice.below(13)];
    const Analysis analysis = analysed(seed % 2 == 0 ? make_from_template(form, form.usual) : random_truss(dice, 6));
    const Key key(analysis);
    const std::vector<std::string> names = other_letters(*analysis.figure, seed % 5 == 0, dice);
    const Placing placing{dice.point(100), dice.between(0.1, 30) * (dice.chance(0.5) ? 1 : -1),
                          unit_at_degrees(dice.chance(0.5) ? 0 : dice.between(-10, 10)), seed % 5 > 2};
    Submission diagram;
    for (const SpaceId id : key.points)
      diagram.points.push_back(
          {names[id.index()],
           placing.to_drawing(key.place_of(id) +
                              dice.point(0.003 * std::min(key.largest_force, analysis.structure.total_load())))});
    const Marks marks = mark(key, diagram);
    EXPECT_TRUE(marks.correct()) << all_said(key, marks);

    Submission table;
    for (const Question& question : key.questions) {
      if (!question.is_member) continue;
      const Stretch& stretch = analysis.figure->stretches[analysis.figure->stretches_of[*question.force].front()];
      table.answers.push_back({names[stretch.from.index()] + "-" + names[stretch.to.index()], true, question.value});
    }
    if (seed % 2 == 0) {
      EXPECT_TRUE(mark(key, table).correct()) << all_said(key, mark(key, table));
    }

    if (key.points.size() < 8) continue;
    diagram.points.back().at += 0.4 * placing.scale * key.largest_force * unit(dice.point(1));
    EXPECT_EQ(mark(key, diagram).count(Grade::right), key.points.size() - 1) << all_said(key, mark(key, diagram));
  }
}

TEST(MarkingPoints, ADiagramThatIsStretchedOrTurnedFarIsWrong) {
  const Analysis analysis = analysed(example("howe-roof-wind"));
  const Key key(analysis);
  Dice dice(1);
  Places stretched = places_in(*analysis.construction);
  Places turned = stretched;
  for (Vec2& place : stretched) place.x *= 1.4;
  for (Vec2& place : turned) place = rotated(place, radians(40));
  const Marks marks = mark(key, handed_in(analysis, stretched, dice));
  EXPECT_LT(marks.score(), 0.6) << all_said(key, marks);
  EXPECT_LT(mark(key, handed_in(analysis, turned, dice)).score(), 0.1);
}

TEST(MarkingPoints, TheSolutionForTheLoadsReversedIsNotPassedUnseen) {
  Model model = example("warren-bridge");
  const Analysis analysis = analysed(model);
  const Key key(analysis);
  std::swap(model.loads[LoadId(0)].magnitude, model.loads[LoadId(1)].magnitude);
  const Analysis reversed = analysed(model);
  Dice dice(1);
  EXPECT_EQ(mark(key, handed_in(analysis, places_in(*reversed.construction), dice)).first_error()->mistake,
            Mistake::loads_out_of_order);
  const Key other(reversed);
  Submission table;
  for (const Question& question : other.questions) {
    if (question.is_member) table.answers.push_back({key.wording.spaces(*question.force), true, question.value});
  }
  EXPECT_THAT(mark(key, table).flags, testing::ElementsAre(HasSubstr("its names mean other members")));
}

TEST(MarkingPoints, LettersInOneAnothersPlacesAreFlagged) {
  const Analysis analysis = analysed(example("howe-roof-wind"));
  const Key key(analysis);
  Places places = places_in(*analysis.construction);
  std::swap(places[key.points.end()[-3]], places[key.points.end()[-5]]);
  Dice dice(1);
  const Marks marks = mark(key, handed_in(analysis, places, dice));
  EXPECT_EQ(marks.count(Grade::misplaced), 2U);
  EXPECT_THAT(marks.flags, testing::ElementsAre(HasSubstr("in another order")));
}

TEST(MarkingPoints, TheCornersOfASheetTakeOutAPhotographsPerspective) {
  const Analysis analysis = analysed(example("howe-roof-wind"));
  const Key key(analysis);
  for (const Vec2 sheet : {Vec2{297, 210}, Vec2{210, 297}, Vec2{279.4, 215.9}}) {
    // A camera above the sheet's lower edge, with its y running down.
    const auto row = [&](const std::string& name, Vec2 at) {
      const Vec2 seen =
          rotated({at.x - sheet.x / 2, 0.85 * (at.y - sheet.y / 2)}, 0.1) / (1 + 0.002 * at.y + 0.001 * at.x);
      return fmt::format("{},{:.0f},{:.0f}\n", name, 2000 + 12 * seen.x, 1500 - 12 * seen.y);
    };
    std::string table = "point,x,y\n";
    for (const SpaceId id : key.points)
      table += row(key.wording.point(id), sheet / 2 + 90 / key.largest_force * key.place_of(id));
    EXPECT_FALSE(marks_for(key, table).correct());
    EXPECT_THAT(marks_for(key, table).flags, testing::Contains(HasSubstr("at a slant")));
    table +=
        row("top left", {0, sheet.y}) + row("Corner 2", {sheet.x, 0}) + row("top right", sheet) + row("corner 4", {});
    EXPECT_TRUE(marks_for(key, table).correct()) << all_said(key, marks_for(key, table));
    EXPECT_THAT(marks_for(key, table).flags, testing::IsEmpty());
  }
}

}  // namespace
}  // namespace bowline
