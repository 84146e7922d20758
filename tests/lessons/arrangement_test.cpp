#include "lessons/playback/arrangement.hpp"

#include <gtest/gtest.h>

#include "support/models.hpp"

namespace bowline {
namespace {

TEST(Arrangement, KeepsAnyFiguresApart) {
  for (std::size_t seed = 0; seed < 100; ++seed) {
    Dice dice(seed);
    std::vector<Vec2> sizes(1 + seed);
    for (Vec2& size : sizes) size = {dice.chance(0.2) ? 0 : dice.between(0, 9), dice.between(0, 4)};
    const std::vector<Vec2> corners = arrange_in_grid(sizes, {105, 60});
    const auto box = [&](std::size_t i) {
      return Box::around(corners.at(i), corners.at(i) + Vec2{sizes[i].x, -sizes[i].y});
    };
    for (std::size_t i = 0; i < sizes.size(); ++i) {
      for (std::size_t j = 0; j < i; ++j) ASSERT_FALSE(box(i).overlaps(box(j))) << seed;
    }
  }
}

TEST(Arrangement, StacksWideFiguresAndSetsTallOnesSideBySide) {
  const std::vector<Vec2> wide = arrange_in_grid({{9, 1}, {9, 1}}, {105, 60});
  const std::vector<Vec2> tall = arrange_in_grid({{1, 9}, {1, 9}}, {105, 60});
  EXPECT_EQ(wide[0].x, wide[1].x);
  EXPECT_EQ(tall[0].y, tall[1].y);
}

}  // namespace
}  // namespace bowline
