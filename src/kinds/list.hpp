#pragma once

#include <concepts>
#include <variant>

#include "kinds/arch/arch.hpp"
#include "kinds/beam/beam.hpp"
#include "kinds/cable/cable.hpp"
#include "kinds/forces/forces.hpp"
#include "kinds/frame/frame.hpp"
#include "kinds/hoist/hoist.hpp"
#include "kinds/spatial/spatial.hpp"
#include "kinds/truss/truss.hpp"

namespace bowline {

/// What a kind of problem owes.
template <class Kind>
concept ProblemKind = requires(const Kind kind, Attempt& attempt, const Analysis& analysis, const Wording& wording,
                               Explanation& explanation, Lesson& lesson) {
  /// Whether it is worth trying, given what the kinds before it have done.
  { Kind::recognises(attempt) } -> std::same_as<bool>;
  /// Fills in what is common, and returns what is its own. Nothing leaves the structure to the kinds after it.
  { Kind::construct(attempt) } -> std::same_as<std::optional<Kind>>;
  /// Adds to the verdict. True if there is no more to say.
  { kind.report(analysis, wording, explanation) } -> std::same_as<bool>;
  /// Adds its slides, each with its caption and all that it draws. It is not asked to without a load.
  { kind.tell(lesson) } -> std::same_as<void>;
};

template <ProblemKind... Kinds>
using OneOf = std::variant<Kinds...>;

/// The kinds, in the order in which they are tried and told.
using Problem = OneOf<Hoists, Cables, SpatialSystem, SpatialTruss, ForceSystem, Beam, Arch, Frame, Truss>;

/// One model may pose several: a cable that hangs from a truss is two.
struct Problems {
  std::vector<Problem> all;
};

/// For the kinds themselves, and for tests.
template <ProblemKind Kind>
const Kind* problem_of(const Analysis& analysis) {
  for (const Problem& problem : analysis.problems->all) {
    if (const auto* kind = std::get_if<Kind>(&problem)) return kind;
  }
  return nullptr;
}

}  // namespace bowline
