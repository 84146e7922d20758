#include <fmt/format.h>
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "formats/gallery.hpp"
#include "formats/json/json.hpp"
#include "formats/model/model_file.hpp"
#include "formats/submission/free_body_table.hpp"
#include "marking/free_bodies/actions.hpp"
#include "marking/free_bodies/mark_free_bodies.hpp"
#include "marking/mark.hpp"
#include "support/models.hpp"
#include "support/student_work.hpp"

namespace bowline {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

/// One force or couple, as a careful student would draw it.
struct PencilledForce {
  std::vector<DraftArrow> arrows;
  bool matters = true;  ///< it is not zero, and cannot be left on a pin
  bool has_line = false;
  bool has_sense = false;
};

/// Draws from the structure itself, in a style that the dice choose.
class FreeBodyStudent {
 public:
  FreeBodyStudent(const Analysis& analysis, Dice& dice, bool labels)
      : structure_(analysis.structure), forces_(analysis.numeric.forces), dice_(dice), labels_(labels) {}

  std::vector<PencilledForce> draw(const Isolated& isolated) {
    drawn_.clear();
    const bool whole = std::holds_alternative<WholeStructure>(isolated);
    const auto* body = std::get_if<BodyId>(&isolated);
    for (const JointId joint : structure_.joints.ids()) {
      if (whole || isolated == Isolated(joint) || (body != nullptr && structure_.bodies[*body].index_of(joint)))
        draw_at(joint, whole, body);
    }
    may_be_left_ = false;
    for (const BodyId id : structure_.bodies.ids()) {
      if (whole || isolated == Isolated(id)) draw_along(id, whole);
    }
    for (const PlacedCable& cable : whole ? structure_.cables.values() : std::vector<PlacedCable>{}) {
      for (const auto& load : cable.loads) known(cable.below_chord(load.x, 1), {0, -load.force});
      if (cable.uniform != 0) known(cable.chord.at(0.5), {0, -cable.uniform * cable.span()});
    }
    return drawn_;
  }

 private:
  DraftArrow arrow(Vec2 at, Vec2 way, const std::string& label) {
    return {DraftArrow::Kind::force, at, bearing_in_degrees(way) + dice_.between(-0.2, 0.2),
            dice_.chance(0.5) ? DraftArrow::End::tail : DraftArrow::End::tip, labels_ ? label : ""};
  }
  Vec2 either(Vec2 way) { return dice_.chance(0.5) ? way : -way; }
  bool matters(std::optional<Vec2> value) const {
    return !may_be_left_ && (!value || length(*value) > 1e-6 * forces_.largest());
  }

  void known(Vec2 at, Vec2 force) {
    if (length(force) > 0)
      drawn_.push_back({{arrow(at, force, fmt::format("{:.3g}", length(force)))}, matters(force), true, true});
  }
  void along(Vec2 at, Vec2 way, const std::string& name, std::optional<Vec2> value, bool pulls = false) {
    drawn_.push_back({{arrow(at, pulls ? way : either(way), name)}, matters(value), true, pulls});
  }
  void open(Vec2 at, const std::string& name, std::optional<Vec2> value) {
    const Vec2 axis = dice_.chance(0.5) ? Vec2{1, 0} : unit_at(dice_.between(0, pi));
    drawn_.push_back(
        {{arrow(at, either(axis), name + "x"), arrow(at, either(perpendicular(axis)), name + "y")}, matters(value)});
    if (dice_.chance(0.7)) return;
    drawn_.back().arrows.pop_back();
    drawn_.back().arrows[0].kind = DraftArrow::Kind::force_at_unknown_angle;
  }

