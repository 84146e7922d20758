#include "analysis/words/explanation.hpp"

#include <fmt/format.h>

#include "analysis/words/advice.hpp"
#include "analysis/words/machines.hpp"
#include "analysis/words/warnings.hpp"
#include "geometry/tolerances.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

std::string member_list(const Wording& wording, const std::vector<MemberId>& members) {
  std::vector<std::string> names;
  names.reserve(members.size());
  for (const MemberId id : members) names.push_back(wording.member(id));
  return listed(names);
}

std::string redundant_list(const Analysis& analysis) {
  const Structure& structure = analysis.structure;
  std::vector<std::string> names;
  for (const Unknown& unknown : analysis.numeric.redundants) {
    const bool pin = !structure.is_member(unknown.force) &&
                     structure.externals[structure.external_of(unknown.force)].freedom == Freedom::any_direction;
    const char* part = unknown.direction.x != 0 ? "the horizontal part of " : "the vertical part of ";
    names.push_back((structure.spatial && !structure.is_member(unknown.force) ? "one part of "
                     : pin                                                    ? part
                                                                              : "") +
                    structure.describe(unknown.force));
  }
  return listed(names);
}

void explain_redundants(const Analysis& analysis, const Wording& wording, std::vector<std::string>& sentences) {
  const Solution& numeric = analysis.numeric;
  if (!numeric.slack.empty()) {
    sentences.push_back(fmt::format(
        "A cable cannot push, so {} {} slack. Cables are taken to have no prestress{}.",
        member_list(wording, numeric.slack), numeric.slack.size() == 1 ? "goes" : "go",
        analysis.structure.members[numeric.slack[0]].stiffness ? "" : ", and to stretch far more than bars"));
  }
  if (numeric.used_stiffness) {
    sentences.push_back(
        fmt::format("Every member has EA, so stiffness settles what statics cannot. The diagram takes {} as given, and "
                    "constructs the rest.",
                    redundant_list(analysis)));
  } else if (!numeric.redundants.empty() && analysis.structure.bodies.empty() && analysis.structure.roughs.empty()) {
    sentences.push_back(fmt::format(
        "It could do without {}. Statics fixes only the forces shown; give every member an EA to find the rest.",
        redundant_list(analysis)));
  }
  for (const External& external : analysis.structure.externals) {
    if (external.surplus > 0)
      sentences.push_back(fmt::format("The supports at {} repeat one another, so only their sum is found.",
                                      wording.joint(external.joint)));
  }
}

void explain_mechanism(const Analysis& analysis, std::vector<std::string>& sentences) {
  const Solution& numeric = analysis.numeric;
  std::vector<std::string> moving;
  for (const JointId id : numeric.motion.ids()) {
    if (length(numeric.motion[id]) > tolerances::invisible) moving.push_back(analysis.structure.joints[id].name);
  }
  for (const JointId id : numeric.spatial_motion.ids()) {
    if (length(numeric.spatial_motion[id]) > tolerances::invisible)
      moving.push_back(analysis.structure.joints[id].name);
  }
  std::vector<std::string> spinning;
  for (const BodyId id : numeric.spinning) spinning.push_back(analysis.structure.bodies[id].name);
  const std::string what =
      moving.empty() && !spinning.empty() ? listed(spinning) + " can spin about the line of its joints"
      : moves_as_one_body(analysis)       ? "the whole structure moves as one"
                                    : fmt::format("{} {} {}", moving.size() == 1 ? "joint" : "joints", listed(moving),
                                                  moving.size() == 1 ? "moves" : "move");
  sentences.push_back(fmt::format("It can move in {} without stretching a member: {}.",
                                  counted(numeric.classification.mechanisms, "way"), what));
  if (!numeric.pushed_cables.empty() || analysis.structure.total_load() == 0) return;
  sentences.emplace_back(
      numeric.imbalance > 0 ? "These loads do next to no work in that motion, so it is taken to carry them."
      : numeric.classification.equilibrium
          ? "These loads do no work in that motion, so it carries them; other loads may not be carried."
          : "These loads drive that motion, so there are no forces to give.");
}

