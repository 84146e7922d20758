#pragma once

#include "marking/free_bodies/matching.hpp"
#include "marking/marks.hpp"

namespace bowline {

/// What is wrong with a force only when it is seen beside another free body.
struct Objection {
  Grade grade = Grade::wrong_sense;
  Mistake mistake = Mistake::unequal_pair;
  std::string text;
  std::vector<std::size_t> arrows;  ///< those at fault, where it is not all
  std::vector<DraftArrow> right;    ///< what would agree with the other free body
};

struct ReadFreeBody {
  Isolated isolated;
  std::vector<ReadArrow> arrows;
  ArrowLeeway leeway;
  ArrowMatching matching;
  std::map<std::size_t, Objection> objections;  ///< by match
};

/// Sees that what acts on a shared pin is drawn once, and that each pair of forces is equal and opposite. Of two
/// diagrams that disagree, the later takes the objection.
void compare_at_pins(const Key& key, std::vector<ReadFreeBody>& diagrams);

}  // namespace bowline