  void draw_at(JointId joint, bool whole, const BodyId* body) {
    const auto& [name, at, under_axle] = structure_.joints[joint];
    const std::vector<MemberId> members = structure_.members_by_joint()[joint];
    const std::vector<BodyId> bodies = structure_.bodies_by_joint()[joint];
    may_be_left_ = body != nullptr && members.size() + bodies.size() > 1;
    for (const ExternalId id : structure_.externals.ids()) {
      const External& external = structure_.externals[id];
      if (external.joint != joint || (external.cable && whole)) continue;
      const auto value = forces_.externals[id].whole();
      if (external.cable) {
        drawn_.push_back({{arrow(at, external.force, "T")}});
      } else if (external.freedom == Freedom::none) {
        known(at, external.force);
      } else {
        external.freedom == Freedom::along_line
            ? along(at, external.direction, external.name.empty() ? "R" + name : external.name, value)
            : open(at, name, value);
      }
    }
    if (whole) return;
    for (const MemberId id : members)
      along(at, structure_.direction_from(joint, id), structure_.members[id].name,
            forces_.on_joint(structure_, Structure::force_of(id), joint),
            structure_.members[id].kind == MemberKind::cable);
    for (const BodyId id : bodies) {
      if (body == nullptr || id != *body)
        open(at, "K", forces_.on_bodies[id][*structure_.bodies[id].index_of(joint)].whole());
    }
    for (const ContactId id : structure_.contacts.ids()) {
      if (structure_.contacts[id].joint == joint) contact(id);
    }
  }

  void contact(ContactId id) {
    const PlacedContact& each = structure_.contacts[id];
    const Vec2 at = structure_.joints[each.joint].at;
    each.rough ? open(at, "Q", forces_.of_contact(structure_, id))
               : along(at, each.direction, "Q", forces_.of_contact(structure_, id));
  }

  void draw_along(BodyId body, bool whole) {
    const auto turn = [&](Vec2 at, double moment, bool given, bool counts) {
      drawn_.push_back(
          {{{moment > 0 ? DraftArrow::Kind::anticlockwise : DraftArrow::Kind::clockwise, at}}, counts, false, given});
    };
    for (const CoupleId id : structure_.couples.ids()) {
      const Couple& couple = structure_.couples[id];
      const bool given = couple.kind == ExternalKind::load;
      const bool repeat =
          whole && couple.kind == ExternalKind::reaction && structure_.fixing_couples(*couple.joint)[0] != id;
      if (couple.body == body && !repeat)
        turn(structure_.joints[couple.joint.value_or(structure_.bodies[body].joints[0])].at,
             given ? couple.moment : dice_.between(-1, 1), given, forces_.couples[id] != 0);
    }
    for (const Spread& spread : structure_.spreads) {
      if (spread.body != body) continue;
      const Equivalent total = spread.whole();
      known(total.at + dice_.between(0, 0.1) * structure_.bodies[body].length() * spread.direction, total.force);
      if (total.couple != 0) turn(total.at, total.couple, true, true);
    }
    for (const ContactId id : structure_.contacts.ids()) {
      if (!whole && structure_.contacts[id].body == body) contact(id);
    }
  }

  const Structure& structure_;
  const Forces& forces_;
  Dice& dice_;
  bool labels_;
  bool may_be_left_ = false;
  std::vector<PencilledForce> drawn_;
};

void for_each_free_body(const std::function<void(const Key&, const Isolated&)>& visit) {
  std::size_t seen = 0;
  for (const Example& entry : gallery()) {
    const Analysis analysis = analysed(entry.model);
    if (analysis.structure.spatial || analysis.structure.joints.empty() || !analysis.stands()) continue;
    const Key key(analysis);
    for (const Isolated& isolated : isolable(analysis.structure, 8)) {
      SCOPED_TRACE(analysis.structure.title + ": " + name_of(analysis.structure, isolated));
      visit(key, isolated);
      ++seen;
    }
  }
  EXPECT_GT(seen, 200);
}

Marks marks_of_drawn(const Key& key, const Isolated& isolated, const std::vector<PencilledForce>& forces, Dice& dice) {
  DraftFreeBody drawn{name_of(key.analysis.structure, isolated)};
  for (const PencilledForce& force : forces)
    drawn.arrows.insert(drawn.arrows.end(), force.arrows.begin(), force.arrows.end());
  dice.shuffle(drawn.arrows);
  Key asking = key;
  asking.free_bodies_asked = {drawn.of};
  return mark(asking, Submission{.free_bodies = {drawn}});
}

/// The errors in rows of `free body, at, direction, label`, each as "name: kind".
std::vector<std::string> errors_in(const Model& model, const std::string& rows) {
  const Analysis analysis = analysed(model);
  const auto table = read_free_body_table("free body,at,direction,label,x,y\n" + rows, Key(analysis));
  std::vector<std::string> errors = table->faults;
  for (const MarkedItem& item : mark(Key(analysis), Submission{.free_bodies = table->free_bodies}).items) {
    if (item.mistake != Mistake::none) errors.push_back(item.name + ": " + mistake_name(item.mistake));
  }
  return errors;
}

Model beam_with(const std::string& loads,
                const std::string& supports = R"({"at": "A", "kind": "pin"}, {"at": "B", "kind": "roller"})") {
  return model_of(fmt::format(R"("joints": {{"A": [0, 0], "C": [2, 0], "B": [6, 0]}},
    "bodies": [{{"name": "beam", "joints": ["A", "C", "B"]}}], "supports": [{}], "loads": [{}])",
                              supports, loads));
}