void explain_rings(const Analysis& analysis, std::vector<std::string>& sentences) {
  for (const Piece& piece : analysis.assembly.pieces) {
    if (piece.body && analysis.structure.bodies[*piece.body].has_ring())
      sentences.push_back(fmt::format(
          "Body {} closes on itself. Statics gives the forces on it, but not the shear and bending within the ring.",
          analysis.structure.bodies[*piece.body].name));
  }
}

}  // namespace

std::string verdict_name(Verdict verdict) {
  switch (verdict) {
    case Verdict::determinate: return "determinate";
    case Verdict::indeterminate: return "indeterminate";
    case Verdict::partially_constrained: return "partially constrained";
    case Verdict::improperly_constrained: return "improperly constrained";
  }
  return "";
}

Badge badge_for(const Analysis& analysis) {
  const CrossCheck& check = analysis.check;
  if (analysis.structure.total_load() == 0) return {Mood::neutral, "No loads yet"};
  if (check.disagrees()) {
    return {Mood::bad, check.differs_on_what_is_fixed
                           ? "Methods disagree"
                           : fmt::format("Methods differ by {}%", brief(100 * *check.max_relative_error, 2))};
  }
  if (!analysis.stands()) return {Mood::caution, "Cannot carry its loads"};
  if (analysis.slips()) return {Mood::caution, "Friction does not hold it"};
  if (analysis.numeric.imbalance > 0) return {Mood::caution, capitalised(imbalance_in_words(analysis))};
  if (!analysis.construction_limit.empty()) return {Mood::caution, "Numeric only"};
  return check.agrees() ? Badge{Mood::good, "Methods agree"} : Badge{Mood::caution, "Beyond statics"};
}

void explain_verdict(const Analysis& analysis, const Wording& wording, Explanation& result) {
  const Classification& kind = analysis.numeric.classification;
  std::vector<std::string>& sentences = result.sentences;
  const std::size_t rank = kind.equations - kind.mechanisms;
  sentences.push_back(
      fmt::format("There {} {} unknown force{} and {} equations of equilibrium, {} of them independent.",
                  kind.unknowns == 1 ? "is" : "are", kind.unknowns, kind.unknowns == 1 ? "" : "s", kind.equations,
                  rank == kind.equations ? "all" : std::to_string(rank)));
  if (kind.verdict() == Verdict::improperly_constrained)
    sentences.emplace_back("The count is enough, but the members or supports are badly placed.");
  if (kind.verdict() == Verdict::indeterminate)
    result.headline += fmt::format(", with {}", counted(kind.redundancies, "redundant"));
  if (kind.redundancies > analysis.numeric.slack.size() && !analysis.structure.bodies.empty())
    sentences.emplace_back(
        "The rest is beyond statics: it depends on how the bodies bend and stretch. Only what statics fixes is given.");
  explain_rings(analysis, sentences);
  if (const std::size_t guesses = analysis.calculated_guesses; guesses > 0 && analysis.structure.total_load() > 0)
    sentences.push_back(
        fmt::format("The drawing stalls, so {} put right by calculation. The rest is drawn.",
                    guesses == 1 ? "one guessed force is" : counted(guesses, "guessed force") + " are"));
  if (kind.mechanisms > 0) explain_mechanism(analysis, sentences);
  if (!analysis.numeric.pushed_cables.empty()) {
    sentences.push_back(fmt::format("To carry these loads {} would have to push, and a cable cannot.",
                                    member_list(wording, analysis.numeric.pushed_cables)));
  }
  explain_redundants(analysis, wording, sentences);
  for (std::string& sentence : machine_sentences(analysis, wording)) sentences.push_back(std::move(sentence));
}

}  // namespace bowline
