#include "marking/diagram/slant.hpp"

#include <Eigen/Cholesky>

namespace bowline {

bool is_right_at_a_slant(const LaidOver& laid) {
  using Terms = Eigen::Matrix<double, 8, 1>;
  // A perspective has eight freedoms, and a load line takes up few of them however many points it has.
  constexpr std::size_t fewest_inner_points = 4;
  const Key& key = laid.key;
  std::vector<std::pair<Vec2, Vec2>> pairs;
  std::size_t inner = 0;
  for (const SpaceId id : key.points) {
    if (!laid.points[id]) continue;
    pairs.emplace_back(*laid.points[id] / key.largest_force, key.place_of(id) / key.largest_force);
    inner += key.on_load_line[id] ? 0U : 1U;
  }
  if (inner < fewest_inner_points) return false;
  // meant = (h0 x + h1 y + h2, h3 x + h4 y + h5) / (h6 x + h7 y + 1), which is linear in h once multiplied out.
  Eigen::Matrix<double, 8, 8> normal = Eigen::Matrix<double, 8, 8>::Zero();
  Terms right = Terms::Zero();
  for (const auto& [at, meant] : pairs) {
    const Terms across{at.x, at.y, 1, 0, 0, 0, -meant.x * at.x, -meant.x * at.y};
    const Terms up{0, 0, 0, at.x, at.y, 1, -meant.y * at.x, -meant.y * at.y};
    normal += across * across.transpose() + up * up.transpose();
    right += meant.x * across + meant.y * up;
  }
  const Terms h = normal.ldlt().solve(right);
  return std::ranges::all_of(pairs, [&](const std::pair<Vec2, Vec2>& pair) {
    const auto& [at, meant] = pair;
    const Vec2 seen =
        Vec2{h[0] * at.x + h[1] * at.y + h[2], h[3] * at.x + h[4] * at.y + h[5]} / (h[6] * at.x + h[7] * at.y + 1);
    // Closer than the tolerance, or the freedoms would swallow a small slip.
    return distance(seen, meant) * key.largest_force <= laid.tolerance / 2;
  });
}

}  // namespace bowline
