#include <gmock/gmock.h>

#include "drawing/diagrams/joint_diagram.hpp"
#include "formats/model/model_file.hpp"
#include "model/text.hpp"
#include "support/desk.hpp"
#include "support/legibility.hpp"

namespace bowline {
namespace {

std::vector<std::string> words_in(const DisplayList& list) {
  std::vector<std::string> words;
  for (const Item& item : list) {
    if (const auto* text = std::get_if<Text>(&item.shape)) {
      for (const std::string& part : split(text->text, ',')) words.emplace_back(trimmed(part));
    }
  }
  return words;
}

TEST(Labels, AreClearOfEachOtherAndOfLinesAndInsideThePane) {
  for (const Model& model : stock_models()) {
    SCOPED_TRACE(model.title);
    Desk desk(model);
    for (const Pane pane : {Pane::space, Pane::forces}) {
      const DisplayList& list = desk.editor.panes.diagram(pane);
      EXPECT_THAT(label_faults(list, desk.editor.panes.view(pane).frame, smallest_type), testing::IsEmpty());
      EXPECT_TRUE(list.empty() || desk.editor.panes.view(pane).frame.contains(bounds_of(list)));
    }
  }
}

TEST(Labels, NameEverySpaceAndPointOfEveryTrussCase) {
  for (const auto& file : case_files("trusses")) {
    Desk desk(load_model(file));
    const Wording& wording = desk.workspace.study().wording;
    for (const SpaceId id : desk.analysis().figure->spaces.ids()) {
      EXPECT_THAT(words_in(desk.editor.panes.diagram(Pane::space)), testing::Contains(wording.space(id))) << file;
      EXPECT_THAT(words_in(desk.editor.panes.diagram(Pane::forces)), testing::Contains(wording.point(id))) << file;
    }
  }
}

class LabelPlacing : public testing::Test {
 protected:
  const Box frame{{0, 0}, {300, 200}};
  const Style style{};
  const Fonts fonts;
  Canvas canvas{frame, style, fonts};
  const Label label{"12.0 kN", {style.palette.ink, Layer::labels, ForceId(0)}};
  const Pen pen{{style.palette.ink, Layer::structure, ForceId(0)}};

