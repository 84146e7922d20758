#include "kinds/live.hpp"

#include "construct/truss/moved_joint.hpp"
#include "kinds/list.hpp"
#include "model/resolve/resolve.hpp"
#include "solve/drag_solver.hpp"

namespace bowline {
namespace {

bool is_plain(const Analysis& analysis) {
  const Solution& numeric = analysis.numeric;
  return problem_of<Truss>(analysis) != nullptr && numeric.classification.verdict() == Verdict::determinate &&
         numeric.givens.empty() && analysis.structure.roughs.empty();
}

/// A warning that a member runs through a joint would go stale if either moved.
bool is_warned_of(const Analysis& analysis, JointId joint) {
  return std::ranges::any_of(analysis.pass_throughs, [&](const PassThrough& fault) {
    const PlacedMember& member = analysis.structure.members[fault.member];
    return fault.joint == joint || member.first == joint || member.second == joint;
  });
}

}  // namespace

struct LiveUpdate::Methods {
  explicit Methods(const Analysis& analysis)
      : graphical(analysis.structure, *analysis.figure), numeric(analysis.structure) {}

  DragRedrawer graphical;
  DragSolver numeric;
};

LiveUpdate::LiveUpdate() = default;
LiveUpdate::~LiveUpdate() = default;

bool LiveUpdate::move(Analysis& analysis, JointId joint, Vec2 to) {
  Structure& structure = analysis.structure;
  const Vec2 from = structure.joints[joint].at;
  if (!is_plain(analysis) || is_warned_of(analysis, joint) || !move_joint(structure, joint, to) ||
      !move_in_figure(structure, joint, from, *analysis.figure))
    return false;
  if (!methods_) methods_ = std::make_unique<Methods>(analysis);
  std::vector<MemberId> turned;
  for (const Spoke& spoke : analysis.figure->spokes[joint]) {
    if (structure.is_member(spoke.force)) turned.push_back(Structure::member_of(spoke.force));
  }
  if (!methods_->graphical.redraw(joint, *analysis.construction) ||
      !methods_->numeric.solve(structure, turned, analysis.numeric))
    return false;
  analysis.graphical.members = analysis.construction->forces.members;
  analysis.graphical.externals = analysis.construction->forces.externals;
  check_again(structure, analysis.graphical, analysis.numeric.forces, analysis.check);
  // Steps or pivots that were chosen for another shape may have lost figures.
  return analysis.check.agrees();
}

}  // namespace bowline
