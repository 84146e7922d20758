#include "analysis/words/warnings.hpp"

#include <fmt/format.h>

#include "geometry/tolerances.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

/// A smooth contact may be a pin in a slot, which can pull, so its force is still given.
void warn_of_pulls(const Analysis& analysis, const Wording& wording, std::vector<std::string>& warnings) {
  const Structure& structure = analysis.structure;
  const Forces& forces = analysis.numeric.forces;
  const double dust = std::max(tolerances::negligible, analysis.numeric.imbalance) * forces.largest();
  for (const ContactId id : structure.contacts.ids()) {
    const bool judged = std::ranges::count(structure.roughs, decltype(Rough::force){id}, &Rough::force) > 0;
    if (!judged && forces.contacts[id].value_or(0) < -dust)
      warnings.push_back(fmt::format(
          "Contact {} would have to pull on body {}, with {}. A pin in a slot can, but a surface would lift off.",
          structure.contacts[id].name, structure.bodies[structure.contacts[id].body].name,
          wording.force(-*forces.contacts[id])));
  }
  for (const RoughId id : structure.roughs.ids()) {
    if (forces.grips[id].state == Grip::State::lifts_off && forces.of_rough(structure, id))
      warnings.push_back(fmt::format("The surface at {} would have to pull, so these forces cannot occur.",
                                     structure.roughs[id].name));
  }
}

}  // namespace

std::string imbalance_in_words(const Analysis& analysis) {
  return fmt::format("out of balance by {}%", brief(100 * analysis.numeric.imbalance, 2));
}

std::vector<std::string> warnings_for(const Analysis& analysis, const Wording& wording) {
  std::vector<std::string> warnings = analysis.structure.cautions;
  if (analysis.numeric.imbalance > 0)
    warnings.push_back(fmt::format(
        "The drawing is {} of its loads, as rounded numbers would leave it. The forces are the nearest there are.",
        imbalance_in_words(analysis)));
  warn_of_pulls(analysis, wording, warnings);
  const auto& weak = analysis.numeric.weak_spot;
  // A long, sound truss multiplies a load by about a quarter of its span over its depth.
  if (weak && weak->amplification > 20 + static_cast<double>(analysis.structure.joints.size()) / 2) {
    warnings.push_back(fmt::format("It is close to a mechanism: a load at joint {} can make a force {} times its size.",
                                   wording.joint(weak->joint), brief(weak->amplification, 2)));
  }
  constexpr std::size_t most_listed = 6;
  for (std::size_t i = 0; i < std::min(analysis.pass_throughs.size(), most_listed); ++i) {
    const PassThrough& pass = analysis.pass_throughs[i];
    warnings.push_back(fmt::format("Member {} runs through joint {} without joining it.", wording.member(pass.member),
                                   wording.joint(pass.joint)));
  }
  if (analysis.pass_throughs.size() > most_listed)
    warnings.push_back(
        fmt::format("The same happens in {}.", counted(analysis.pass_throughs.size() - most_listed, "more place")));
  if (!analysis.construction_limit.empty() && analysis.structure.total_load() > 0 && analysis.stands())
    warnings.push_back(
        fmt::format("No diagram was constructed, because {}. The forces are numeric only, with no graphical check.",
                    analysis.construction_limit));
  for (const BodyId id : analysis.structure.bodies.ids()) {
    const bool loose = std::ranges::any_of(analysis.structure.couples, [&](const Couple& couple) {
      return couple.body == id && !couple.joint && couple.kind == ExternalKind::load;
    });
    if (loose)
      warnings.push_back(fmt::format("A couple on {} has no stated joint, so its bending is not given.",
                                     analysis.structure.bodies[id].name));
  }
  if (analysis.check.differs_on_what_is_fixed)
    warnings.emplace_back(
        "The two methods differ on which forces statics fixes, as happens on the very edge of a mechanism.");
  return warnings;
}

}  // namespace bowline
