#include "kinds/forces/forces.hpp"

#include <fmt/format.h>

#include <array>

#include "construct/forces/system_figure.hpp"
#include "model/text.hpp"

namespace bowline {

std::optional<ForceSystem> ForceSystem::construct(Attempt& attempt) {
  const AnalysisOptions& options = attempt.options;
  const Structure& structure = attempt.structure();
  const std::vector<ExternalId> order =
      options.polygon_order.empty() ? order_of_reading(structure, options.reading) : options.polygon_order;
  ForceSystem system{construct_resultant(structure, order, options.pencil, options.pole)};
  attempt.analysis.graphical.resultant = system.drawn.resultant;
  attempt.analysis.loads_meet = system.drawn.common_point.has_value();
  attempt.offer(Traverse::in_any_order(structure));
  attempt.settled = attempt.structure().is_bare();
  if (attempt.settled) attempt.analysis.polygon = system.drawn.forces;
  // A truss or bodies that prove to be in balance are lettered afresh.
  attempt.letter([&] { return letter_system(structure, system.drawn, options.reading); });
  return system;
}

std::string ForceSystem::class_name() const {
  constexpr std::array names{"collinear", "concurrent", "parallel", "general"};
  return names.at(static_cast<std::size_t>(drawn.lines));
}

std::string ForceSystem::in_words(const Wording& wording) const {
  const Resultant& sum = drawn.resultant;
  if (drawn.balanced) return "The forces balance: there is no resultant.";
  if (sum.force != Vec2{}) return fmt::format("The resultant is {}.", wording.vector(sum.force));
  return fmt::format("The forces come to a couple of {}, {}.", wording.moment(std::abs(sum.moment)),
                     sum.moment > 0 ? "anticlockwise" : "clockwise");
}

bool ForceSystem::report(const Analysis& /*analysis*/, const Wording& wording, Explanation& explanation) const {
  explanation.headline = "No supports or loads yet";
  if (drawn.forces.empty()) return true;
  constexpr std::array meanings{"Every force lies along one line.", "Every line of action passes through one point.",
                                "The lines of action are parallel.",
                                "The lines of action are neither parallel nor through one point."};
  explanation.headline = capitalised(class_name()) + " force system";
  explanation.meaning = meanings.at(static_cast<std::size_t>(drawn.lines));
  explanation.sentences.push_back(in_words(wording));
  if (const Vec2 sum = drawn.resultant.force; sum != Vec2{})
    explanation.sentences.push_back(fmt::format("The equilibrant is {}.", wording.vector(-sum)));
  return true;
}

}  // namespace bowline
