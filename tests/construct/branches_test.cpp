#include <fmt/format.h>
#include <gmock/gmock.h>

#include "formats/model/model_file.hpp"
#include "model/numbers/units.hpp"
#include "model/resolve/resolve.hpp"
#include "support/models.hpp"

namespace bowline {
namespace {

using testing::HasSubstr;

/// A branched post, fixed at its first point, with its own few lines of statics. Leg i joins point i to its parent.
struct Tree {
  struct Point {
    Vec2 at;
    std::size_t parent = 0;
    Vec2 force;
    double couple = 0;
    Vec2 ramp;  ///< at the parent and at this point
    double angle = 270;
  };

  std::vector<Point> points;
  double weight = 0;

  Segment leg(std::size_t i) const { return {points[points[i].parent].at, points[i].at}; }
  bool hangs_from(std::size_t i, std::size_t root) const {
    return i == root || (i > 0 && hangs_from(points[i].parent, root));
  }

  /// All the loads beyond the share `t` of leg `cut`, about that place. Simpson's rule is exact for a ramp's moment.
  Equivalent beyond(std::size_t cut, double t) const {
    Equivalent sum{leg(cut).at(t)};
    const auto add = [&](Vec2 at, Vec2 force) {
      sum.force += force;
      sum.couple += cross(at - sum.at, force);
    };
    for (std::size_t i = 1; i < points.size(); ++i) {
      if (!hangs_from(i, cut)) continue;
      add(points[i].at, points[i].force);
      sum.couple += points[i].couple;
      const double start = i == cut ? t : 0;
      for (const auto& [u, share] : {std::pair(start, 1.0), {(start + 1) / 2, 4.0}, {1.0, 1.0}}) {
        const Vec2 intensity =
            std::lerp(points[i].ramp.x, points[i].ramp.y, u) * unit_at_degrees(points[i].angle) - Vec2{0, weight};
        add(leg(i).at(u), share / 6 * (1 - start) * length(leg(i).vector()) * intensity);
      }
    }
    return sum;
  }

