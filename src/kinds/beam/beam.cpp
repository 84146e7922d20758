#include "kinds/beam/beam.hpp"

#include <utility>

#include "construct/frame/frame.hpp"

namespace bowline {
namespace {

bool is_complete(const BeamConstruction& beam) {
  return std::ranges::all_of(beam.closing_lines, [](const auto& line) { return line.has_value(); }) &&
         std::ranges::all_of(beam.forces.externals,
                             [](const PartialForce& force) { return force.whole().has_value(); });
}

}  // namespace

std::optional<Beam> Beam::construct(Attempt& attempt) {
  const Structure& structure = attempt.structure();
  auto beam = construct_beam(structure, attempt.options.pole, attempt.options.pencil);
  if (!beam) return std::nullopt;
  Forces forces = beam->forces;
  // Closing lines may stop short of all that statics fixes. The free bodies then give the rest.
  if (!is_complete(*beam)) {
    const auto frame = construct_frame(structure, attempt.options.pencil, attempt.allowance());
    if (!frame || frame->determinate) return std::nullopt;
    forces = frame->forces;
    read_peaks(structure, draw_legs(structure, frame->holding), forces);
  }
  attempt.analysis.runs = {beam->run};
  attempt.analysis.one_run = true;
  attempt.settle(std::move(forces));
  return Beam{std::move(*beam)};
}

bool Beam::report(const Analysis& /*analysis*/, const Wording& /*wording*/, Explanation& explanation) {
  explanation.headline += " beam";
  return false;
}

}  // namespace bowline
