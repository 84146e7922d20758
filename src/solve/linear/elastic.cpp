#include "solve/linear/elastic.hpp"

#include <algorithm>

namespace bowline {
namespace {

SparseMatrix saddle_matrix(const Statics& statics, const Vector& flexibility) {
  const SparseMatrix balance = statics.equations().matrix.with_rows(statics.core_rows());
  const std::size_t count = balance.columns;
  SparseMatrix saddle{count + balance.rows, count + balance.rows, {}};
  for (std::size_t column = 0; column < count; ++column)
    saddle.entries.push_back({column, column, flexibility[column]});
  for (const auto& entry : balance.entries) {
    saddle.entries.push_back({count + entry.row, entry.column, entry.value});
    saddle.entries.push_back({entry.column, count + entry.row, entry.value});
  }
  return saddle;
}

}  // namespace

ElasticSolver::ElasticSolver(const Statics& statics, const Vector& flexibility)
    : statics_(statics), factors_(saddle_matrix(statics, flexibility)) {}

Vector ElasticSolver::solve(const Vector& right) const {
  Vector padded(statics_.equations().matrix.columns);
  for (const std::size_t row : statics_.core_rows()) padded.push_back(right[row]);
  return factors_.solve(padded);
}

Vector ElasticSolver::forces(const Vector& right) const {
  // Only the redundants are kept. Statics then gives the rest, in equilibrium to the last digit.
  const Indices redundants = statics_.redundant_columns();
  const SparseMatrix& matrix = statics_.equations().matrix;
  Vector x = scattered(gathered(solve(right), redundants), redundants, matrix.columns);
  Vector rest = matrix.times(x);
  for (std::size_t i = 0; i < rest.size(); ++i) rest[i] = right[i] - rest[i];
  const Vector core = statics_.solve(rest);
  for (std::size_t i = 0; i < x.size(); ++i) x[i] += core[i];
  return x;
}

Vector ElasticSolver::displacements(const Vector& right) const {
  const Vector both = solve(right);
  const Vector tail(both.end() - static_cast<std::ptrdiff_t>(statics_.rank()), both.end());
  return scattered(tail, statics_.core_rows(), right.size());
}

bool every_member_has_stiffness(const Structure& structure) {
  return structure.member_unknowns() > 0 && std::ranges::all_of(structure.members, [](const PlacedMember& member) {
           return member.stiffness || member.spring_force;
         });
}

Vector flexibilities(const Structure& structure, const Equations& equations, double bar_flexibility) {
  const bool stated = every_member_has_stiffness(structure);
  // Any columns past the unknowns belong to bodies, which are rigid.
  Vector result(equations.matrix.columns);
  for (std::size_t column = 0; column < equations.unknowns.size(); ++column) {
    const ForceId force = equations.unknowns[column].force;
    if (!structure.is_member(force)) continue;
    const MemberId id = Structure::member_of(force);
    const PlacedMember& member = structure.members[id];
    const double assumed = member.kind == MemberKind::cable ? 1 : bar_flexibility;
    result[column] = structure.length_of(id) * (stated ? 1 / *member.stiffness : assumed);
  }
  const double largest = largest_magnitude(result);
  for (double& value : result) value = largest > 0 ? value / largest : 0;
  return result;
}

}  // namespace bowline
