#include <fmt/format.h>
#include <fmt/ranges.h>

#include "drawing/diagrams/force_diagram.hpp"
#include "drawing/diagrams/highlight.hpp"
#include "drawing/sheets/sheet_parts.hpp"
#include "drawing/structure/space_diagram.hpp"
#include "model/input_error.hpp"

namespace bowline {
namespace {

constexpr std::size_t most_frames = 400;

/// A run of slides that share one picture, the last one's.
struct Frame {
  std::size_t first;
  std::size_t last;
};

/// Paper is dearer than slides, so steps that only add to a picture share it, a few at a time.
std::vector<Frame> frames_of(const SheetSource& source) {
  std::vector<Frame> frames;
  std::size_t letters = 0;
  for (std::size_t i = 0; i < source.lesson.slides.size(); ++i) {
    const Slide slide = source.lesson.slide(i);
    const std::size_t length = slide.caption.size();
    if (slide.follows_on && letters + length < 620) {
      frames.back().last = i;
    } else {
      frames.push_back({i, i});
      letters = 0;
    }
    letters += length;
  }
  return frames;
}

class Handout {
 public:
  explicit Handout(const SheetSource& source)
      : source_(source), style_(source.style), page_size_(paper_size(source.options.paper, false)) {
    style_.unit *= 0.72;
  }

  std::vector<Page> make() {
    const std::vector<Frame> frames = frames_of(source_);
    if (frames.size() > most_frames) {
      throw InputError(fmt::format("a handout of this structure would have {} pictures, and the most is {}",
                                   frames.size(), most_frames));
    }
    const Box area = drawing_area(page_size_);
    const Vec2 cell{area.size().x, area.size().y / rows};
    std::vector<Page> pages;
    for (std::size_t i = 0; i < frames.size(); ++i) {
      reach(source_.options.meter, "Drawing the steps",
            0.6 * static_cast<double>(i) / static_cast<double>(frames.size()));
      if (i % rows == 0) pages.push_back({page_size_});
      const Vec2 corner = area.low + Vec2{0, cell.y * static_cast<double>(i % rows)};
      draw_frame(frames[i], i + 1, {corner, corner + cell}, pages.back());
    }
    return pages;
  }

 private:
  static constexpr std::size_t rows = 3;

  Scene scene(const Progress& progress) const {
    return {source_.analysis, source_.wording, progress, style_, source_.fonts, source_.options.showing};
  }

  void draw_frame(const Frame& frame, std::size_t number, const Box& cell, Page& page) const {
    const Lesson& lesson = source_.lesson;
    Canvas canvas = source_.canvas(page_size_);
    std::vector<std::string> captions;
    for (std::size_t i = frame.first; i <= frame.last; ++i) captions.push_back(lesson.slide(i).caption);
    canvas.write({std::to_string(number), {canvas.palette().accent, Layer::sheet}, 15, Face::bold},
                 cell.low + Vec2{6.5, 4.8});
    const double words = canvas.paragraph(source_.label(fmt::format("{}", fmt::join(captions, " ")), 10.5),
                                          cell.low + Vec2{13, 2.8}, cell.size().x - 17);
    canvas.line({{cell.low.x, cell.high.y}, cell.high}, source_.rule());

    // Fitted to the finished picture, so that one frame differs from the next only by what is added.
    const Progress progress = progress_at(lesson, frame.last);
    const Progress whole = when_complete(lesson, progress);
    const Box pictures{cell.low + Vec2{3, std::max(words + 4, 0.21 * cell.size().y)}, cell.high - Vec2{3, 5}};
    const double split = std::lerp(pictures.low.x, pictures.high.x, 0.55);
    const View space = print_view(
        {pictures.low, {split - 1, pictures.high.y}}, space_bounds(scene(whole)),
        [&](const View& view) { return draw_space_diagram(scene(whole), view); }, source_.lengths);
    const View forces = print_view(
        {{split + 1, pictures.low.y}, pictures.high}, working_bounds(scene(progress)),
        [&](const View& view) { return draw_force_diagram(scene(whole), view); }, source_.forces);
    append(page.items, cropped(diagrams(scene(progress), space, forces), pictures.grown(2.5)));
    const Ink note{canvas.palette().muted, Layer::sheet};
    if (source_.analysis.structure.bounds.diagonal() > 0)
      canvas.write({source_.lengths.statement(space.scale), note, 9}, {space.frame.centre().x, cell.high.y - 2.6});
    if (!force_bounds(scene(whole)).empty())
      canvas.write({source_.forces.statement(forces.scale), note, 9}, {forces.frame.centre().x, cell.high.y - 2.6});
    append(page.items, canvas.finish());
  }

  static DisplayList diagrams(const Scene& now, const View& space, const View& forces) {
    DisplayList items;
    const std::vector<Subject> subjects = subjects_of_slide(now);
    Highlight in_space = highlight_in_space(now, space, subjects);
    Highlight in_forces = highlight_in_forces(now, forces, subjects);
    append(items, std::move(in_space.behind));
    append(items, std::move(in_forces.behind));
    append(items, draw_space_diagram(now, space));
    append(items, draw_force_diagram(now, forces));
    append(items, std::move(in_space.in_front));
    append(items, std::move(in_forces.in_front));
    append(items, draw_parallels(now, space, forces));
    return items;
  }

  const SheetSource& source_;
  Style style_;
  Vec2 page_size_;
};

}  // namespace

std::vector<Page> make_handout(const SheetSource& source) { return Handout(source).make(); }

}  // namespace bowline
