#include "kinds/beam/beam.hpp"

#include <utility>

#include "construct/beam/beam_figure.hpp"
#include "construct/frame/frame.hpp"

namespace bowline {
namespace {

bool is_complete(const BeamConstruction& beam) {
  return std::ranges::all_of(beam.closing_lines, [](const auto& line) { return line.has_value(); }) &&
         std::ranges::all_of(beam.forces.externals,
                             [](const PartialForce& force) { return force.whole().has_value(); });
}

Traverse beam_traverse(const Structure& structure, Line axis) {
  if (std::pair(axis.direction.x, axis.direction.y) < std::pair(0.0, 0.0)) axis.direction = -axis.direction;
  Traverse traverse{.place = places_along(axis), .across = perpendicular(axis.direction)};
  const auto bodies_at = structure.bodies_by_joint();
  for (const JointId id : structure.joints.ids()) {
    const PlacedJoint& joint = structure.joints[id];
    if (bodies_at[id].size() > 1)
      traverse.waypoints.push_back({"the hinge at " + joint.name, joint.at, traverse.place({}, joint.at)});
  }
  return traverse;
}

}  // namespace

std::optional<Beam> Beam::construct(Attempt& attempt) {
  const Structure& structure = attempt.structure();
  auto beam = construct_beam(structure, attempt.options.pole, attempt.options.pencil);
  if (!beam) return std::nullopt;
  attempt.offer(beam_traverse(structure, beam->run.axis));
  Forces forces = beam->forces;
  Holding holding{forces};
  // Closing lines may stop short of all that statics fixes. The free bodies then give the rest.
  if (!is_complete(*beam)) {
    const auto frame =
        construct_frame(structure, attempt.analysis.assembly, attempt.options.pencil, attempt.allowance());
    if (!frame || frame->determinate) return std::nullopt;
    forces = frame->forces;
    holding = frame->holding;
    read_peaks(structure, draw_legs(structure, frame->holding), forces);
  }
  attempt.analysis.runs = {beam->run};
  attempt.analysis.one_run = true;
  attempt.settle(std::move(forces));
  attempt.letter([&] {
    const Analysis& analysis = attempt.analysis;
    return letter_beam(structure, analysis.assembly, *beam, analysis.graphical, holding, attempt.options.reading);
  });
  return Beam{std::move(*beam)};
}

bool Beam::report(const Analysis& /*analysis*/, const Wording& /*wording*/, Explanation& explanation) {
  explanation.headline += " beam";
  return false;
}

}  // namespace bowline
