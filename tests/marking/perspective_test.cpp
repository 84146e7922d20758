#include "geometry/perspective.hpp"

#include <gtest/gtest.h>

#include "support/models.hpp"

namespace bowline {
namespace {

TEST(Perspective, RecoversASheetAndWhichWayItLiesFromAnyUsualCamera) {
  for (std::size_t seed = 0; seed < 300; ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    const Vec2 size = seed % 2 == 0 ? Vec2{29.7, 21} : Vec2{21, 29.7};
    const double tilt = radians(dice.between(0, 50));
    const double heading = dice.between(0, full_turn);
    const double height = dice.between(30, 50);
    const double roll = dice.between(-0.3, 0.3);
    const auto seen = [&](Vec2 share) {
      const Vec2 at = rotated({(share.x - 0.5) * size.x, (share.y - 0.5) * size.y}, heading);
      return 900 / (height + at.y * std::sin(tilt)) * rotated({at.x, at.y * std::cos(tilt)}, roll - heading);
    };
    std::vector<Vec2> corners{seen({0, 0}), seen({1, 0}), seen({1, 1}), seen({0, 1})};
    dice.shuffle(corners);
    const auto view = Perspective::of_corners({corners[0], corners[1], corners[2], corners[3]});
    ASSERT_TRUE(view);
    EXPECT_EQ(view->looks_wide(), size.x > size.y);
    const Vec2 share{dice.between(0, 1), dice.between(0, 1)};
    EXPECT_LT(distance(view->to_sheet(seen(share)).value(), share), 1e-9);
    EXPECT_LT(distance(view->to_photograph(share), seen(share)), 1e-7);
  }
  EXPECT_FALSE(Perspective::of_corners({{{0, 0}, {4, 0}, {1, 1}, {0, 4}}}));
  EXPECT_FALSE(Perspective::of_corners({{{0, 0}, {4, 0}, {4, 0}, {0, 4}}}));
}

}  // namespace
}  // namespace bowline
