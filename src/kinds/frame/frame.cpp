#include "kinds/frame/frame.hpp"

#include <utility>

#include "construct/frame/frame_figure.hpp"
#include "kinds/list.hpp"

namespace bowline {

std::optional<Frame> Frame::construct(Attempt& attempt) {
  Analysis& analysis = attempt.analysis;
  if (analysis.structure.bodies.size() == 1 && !analysis.traverse)
    attempt.offer(Traverse::in_any_order(analysis.structure));
  auto frame = construct_frame(analysis.structure, analysis.assembly, attempt.options.pencil, attempt.allowance());
  if (!frame) return std::nullopt;
  Forces forces = frame->forces;
  analysis.runs = draw_legs(analysis.structure, frame->holding);
  read_peaks(analysis.structure, analysis.runs, forces);
  analysis.calculated_guesses = frame->trials.calculated;
  for (const Move& move : frame->plan.moves) {
    Isolation& turn = analysis.order_of_work.emplace_back(Isolation{move.piece});
    for (const Move::Slot& slot : move.slots) {
      if (slot.finds) turn.finds.push_back(slot.finds->tie);
    }
  }
  attempt.settle(std::move(forces));
  const auto* cables = problem_of<Cables>(analysis);
  attempt.letter([&] {
    return letter_frame(analysis.structure, analysis.assembly, *frame,
                        cables != nullptr ? cables->drawn : Cables{}.drawn, attempt.options.reading);
  });
  return Frame{std::move(*frame)};
}

bool Frame::report(const Analysis& /*analysis*/, const Wording& /*wording*/, Explanation& /*explanation*/) {
  return false;
}

}  // namespace bowline
