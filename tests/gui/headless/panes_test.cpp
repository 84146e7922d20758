#include <fmt/format.h>
#include <gmock/gmock.h>

#include "formats/gallery.hpp"
#include "gui/headless/headless_window.hpp"
#include "support/legibility.hpp"

namespace bowline {
namespace {

struct Viewing {
  Screen screen;
  double least_type;  ///< in pixels
};

class BothPanes : public testing::TestWithParam<Viewing> {
 protected:
  HeadlessWindow window{GetParam().screen};
  Editor& editor = window.editor;
  Workspace& workspace = window.workspace;

  void expect_legible() {
    // The second ends any glide that the first began.
    for (int i = 0; i < 2; ++i) editor.advance(5);
    for (const Pane pane : {Pane::space, Pane::forces}) {
      DisplayList picture = editor.panes.diagram(pane);
      // The title, the scale bar and the measurements. The rest only lights up what is there.
      for (const Item& item : editor.overlay(pane).in_front) {
        if (std::holds_alternative<Text>(item.shape) || item.ink.layer == Layer::sheet ||
            item.ink.layer == Layer::dimensions)
          picture.push_back(item);
      }
      const std::vector<NeededLabel> needed = pane == Pane::space      ? needed_in_space(workspace.scene())
                                              : workspace.practising() ? std::vector<NeededLabel>{}
                                                                       : needed_in_forces(workspace.scene());
      EXPECT_THAT(label_faults(picture, editor.panes.view(pane).frame, GetParam().least_type, needed),
                  testing::IsEmpty())
          << workspace.model().title << ", step " << workspace.shown.slide() + 1;
    }
  }
};

TEST_P(BothPanes, CanBeReadInEveryExampleFinishedAndInPlayback) {
  for (const Example& each : gallery()) {
    workspace.replace(each.model);
    window.settle();
    expect_legible();
    if (workspace.practising()) continue;
    // Only the smallest screen is short of room.
    const std::size_t slides = workspace.shown.slide_count();
    const bool every_step = GetParam().screen.size.y == 720;
    for (std::size_t slide = 0; slide + 1 < slides; ++slide) {
      if (!every_step && slide != slides / 2) continue;
      workspace.shown.playback.go_to(slide, slides);
      expect_legible();
    }
  }
}

INSTANTIATE_TEST_SUITE_P(Labels, BothPanes,
                         testing::Values(Viewing{{{1280, 720}}, 9.9}, Viewing{{{1920, 1080}}, 13},
                                         Viewing{{{2560, 1440}, 2}, 19.8}),
                         [](const auto& each) {
                           return fmt::format("{}by{}", each.param.screen.size.x, each.param.screen.size.y);
                         });

}  // namespace
}  // namespace bowline