Model arch_loaded_at_crown() {
  return model_of(R"("joints": {"A": [0, 0], "D": [1, 3], "C": [4, 4], "E": [7, 3], "B": [8, 0]},
    "bodies": [{"name": "left", "joints": ["A", "D", "C"]}, {"name": "right", "joints": ["C", "E", "B"]}],
    "supports": [{"at": "A", "kind": "pin"}, {"at": "B", "kind": "pin"}],
    "loads": [{"at": "C", "magnitude": 10, "angle": 270}, {"at": "D", "magnitude": 4, "angle": 0}, {"at": "E", "magnitude": 3, "angle": 270}])");
}

TEST(FreeBodies, EveryWayOfShowingThemIsInEquilibrium) {
  for_each_free_body([](const Key& key, const Isolated& isolated) {
    const Structure& structure = key.analysis.structure;
    const std::vector<Ways> choices = actions_on(key, isolated);
    const auto total = [&](const ExpectedForces& actions) -> std::optional<Equivalent> {
      Equivalent sum{structure.bounds.centre()};
      for (const ExpectedForce& action : actions) {
        if (action.is_couple() ? !action.size : !action.value) return std::nullopt;
        sum += action.is_couple() ? Equivalent{{}, {}, *action.size} : Equivalent{action.at, *action.value};
      }
      return sum;
    };
    const auto expect_same = [&](const Equivalent& a, const Equivalent& b) {
      EXPECT_LE(distance(a.force, b.force), 1e-6 * key.largest_force);
      EXPECT_NEAR(a.couple, b.couple, 1e-6 * key.largest_force * structure.bounds.diagonal());
    };
    ExpectedForces plainest;
    for (const Ways& ways : choices) {
      plainest.insert(plainest.end(), ways[0].begin(), ways[0].end());
      for (const ExpectedForces& way : ways) {
        if (total(way) && total(ways[0])) expect_same(*total(way), *total(ways[0]));
      }
    }
    if (total(plainest) && !structure.is_free_system()) expect_same(*total(plainest), {});
  });
}

TEST(FreeBodies, RightWorkPassesInAnyStyle) {
  Dice dice(1);
  for_each_free_body([&](const Key& key, const Isolated& isolated) {
    for (const bool labels : {false, true, false, true}) {
      const Marks marks =
          marks_of_drawn(key, isolated, FreeBodyStudent(key.analysis, dice, labels).draw(isolated), dice);
      EXPECT_TRUE(marks.correct()) << all_said(key, marks);
    }
  });
}

