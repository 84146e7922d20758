#pragma once

namespace bowline {

/// Chooses KLU's ordering, with either width of index. A block triangular form keeps the factors sparse round a joint
/// with very many members, but the search for it takes quadratic time on a long truss. So it gets a ration of work,
/// after which COLAMD orders the matrix whole.
template <class Common, class Analyse, class Free>
auto* analyse_pattern(Common& common, const Analyse& analyse, const Free& free_symbolic) {
  common.tol = 0.5;  // the default favours the diagonal, which means nothing in an equilibrium matrix
  common.maxwork = 20;
  auto* symbolic = analyse();
  if (common.work >= 0) return symbolic;
  free_symbolic(&symbolic, &common);
  common.btf = 0;
  common.ordering = 1;
  return analyse();
}

}  // namespace bowline
