#include "kinds/arch/arch.hpp"

#include <utility>

#include "construct/arch/arch_figure.hpp"
#include "construct/beam/legs.hpp"

namespace bowline {

std::optional<Arch> Arch::construct(Attempt& attempt) {
  auto arch = construct_arch(attempt.structure(), attempt.options.pencil);
  if (!arch) return std::nullopt;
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
