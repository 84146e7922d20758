#include "lessons/playback/lesson.hpp"

#include <fmt/format.h>

#include <cmath>
#include <utility>

#include "analysis/words/machines.hpp"
#include "model/text.hpp"

namespace bowline {

Slide Lesson::slide(std::size_t index) const {
  Slide whole = slides[index];
  if (whole.write) slides[index].write(*this, whole);
  return whole;
}

Slide& Lesson::add(std::string caption) {
  const std::size_t steps_done = slides.back().steps_done;
  return slides.emplace_back(Slide{.caption = std::move(caption), .plate = plate_, .steps_done = steps_done});
}

Slide& Lesson::add_later(std::function<void(const Lesson&, Slide&)> write) {
  add("").write = std::move(write);
  return slides.back();
}

void Lesson::add_strings(const std::vector<Parallel>& strings, const std::string& first_caption, Trace::Role role,
                         bool temporary) {
  const bool singly = strings.size() <= 12 && !temporary;
  for (std::size_t i = 0; i < strings.size(); ++i) {
    if (i == 0)
      add(first_caption + (singly ? " Draw string 1 parallel to ray 1."
                                  : " Draw each string parallel to its ray, from one load’s line to the next."));
    if (i > 0 && singly)
      add(fmt::format("Go on with string {0}, parallel to ray {0}{1}.", i + 1,
                      i + 1 < strings.size() ? ", to the line of the next load" : ""));
    slides.back().traces.push_back({role,
                                    true,
                                    {strings[i].in_space.from, strings[i].in_space.to},
                                    singly && role == Trace::Role::string ? std::to_string(i + 1) : "",
                                    temporary});
    slides.back().follows_on = !temporary;
    if (strings.size() <= 24) slides.back().parallels.push_back({strings[i].in_space, strings[i].in_forces, true});
  }
}

void Lesson::rub_out_later(std::size_t first) {
  for (std::size_t i = first; i < slides.size(); ++i) {
    for (Trace& trace : slides[i].traces) trace.temporary = true;
  }
}

void Lesson::conclude() {
  const Structure& structure = analysis.structure;
  const bool loaded = structure.total_load() > 0;
  for (const RoughId id : structure.roughs.ids()) {
    if (!loaded || !analysis.stands()) break;
    Slide& grip = add(fmt::format("A rough surface can push anywhere inside its cone, up to {}° from its normal. {}",
                                  brief(degrees(std::atan(structure.roughs[id].friction)), 3),
                                  grip_in_words(analysis, wording, id)));
    grip.joint = structure.roughs[id].joint;
    grip.judges = id;
  }
  if (conclusion.empty()) conclusion = "No diagram could be constructed.";
  if (!analysis.stands() && !analysis.construction)
    conclusion = "No force diagram closes, because the structure cannot carry these loads.";
  if (!loaded) conclusion = "With no load, every force is zero.";
  if (analysis.slips())
    conclusion = "These are the forces that rest would need. Friction cannot give them, so it moves.";
  add(conclusion).letters = Lettered::all;
  slides.front().caption = problem.empty() ? "There is nothing to construct yet." : problem;
  if (plate_) slides.front().plate = slides[1].plate;
}

std::string reactions_in_words(const Analysis& analysis, const Wording& wording) {
  const Structure& structure = analysis.structure;
  std::vector<std::string> found;
  for (const ExternalId id : structure.externals.ids()) {
    const PartialForce& force = analysis.graphical.externals[id];
    const std::string name = structure.describe(structure.force_of(id));
    if (structure.externals[id].kind == ExternalKind::load) continue;
    if (force.whole()) found.push_back(fmt::format("{} is {}", name, wording.vector(*force.whole())));
    if (!force.whole() && force.y)
      found.push_back(fmt::format("the upright part of {} is {}", name, wording.vector({0, *force.y})));
  }
  for (const CoupleId id : structure.couples.ids()) {
    const Couple& couple = structure.couples[id];
    const auto moment = analysis.graphical.couples[id];
    if (couple.kind == ExternalKind::load || !moment) continue;
    found.push_back(fmt::format(
        "{} is {} {}",
        couple.name.empty() ? "the fixing moment at " + wording.joint(*couple.joint) : "couple " + couple.name,
        wording.moment(std::abs(*moment)), *moment < 0 ? "clockwise" : "anticlockwise"));
  }
  return found.empty() ? "" : capitalised(listed(found)) + ".";
}

}  // namespace bowline
