#include <gmock/gmock.h>

#include "drawing/diagrams/joint_diagram.hpp"
#include "formats/model/model_file.hpp"
#include "model/text.hpp"
#include "support/desk.hpp"

namespace bowline {
namespace {

/// The body of a text's letters, a little shy of their full height.
Capsule body_of(const Text& text) {
  const double radius = 0.34 * text.size;
  const Vec2 inward = std::min(radius, text.width / 2) * text.along;
  return {{text.spine().from + inward, text.spine().to - inward}, radius};
}

void expect_legible(const DisplayList& list) {
  for (const Item& item : list) {
    const auto* text = std::get_if<Text>(&item.shape);
    if (text == nullptr) continue;
    const Capsule body = body_of(*text);
    for (const Item& other : list) {
      if (const auto* second = std::get_if<Text>(&other.shape); second != nullptr && second != text) {
        EXPECT_GT(distance(body.spine, body_of(*second).spine), body.radius + body_of(*second).radius)
            << text->text << " covers " << second->text;
      }
      if (const auto* line = std::get_if<Stroke>(&other.shape);
          line != nullptr && (other.ink.layer == Layer::structure || other.ink.layer == Layer::forces)) {
        EXPECT_GT(distance(body.spine, line->line), body.radius) << text->text << " lies on a line";
      }
    }
  }
}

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
      expect_legible(list);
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
