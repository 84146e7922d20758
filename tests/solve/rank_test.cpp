#include <gmock/gmock.h>

#include "model/resolve/resolve.hpp"
#include "solve/linear/statics.hpp"
#include "support/models.hpp"

namespace bowline {
namespace {

/// Each new column either has a row that no earlier one has, or is a blend of earlier ones.
SparseMatrix blended_columns(Dice& dice, std::size_t count, Indices& fresh) {
  std::vector<std::map<std::size_t, double>> columns(count);
  for (std::size_t i = 0; i < count; ++i) {
    const auto recent = [&](std::size_t size) { return size - 1 - dice.below(std::min<std::size_t>(size, 12)); };
    if (i < 3 || dice.chance(0.8)) {
      for (int entry = 0; entry < 3 && i > 0; ++entry) columns[i][recent(fresh.size())] = dice.between(-0.3, 0.3);
      columns[i][fresh.size()] = 1;
      fresh.push_back(i);
      continue;
    }
    for (int part = 0; part < 2; ++part) {
      const double share = dice.between(0.5, 1);
      for (const auto& [row, value] : columns[fresh[recent(fresh.size())]]) columns[i][row] += share * value;
    }
  }
  SparseMatrix matrix{fresh.size() + 2, count, {}};
  for (std::size_t i = 0; i < count; ++i) {
    // Every row is also added to a spare one, so that the rank is not plain from the pattern.
    for (const auto& [row, value] : columns[i])
      matrix.entries.insert(matrix.entries.end(), {{row, i, value}, {fresh.size() + row % 2, i, value}});
  }
  return matrix;
}

TEST(Rank, IsThatOfTheColumnsThatWereMadeIndependent) {
  for (std::size_t seed = 0; seed < 40; ++seed) {
    Dice dice(seed);
    Indices fresh;
    const SparseMatrix matrix = blended_columns(dice, 3 + dice.below(900), fresh);
    const Indices found = independent_columns(matrix, 1e-9);
    EXPECT_EQ(found.size(), fresh.size()) << seed;
    EXPECT_EQ(independent_columns(matrix.transposed(), 1e-9).size(), fresh.size()) << seed;
    if (matrix.columns <= 400) {
      EXPECT_EQ(found, fresh) << seed;
    }
  }
}

TEST(Rank, GoesByTheTolerance) {
  const auto nearly_parallel = [](double gap) { return SparseMatrix{2, 3, {{0, 0, 1}, {0, 2, 1}, {1, 2, gap}}}; };
  EXPECT_EQ(independent_columns(nearly_parallel(1e-8), 1e-9), (Indices{0, 2}));
  EXPECT_EQ(independent_columns(nearly_parallel(1e-10), 1e-9), Indices{0});
  EXPECT_EQ(independent_columns({}, 1e-9), Indices{});
}

TEST(Rank, CountsEachBarePanelAndEachSecondDiagonalOfALongTurnedTruss) {
  for (std::size_t seed = 0; seed < 12; ++seed) {
    Dice dice(seed);
    const double turn = dice.between(0, full_turn);
    Model model;
    std::array<std::size_t, 3> panels_with{};
    for (std::size_t i = 0; i < 2 * (50 + 40 * seed); i += 2) {
      for (const double y : {0.0, dice.between(2, 4)}) {
        const Vec2 at = rotated({1.5 * static_cast<double>(i), y}, turn);
        model.joints.add({std::to_string(model.joints.size()), {at.x}, {at.y}});
      }
      model.members.add({JointId(i), JointId(i + 1)});
      if (i == 0) continue;
      const std::size_t diagonals = dice.chance(0.8) ? 1 : 2 * dice.below(2);
      ++panels_with[diagonals];
      for (const std::size_t side : {0U, 1U}) {
        model.members.add({JointId(i - 2 + side), JointId(i + side)});
        if (side < diagonals) model.members.add({JointId(i - 2 + side), JointId(i + 1 - side)});
      }
    }
    const Statics statics(equilibrium_equations(resolve(model)));
    EXPECT_EQ(statics.redundant_columns().size(), panels_with[2]) << seed;
    EXPECT_EQ(2 * model.joints.size() - statics.rank(), 3 + panels_with[0]) << seed;
  }
}

}  // namespace
}  // namespace bowline