TEST(FreeBodies, EachSlipIsFound) {
  Dice dice(2);
  for_each_free_body([&](const Key& key, const Isolated& isolated) {
    const std::vector<PencilledForce> right = FreeBodyStudent(key.analysis, dice, true).draw(isolated);
    for (std::size_t i = 0; i < right.size(); ++i) {
      const auto expect_found = [&](const char* slip, const std::function<void(std::vector<DraftArrow>&)>& make) {
        std::vector<PencilledForce> wrong = right;
        make(wrong[i].arrows);
        EXPECT_LT(marks_of_drawn(key, isolated, wrong, dice).score(), 1) << slip << " " << right[i].arrows[0].label;
      };
      if (!right[i].matters) continue;
      if (right.size() > 1) expect_found("left out", [](auto& arrows) { arrows.clear(); });
      if (right[i].has_line) expect_found("turned", [](auto& arrows) { arrows[0].angle += 23; });
      if (right[i].has_sense && right[i].has_line)
        expect_found("reversed", [](auto& arrows) { arrows[0].angle += 180; });
    }
    std::vector<PencilledForce> more = right;
    more.push_back({{{DraftArrow::Kind::clockwise, right[0].arrows[0].at}}});
    EXPECT_EQ(marks_of_drawn(key, isolated, more, dice).count(Grade::extra), 1);
  });
}

TEST(FreeBodies, ArrowsSprayedEverywhereEarnNothing) {
  Dice dice(3);
  for_each_free_body([&](const Key& key, const Isolated& isolated) {
    std::vector<PencilledForce> forces = FreeBodyStudent(key.analysis, dice, false).draw(isolated);
    if (forces.size() > 10) return;
    for (PencilledForce& force : forces) {
      const Vec2 at = force.arrows[0].at;
      force.arrows.clear();
      for (int i = 0; i < 8; ++i) force.arrows.push_back({DraftArrow::Kind::force, at, 45.0 * i});
    }
    EXPECT_EQ(marks_of_drawn(key, isolated, forces, dice).score(), 0);
  });
}

TEST(FreeBodies, FollowingTheHintsFinishesEveryDiagram) {
  std::string title;
  std::vector<DraftFreeBody> drawn;
  for_each_free_body([&](const Key& key, const Isolated& isolated) {
    const Structure& structure = key.analysis.structure;
    if (std::exchange(title, structure.title) != structure.title) drawn.clear();
    drawn.push_back({name_of(structure, isolated)});
    for (int step = 0;; ++step) {
      const MarkedFreeBody marked = *mark_free_bodies(key, drawn, usual_tolerance).find(isolated);
      const ForceVerdict* error = marked.first_error();
      if (error == nullptr) break;
      ASSERT_LT(step, 40) << error->item.name << ": " << error->item.feedback;
      EXPECT_THAT(hint_for(structure, marked, 2).arrows, IsEmpty());
      std::vector<DraftArrow> arrows;
      for (std::size_t i = 0; i < marked.arrows.size(); ++i) {
        if (std::ranges::count(error->arrows, i) == 0) arrows.push_back(marked.arrows[i]);
      }
      for (const DraftArrow& arrow : hint_for(structure, marked, 3).arrows) arrows.push_back(arrow);
      drawn.back().arrows = arrows;
    }
  });
}

TEST(FreeBodies, SupportsGiveWhatTheyCan) {
  const Model beam = beam_with(R"({"at": "C", "magnitude": 10, "angle": 300})");
  const std::string pin = "whole,A,right,Ax\n,A,down,Ay\n";
  const std::string rest = ",B,up\n,C,300,10 kN\n";
  EXPECT_THAT(errors_in(beam, pin + rest), IsEmpty());
  EXPECT_THAT(errors_in(beam, "beam,A,?\n" + rest), IsEmpty());
  EXPECT_THAT(errors_in(beam, "beam,A,50\n" + rest), IsEmpty());
  EXPECT_THAT(errors_in(beam, "beam,A,up\n,C,left\n" + rest), IsEmpty()) << "slid along the beam";
  EXPECT_THAT(errors_in(beam, pin + ",B,up\n,C,right,5\n,C,down,8660 N\n"), IsEmpty());
  EXPECT_THAT(errors_in(beam, "whole,A,up\n" + rest), ElementsAre("whole, pin support at A: missing force"));
  EXPECT_THAT(errors_in(beam, "whole,A,up\n,B,left\n" + rest),
              ElementsAre("whole, pin support at A: missing force", "whole, extra force at B: extra force"));
  EXPECT_THAT(errors_in(beam, pin + ",B,60\n,C,300\n"), ElementsAre("whole, roller at B: wrong direction"));
  EXPECT_THAT(errors_in(beam, pin + ",B,up\n,C,300,12\n"), ElementsAre("whole, load at C: wrong value"));
  EXPECT_THAT(errors_in(beam, pin + rest + ",A,cw\n"), ElementsAre("whole, extra couple at A: extra force"));
  EXPECT_THAT(errors_in(beam_with(R"({"at": "C", "magnitude": 10, "angle": 270})"), "whole,A,up\n,B,up\n,C,down\n"),
              IsEmpty());

  const Model cantilever =
      beam_with(R"({"at": "B", "magnitude": 10, "angle": 300})", R"({"at": "A", "kind": "fixed"})");
  EXPECT_THAT(errors_in(cantilever, pin + ",B,300\n,A,cw\n"), IsEmpty());
  EXPECT_THAT(errors_in(cantilever, pin + ",B,300\n"), ElementsAre("whole, fixing couple at A: missing couple"));

  const std::string ladder = "ladder,C,down,800\n,B,left\n";
  EXPECT_THAT(errors_in(example("ladder"), ladder + ",A,up,N\n,A,left,F\n"), IsEmpty());
  EXPECT_THAT(errors_in(example("ladder"), ladder + ",A,78\n"), IsEmpty());
  EXPECT_THAT(errors_in(example("ladder"), ladder + ",A,up\n"),
              ElementsAre("whole, rough surface at A: missing force"));
  EXPECT_THAT(errors_in(example("ladder"), ladder + ",A,towards B\n"),
              ElementsAre("whole, rough surface at A: missing force"));
}

