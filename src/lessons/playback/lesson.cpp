#include "lessons/playback/lesson.hpp"

namespace bowline {
namespace {

IdVector<ForceId, std::size_t> when_drawn(const Analysis& analysis) {
  const Figure& figure = *analysis.figure;
  const Construction& construction = *analysis.construction;
  IdVector<SpaceId, std::size_t> placed(figure.spaces.size());
  for (std::size_t i = construction.marks.size(); i-- > 0;) {
    for (const auto& point : construction.marks[i].points) placed[point.first] = i + 1;
  }
  IdVector<ForceId, std::size_t> drawn(figure.stretches_of.size(), construction.steps.size());
  for (const Stretch& stretch : figure.stretches) {
    drawn[stretch.force] = std::min(drawn[stretch.force], std::max(placed[stretch.from], placed[stretch.to]));
  }
  return drawn;
}

void add_strings(const Funicular& funicular, std::size_t steps_done, std::vector<Slide>& slides) {
  slides.push_back({Topic::pole, steps_done});
  for (std::size_t string = 0; string < funicular.vertices.size(); ++string)
    slides.push_back({Topic::string, steps_done, string});
}

void add_steps(const Analysis& analysis, std::vector<Slide>& slides) {
  const Construction& construction = *analysis.construction;
  std::size_t loads_laid_off = 0;
  for (std::size_t i = 0; i < construction.steps.size(); ++i) {
    const Step& step = construction.steps[i];
    if (std::holds_alternative<step::FindReactions>(step)) {
      if (construction.funicular->polygon.loads.size() > loads_laid_off)
        slides.push_back({Topic::rest_of_loads, i, loads_laid_off});
      add_strings(construction.funicular->polygon, i, slides);
      slides.push_back({Topic::closing_line, i});
      slides.push_back({Topic::split, i + 1});
      continue;
    }
    if (const auto* lay_off = std::get_if<step::LayOff>(&step)) {
      // The funicular leaves out loads of no size, so they are not counted.
      const Stretch& stretch = analysis.figure->stretches[lay_off->along.stretch];
      if (construction.vector(stretch) != Vec2{}) ++loads_laid_off;
    }
    if (std::holds_alternative<step::Try>(step) || std::holds_alternative<step::Substitute>(step))
      slides.push_back({Topic::stall, i, i});
    if (std::holds_alternative<step::Fix>(step)) slides.push_back({Topic::miss, i, i});
    // The fourth side at a crossing closes by itself, and teaches nothing.
    if (const auto* close = std::get_if<step::Close>(&step); close != nullptr && close->condition.source) continue;
    const auto* intersect = std::get_if<step::Intersect>(&step);
    slides.push_back({Topic::step, i + 1, i, intersect != nullptr ? intersect->joint : std::nullopt});
  }
}

/// Joints are read in the order in which they were solved, each for the members not yet read.
void add_readings(const Analysis& analysis, std::vector<Slide>& slides) {
  const Structure& structure = analysis.structure;
  std::vector<JointId> order;
  for (const Slide& slide : slides) {
    if (slide.joint) order.push_back(*slide.joint);
  }
  for (const JointId joint : structure.joints.ids()) order.push_back(joint);
  IdVector<MemberId, bool> read(structure.members.size());
  for (const JointId joint : order) {
    Slide slide{Topic::reading, analysis.construction->steps.size(), 0, joint};
    for (const Spoke& spoke : analysis.figure->spokes[joint]) {
      const MemberId member = Structure::member_of(spoke.force);
      if (!structure.is_member(spoke.force) || read[member] || !analysis.graphical.members[member]) continue;
      read[member] = true;
      slide.members.push_back(member);
    }
    if (!slide.members.empty()) slides.push_back(std::move(slide));
  }
}

void add_resultant(const ResultantConstruction& found, std::vector<Slide>& slides) {
  for (std::size_t i = 0; i < found.forces.size(); ++i) slides.push_back({Topic::polygon_side, 0, i});
  if (found.forces.empty()) return;
  slides.push_back({Topic::resultant});
  if (found.system == ForceSystem::concurrent) {
    for (std::size_t i = 1; i < found.forces.size(); ++i) slides.push_back({Topic::parallelogram, 0, i});
  }
  if (found.funicular) {
    add_strings(*found.funicular, 0, slides);
    slides.push_back({Topic::line_of_action});
  }
}

}  // namespace

Lesson make_lesson(const Analysis& analysis, const Wording& wording) {
  Lesson lesson{{{Topic::problem}}};
  std::vector<Slide>& slides = lesson.slides;
  lesson.story = std::make_shared<Storyboard>(make_storyboard(analysis, wording));
  for (std::size_t i = 0; i < lesson.story->beats.size(); ++i) slides.push_back({Topic::beat, 0, i});
  const bool loaded = analysis.structure.total_load() > 0;
  std::size_t steps = 0;
  if (analysis.construction && !analysis.figure->spaces.empty()) {
    steps = loaded ? analysis.construction->steps.size() : 0;
    lesson.drawn_after = when_drawn(analysis);
    slides.push_back({Topic::outer_spaces});
    if (!analysis.figure->spaces.values().back().outer) slides.push_back({Topic::inner_spaces});
    if (loaded) {
      add_steps(analysis, slides);
      slides.push_back({Topic::closure, steps});
      add_readings(analysis, slides);
    }
  } else if (analysis.resultant) {
    add_resultant(*analysis.resultant, slides);
  }
  for (const RoughId id : analysis.structure.roughs.ids()) {
    if (loaded && analysis.stands())
      slides.push_back({Topic::grip, steps, id.index(), analysis.structure.roughs[id].joint});
  }
  slides.push_back({Topic::finished, steps});
  return lesson;
}

std::vector<StretchId> stretches_drawn(const Step& step) {
  using Stretches = std::vector<StretchId>;
  return std::visit(Overloaded{[](const step::LayOff& lay_off) { return Stretches{lay_off.along.stretch}; },
                               [](const step::Intersect& intersect) {
                                 return Stretches{intersect.first, intersect.second};
                               },
                               [](const step::Try& attempt) { return Stretches{attempt.stretch}; },
                               [](const step::Substitute& substitute) { return Stretches{substitute.third}; },
                               [](const step::Fix& fix) { return Stretches{fix.condition.stretch}; },
                               [](const step::Close& close) { return Stretches{close.condition.stretch}; },
                               [](const auto&) { return Stretches{}; }},
                    step);
}

const Funicular* funicular_of(const Analysis& analysis) {
  if (analysis.construction)
    return analysis.construction->funicular ? &analysis.construction->funicular->polygon : nullptr;
  return analysis.resultant && analysis.resultant->funicular ? &*analysis.resultant->funicular : nullptr;
}

std::vector<ForceId> unknowns_at(const Analysis& analysis, const Lesson& lesson, JointId joint,
                                 std::size_t steps_done) {
  const Structure& structure = analysis.structure;
  std::vector<ForceId> unknowns;
  for (const Spoke& spoke : analysis.figure->spokes[joint]) {
    const bool load = !structure.is_member(spoke.force) &&
                      structure.externals[structure.external_of(spoke.force)].kind == ExternalKind::load;
    if (!load && !analysis.is_given(spoke.force) && lesson.drawn_after[spoke.force] > steps_done)
      unknowns.push_back(spoke.force);
  }
  return unknowns;
}

}  // namespace bowline
