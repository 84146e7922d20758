#include "gui/backend/touches.hpp"

#include <fmt/format.h>
#include <gtest/gtest.h>

namespace bowline {
namespace {

class Fingers : public testing::Test {
 protected:
  using Kind = WindowEvent::Kind;

  void down(int finger, Vec2 at) { take({Kind::finger, at, finger, true}); }
  void slide(int finger, Vec2 at) { take({Kind::finger_move, at, finger}); }
  void up(int finger, double time = 0.1) { take({.kind = Kind::finger, .code = finger, .time = time}); }

  void take(const WindowEvent& event) {
    const Touches::Meaning meaning = touches.take(event, 1, on_list);
    for (const WindowEvent& each : meaning.mouse)
      mouse += each.kind == Kind::move ? fmt::format("{},{} ", each.at.x, each.at.y)
                                       : fmt::format("{}{} ", each.down ? '+' : '-', each.code);
    scrolled += meaning.scroll;
    if (meaning.pinch)
      pinched = {meaning.pinch->pivot, pinched.shift + meaning.pinch->shift, pinched.factor * meaning.pinch->factor};
  }

  Touches touches;
  bool on_list = false;
  std::string mouse;
  double scrolled = 0;
  Pinch pinched;
};

TEST_F(Fingers, ATapThatRollsALittleClicksWhereItLandedAndALongOneIsARightClick) {
  down(7, {10, 10});
  slide(7, {14, 12});
  up(7);
  down(8, {50, 50});
  up(8, 1);
  EXPECT_EQ(mouse, "10,10 +0 -0 50,50 +1 -1 ");
}

TEST_F(Fingers, ADragBeginsWhereItLandedAndARestingHandDoesNotSpoilIt) {
  down(1, {10, 10});
  slide(1, {40, 10});
  down(2, {300, 300});
  slide(2, {310, 300});
  up(2);
  slide(1, {60, 10});
  take({.kind = Kind::finger_lost, .code = 1});
  EXPECT_EQ(mouse, "10,10 +0 40,10 60,10 -0 ");
  EXPECT_EQ(pinched.factor, 1);
}

TEST_F(Fingers, TwoPinchAndNeverClick) {
  down(1, {100, 100});
  down(2, {200, 100});
  slide(1, {60, 100});
  slide(2, {260, 100});
  up(1);
  slide(2, {400, 100});
  up(2);
  EXPECT_EQ(mouse, "100,100 ");
  EXPECT_DOUBLE_EQ(pinched.factor, 2);
  EXPECT_EQ(pinched.shift, (Vec2{10, 0}));
  EXPECT_EQ(pinched.pivot, (Vec2{160, 100}));
}

TEST_F(Fingers, AListScrollsUpAndDownButItsSlidersDragSideways) {
  on_list = true;
  down(1, {10, 100});
  slide(1, {12, 70});
  slide(1, {12, 40});
  up(1);
  EXPECT_EQ(scrolled, -60);
  down(1, {10, 100});
  slide(1, {40, 102});
  up(1);
  EXPECT_EQ(mouse, "10,100 10,100 +0 40,102 -0 ");
}

}  // namespace
}  // namespace bowline
