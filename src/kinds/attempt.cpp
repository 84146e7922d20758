#include "kinds/attempt.hpp"

#include <fmt/format.h>

#include <utility>

#include "construct/truss/planar_map.hpp"

namespace bowline {
namespace {

void replace_forces(Forces& graphical, Forces forces) {
  forces.cables = std::move(graphical.cables);
  forces.hoists = std::move(graphical.hoists);
  forces.resultant = graphical.resultant;
  graphical = std::move(forces);
}

}  // namespace

void Attempt::start() {
  replace_forces(analysis.graphical, Forces::unsolved(structure()));
  if (structure().spatial || structure().bodies.empty()) return;
  analysis.assembly = take_apart(structure());
  // A slack cable's force is known beforehand, as a spring's is.
  for (Tie& tie : analysis.assembly.ties) {
    const auto* member = std::get_if<MemberId>(&tie.source);
    if (member != nullptr && analysis.is_slack(*member)) tie.freedom = Freedom::none;
  }
}

void Attempt::settle(Forces forces) {
  replace_forces(analysis.graphical, std::move(forces));
  analysis.graphical.clear_rounding_dust();
  settled = true;
}

void Attempt::letter(const std::function<std::optional<LetteredDiagram>()>& make) {
  analysis.figure.reset();
  analysis.construction.reset();
  if (structure().total_load() == 0 || std::ranges::count(structure().cables, 0.0, &PlacedCable::total_load) > 0)
    return;
  try {
    auto diagram = make();
    if (!diagram) return;
    for (const Given& given : analysis.numeric.givens) diagram->construction.given[given.unknown.force] = true;
    analysis.figure = std::move(diagram->figure);
    analysis.construction = std::move(diagram->construction);
  } catch (const ConstructionLimit& limit) {
    analysis.structure.cautions.push_back(fmt::format("The spaces are not lettered, because {}.", limit.what()));
  }
}

void Attempt::offer(Traverse traverse) {
  const Structure& whole = structure();
  if (whole.members.empty() && whole.contacts.empty() && whole.hoists.empty() && whole.cables.empty())
    analysis.traverse = std::move(traverse);
}

void Attempt::within_limits(const std::function<void()>& construct) {
  try {
    construct();
  } catch (const ConstructionLimit& limit) {
    analysis.construction_limit = limit.what();
    settled = true;
  }
}

}  // namespace bowline