  double greatest_moment() const {
    double most = 0;
    for (std::size_t i = 1; i < points.size(); ++i) {
      for (int step = 0; step <= 100; ++step) most = std::max(most, std::abs(beyond(i, step / 100.0).couple));
    }
    return most;
  }
};

/// Each point is further right than its parent, and well off every other leg.
Tree random_tree(Dice& dice) {
  Tree tree{{{dice.point(5)}}, dice.chance(0.5) ? dice.between(0.1, 2) : 0};
  for (const std::size_t count = 3 + dice.below(5); tree.points.size() < count;) {
    const std::size_t parent = dice.below(tree.points.size());
    const Vec2 at = tree.points[parent].at + dice.between(1, 4) * unit_at_degrees(dice.between(-85, 85));
    bool clear = true;
    for (std::size_t i = 0; i < tree.points.size(); ++i) {
      clear = clear && (i == 0 || distance(at, tree.leg(i)) > 0.2) &&
              (i == parent || distance(tree.points[i].at, Segment{tree.points[parent].at, at}) > 0.2);
    }
    if (clear)
      tree.points.push_back({at, parent, dice.point(10), dice.chance(0.3) ? dice.between(-9, 9) : 0,
                             dice.chance(0.6) ? dice.point(4) : Vec2{}, dice.between(0, 360)});
  }
  return tree;
}

Tree transformed(Tree tree, double turn, bool mirror, double scale) {
  const auto map = [&](Vec2 v) { return rotated({mirror ? -v.x : v.x, v.y}, turn); };
  for (Tree::Point& point : tree.points) {
    point.at = scale * map(point.at);
    point.force = map(point.force);
    point.couple *= mirror ? -scale : scale;
    point.ramp = point.ramp / scale;
    point.angle = bearing_in_degrees(map(unit_at_degrees(point.angle)));
  }
  return tree;
}

void walk(const Tree& tree, std::size_t from, std::vector<JointId>& joints) {
  joints.emplace_back(from);
  for (std::size_t i = from + 1; i < tree.points.size(); ++i) {
    if (tree.points[i].parent != from) continue;
    walk(tree, i, joints);
    joints.emplace_back(from);
  }
}

enum class Told { by_segments, by_doubling_back, as_a_body_for_each_branch };

Model model_for(const Tree& tree, Told told, Dice& dice) {
  Model model;
  IdVector<JointId, BodyId> owners(tree.points.size());
  for (std::size_t i = 0; i < tree.points.size(); ++i) {
    const Tree::Point& point = tree.points[i];
    const JointId joint = model.joints.add({fmt::format("J{}", i), {point.at.x}, {point.at.y}});
    if (i == 0) continue;
    const JointId parent(point.parent);
    if (model.bodies.empty() || (point.parent == 0 && told == Told::as_a_body_for_each_branch))
      owners[joint] =
          model.bodies.add({.name = fmt::format("b{}", i), .joints = {parent}, .weight = Quantity{tree.weight}});
    if (point.parent > 0) owners[joint] = owners[parent];
    Body& body = model.bodies[owners[joint]];
    body.joints.push_back(joint);
    body.segments.push_back(dice.chance(0.5) ? JointPair{parent, joint} : JointPair{joint, parent});
    model.loads.add({.joint = joint, .x = {point.force.x}, .y = {point.force.y}});
    if (point.couple != 0)
      model.loads.add({.joint = joint, .form = LoadForm::couple, .magnitude = {point.couple}, .body = owners[joint]});
    Load ramp{.joint = parent,
              .form = LoadForm::spread,
              .x = {point.ramp.x},
              .y = {point.ramp.y},
              .angle = {point.angle},
              .body = owners[joint],
              .to = joint};
    if (dice.chance(0.5)) {
      std::swap(ramp.joint, ramp.to);
      std::swap(ramp.x, ramp.y);
    }
    if (point.ramp != Vec2{}) model.loads.add(ramp);
  }
  for (Body& body : model.bodies) {
    dice.shuffle(body.joints);
    dice.shuffle(body.segments);
    if (told != Told::by_doubling_back) continue;
    body.joints.clear();
    body.segments.clear();
    walk(tree, 0, body.joints);
  }
  model.supports.add({JointId(0), SupportKind::fixed});
  return model;
}

void expect_statics_of(const Tree& tree, const Analysis& analysis) {
  ASSERT_TRUE(analysis.check.agrees());
  const double dust = 1e-9 * analysis.structure.total_load();
  const double size = analysis.structure.bounds.diagonal();
  ASSERT_EQ(analysis.runs.size(), tree.points.size() - 1);
  for (const auto& run : analysis.runs) {
    const auto [from, to] = analysis.structure.bodies[run.pieces[0].body].ends(run.pieces[0].leg);
    const bool outward = from < to;
    const Equivalent rest = tree.beyond(std::max(from, to).index(), outward ? 0.3 : 0.7);
    const Internal read = run.read(analysis.structure, 0.3 * run.length());
    const double sense = outward ? 1 : -1;
    EXPECT_NEAR(*read.axial, sense * dot(run.axis.direction, rest.force), dust);
    EXPECT_NEAR(*read.shear, -sense * cross(run.axis.direction, rest.force), dust);
    EXPECT_NEAR(*read.moment, sense * rest.couple, dust * size);
  }
  double held = 0;
  for (std::size_t i = 1; i < tree.points.size(); ++i)
    held -= tree.points[i].parent == 0 ? tree.beyond(i, 0).couple : 0;
  const auto row = std::ranges::find(analysis.check.rows, "M at J0", &Comparison::name);
  EXPECT_NEAR(*row->numeric, held, dust * size);
  double most = 0;
  for (const auto& peak : analysis.numeric.forces.bending) most = std::max(most, peak->size);
  EXPECT_NEAR(most, tree.greatest_moment(), 1e-3 * most);
}

TEST(BranchedBodies, CarryWhatStaticsSaysOnEveryBranchHoweverTheyAreGiven) {
  for (std::size_t seed = 0; seed < 60; ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    const Tree plain = random_tree(dice);
    const Tree moved = transformed(plain, dice.between(0, 6), seed % 2 == 0, std::pow(10, dice.between(-3, 3)));
    for (const Tree& tree : {plain, moved}) {
      for (const Told told : {Told::by_segments, Told::by_doubling_back, Told::as_a_body_for_each_branch})
        expect_statics_of(tree, analysed(parse_model(model_text(model_for(tree, told, dice)))));
    }
  }
}

TEST(BranchedBodies, KeepTheirAnswersInOtherUnits) {
  Model model = example("branched-post");
  const double moment = analysed(model).graphical.bending[BodyId(0)]->size;
  convert_units(model, "mm", "N");
  EXPECT_NEAR(analysed(model).graphical.bending[BodyId(0)]->size, 1e6 * moment, 1e-3);
}

TEST(BodyShapes, ASlopingBeamIsTheSameInAnyOrderThoughItsJointsAreRounded) {
  for (std::size_t seed = 0; seed < 60; ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    const Vec2 along = unit_at_degrees(dice.between(-60, 60));
    const std::vector<double> stations{0, dice.between(1, 3), dice.between(4, 6), dice.between(7, 9), 10};
    Model model;
    Body& body = model.bodies[model.bodies.add({"b"})];
    for (const double s : stations) {
      body.joints.push_back(model.joints.add({fmt::format("J{}", body.joints.size()),
                                              {std::round(100 * s * along.x) / 100},
                                              {std::round(100 * s * along.y) / 100}}));
    }
    dice.shuffle(body.joints);
    model.supports.add({JointId(0)});
    model.supports.add({JointId(4), SupportKind::roller});
    model.loads.add({.joint = JointId(0), .form = LoadForm::spread, .x = {2}, .y = {2}, .to = JointId(2)});
    const Analysis analysis = analysed(model);
    ASSERT_TRUE(analysis.check.agrees());
    const double far = stations[2] * stations[2] / 10;
    const double near = 2 * stations[2] - far;
    EXPECT_NEAR(*analysis.graphical.externals[ExternalId(1)].y, far, 0.03);
    EXPECT_NEAR(analysis.graphical.bending[BodyId(0)]->size, along.x * near * near / 4, 0.06);
  }
}

TEST(BodyShapes, ARingLeavesItsOwnLegsOpenAndNotItsArm) {
  const Analysis analysis = analysed(example("closed-frame"));
  EXPECT_TRUE(analysis.check.agrees());
  EXPECT_FALSE(analysis.graphical.bending[BodyId(0)] || analysis.numeric.forces.bending[BodyId(0)]);
  // 12 kN at 3 m and 5 kN at a height of 3 m, over 4 m.
  EXPECT_NEAR(*analysis.graphical.externals[ExternalId(1)].y, 51.0 / 4, 1e-9);
  for (const auto& run : analysis.runs) {
    const bool arm = run.point_at(run.length()).x > 5;
    ASSERT_EQ(run.stations[0].after.moment.has_value(), arm);
    EXPECT_NEAR(run.stations[0].after.moment.value_or(-4), -4, 1e-9);
  }
}

TEST(BodyShapes, SayWhatIsWrongWithThem) {
  const auto fault = [](const std::string& rest) {
    return refusal(
        [&] { resolve(model_of(R"("joints": {"A": [0, 0], "B": [4, 0], "C": [4, 3], "D": [0, 3]}, )" + rest)); });
  };
  EXPECT_EQ(fault(R"("bodies": [{"name": "b", "segments": [["A", "B"], ["B", "D"], ["B", "C"]]}])"), "accepted");
  EXPECT_THAT(fault(R"("bodies": [{"name": "b", "segments": [["A", "B"], ["C", "D"]]}])"),
              HasSubstr("body b: its segments do not join C to A"));
  EXPECT_THAT(fault(R"("bodies": [{"name": "b", "joints": ["A", "B", "C"], "segments": [["A", "B"]]}])"),
              HasSubstr("do not join C to A"));
  EXPECT_THAT(fault(R"("bodies": [{"name": "b", "joints": ["A", "B", "B"]}])"),
              HasSubstr("joint B straight to itself"));
  EXPECT_THAT(fault(R"("bodies": [{"name": "b", "joints": ["A", "B"], "weight": -1}])"),
              HasSubstr("may not be negative"));
  EXPECT_THAT(fault(R"("bodies": [{"name": "b", "joints": ["A", "B", "C", "D", "A"]}],
                       "loads": [{"on": "b", "from": "A", "to": "C", "intensity": 1}])"),
              HasSubstr("either way round the ring"));
}

TEST(BodyShapes, SpatialOnesTakeSegmentsAndWeight) {
  const Analysis analysis = analysed(model_of(R"(
    "joints": {"A": [0, 0, 0], "B": [0, 0, 3], "C": [2, 0, 3], "D": [0, 4, 3]},
    "bodies": [{"name": "b", "segments": [["A", "B"], ["B", "C"], ["B", "D"]], "weight": 1}],
    "supports": [{"at": "A", "kind": "fixed"}],
    "loads": [{"on": "b", "from": "C", "to": "D", "intensity": [2, 2]}])"));
  const SpatialForces& forces = analysis.numeric.forces.spatial;
  EXPECT_NEAR(distance(*forces.externals[ExternalId(0)].whole(), {0, 0, 21}), 0, 1e-12);
  EXPECT_NEAR(distance(*forces.couples[CoupleId(0)].whole(), {24, -6, 0}), 0, 1e-12);
}

TEST(FixedSupports, GiveTheWholeCoupleOnTwoBodiesEvenWhereItsPartsAreOpen) {
  const Analysis analysis = analysed(model_of(R"(
    "joints": {"A": [0, 0], "B": [4, 0], "C": [0, 3]}, "members": [{"ends": ["B", "C"]}],
    "bodies": [{"name": "arm", "joints": ["A", "B"]}, {"name": "mast", "joints": ["A", "C"]}],
    "supports": [{"at": "A", "kind": "fixed"}], "loads": [{"at": "B", "force": [0, -5]}])"));
  EXPECT_TRUE(analysis.check.agrees());
  EXPECT_FALSE(analysis.graphical.couples[CoupleId(0)]);
  EXPECT_NEAR(*analysis.graphical.shared_couples.at(JointId(0)), 20, 1e-9);
}

/// Each bay leans on the one before, so the last must be solved first.
Model row_of_bays(std::size_t bays, Dice& dice) {
  Model model;
  const auto joint = [&](double x, double y) {
    return model.joints.add({fmt::format("J{}", model.joints.size()), {x}, {y}});
  };
  std::vector<Body> bodies;
  JointId knee = joint(0, 0);
  model.supports.add({knee});
  for (std::size_t i = 0; i < bays; ++i) {
    const double x = 6 * static_cast<double>(i);
    const std::array made{joint(x + 1, 4), joint(x + 3, 5), joint(x + 6, 3), joint(x + 6, 0)};
    bodies.push_back({fmt::format("l{}", i), {knee, made[0], made[1]}});
    bodies.push_back({fmt::format("r{}", i), {made[1], made[2], made[3]}});
    model.supports.add({made[3]});
    for (const JointId loaded : {made[0], made[2]}) model.loads.add({.joint = loaded, .x = {1}, .y = {-5}});
    knee = made[2];
  }
  dice.shuffle(bodies);
  for (const Body& body : bodies) model.bodies.add(body);
  return model;
}

TEST(LongFrames, AreConstructedToFullAccuracyInAnyOrder) {
  for (const std::size_t bays : {50U, 80U}) {
    Dice dice(bays);
    const Analysis analysis = analysed(row_of_bays(bays, dice));
    EXPECT_TRUE(analysis.check.agrees()) << analysis.construction_limit;
    Vec2 sum;
    for (const PartialForce& force : analysis.graphical.externals) sum += force.whole().value_or(Vec2{1e3, 0});
    EXPECT_NEAR(length(sum), 0, 1e-9);
  }
}

}  // namespace
}  // namespace bowline