TEST(FreeBodies, ASpreadLoadIsAnyOfItsResultants) {
  const Model beam = beam_with(R"({"on": "beam", "from": "A", "to": "B", "intensity": [2, 5]})");
  const std::string held = "whole,A,up\n,B,up\n";
  EXPECT_THAT(errors_in(beam, held + ",,down,21,3.43\n"), IsEmpty());
  EXPECT_THAT(errors_in(beam, held + ",A-B,down\n,,down,,4\n"), IsEmpty());
  EXPECT_THAT(errors_in(beam, held + ",,down,6,2\n,,down,15,4\n"), IsEmpty());
  EXPECT_THAT(errors_in(beam, held + ",,down,2.25,0.519\n,,down,18.75,3.778\n"), IsEmpty());
  EXPECT_THAT(errors_in(beam, held + ",A-B,down,21\n"), ElementsAre("whole, spread load on beam: wrong place"));
  EXPECT_THAT(errors_in(beam, held + ",,down,30,3.43\n"), ElementsAre("whole, spread load on beam: wrong value"));
  EXPECT_THAT(errors_in(beam, held), ElementsAre("whole, spread load on beam: missing force"));
}

TEST(FreeBodies, ThePairAtAPinIsEqualAndOpposite) {
  const Model frame = example("a-frame");
  const std::string first = "ABC,A,up,Ay\n,B,right,Bx\n,B,up,By\n,C,right,Cx\n,C,up,Cy\nCDE,E,up\n,D,?\n";
  EXPECT_THAT(errors_in(frame, first + ",C,left,Cx\n,C,down,Cy'\n"), IsEmpty());
  EXPECT_THAT(errors_in(frame, first + ",C,right,-Cx\n,C,up,-Cy\n"), IsEmpty());
  EXPECT_THAT(errors_in(frame, first + ",C,?\n"), IsEmpty());
  const auto unequal = ElementsAre("body CDE, pin at C: not equal and opposite");
  EXPECT_THAT(errors_in(frame, first + ",C,left,Cx\n,C,up,Cy\n"), unequal);
  EXPECT_THAT(errors_in(frame, first + ",C,right\n,C,down\n"), unequal);
  EXPECT_THAT(errors_in(frame, first + ",C,left,Cy\n,C,down,Cx\n"), unequal);
  EXPECT_THAT(errors_in(frame, "whole,A,up\n,E,up\n,F,down\n,C,right\n"),
              ElementsAre("whole, extra force at C: extra force"));
}

