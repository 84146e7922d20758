#include "support/legibility.hpp"

#include <gmock/gmock.h>

#include "support/desk.hpp"

namespace bowline {
namespace {

using FaultKind = LabelFault::Kind;

/// A label 40 wide and 10 in size, in a frame 100 square.
Item specimen(Vec2 at, Vec2 along = {1, 0}, double size = 10) {
  return {Text{"12.0 T", at, size, Face::bold, 0.5, along, 40}, {{}, Layer::labels, ForceId(1)}};
}

std::vector<FaultKind> faults_with(DisplayList picture, const std::vector<NeededLabel>& needed = {}) {
  picture.push_back(specimen({50, 50}));
  std::vector<FaultKind> kinds;
  for (const LabelFault& fault : label_faults(picture, {{0, 0}, {100, 100}}, 10, needed)) kinds.push_back(fault.kind);
  return kinds;
}

TEST(LabelChecker, PassesWhatOnlyComesNear) {
  const Palette palette = palette_for(false, false);
  for (const Item& near : std::vector<Item>{specimen({50, 58}),
                                            specimen({75, 50}, {0, -1}),
                                            specimen({21, 5}),
                                            {Stroke{{{0, 55}, {100, 55}}, 2}},
                                            {Stroke{{{50, 0}, {50, 44}}, 2}},
                                            {Stroke{{{0, 50}, {100, 50}}}, {palette.grid}},
                                            {Stroke{{{0, 50}, {100, 50}}, 9}, {palette.glow}},
                                            {Disc{{50, 50}, 24, 1}},
                                            {Disc{{74, 50}, 3}},
                                            {Patch{{{0, 0}, {100, 0}, {50, 50}}}, {palette.accent.faded(0.12)}}})
    EXPECT_THAT(faults_with({near}), testing::IsEmpty()) << bounds_of(near).low.x << ", " << bounds_of(near).low.y;
  EXPECT_THAT(faults_with({}, {{"12.0", {}}, {"12.0 T", ForceId(1)}}), testing::IsEmpty());
}

TEST(LabelChecker, FindsEachFault) {
  const std::vector<std::pair<Item, FaultKind>> cases{{specimen({50, 50}), FaultKind::overlaps},
                                                      {specimen({75, 56}), FaultKind::overlaps},
                                                      {specimen({50, 50}, {0, -1}), FaultKind::overlaps},
                                                      {specimen({18, 20}), FaultKind::clipped},
                                                      {specimen({50, 98}), FaultKind::clipped},
                                                      {specimen({10, 15}, {0, -1}), FaultKind::clipped},
                                                      {specimen({50, 20}, {1, 0}, 9.5), FaultKind::too_small},
                                                      {{Stroke{{{0, 0}, {100, 100}}, 0.5}}, FaultKind::on_a_line},
                                                      {{Stroke{{{0, 56}, {100, 56}}, 7}}, FaultKind::on_a_line},
                                                      {{Stroke{{{45, 50}, {46, 50}}}}, FaultKind::on_a_line},
                                                      {{Disc{{60, 50}, 2}}, FaultKind::on_a_line},
                                                      {{Disc{{50, 50}, 12, 1}}, FaultKind::on_a_line},
                                                      {{Patch{{{50, 48}, {46, 40}, {54, 40}}}}, FaultKind::on_a_line}};
  for (std::size_t i = 0; i < cases.size(); ++i)
    EXPECT_THAT(faults_with({cases[i].first}), testing::ElementsAre(cases[i].second)) << i;
  for (const NeededLabel& need :
       std::vector<NeededLabel>{{"12.0 C", {}}, {"0", {}}, {"12", {}}, {"12.0 T", ForceId(2)}})
    EXPECT_THAT(faults_with({}, {need}), testing::ElementsAre(FaultKind::dropped)) << need.words;
}

TEST(LabelChecker, LetsALabelLieOnlyInAGapInItsOwnLine) {
  const auto line_of = [](std::size_t force) {
    return Item{Stroke{{{0, 50}, {100, 50}}, 3}, {{}, Layer::structure, ForceId(force)}};
  };
  const Item gap{Stroke{{{30, 50}, {70, 50}}, 6}, {palette_for(false, false).paper}};
  EXPECT_THAT(faults_with({line_of(1), gap}), testing::IsEmpty());
  EXPECT_THAT(faults_with({line_of(1)}), testing::ElementsAre(FaultKind::on_a_line));
  EXPECT_THAT(faults_with({line_of(2), gap}), testing::ElementsAre(FaultKind::on_a_line));
}

TEST(LabelChecker, MissesAnyOneLabelOfATruss) {
  Desk desk(example("triangle"));
  for (const Pane pane : {Pane::space, Pane::forces}) {
    const DisplayList& whole = desk.editor.panes.diagram(pane);
    const auto needed = (pane == Pane::space ? needed_in_space : needed_in_forces)(desk.workspace.scene());
    const Box& frame = desk.editor.panes.view(pane).frame;
    EXPECT_THAT(label_faults(whole, frame, 0, needed), testing::IsEmpty());
    for (std::size_t i = 0; i < whole.size(); ++i) {
      const auto* text = std::get_if<Text>(&whole[i].shape);
      // The reactions' values are repeated beside the load line.
      if (text == nullptr || (pane == Pane::forces && text->face != Face::italic)) continue;
      DisplayList lacking = whole;
      lacking.erase(lacking.begin() + static_cast<std::ptrdiff_t>(i));
      EXPECT_THAT(label_faults(lacking, frame, 0, needed), testing::Not(testing::IsEmpty())) << text->text;
    }
  }
}

}  // namespace
}  // namespace bowline
