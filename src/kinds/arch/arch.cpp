#include "kinds/arch/arch.hpp"

#include <utility>

#include "construct/arch/arch_figure.hpp"
#include "construct/beam/legs.hpp"

namespace bowline {
namespace {

/// Places are counted from the crown, and are negative on the first half.
Traverse arch_traverse(const Structure& structure, const ArchConstruction& arch) {
  const PlacedJoint& crown = structure.joints[arch.crown];
  return {
      .place =
          [bodies = structure.bodies, first = arch.halves[0].body, top = crown.at](std::optional<BodyId> id, Vec2 at) {
            const PlacedBody& body = bodies[id.value_or(first)];
            return (id == first ? -1 : 1) * std::abs(body.nearest(at).station - body.nearest(top).station);
          },
      .waypoints = {{"the hinge at " + crown.name, crown.at, 0}},
      .finding_the_pole =
          "Draw a trial polygon, and close it under each half. The ray parallel to each closing line cuts the load "
          "line; from there draw a parallel to that half’s chord. The two meet at the true pole."};
}

}  // namespace

std::optional<Arch> Arch::construct(Attempt& attempt) {
  auto arch = construct_arch(attempt.structure(), attempt.options.pencil);
  if (!arch) return std::nullopt;
  attempt.offer(arch_traverse(attempt.structure(), *arch));
  Forces forces = arch->forces;
  attempt.analysis.runs = draw_legs(attempt.structure(), Holding{forces});
  read_peaks(attempt.structure(), attempt.analysis.runs, forces);
  attempt.settle(std::move(forces));
  attempt.letter([&] {
    const Analysis& analysis = attempt.analysis;
    return letter_arch(analysis.structure, analysis.assembly, *arch, analysis.graphical, attempt.options.reading);
  });
  return Arch{std::move(*arch)};
}

bool Arch::report(const Analysis& /*analysis*/, const Wording& /*wording*/, Explanation& explanation) {
  explanation.headline += " three-hinged arch";
  return false;
}

}  // namespace bowline
