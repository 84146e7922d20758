#include <fmt/format.h>

#include <utility>

#include "kinds/truss/truss.hpp"
#include "lessons/playback/diagram_slides.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

std::string stall_caption(const Lesson& lesson, std::size_t index) {
  const Analysis& analysis = lesson.analysis;
  const Structure& structure = analysis.structure;
  std::string text = "The construction stalls: no new point lies on two known lines that cross.";
  const ForceId force = analysis.figure->stretches[stretches_drawn(analysis.construction->steps[index])[0]].force;
  if (!structure.is_member(force)) return text;
  const PlacedMember& member = structure.members[Structure::member_of(force)];
  std::vector<ForceId> fewest;
  JointId stuck;
  for (const JointId joint : {member.first, member.second}) {
    std::vector<ForceId> unknowns = unknowns_at(lesson, joint, index);
    if (unknowns.size() < 3 || (!fewest.empty() && fewest.size() <= unknowns.size())) continue;
    fewest = std::move(unknowns);
    stuck = joint;
  }
  if (fewest.empty()) return text;
  std::vector<std::string> names;
  names.reserve(fewest.size());
  for (const ForceId id : fewest) names.push_back(lesson.wording.spaces(id));
  return text + fmt::format(" Joint {} has {}, {}, and a force polygon can find only two.", lesson.wording.joint(stuck),
                            counted(fewest.size(), "unknown force"), listed(names));
}

void write_miss(const Lesson& lesson, std::size_t index, Slide& slide) {
  const Analysis& analysis = lesson.analysis;
  const Wording& wording = lesson.wording;
  const StretchId id = stretches_drawn(analysis.construction->steps[index])[0];
  const Stretch& stretch = analysis.figure->stretches[id];
  slide.about = {stretch.from, stretch.to};
  slide.caption = fmt::format(
      "Now test the trial. The line for {} ({}), drawn from {}, should end at {}. It misses by {}.",
      wording.spaces(stretch.from, stretch.to), analysis.structure.describe(stretch.force), lesson.point(stretch.from),
      lesson.point(stretch.to), wording.force(length(analysis.construction->marks[index].gap->vector())));
}

std::string closure_caption(const Lesson& lesson) {
  const Construction& construction = *lesson.analysis.construction;
  const Wording& wording = lesson.wording;
  std::vector<std::string> open;
  for (const SpaceId id : construction.points.ids()) {
    if (construction.points[id].locus) open.push_back(lesson.point(id));
  }
  if (!open.empty())
    return fmt::format(
        "Nothing is left to test the trial, so statics does not fix {}: the diagram closes wherever the trial is "
        "put. The structure is indeterminate.",
        listed(open));
  if (wording.sense(construction.error_of_closure * 1e-2) == Sense::zero)
    return "Every point is found and the diagram closes: each joint’s forces form a closed polygon, so each joint is "
           "in equilibrium.";
  return fmt::format(
      "Every point is found, but the diagram does not quite close. The error of closure is {}, {}% of the largest "
      "force.",
      wording.force(construction.error_of_closure),
      brief(100 * construction.error_of_closure / construction.forces.largest(), 2));
}

void write_reading(const Lesson& lesson, Slide& slide) {
  const Analysis& analysis = lesson.analysis;
  const Wording& wording = lesson.wording;
  slide.caption = fmt::format("Read joint {} {}.", wording.joint(*slide.joint), reading_name(*analysis.figure));
  for (const Spoke& spoke : analysis.figure->spokes[*slide.joint]) {
    if (std::ranges::find(slide.finds, spoke.force) == slide.finds.end()) continue;
    slide.about.emplace_back(spoke.force);
    const MemberId member = Structure::member_of(spoke.force);
    const double force = *analysis.graphical.members[member];
    const std::string from = lesson.point(spoke.from);
    const std::string to = lesson.point(spoke.to);
    if (wording.sense(force) == Sense::zero) {
      slide.caption +=
          fmt::format(" Points {} and {} coincide, so {} carries nothing.", from, to, wording.member(member));
    } else {
      slide.caption += fmt::format(" From {} to {} {} the joint, so {} {}: {}.", from, to,
                                   force > 0 ? "points away from" : "points toward", wording.member(member),
                                   force > 0 ? "pulls" : "pushes", wording.member_force_in_words(force));
    }
  }
}

