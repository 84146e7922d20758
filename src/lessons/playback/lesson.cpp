#include "lessons/playback/lesson.hpp"

#include <fmt/format.h>

#include <cmath>
#include <iterator>
#include <utility>

#include "analysis/words/machines.hpp"
#include "model/text.hpp"

namespace bowline {

Slide Lesson::slide(std::size_t index) const {
  Slide whole = slides[index];
  if (whole.write) slides[index].write(*this, whole);
  return whole;
}

std::size_t Lesson::chapter_of(std::size_t slide) const {
  return static_cast<std::size_t>(std::ranges::upper_bound(chapters, slide, {}, &Chapter::first) - chapters.begin()) -
         1;
}

void Lesson::begin_chapter(std::string title) {
  if (chapters.back().first == slides.size()) chapters.pop_back();
  if (chapters.back().title != title) chapters.push_back({std::move(title), slides.size()});
}

Slide& Lesson::add(std::string caption) {
  const std::size_t steps_done = slides.back().steps_done;
  return slides.emplace_back(Slide{.caption = std::move(caption), .plate = plate_, .steps_done = steps_done});
}

Slide& Lesson::add_later(std::function<void(const Lesson&, Slide&)> write) {
  add("").write = std::move(write);
  return slides.back();
}

void Lesson::rub_out_later(std::size_t first) {
  for (std::size_t i = first; i < slides.size(); ++i) {
    for (Trace& trace : slides[i].traces) trace.temporary = true;
  }
}

void Lesson::fold_if_reactions_given(std::size_t first) {
  if (!wording.notation().reactions_given || first >= slides.size() || reactions_in_words(analysis, wording).empty())
    return;
  Slide folded{.plate = plate_, .steps_done = slides.back().steps_done, .gives_reactions = true};
  for (std::size_t i = first; i < slides.size(); ++i) {
    std::ranges::copy_if(slides[i].traces, std::back_inserter(folded.traces),
                         [](const Trace& trace) { return !trace.temporary && trace.lasts == 0; });
    folded.finds.insert(folded.finds.end(), slides[i].finds.begin(), slides[i].finds.end());
  }
  folded.write = [](const Lesson& lesson, Slide& slide) {
    slide.caption = fmt::format("Take the reactions as given. {} With the loads, they make a closed polygon.",
                                reactions_in_words(lesson.analysis, lesson.wording));
  };
  slides.resize(first);
  std::erase_if(chapters, [&](const Chapter& chapter) { return chapter.first >= first; });
  begin_chapter("Reactions");
  slides.push_back(std::move(folded));
}

void Lesson::conclude() {
  const Structure& structure = analysis.structure;
  const bool loaded = structure.total_load() > 0;
  for (const RoughId id : structure.roughs.ids()) {
    if (!loaded || !analysis.stands()) break;
    begin_chapter("Friction");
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
  begin_chapter("Answer");
  add(conclusion).letters = Lettered::all;
  if (analysis.construction) slides.back().steps_done = analysis.construction->steps.size();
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
    found.push_back(
        (couple.name.empty() ? "the fixing moment at " + wording.joint(*couple.joint) : "couple " + couple.name) +
        " is " + wording.couple(*moment));
  }
  return found.empty() ? "" : capitalised(listed(found)) + ".";
}

}  // namespace bowline
