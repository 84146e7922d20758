#include <gmock/gmock.h>

#include "editor/panes/pane_picture.hpp"
#include "formats/model/model_file.hpp"
#include "support/desk.hpp"
#include "support/patterns.hpp"

namespace bowline {
namespace {

/// Throws events at an editor in any order, aimed mostly at things that are drawn.
class Monkey {
 public:
  Monkey(Desk& desk, Dice& dice) : desk_(desk), editor_(desk.editor), dice_(dice) {}

  void act() {
    const Pane pane = editor_.captured().value_or(
        dice_.chance(desk_.workspace.practising() ? 0.5 : 0.85) ? Pane::space : Pane::forces);
    const std::vector<const Command*> commands = all_commands();
    const Command& command = *commands[dice_.below(commands.size())];
    const bool leaves = std::ranges::count(all_menus()[0].commands, command.name, &Command::name) > 0 ||
                        command.name == "Practise this problem" || command.name == "Leave practice";
    switch (dice_.below(14)) {
      case 0:
      case 1:
        if (!leaves && !editor_.captured()) desk_.command(command.name);
        break;
      case 2:
      case 3: desk_.key(std::string(1, "VVVVMPRLDSECBWHUOKTYIQJNAX"[dice_.below(26)])); break;
      case 4:
        desk_.key(pick({"Escape", "Enter", "Delete", "Right", "Right", "Left", "Home", "End", "Space", "Tab"}));
        break;
      case 5:
        desk_.enter(pick({"1,2", "@2<30", "3", "1/0,1", "@0,0", "1e14,1", "@1e-9,0", "1,2,3", "@0,0,1", "0"}));
        if (!editor_.entry().empty() || editor_.field_text()) desk_.key("Escape");
        break;
      case 6: editor_.scroll(somewhere(pane), dice_.between(-4, 4)); break;
      case 7: editor_.press(dice_.chance(0.8) ? Button::left : Button::right, somewhere(pane)); break;
      case 8: editor_.move(somewhere(pane)); break;
      case 9:
        editor_.press(Button::left, somewhere(pane));
        editor_.move(somewhere(pane));
        editor_.release(Button::left, somewhere(pane));
        break;
      default: {
        const Pointer at = somewhere(pane);
        if (dice_.chance(0.15)) {
          desk_.double_click(at);
          desk_.enter(pick({"3", "0.5", "45", "90", "2,1", "-1", "4 at 1", "2*s"}), pick({"Enter", "Tab"}));
          break;
        }
        editor_.press(Button::left, at);
        editor_.release(Button::left, at);
      }
    }
    desk_.wait(0.3);
    look(pane);
  }

 private:
  std::string pick(const std::vector<std::string>& choices) { return choices[dice_.below(choices.size())]; }

  Pointer somewhere(Pane pane) {
    const DisplayList& list = editor_.panes.diagram(pane);
    const Vec2 at = list.empty() || dice_.chance(0.3) ? editor_.panes.view(pane).frame.centre() + dice_.point(300)
                                                      : bounds_of(list[dice_.below(list.size())]).centre();
    return {pane, at, {.shift = dice_.chance(0.2), .alt = dice_.chance(0.1)}};
  }

  void look(Pane pane) {
    editor_.overlay(pane);
    editor_.parallels();
    const std::string words = editor_.hint() + describe_hovered(desk_.workspace) + desk_.workspace.shown.caption();
    EXPECT_THAT(words, testing::Not(has_pattern("(^|[^a-z])(nan|inf)([^a-z]|$)")));
    for (const Item& item : editor_.panes.diagram(pane)) {
      const Box box = bounds_of(item);
      ASSERT_FALSE(std::isnan(box.low.x + box.low.y));
    }
  }

  Desk& desk_;
  Editor& editor_;
  Dice& dice_;
};

class AnyRunOfEvents : public testing::TestWithParam<std::size_t> {};

TEST_P(AnyRunOfEvents, UndoesToTheStartAndRedoesToTheEnd) {
  const std::vector<Model> models = GetParam() < 4 ? stock_models() : stock_spatial_models();
  std::size_t steps = 0;
  for (std::size_t seed = 30 * GetParam(); seed < 30 * (GetParam() + 1); ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    Desk desk(seed % 10 == 0 ? Model{.spatial = seed % 20 == 0} : models[dice.below(models.size())]);
    if (seed % 5 == 1 && !desk.model().spatial) desk.command("Practise this problem");
    const Model start = desk.model();
    Monkey monkey(desk, dice);
    for (int i = 0; i < 150; ++i) monkey.act();
    desk.editor.release(Button::left, desk.pointer({}));
    desk.editor.escape();
    const Model end = desk.model();
    std::size_t undone = 0;
    for (; !desk.workspace.document().undo_name().empty(); ++undone) desk.command("Undo");
    ASSERT_EQ(desk.model(), start);
    EXPECT_FALSE(desk.workspace.document().modified());
    for (std::size_t i = 0; i < undone; ++i) desk.command("Redo");
    ASSERT_EQ(desk.model(), end);
    EXPECT_EQ(parse_model(model_text(end)).joints, end.joints);
    steps += undone;
  }
  EXPECT_GT(steps, 100U);
}

INSTANTIATE_TEST_SUITE_P(Monkey, AnyRunOfEvents, testing::Range<std::size_t>(0, 5));

}  // namespace
}  // namespace bowline