  DisplayList legible_picture() {
    DisplayList list = canvas.finish();
    EXPECT_THAT(label_faults(list, frame, smallest_type, std::array{NeededLabel{label.text, {}}}), testing::IsEmpty());
    return list;
  }
};

TEST_F(LabelPlacing, TurnsALabelBackFromTheEdge) {
  canvas.place_or_lead(label, {290, 100}, {1, 0}, 4);
  legible_picture();
}

TEST_F(LabelPlacing, BreaksAGuideLineOnlyWhereALabelLies) {
  canvas.line({{0, 100}, {300, 100}}, {pen.ink, 0.7, false, Presence::ghost});
  canvas.write(label, {150, 100});
  double drawn = 0;
  for (const Item& item : legible_picture()) {
    if (const auto* stroke = std::get_if<Stroke>(&item.shape)) drawn += length(stroke->line.vector());
  }
  EXPECT_NEAR(drawn, 300 - canvas.width(label), 5);
}

TEST_F(LabelPlacing, WritesWithinALineThatHasNoRoomBesideItAndThenLeadsToIt) {
  const Segment own{{110, 100}, {190, 100}};
  canvas.line(own, pen);
  for (const double y : {92.0, 108.0}) canvas.line({{100, y}, {200, y}}, {{style.palette.ink}});
  EXPECT_FALSE(canvas.place_beside(label, own, {0, -1}));
  EXPECT_TRUE(canvas.place_within(label, own));
  EXPECT_FALSE(canvas.place_within(label, own));
  canvas.name_line(label, own, {0, -1});
  const DisplayList list = legible_picture();
  EXPECT_EQ(words_in(list).size(), 2U);
  EXPECT_LT(distance(std::get<Stroke>(list.back().shape).line.from, own), 1e-9);
}

TEST(Labels, MarkAMemberWithNoForceByANoughtAndNotByARing) {
  Desk desk(example("idle-members"));
  const DisplayList& list = desk.editor.panes.diagram(Pane::space);
  EXPECT_EQ(std::ranges::count(words_in(list), "0"), 3);
  for (const Item& item : list) {
    const bool circle = std::holds_alternative<Disc>(item.shape);
    EXPECT_FALSE(circle && item.ink.colour == desk.workspace.shown.style().palette.zero);
  }
}

TEST(Labels, NameTheSidesOfAFreeBodysPolygonInWords) {
  Desk desk(example("crane"));
  std::vector<std::string> words;
  for (std::size_t i = 0; i < desk.workspace.shown.slide_count(); ++i) {
    for (const Trace& trace : desk.workspace.study().lesson.slide(i).traces) words.push_back(trace.label);
  }
  EXPECT_THAT(words, testing::IsSupersetOf({"pin C = 10.4 kN", "F(B-E) = 22.0 kN C", "R at A = 10.0 kN"}));
}

TEST(Pictures, LightTheStepAndWhatIsPointedAtInDifferentColours) {
  Desk desk(example("triangle"));
  const Palette palette = desk.workspace.shown.style().palette;
  const auto is_lit_in = [&](Colour colour) {
    const DisplayList behind = desk.editor.overlay(Pane::space).behind;
    return std::ranges::any_of(behind, [&](const Item& item) { return item.ink.colour == colour; });
  };
  desk.workspace.hovered = {JointId(0)};
  EXPECT_TRUE(is_lit_in(palette.pointed));
  EXPECT_FALSE(is_lit_in(palette.glow));
  desk.workspace.shown.playback.go_to(desk.workspace.shown.slide_count() - 3, desk.workspace.shown.slide_count());
  EXPECT_TRUE(is_lit_in(palette.pointed) && is_lit_in(palette.glow));
  desk.workspace.hovered.clear();
  EXPECT_FALSE(is_lit_in(palette.pointed));
}

TEST(Pictures, AreFiniteAtEveryStepAndInEveryMethod) {
  std::vector<Model> models = stock_models();
  for (std::size_t seed = 0; seed < 20; ++seed) {
    Dice dice(seed);
    models.push_back(random_truss(dice, 6, seed % 2 == 0));
  }
  for (const Model& model : models) {
    SCOPED_TRACE(model.title);
    Desk desk(model);
    const auto expect_finite = [&] {
      DisplayList all = desk.editor.parallels();
      for (const Pane pane : {Pane::space, Pane::forces}) {
        append(all, desk.editor.panes.diagram(pane));
        append(all, desk.editor.overlay(pane).in_front);
      }
      ASSERT_TRUE(std::ranges::all_of(
          all, [](const Item& item) { return is_finite(bounds_of(item).low + bounds_of(item).high); }));
    };
    for (std::size_t i = 0; i < desk.workspace.shown.slide_count(); ++i) {
      desk.key("Right");
      desk.workspace.shown.playback.advance(i % 2 == 0 ? 0.4 : 2, desk.workspace.shown.slide_count(), 9);
      expect_finite();
    }
    for (const Method method : {Method::separated_joints, Method::inspection}) {
      desk.editor.show(method);
      expect_finite();
    }
  }
}

TEST(JointPictures, ShowTheForcesAndLettersRoundTheJoint) {
  Desk desk(example("triangle"));
  const Box frame{{0, 0}, {300, 200}};
  EXPECT_THAT(words_in(draw_joint_free_body(desk.workspace.scene(), frame, JointId(1))),
              testing::UnorderedElementsAre("10.0", "6.00 C", "8.00 C", "A", "B", "D"));
  const DisplayList polygon = draw_joint_polygon(desk.workspace.scene(), frame, JointId(1));
  EXPECT_THAT(words_in(polygon), testing::UnorderedElementsAre("a", "b", "d"));
  EXPECT_EQ(std::ranges::count_if(polygon, [](const Item& item) { return std::holds_alternative<Patch>(item.shape); }),
            3);  // arrowheads
}

}  // namespace
}  // namespace bowline