bool closes_load_line(const Analysis& analysis, const Step& step) {
  const auto* close = std::get_if<step::Close>(&step);
  return close != nullptr && !analysis.structure.is_member(analysis.figure->stretches[close->condition.stretch].force);
}

void tell_steps(Lesson& lesson) {
  const Construction& construction = *lesson.analysis.construction;
  std::size_t loads_laid_off = 0;
  bool laying_off = false;
  bool outside = true;
  bool stalled = false;
  const std::size_t first = lesson.slides.size();
  const auto leave_outside = [&] {
    if (std::exchange(outside, false) && construction.funicular) lesson.fold_if_reactions_given(first);
  };
  lesson.begin_chapter("Load line");
  for (std::size_t i = 0; i < construction.steps.size(); ++i) {
    const Step& step = construction.steps[i];
    const auto* lay_off = std::get_if<step::LayOff>(&step);
    // The fourth side at a crossing closes by itself, and teaches nothing.
    if (const auto* close = std::get_if<step::Close>(&step); close != nullptr && close->condition.source) continue;
    const bool was_laying_off =
        std::exchange(laying_off, lay_off != nullptr || std::holds_alternative<step::Start>(step));
    if (std::holds_alternative<step::FindReactions>(step)) {
      tell_reactions(i, loads_laid_off, lesson);
      continue;
    }
    // The funicular leaves out loads of no size, so they are not counted.
    if (lay_off != nullptr && construction.vector(lesson.analysis.figure->stretches[lay_off->along.stretch]) != Vec2{})
      ++loads_laid_off;
    const bool stalls = std::holds_alternative<step::Try>(step) || std::holds_alternative<step::Substitute>(step);
    if (outside && !laying_off && !closes_load_line(lesson.analysis, step)) {
      leave_outside();
      lesson.begin_chapter(lesson.analysis.structure.members.empty() ? "Unknown forces" : "Members");
    }
    if (stalls && !std::exchange(stalled, true)) lesson.begin_chapter("The stall");
    if (stalls)
      lesson.add_later([i](const Lesson& told, Slide& slide) { slide.caption = stall_caption(told, i); }).steps_done =
          i;
    if (std::holds_alternative<step::Fix>(step)) {
      Slide& miss = lesson.add_later([i](const Lesson& told, Slide& slide) { write_miss(told, i, slide); });
      miss.steps_done = i;
      miss.tests = i;
    }
    tell_step(i, lesson).follows_on = stalls || (laying_off && was_laying_off);
  }
  leave_outside();
  lesson.add_later([](const Lesson& told, Slide& slide) { slide.caption = closure_caption(told); }).steps_done =
      construction.steps.size();
}

/// Joints are read in the order in which they were solved, each for the members not yet read.
void tell_readings(Lesson& lesson) {
  const Analysis& analysis = lesson.analysis;
  const Structure& structure = analysis.structure;
  std::vector<JointId> order;
  for (const Slide& slide : lesson.slides) {
    if (slide.step && slide.joint) order.push_back(*slide.joint);
  }
  for (const JointId joint : structure.joints.ids()) order.push_back(joint);
  IdVector<MemberId, bool> read(structure.members.size());
  const std::size_t first = lesson.slides.size();
  lesson.begin_chapter("Reading");
  for (const JointId joint : order) {
    std::vector<ForceId> forces;
    for (const Spoke& spoke : analysis.figure->spokes[joint]) {
      const MemberId member = Structure::member_of(spoke.force);
      if (!structure.is_member(spoke.force) || read[member] || !analysis.graphical.members[member]) continue;
      read[member] = true;
      forces.push_back(spoke.force);
    }
    if (forces.empty()) continue;
    Slide& slide = lesson.add_later(write_reading);
    slide.joint = joint;
    slide.finds = std::move(forces);
    slide.follows_on = lesson.last() > first;
  }
}

}  // namespace

void Truss::tell(Lesson& lesson) {
  tell_letters(lesson);
  tell_steps(lesson);
  tell_readings(lesson);
  lesson.conclusion =
      lesson.analysis.structure.members.empty()
          ? "The finished force polygon. Its sides run tip to tail, and it closes."
          : "The finished diagram. Each line is parallel to its member, and its length is that member’s force.";
}

}  // namespace bowline
