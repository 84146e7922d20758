#pragma once

#include "marking/free_bodies/isolated.hpp"
#include "marking/key.hpp"
#include "marking/marks.hpp"
#include "marking/submission.hpp"

namespace bowline {

/// The verdict on one action, or on one arrow that does not belong.
struct ForceVerdict {
  MarkedItem item;
  Vec2 at;
  std::string place;                ///< "at B"
  std::vector<std::size_t> arrows;  ///< the student's
  std::vector<DraftArrow> right;    ///< what could be drawn in their place
  std::string subject;              ///< the item's name without the free body's
};

struct MarkedFreeBody {
  Isolated isolated;
  std::string name;
  std::vector<DraftArrow> arrows;
  std::vector<ForceVerdict> verdicts;
  std::size_t worth = 0;   ///< the actions on it
  std::size_t earned = 0;  ///< those that are right, less one for each extra arrow

  const ForceVerdict* first_error() const;
};

struct FreeBodyMarks {
  std::vector<MarkedFreeBody> diagrams;
  std::vector<std::string> remarks;
  std::vector<std::string> flags;
  bool alone = false;  ///< no other work was handed in, or none was asked for

  const MarkedFreeBody* find(const Isolated& isolated) const;
};

/// A diagram of something that the model lacks is passed over, with a remark. Throws InputError for a model that has
/// no free bodies.
FreeBodyMarks mark_free_bodies(const Key& key, const std::vector<DraftFreeBody>& drawn, double tolerance);

bool has_free_bodies(const Submission& submission);
/// Adds the diagrams to the marks of the rest of a submission. Those that are asked for make the score. Otherwise they
/// are an extra, in which each error costs its share of all that is marked.
void add_free_body_marks(const Key& key, const Submission& submission, double tolerance, Marks& marks);

struct FreeBodyHint {
  std::string text;
  std::optional<Vec2> at;
  std::vector<DraftArrow> arrows;
};

/// Help with the first thing that is wrong or missing: where to look at level 1, why at 2, and the arrows at 3.
FreeBodyHint hint_for(const Structure& structure, const MarkedFreeBody& marked, int level);

/// Sets the diagrams that are asked for, from a list with commas. Throws InputError for a name that is no free body.
void ask_for_free_bodies(Key& key, const std::string& names);

}  // namespace bowline