TEST(FreeBodies, TheTwoEndsOfAMemberAgree) {
  const Model truss = model_of(R"("joints": {"A": [0, 0], "B": [4, 0], "C": [2, 2]},
    "members": [{"ends": ["A", "B"]}, {"ends": ["B", "C"]}, {"ends": ["A", "C"]}],
    "supports": [{"at": "A", "kind": "pin"}, {"at": "B", "kind": "roller"}], "loads": [{"at": "C", "magnitude": 10, "angle": 270}])");
  const std::string first = "joint C,,down,10\n,,towards A,F_CA\n,,towards B,F_CB\njoint B,,up\n,,towards A\n";
  EXPECT_THAT(errors_in(truss, first + ",,towards C,F_BC\n"), IsEmpty());
  EXPECT_THAT(errors_in(truss, first + ",,away from C,7.07\n"), IsEmpty()) << "found by then to be a strut";
  EXPECT_THAT(errors_in(truss, first + ",,away from C,F_BC\n"),
              ElementsAre("joint B, member B-C: not equal and opposite"));
  EXPECT_THAT(errors_in(truss, first + ",,120\n"), ElementsAre("joint B, member B-C: wrong direction"));
}

TEST(FreeBodies, ALoadOnASharedPinActsOnce) {
  const Model arch = arch_loaded_at_crown();
  const std::string left = "left,A,?\n,D,right\n,C,right,Cx\n,C,up,Cy\n";
  const std::string right = "right,B,?\n,E,down\n,C,left,Cx\n,C,down,Cy\n";
  const std::string other_right = "right,B,?\n,E,down\n,C,left,Px\n,C,down,Py\n";
  const std::string pin = "pin C,,left,Cx\n,,down,Cy\n,,right,Px\n,,up,Py\n";
  const std::string load = ",C,down,10\n";
  EXPECT_THAT(errors_in(arch, left + load + right), IsEmpty());
  EXPECT_THAT(errors_in(arch, left + right + load), IsEmpty());
  EXPECT_THAT(errors_in(arch, left + other_right), IsEmpty());
  EXPECT_THAT(errors_in(arch, left + other_right + pin + load), IsEmpty());
  EXPECT_THAT(errors_in(arch, left + load + other_right + pin), IsEmpty());
  EXPECT_THAT(errors_in(arch, left + load + right + load), ElementsAre("body right, load at C: extra force"));
  EXPECT_THAT(errors_in(arch, left + load + other_right + pin + load), ElementsAre("joint C, load at C: extra force"));
  EXPECT_THAT(errors_in(arch, left + other_right + pin), ElementsAre("joint C, load at C: missing force"));
  EXPECT_THAT(errors_in(arch, left + right), ElementsAre("body right, pin at C: missing force"));
}

TEST(FreeBodies, LinksRopesAndHangingCables) {
  const Model crane = example("crane");
  const std::string jib = "jib,C,?\n,F,?\n";
  EXPECT_THAT(errors_in(crane, jib + ",E,towards B\n"), IsEmpty());
  EXPECT_THAT(errors_in(crane, jib + ",E,up\n,E,left\n"), IsEmpty());
  EXPECT_THAT(errors_in(crane, jib + ",E,up\n"), ElementsAre("body jib, member B-E: wrong direction"));
  const std::string pulley = "pulley,F,up\n,F,right\n,H,down,10\n";
  EXPECT_THAT(errors_in(crane, pulley + ",G,towards D,10\n"), IsEmpty());
  EXPECT_THAT(errors_in(crane, pulley + ",G,away from D\n"), ElementsAre("body pulley, cable D-G: sense reversed"));
  const std::string anchor = "joint A,,left,Ax\n,,up,Ay\n";
  EXPECT_THAT(errors_in(example("cable"), anchor + ",,330,T\n"), IsEmpty());
  EXPECT_THAT(errors_in(example("cable"), anchor + ",,towards B,T\n"),
              ElementsAre("joint A, pull of cable main at A: missing force"));
}

