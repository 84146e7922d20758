#include "drawing/diagrams/funicular_lines.hpp"

namespace bowline {
namespace {

Pen thin_dashes(const Canvas& canvas) { return {{canvas.palette().construction, Layer::construction}, 0.8, true}; }
Pen closing_pen(const Canvas& canvas) { return {{canvas.palette().accent, Layer::construction}, 1.5, true}; }

/// The string in hand is on its way across, and is not yet on the paper.
std::size_t strings_shown(const Scene& scene) {
  const bool travelling = scene.progress.slide.topic == Topic::string && scene.phase < 1;
  return scene.progress.strings - (travelling ? 1 : 0);
}

void number_line(Canvas& canvas, const Segment& line, std::size_t index) {
  const Label label{std::to_string(index + 1), {canvas.palette().construction, Layer::construction}, 10.5, Face::bold};
  std::vector<Spot> spots = canvas.spots_beside(label, line, {0, 1}, 3);
  for (Spot& spot : spots) spot.along = {1, 0};
  canvas.place(label, spots);
}

Segment closing_line(const ReactionFunicular& reactions) {
  return {reactions.origin + reactions.polygon.corners[0], reactions.origin + reactions.end};
}

}  // namespace

void draw_strings(const Scene& scene, const View& view, Canvas& canvas) {
  const Funicular* funicular = funicular_of(scene.analysis);
  if (funicular == nullptr || !scene.progress.pole || scene.progress.plate) return;
  const Structure& structure = scene.analysis.structure;
  const Pen action{{canvas.palette().external.faded(0.55), Layer::construction}, 0.7, true, Presence::ghost};
  const auto line_of_action = [&](ExternalId id, Vec2 to) {
    canvas.line(view.to_device({structure.joints[structure.externals[id].joint].at, to}), action);
  };
  for (std::size_t i = 0; i < funicular->loads.size() && i < scene.progress.strings; ++i) {
    const Vec2 origin = scene.analysis.construction ? scene.analysis.construction->funicular->origin : Vec2{};
    canvas.line(view.to_device({origin + funicular->loads[i].at, string_segment(scene.analysis, i + 1).from}), action);
  }
  const ReactionFunicular* reactions = scene.analysis.construction ? &*scene.analysis.construction->funicular : nullptr;
  if (reactions != nullptr && scene.progress.strings > 0) {
    for (const ExternalId id : reactions->pinned) line_of_action(id, closing_line(*reactions).from);
    if (scene.progress.strings > funicular->loads.size())
      line_of_action(reactions->roller, closing_line(*reactions).to);
  }
  for (std::size_t i = 0; i < strings_shown(scene); ++i) {
    const Segment string = view.to_device(string_segment(scene.analysis, i));
    const Ink ink{canvas.palette().construction, Layer::construction};
    canvas.line(string, {ink, 1.3});
    for (const Vec2 end : {string.from, string.to}) canvas.dot(end, 2, ink);
  }
  if (reactions != nullptr && scene.progress.closing_line)
    canvas.line(view.to_device(closing_line(*reactions)), closing_pen(canvas));
}

void label_strings(const Scene& scene, const View& view, Canvas& canvas) {
  for (std::size_t i = 0; i < strings_shown(scene); ++i) {
    number_line(canvas, view.to_device(string_segment(scene.analysis, i)), i);
  }
  if (!scene.progress.closing_line) return;
  const Label label{"closing line", {canvas.palette().accent, Layer::construction}, 11};
  canvas.place(label, canvas.spots_beside(label, view.to_device(closing_line(*scene.analysis.construction->funicular)),
                                          {0, -1}));
}

void draw_rays(const Scene& scene, const View& view, Canvas& canvas) {
  const Funicular* funicular = funicular_of(scene.analysis);
  if (funicular == nullptr) return;
  const Vec2 pole = view.to_device(funicular->pole);
  if (scene.progress.funicular_loads && scene.analysis.construction) {
    // The loads beyond a reaction are laid off here for the time being, away from their final places.
    const Pen pen{{canvas.palette().external.faded(0.6), Layer::construction}, 1.4};
    for (std::size_t i = 0; i + 1 < funicular->vertices.size(); ++i) {
      canvas.line(view.to_device({funicular->vertices[i], funicular->vertices[i + 1]}), pen);
      canvas.dot(view.to_device(funicular->vertices[i + 1]), 2, pen.ink);
    }
  }
  if (!scene.progress.pole) return;
  for (const Vec2 vertex : funicular->vertices) canvas.line({pole, view.to_device(vertex)}, thin_dashes(canvas));
  if (scene.progress.split && !(scene.progress.slide.topic == Topic::split && scene.phase < 1)) {
    const ReactionFunicular& reactions = *scene.analysis.construction->funicular;
    const Vec2 split = view.to_device(reactions.split);
    canvas.line({pole, split}, closing_pen(canvas));
    if (scene.progress.slide.topic == Topic::split) {
      for (const Vec2 end : {funicular->vertices.front(), funicular->vertices.back()}) {
        canvas.line({split, view.to_device(end)}, {{canvas.palette().external, Layer::construction}, 1.2, true});
      }
    }
    canvas.dot(split, 3, {canvas.palette().accent, Layer::construction});
  }
  const bool movable = !scene.analysis.construction;
  canvas.ring(pole, movable ? 4.5 : 3,
              {{canvas.palette().construction, Layer::construction, movable ? Subject{pole_handle} : Subject{}}, 1.4});
}

void label_rays(const Scene& scene, const View& view, Canvas& canvas) {
  const Funicular* funicular = funicular_of(scene.analysis);
  if (funicular == nullptr || !scene.progress.pole) return;
  const Vec2 pole = view.to_device(funicular->pole);
  const Vec2 middle = view.to_device(midpoint(funicular->vertices.front(), funicular->vertices.back()));
  canvas.place_or_lead({"pole", {canvas.palette().construction, Layer::construction}, 12, Face::italic}, pole,
                       pole - middle, 5);
  for (std::size_t i = 0; i < funicular->vertices.size(); ++i) {
    const Vec2 vertex = view.to_device(funicular->vertices[i]);
    number_line(canvas, {lerp(pole, vertex, 0.25), vertex}, i);
  }
}

}  // namespace bowline
