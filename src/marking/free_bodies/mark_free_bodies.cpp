#include "marking/free_bodies/mark_free_bodies.hpp"

#include <fmt/format.h>

#include "marking/free_bodies/explanations.hpp"
#include "model/input_error.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

/// The joints at which something is held or joined.
std::vector<JointId> connections_of(const Structure& structure) {
  IdVector<JointId, int> holds(structure.joints.size());
  for (const PlacedBody& body : structure.bodies) {
    for (const JointId joint : body.joints) ++holds[joint];
  }
  for (const PlacedMember& member : structure.members) holds[member.first] = holds[member.second] = 2;
  for (const PlacedContact& contact : structure.contacts) holds[contact.joint] = 2;
  for (const External& external : structure.externals)
    holds[external.joint] += external.kind == ExternalKind::load && !external.cable ? 0 : 2;
  std::vector<JointId> joints;
  for (const JointId joint : holds.ids()) {
    if (holds[joint] > 1) joints.push_back(joint);
  }
  return joints;
}

ReadFreeBody read_free_body(const Key& key, const Isolated& isolated, const std::vector<DraftArrow>& arrows,
                            const std::vector<JointId>& connections, double tolerance) {
  const Structure& structure = key.analysis.structure;
  double span = bounds_of(structure, isolated).diagonal();
  if (span == 0) span = structure.bounds.diagonal() > 0 ? structure.bounds.diagonal() : 1;
  ReadFreeBody diagram{isolated, {}, {std::max(tolerance, tolerances::typed) * span, tolerance, span}};
  for (const DraftArrow& arrow : arrows) {
    ReadArrow& read =
        diagram.arrows.emplace_back(ReadArrow{arrow, arrow.direction(), read_label(arrow, structure.units)});
    const auto nearest = std::ranges::min_element(
        connections, {}, [&](JointId joint) { return distance(structure.joints[joint].at, arrow.at); });
    if (nearest != connections.end() && diagram.leeway.same_place(structure.joints[*nearest].at, arrow.at))
      read.connection = *nearest;
  }
  diagram.matching = match_arrows(structure, actions_on(key, isolated), diagram.arrows, diagram.leeway);
  return diagram;
}

MarkedFreeBody verdicts_on(const Key& key, const ReadFreeBody& diagram, std::vector<std::string>& remarks) {
  const Structure& structure = key.analysis.structure;
  MarkedFreeBody marked{diagram.isolated, name_of(structure, diagram.isolated)};
  for (const ReadArrow& arrow : diagram.arrows) marked.arrows.push_back(arrow.drawn);
  std::vector<std::string> zeros;
  std::size_t right = 0;
  for (std::size_t i = 0; i < diagram.matching.matches.size(); ++i) {
    const ArrowMatch& match = diagram.matching.matches[i];
    const ExpectedForce& action = match.action;
    if (match.fault == ArrowFault::missing && action.idle) {
      if (action.is_couple() || (action.value && key.wording.sense(length(*action.value)) == Sense::zero))
        zeros.push_back("the " + action.name);
      continue;
    }
    ForceVerdict verdict{match.fault == ArrowFault::none ? MarkedItem{action.name} : explain_fault(key, diagram, match),
                         action.at, place_in_words(structure, diagram, action.at), match.arrows,
                         arrows_for(key, action)};
    if (const auto found = diagram.objections.find(i); found != diagram.objections.end()) {
      verdict.item = {action.name, found->second.grade, found->second.mistake, found->second.text};
      verdict.right = found->second.right;
      if (!found->second.arrows.empty()) verdict.arrows = found->second.arrows;
    }
    ++marked.worth;
    right += verdict.item.is_error() ? 0U : 1U;
    marked.verdicts.push_back(std::move(verdict));
  }
  for (const std::size_t i : diagram.matching.extras) {
    const ReadArrow& arrow = diagram.arrows[i];
    marked.verdicts.push_back(
        {explain_extra(key, diagram, arrow), arrow.drawn.at, place_in_words(structure, diagram, arrow.drawn.at), {i}});
  }
  marked.earned = right - std::min(right, diagram.matching.extras.size());
  marked.worth = std::max<std::size_t>(marked.worth, marked.arrows.empty() ? 0 : 1);
  std::map<std::string, int> uses;
  for (ForceVerdict& verdict : marked.verdicts) {
    std::string& name = verdict.item.name;
    if (const int use = ++uses[name]; use > 1) name += fmt::format(" ({})", use);
    verdict.subject = name;
    name = fmt::format("{}, {}", marked.name, name);
  }
  if (!zeros.empty())
    remarks.push_back(fmt::format("On {} you left out {}. That costs nothing, as it proves to be zero here.",
                                  in_words(structure, diagram.isolated), listed(zeros)));
  return marked;
}

}  // namespace

const ForceVerdict* MarkedFreeBody::first_error() const {
  const auto found = std::ranges::find_if(verdicts, [](const ForceVerdict& each) { return each.item.is_error(); });
  return found == verdicts.end() ? nullptr : &*found;
}

const MarkedFreeBody* FreeBodyMarks::find(const Isolated& isolated) const {
  const auto found = std::ranges::find(diagrams, isolated, &MarkedFreeBody::isolated);
  return found == diagrams.end() ? nullptr : &*found;
}

