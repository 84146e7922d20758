#include "solve/drag_solver.hpp"

#include <klu.h>

#include <algorithm>
#include <array>
#include <span>

#include "solve/linear/klu_pattern.hpp"
#include "solve/readings.hpp"

namespace bowline {

/// The matrix by columns. Zeros are stored, as a level member may be about to slope.
struct DragSolver::Factors {
  int size = 0;
  std::vector<int> starts{0};
  std::vector<int> rows;
  Vector values;
  klu_common common{};
  klu_symbolic* symbolic = nullptr;
  klu_numeric* numeric = nullptr;

  /// Two right sides, one after the other, cost little more than one.
  void solve_both(Vector& sides) { klu_solve(symbolic, numeric, size, 2, sides.data(), &common); }
};

DragSolver::DragSolver(const Structure& structure)
    : equations_(equilibrium_equations(structure)),
      column_of_(structure.members.size()),
      factors_(std::make_unique<Factors>()),
      first_pass_(noise_vector(2 * equations_.matrix.rows)),
      second_pass_(first_pass_.size()) {
  Factors& f = *factors_;
  f.size = static_cast<int>(equations_.matrix.rows);
  f.starts.resize(equations_.matrix.columns + 1);
  for (const auto& entry : equations_.matrix.entries) {
    f.rows.push_back(static_cast<int>(entry.row));
    f.values.push_back(entry.value);
    f.starts[entry.column + 1] = static_cast<int>(f.rows.size());
  }
  for (std::size_t column = 0; column < equations_.unknowns.size(); ++column) {
    const ForceId force = equations_.unknowns[column].force;
    if (structure.is_member(force)) column_of_[Structure::member_of(force)] = column;
  }
  klu_defaults(&f.common);
  f.common.scale = -1;
  f.symbolic = analyse_pattern(
      f.common, [&] { return klu_analyze(f.size, f.starts.data(), f.rows.data(), &f.common); }, klu_free_symbolic);
  if (f.symbolic != nullptr)
    f.numeric = klu_factor(f.starts.data(), f.rows.data(), f.values.data(), f.symbolic, &f.common);
  if (f.numeric == nullptr) return;
  f.solve_both(first_pass_);
  soften_probe();
}

DragSolver::~DragSolver() {
  klu_free_numeric(&factors_->numeric, &factors_->common);
  klu_free_symbolic(&factors_->symbolic, &factors_->common);
}

void DragSolver::soften_probe() {
  Factors& f = *factors_;
  const std::span<double> probe = std::span(first_pass_).subspan(equations_.matrix.rows);
  klu_tsolve(f.symbolic, f.numeric, f.size, 1, probe.data(), &f.common);
  double greatest = 0;
  for (std::size_t row = 0; row < probe.size(); row += 2) {
    const double squared = probe[row] * probe[row] + probe[row + 1] * probe[row + 1];
    if (squared <= greatest) continue;
    greatest = squared;
    softest_ = JointId(row / 2);
  }
  const double shrink = 1 / std::sqrt(greatest);
  for (double& part : probe) part *= shrink;
}

bool DragSolver::solve(const Structure& structure, const std::vector<MemberId>& turned, Solution& solution) {
  Factors& f = *factors_;
  if (f.numeric == nullptr) return false;
  for (const MemberId id : turned) {
    const Vec2 along = structure.direction(id);
    std::ranges::copy(std::array{along.x, along.y, -along.x, -along.y}, f.values.begin() + f.starts[column_of_[id]]);
  }
  if (klu_refactor(f.starts.data(), f.rows.data(), f.values.data(), f.symbolic, f.numeric, &f.common) == 0)
    return false;
  klu_rcond(f.symbolic, f.numeric, &f.common);
  if (!(f.common.rcond > 1e4 * structure.tolerance)) return false;

  const std::size_t size = equations_.matrix.rows;
  std::ranges::copy(equations_.right, first_pass_.begin());
  f.solve_both(first_pass_);
  soften_probe();

  std::fill(std::ranges::copy(equations_.right, second_pass_.begin()).out, second_pass_.end(), 0);
  for (std::size_t column = 0, entry = 0; column < size; ++column) {
    for (; entry < static_cast<std::size_t>(f.starts[column + 1]); ++entry)
      second_pass_[static_cast<std::size_t>(f.rows[entry])] -= f.values[entry] * first_pass_[column];
  }
  for (const std::size_t row : {2 * softest_.index(), 2 * softest_.index() + 1})
    second_pass_[size + row] = first_pass_[size + row];
  f.solve_both(second_pass_);

  double amplification = 0;
  for (std::size_t column = 0; column < size; ++column) {
    record(structure, equations_.unknowns[column], first_pass_[column] + second_pass_[column], solution.forces);
    amplification = std::max(amplification, std::abs(second_pass_[size + column]));
  }
  solution.weak_spot = {softest_, amplification};
  solution.forces.clear_rounding_dust();
  return true;
}

}  // namespace bowline
