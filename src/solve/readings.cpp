#include "solve/readings.hpp"

#include "geometry/noise.hpp"

namespace bowline {

Motion as_motion(const Vector& displacements, std::size_t joints) {
  Motion motion;
  double largest = 0;
  for (std::size_t row = 0; row < 2 * joints; row += 2) {
    largest = std::max(largest, length(motion[motion.add({displacements[row], displacements[row + 1]})]));
  }
  for (Vec2& move : motion) move = largest > 0 ? move / largest : move;
  return motion;
}

Vector noise_vector(std::size_t size) {
  Vector values(size);
  for (std::size_t i = 0; i < size; ++i) values[i] = 1 + noise(7, i) / 2;
  return values;
}

std::vector<bool> open_columns(const Statics& statics) {
  std::vector<bool> open(statics.equations().matrix.columns);
  for (const std::uint64_t seed : {1U, 2U}) {
    const Vector stress = statics.self_stress(seed);
    for (std::size_t column = 0; column < open.size(); ++column) {
      if (std::abs(stress[column]) > 10 * statics.equations().tolerance) open[column] = true;
    }
  }
  return open;
}

void record(const Structure& structure, const Unknown& unknown, std::optional<double> value, Forces& forces) {
  if (structure.is_member(unknown.force)) {
    forces.members[Structure::member_of(unknown.force)] = value;
    return;
  }
  const ExternalId id = structure.external_of(unknown.force);
  const bool whole = structure.externals[id].freedom == Freedom::along_line;
  const auto part = [&](std::optional<double>& component, double cosine) {
    if (cosine != 0 && value) component = *value * cosine;
    if (whole && (cosine == 0 || (!value && std::abs(cosine) <= 10 * structure.tolerance))) component = 0;
  };
  part(forces.externals[id].x, unknown.direction.x);
  part(forces.externals[id].y, unknown.direction.y);
}

void find_motion(const Statics& statics, std::size_t joints, Solution& solution) {
  if (solution.classification.mechanisms == 0) return;
  solution.any_motion = as_motion(statics.mechanism(noise_vector(solution.classification.mechanisms)), joints);
  solution.motion = solution.classification.equilibrium ? solution.any_motion
                                                        : as_motion(statics.mechanism(statics.imbalance()), joints);
}

}  // namespace bowline