FreeBodyMarks mark_free_bodies(const Key& key, const std::vector<DraftFreeBody>& drawn, double tolerance) {
  const Structure& structure = key.analysis.structure;
  if (const std::string why = why_no_free_bodies(key); !why.empty()) throw InputError(why);
  FreeBodyMarks marks;
  const auto pass_over = [&](const InputError& error) {
    marks.remarks.push_back(fmt::format("A free-body diagram was not marked: {}.", error.what()));
    marks.flags.push_back(marks.remarks.back());
  };
  // One free body may go by two names.
  std::vector<Isolated> parts;
  std::vector<DraftFreeBody> merged;
  for (const DraftFreeBody& each : drawn) {
    try {
      const Isolated isolated = isolated_named(structure, each.of);
      const auto index = static_cast<std::size_t>(std::ranges::find(parts, isolated) - parts.begin());
      if (index == parts.size()) {
        parts.push_back(isolated);
        merged.push_back({each.of});
      }
      merged[index].arrows.insert(merged[index].arrows.end(), each.arrows.begin(), each.arrows.end());
    } catch (const InputError& error) {
      pass_over(error);
    }
  }
  check_free_bodies(merged);
  const std::vector<JointId> connections = connections_of(structure);
  std::vector<ReadFreeBody> diagrams;
  for (std::size_t i = 0; i < parts.size(); ++i) {
    try {
      diagrams.push_back(read_free_body(key, parts[i], merged[i].arrows, connections, tolerance));
    } catch (const InputError& error) {
      pass_over(error);
    }
  }
  compare_at_pins(key, diagrams);
  for (const ReadFreeBody& diagram : diagrams) marks.diagrams.push_back(verdicts_on(key, diagram, marks.remarks));
  return marks;
}

bool has_free_bodies(const Submission& submission) {
  return !submission.unread_arrows.empty() ||
         std::ranges::any_of(submission.free_bodies, [](const DraftFreeBody& each) { return !each.arrows.empty(); });
}

void ask_for_free_bodies(Key& key, const std::string& names) {
  const Structure& structure = key.analysis.structure;
  std::vector<std::string> asked;
  for (const std::string& name : split(names, ',')) {
    if (trimmed(name).empty()) continue;
    if (const std::string why = why_no_free_bodies(key); !why.empty()) throw InputError(why);
    asked.push_back(name_of(structure, isolated_named(structure, std::string(trimmed(name)))));
  }
  key.free_bodies_asked = std::move(asked);
}

void add_free_body_marks(const Key& key, const Submission& submission, double tolerance, Marks& marks) {
  std::vector<DraftFreeBody> begun = submission.free_bodies;
  std::erase_if(begun, [](const DraftFreeBody& each) { return each.arrows.empty(); });
  const std::vector<std::string>& asked = key.free_bodies_asked;
  for (const std::string& name : asked) begun.push_back({name});
  FreeBodyMarks free_bodies = mark_free_bodies(key, begun, tolerance);
  std::erase_if(free_bodies.diagrams, [&](const MarkedFreeBody& diagram) {
    return !asked.empty() && std::ranges::count(asked, name_of(key.analysis.structure, diagram.isolated)) == 0;
  });
  free_bodies.alone = !asked.empty() || !submission.has_solution();
  if (!submission.unread_arrows.empty()) {
    if (begun.empty() && free_bodies.alone) throw InputError(submission.unread_arrows[0]);
    free_bodies.remarks.push_back(
        fmt::format("Some arrows could not be read: {}.", listed(submission.unread_arrows, 4)));
    free_bodies.flags.push_back(free_bodies.remarks.back());
  }

  std::size_t others = 0;
  for (const MarkedItem& item : marks.items) others += item.worth;
  std::size_t worth = 0;
  std::size_t earned = 0;
  std::vector<MarkedItem> items;
  std::vector<std::string> drawn;
  for (const MarkedFreeBody& diagram : free_bodies.diagrams) {
    worth += diagram.worth;
    earned += diagram.earned;
    drawn.push_back(in_words(key.analysis.structure, diagram.isolated));
    for (const ForceVerdict& verdict : diagram.verdicts) items.push_back(verdict.item);
  }
  // They are the first step of the work, and so may hold its first error.
  marks.items.insert(marks.items.begin(), items.begin(), items.end());
  if (worth > 0)
    marks.share = (asked.empty() ? marks.share : 1) *
                  (static_cast<double>(others + earned) / static_cast<double>(others + worth));
  marks.remarks.insert(marks.remarks.end(), free_bodies.remarks.begin(), free_bodies.remarks.end());
  marks.flags.insert(marks.flags.end(), free_bodies.flags.begin(), free_bodies.flags.end());
  if (free_bodies.alone && worth > 0 && asked.empty()) {
    marks.remarks.emplace_back(
        "Free-body diagrams are only the first step, and earn nothing without the diagram or the forces.");
    marks.flags.push_back(fmt::format("It has only free-body diagrams, of {}. If you ask for just those, it scores {}.",
                                      listed(drawn),
                                      percentage(static_cast<double>(earned) / static_cast<double>(worth))));
  }
  marks.free_bodies = std::make_shared<const FreeBodyMarks>(std::move(free_bodies));
}

FreeBodyHint hint_for(const Structure& structure, const MarkedFreeBody& marked, int level) {
  const ForceVerdict* error = marked.first_error();
  if (error == nullptr)
    return {fmt::format("The diagram of {} is complete and right.", in_words(structure, marked.isolated))};
  const MarkedItem& item = error->item;
  if (level > 1) {
    return {fmt::format("{}: {}", capitalised(error->subject), item.feedback), error->at,
            level > 2 ? error->right : std::vector<DraftArrow>{}};
  }
  const char* question = item.mistake == Mistake::unequal_pair ? "Does it agree with your other free bodies?"
                         : item.grade == Grade::extra          ? "What exerts each force that you have drawn there?"
                         : error->arrows.empty()               ? "What acted there before the rest was taken away?"
                                                               : "What acts there, and which way can it act?";
  return {fmt::format("Look {}. {}", error->place, question), error->at};
}

}  // namespace bowline
