#include <fmt/format.h>
#include <gmock/gmock.h>

#include "formats/json/json.hpp"
#include "formats/model/model_file.hpp"
#include "model/text.hpp"
#include "support/student_work.hpp"

namespace bowline {
namespace {

using testing::HasSubstr;

/// Loads of 6 and 9 at the third points of a level span of 12, with a pull of 8, which leave 7 and 8 to its ends.
class CableUnderATruss : public testing::Test {
 protected:
  Analysis analysis = analysed(example("cable-under-a-truss"));
  Key key{analysis};

  Marks with_points(const std::vector<NamedPoint>& points) {
    Dice dice(1);
    Submission work = handed_in(analysis, places_in(*analysis.construction), dice);
    const double scale = mark(key, work).placing->scale;
    for (const NamedPoint& point : points) work.points.push_back({point.name, Vec2{40, 3} + scale * point.at});
    return mark(key, work);
  }
};

TEST_F(CableUnderATruss, ItsOwnDiagramIsMarkedHoweverItsNumberIsWritten) {
  const std::size_t without = with_points({}).items.size();
  for (const std::string number : {"₁", "1", "_1"}) {
    const Marks marks = with_points(
        {{"a" + number, {0, 0}}, {"b" + number, {0, -6}}, {"c" + number, {0, -15}}, {"o" + number, {8, -7}}});
    EXPECT_TRUE(marks.correct()) << all_said(key, marks);
    EXPECT_GT(marks.items.size(), without);
  }
}

TEST_F(CableUnderATruss, AWrongPoleIsFoundAndPointsAtRandomEarnNothing) {
  const Marks slipped = with_points({{"a1", {0, 0}}, {"b1", {0, -6}}, {"c1", {0, -15}}, {"o1", {11, -7}}});
  ASSERT_NE(slipped.first_error(), nullptr);
  EXPECT_EQ(slipped.first_error()->name, "the true pole of cable main");
  const Marks random = with_points({{"a1", {0, 0}}, {"b1", {5, 2}}, {"c1", {-3, 9}}, {"o1", {1, 1}}});
  EXPECT_LT(random.score(), slipped.score());
  for (const MarkedItem& item : random.items)
    EXPECT_FALSE(item.name.ends_with("cable main") && item.earns()) << item.name;
}

TEST(HungCable, HasItsLettersInTheResultsWhateverItHangsFrom) {
  const Scratch scratch;
  for (
      const char* carrier :
      {R"("members": [{"ends": ["A", "B"]}, {"ends": ["B", "C"]}, {"ends": ["A", "C"]}],)",
       R"("bodies": [{"name": "beam", "joints": ["A", "B"]}], "members": [{"ends": ["B", "C"]}, {"ends": ["A", "C"]}],)"}) {
    const Model model = model_of(std::string(carrier) + R"("joints": {"A": [0, 0], "B": [8, 0], "C": [4, 3]},
      "cables": [{"name": "c", "from": "A", "to": "B", "uniform": 3, "sag": {"x": 4, "depth": 2}}],
      "supports": [{"at": "A", "kind": "pin"}, {"at": "B", "kind": "roller"}])");
    const Outcome outcome = bowline_says({"solve", scratch.write("m.json", model_text(model)).string(), "--json"});
    const Json results = parse_json(outcome.out);
    const Json& diagram = *results.find("diagram");
    if (diagram.find("cables") != nullptr) {
      EXPECT_FALSE(diagram.find("cables")->find("c")->items.empty());
      continue;
    }
    const Json& own = *diagram.find("hung")->find("c");
    const auto ray = [&](const Json& string) {
      const auto point = [&](std::size_t side) {
        const Json& at = *own.find("points")->find(lower_case(string.items[side].text));
        return Vec2{at.items[0].number, at.items[1].number};
      };
      return point(1) - point(0);
    };
    // H = wL²/8d = 12, and each end carries wL/2 = 12.
    EXPECT_LT(distance(ray(own.find("strings")->items.front()), Vec2{12, -12}), 1e-9);
    EXPECT_LT(distance(ray(own.find("strings")->items.back()), Vec2{12, 12}), 1e-9);
    EXPECT_EQ(own.find("loads")->items.size() + 1, own.find("strings")->items.size());
  }
}

TEST(Feedback, NamesAPinForceInWords) {
  const Analysis analysis = analysed(example("a-frame"));
  const Key key(analysis);
  Submission work = right_answers(key);
  const auto pin =
      std::ranges::find_if(work.answers, [](const Answer& each) { return each.name.starts_with("Bx on"); });
  ASSERT_NE(pin, work.answers.end());
  pin->value += 1000;
  const Marks marks = mark(key, work);
  ASSERT_NE(marks.first_error(), nullptr);
  EXPECT_THAT(all_said(key, marks), HasSubstr("First error, at " + marks.first_error()->called()));
  EXPECT_THAT(marks.first_error()->called(), testing::AllOf(HasSubstr("pin"), testing::Not(HasSubstr("Bx"))));
}

}  // namespace
}  // namespace bowline
