#include <fmt/format.h>
#include <gmock/gmock.h>

#include "files/sheet_formats.hpp"
#include "files/submission_file.hpp"
#include "model/resolve.hpp"
#include "model/templates.hpp"
#include "model/text.hpp"
#include "support/models.hpp"

namespace bowline {
namespace {

using testing::HasSubstr;
using Places = IdVector<SpaceId, Vec2>;

Places places_in(const Construction& construction) {
  Places places;
  for (const DiagramPoint& point : construction.points) places.add(point.at);
  return places;
}

Submission handed_in(const Analysis& analysis, const Places& places, Dice& dice, const Notation& notation = {}) {
  const Placing placing{dice.point(1e3), (dice.chance(0.5) ? 1 : -1) * std::pow(10, dice.between(-2, 2))};
  Submission submission;
  for (const SpaceId id : places.ids())
    submission.points.push_back({Wording(analysis, notation).point(id), placing.to_drawing(places[id])});
  return submission;
}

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

/// Bowline's own steps, with one point put somewhere else and the rest drawn truly from there.
Places redrawn_with(const Analysis& analysis, SpaceId spoiled, Vec2 at) {
  Plan plan{analysis.construction->steps, analysis.construction->marks,
            IdVector<ForceId, std::optional<StretchId>>(analysis.structure.force_ids().size())};
  for (std::size_t i = 0; i < plan.steps.size(); ++i) {
    if (!plan.marks[i].points.empty() && plan.marks[i].points[0].first == spoiled)
      plan.steps[i] = step::Start{spoiled, at};
  }
  return places_in(redraw(analysis.structure, *analysis.figure, {}, plan, analysis.construction->funicular));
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
    EXPECT_EQ(marks.count(Grade::right), places.size() - 1);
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
    EXPECT_EQ(mistake_name(marks.first_error()->mistake), mistake_name(planted)) << marks.first_error()->feedback;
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
  EXPECT_THAT(mark(key, whole).remarks, testing::Contains(HasSubstr("turned over")));
}

TEST(MarkingPoints, ADxfIsReadByItsLetters) {
  for (const char* name : {"triangle", "fink-roof", "warren-bridge", "k-truss"}) {
    const Analysis analysis = analysed(example(name));
    const Key key(analysis);
    EXPECT_TRUE(mark(key, read_lettered_drawing(parse_dxf(dxf_of(make_sheets(analysis, {}, Fonts())[0])))).correct())
        << name;

    // Bare lines, with MTEXT a little way off each point.
    std::string text = "0 SECTION 2 ENTITIES ";
    for (const Stretch& stretch : analysis.figure->stretches) {
      text += fmt::format("0 LINE 10 {} 20 {} 11 {} 21 {} ", key.place_of(stretch.from).x, key.place_of(stretch.from).y,
                          key.place_of(stretch.to).x, key.place_of(stretch.to).y);
    }
    for (const SpaceId id : key.points)
      text += fmt::format("0 MTEXT 10 {} 20 {} 40 0.5 1 {{\\fArial|b0;{}}} ", key.place_of(id).x + 0.3,
                          key.place_of(id).y + 0.8, key.wording.space(id));
    std::ranges::replace(text += "0 ENDSEC 0 EOF ", ' ', '\n');
    EXPECT_TRUE(mark(key, read_lettered_drawing(parse_dxf(text)), 1e-6).correct()) << name;
  }
}

}  // namespace
}  // namespace bowline