TEST(FreeBodies, ThatAreAskedForAreTheWholeScore) {
  const Scratch scratch;
  const std::string problem = scratch.write("triangle.json", model_text(example("triangle"))).string();
  const std::string whole =
      scratch.write("whole.csv", "free body,at,direction\nwhole,1,up\n,1,right\n,3,up\n,2,down\n").string();
  const std::string answers = scratch.write("answers.csv", "name,value\nRy at 1,5\n").string();
  const auto score = [&](const std::string& file, const std::string& asked) {
    const Json marked = parse_json(bowline_says({"check", problem, file, "--json", "--free-bodies", asked}).out);
    EXPECT_TRUE(marked.find("submissions")->items[0].find("flags")->items.empty());
    return marked.find("submissions")->items[0].find("score")->number;
  };
  EXPECT_EQ(score(whole, "whole"), 1);
  EXPECT_NEAR(score(whole, "whole, joint 3"), 0.5, 1e-9);
  EXPECT_EQ(score(whole, "3"), 0);
  EXPECT_EQ(score(answers, "whole"), 0);
  EXPECT_THAT(bowline_says({"check", problem, whole, "--free-bodies", "Q"}).errors, HasSubstr("--free-bodies: "));
}

TEST(FreeBodies, AreCheckedFromATableOrADraft) {
  const Scratch scratch;
  Model beam = beam_with(R"({"at": "C", "magnitude": 12, "angle": 270})");
  const std::string problem = scratch.write("beam.json", model_text(beam)).string();
  const auto check = [&](const std::string& name, const std::string& text) {
    return parse_json(bowline_says({"check", problem, scratch.write(name, text).string(), "--json", "--sheets",
                                    (scratch / "out").string()})
                          .out)
        .find("submissions")
        ->items[0];
  };
  const std::string arrows =
      "My work\r\nFree body;At;Direction;Size (N)\r\nbeam;A;↑\r\n;B;90,0°\r\n\r\n;C;down;12000\r\n";
  const Json alone = check("alone.csv", arrows);
  EXPECT_EQ(alone.find("score")->number, 0);
  EXPECT_EQ(alone.find("free_bodies")->find("whole")->find("earned")->number, 3);
  EXPECT_THAT(alone.find("flags")->items[0].text, HasSubstr("If you ask for just those, it scores 100%"));
  EXPECT_TRUE(std::filesystem::exists(scratch / "out/alone-marked.pdf"));

  const std::string answers = "\r\nname;value\r\nRy at A;8\r\n";
  const double plain = check("plain.csv", answers).find("score")->number;
  EXPECT_GT(plain, 0);
  EXPECT_EQ(check("both.csv", arrows + answers).find("score")->number, plain);
  const double with_error = check("slip.csv", arrows + ";B;left\r\n" + answers).find("score")->number;
  EXPECT_LT(with_error, plain);
  EXPECT_GT(with_error, plain / 2);
  EXPECT_THAT(check("odd.csv", arrows + ";Q;up\r\n").find("flags")->items[0].text,
              HasSubstr("line 7: “Q” is not a joint"));
  EXPECT_THAT(check("none.csv", "free body,at,direction\n").find("error")->text, HasSubstr("no arrows"));

  beam.draft =
      Draft{.free_bodies = {{"whole",
                             {{DraftArrow::Kind::force_at_unknown_angle, {0, 0}, 70, DraftArrow::End::tip, "RA"},
                              {DraftArrow::Kind::force, {2, 0}, 270, DraftArrow::End::tail},
                              {DraftArrow::Kind::clockwise, {6, 0}}}}}};
  EXPECT_EQ(parse_model(model_text(beam)).draft, beam.draft);
  const Json drafted = check("draft.json", model_text(beam));
  EXPECT_EQ(drafted.find("first_error")->text, "whole, roller at B");
  EXPECT_THAT(drafted.find("flags")->items[0].text, HasSubstr("scores 33%"));
  beam.draft->free_bodies[0].arrows.resize(81);
  EXPECT_THAT(check("many.json", model_text(beam)).find("error")->text, HasSubstr("the limit is 80"));
}

TEST(FreeBodies, AreRefusedForASpatialModel) {
  const Analysis tripod = analysed(example("tripod"));
  EXPECT_THAT(refusal([&] {
                mark_free_bodies(Key(tripod), {{"whole", {{}}}}, usual_tolerance);
              }),
              HasSubstr("plane models only"));
}

}  // namespace
}  // namespace bowline
