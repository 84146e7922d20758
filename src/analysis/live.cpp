#include "analysis/live.hpp"

#include "construct/moved_joint.hpp"
#include "model/resolve.hpp"
#include "solve/tracker.hpp"

namespace bowline {
namespace {

bool is_plain(const Analysis& analysis) {
  const Solution& numeric = analysis.numeric;
  return analysis.construction && analysis.construction->funicular && analysis.pass_throughs.empty() &&
         numeric.classification.verdict() == Verdict::determinate && numeric.givens.empty() &&
         analysis.structure.roughs.empty();
}

}  // namespace

struct LiveUpdate::Methods {
  explicit Methods(const Structure& structure) : graphical(structure), numeric(structure) {}

  Retracer graphical;
  Tracker numeric;
};

LiveUpdate::LiveUpdate() = default;
LiveUpdate::~LiveUpdate() = default;

bool LiveUpdate::move(Analysis& analysis, JointId joint, Vec2 to) {
  Structure& structure = analysis.structure;
  const Vec2 from = structure.joints[joint].at;
  if (!is_plain(analysis) || !move_joint(structure, joint, to) ||
      !move_in_figure(structure, joint, from, *analysis.figure))
    return false;
  if (!methods_) methods_ = std::make_unique<Methods>(structure);
  std::vector<MemberId> turned;
  for (const Spoke& spoke : analysis.figure->spokes[joint]) {
    if (structure.is_member(spoke.force)) turned.push_back(Structure::member_of(spoke.force));
  }
  if (!methods_->graphical.redraw(structure, *analysis.figure, joint, *analysis.construction) ||
      !methods_->numeric.solve(structure, turned, analysis.numeric))
    return false;
  analysis.graphical.members = analysis.construction->forces.members;
  analysis.graphical.externals = analysis.construction->forces.externals;
  check_again(structure, analysis.graphical, analysis.numeric.forces, analysis.check);
  // Steps or pivots that were chosen for another shape may have lost figures.
  return analysis.check.agrees();
}

}  // namespace bowline
