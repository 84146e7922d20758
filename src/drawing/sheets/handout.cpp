#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <utility>

#include "drawing/diagrams/force_diagram.hpp"
#include "drawing/diagrams/highlight.hpp"
#include "drawing/sheets/sheet_diagrams.hpp"
#include "drawing/structure/space_diagram.hpp"
#include "model/input_error.hpp"

namespace bowline {
namespace {

constexpr std::size_t most_frames = 400;
/// For the longest caption and the scales, in millimetres.
constexpr double room_for_words = 45;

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

/// Frames run down the page. The diagrams are fitted to the picture that they will become, so that one frame differs
/// from the next only by what is added, but a frame is only as deep as what it has so far.
class Handout {
 public:
  explicit Handout(const SheetSource& source)
      : source_(source), page_size_(page_sizes(source.options).front()), area_(drawing_area(page_size_)) {}

  std::vector<Page> make() {
    const std::vector<Frame> frames = frames_of(source_);
    if (frames.size() > most_frames) {
      throw InputError(fmt::format("a handout of this structure would have {} pictures, and the most is {}",
                                   frames.size(), most_frames));
    }
    std::vector<Page> pages;
    std::vector<DisplayList> waiting;
    double spare = area_.size().y;
    for (std::size_t i = 0; i < frames.size(); ++i) {
      reach(source_.options.meter, "Drawing the steps",
            0.6 * static_cast<double>(i) / static_cast<double>(frames.size()));
      DisplayList frame = draw_frame(frames[i], i + 1);
      if (depth_of(frame) > spare && !waiting.empty())
        pages.push_back(page_of(std::exchange(waiting, {}), std::exchange(spare, area_.size().y)));
      spare -= depth_of(frame);
      waiting.push_back(std::move(frame));
    }
    pages.push_back(page_of(std::move(waiting), spare));
    return pages;
  }

 private:
  /// The views in which a run of frames is drawn.
  struct Fitted {
    std::size_t whole = 0;  ///< the slide that completes their picture
    bool trials = false;
    Box force_bounds;
    Box room;
    std::vector<View> views;
    std::string scales;
  };

  static double depth_of(const DisplayList& frame) { return bounds_of(frame).high.y + 1.5; }

  /// The frames share the spare room, up to a point.
  Page page_of(std::vector<DisplayList> frames, double spare) const {
    Page page{page_size_};
    Canvas rules = source_.canvas(page_size_);
    const double margin = std::clamp(spare / static_cast<double>(2 * frames.size()), 0.0, 14.0);
    double top = area_.low.y;
    for (DisplayList& frame : frames) {
      if (!page.items.empty()) rules.line({{area_.low.x, top}, {area_.high.x, top}}, source_.rule());
      const double depth = depth_of(frame);
      append(page.items, transformed(std::move(frame), 1, {0, top + margin / 2}));
      top += depth + 2 * margin;
    }
    append(page.items, rules.finish());
    return page;
  }

  Scene scene(const Progress& progress) const {
    Scene scene = source_.scene(progress);
    scene.showing.views = view().views;
    return scene;
  }
  /// There is room for only one: the one in which the construction is played.
  const StructureView& view() const {
    const std::vector<StructureView>& views = source_.presentation.views;
    return source_.lesson.staging.in_two_views ? views.front() : views.back();
  }

  void fit(const Progress& now) {
    const Progress whole = when_complete(source_.lesson, now);
    const Box bounds = working_bounds(scene(now));
    if (fitted_ && fitted_->whole == whole.index && fitted_->trials == whole.trials && fitted_->force_bounds == bounds)
      return;
    StructureView with_values = view();
    with_values.with_values = true;
    const auto complete = [&](const Lesson& lesson) { return when_complete(lesson, progress_at(lesson, now.index)); };
    std::vector<SheetDiagram> diagrams{structure_diagram(source_, with_values, complete, draw_space_diagram)};
    if (!bounds.empty()) {
      diagrams.push_back(forces_diagram(source_, whole, bounds,
                                        [&](const View& trial) { return draw_force_diagram(scene(whole), trial); }));
    }
    for (SheetDiagram& diagram : diagrams) diagram.title.clear();
    PageLayout page(diagrams, area_.size().x, 1, source_.style, source_.fonts);
    // The shallowest room in which they can be read: for three frames to a page, for two, or for one.
    SheetLayout layout;
    Box room;
    for (const double depth : {76.0, 116.0, 170.0}) {
      room = {{area_.low.x, 0}, {area_.high.x, std::min(depth, area_.size().y - room_for_words)}};
      layout = page.in(std::array{room});
      bool legible = layout.fits;
      for (std::size_t i = 0; i < diagrams.size(); ++i)
        legible = legible && (diagrams[i].size == 0 ||
                              diagrams[i].size * layout.pictures[i].view.scale >= 0.46 * diagrams[i].wanted);
      if (legible) break;
    }
    fitted_ = {whole.index, whole.trials, bounds, room};
    std::vector<std::string> scales;
    for (std::size_t i = 0; i < diagrams.size(); ++i) {
      View& chosen = fitted_->views.emplace_back(layout.pictures[i].view);
      // Side by side, they start level, as a beam's first frames would otherwise be deep and empty.
      if (source_.is_retold() && layout.cells[i].size().y == room.size().y)
        chosen.pan({0, cell_padding - layout.pictures[i].extent.low.y});
      if (diagrams[i].states_scale && diagrams[i].size > 0)
        scales.push_back(diagrams[i].scales.statement(chosen.scale));
    }
    fitted_->scales = fmt::format("{}", fmt::join(scales, "  ·  "));
  }

  /// With its top at zero.
  DisplayList draw_frame(const Frame& frame, std::size_t number) {
    Progress progress = progress_at(source_.lesson, frame.last);
    fit(progress);
    const View& space = fitted_->views.front();
    const Lesson& lesson = source_.lesson_at(space.scale);
    if (source_.is_retold()) progress = progress_at(lesson, frame.last);

    Canvas canvas = source_.canvas(page_size_);
    std::vector<std::string> captions;
    for (std::size_t i = frame.first; i <= frame.last; ++i) captions.push_back(lesson.slide(i).caption);
    const std::string caption = fmt::format("{}", fmt::join(captions, " "));
    canvas.write({std::to_string(number), {canvas.palette().accent, Layer::sheet}, 15, Face::bold},
                 {area_.low.x + 6.5, 4.8});
    double reached = 5 + canvas.paragraph(source_.label(source_.fonts.shortened(caption, Face::regular, 1, 480), 10.5),
                                          {area_.low.x + 13, 2.8}, area_.size().x - 17);
    DisplayList list = cropped(lit_diagrams(scene(progress), space, fitted_->views.back()), fitted_->room);
    if (const Box drawn = bounds_of(list); !drawn.empty()) {
      list = transformed(std::move(list), 1, {0, reached - drawn.low.y});
      reached += drawn.size().y;
    }
    canvas.write({fitted_->scales, {canvas.palette().muted, Layer::sheet}, 9.5},
                 {area_.high.x - cell_padding, reached + 2.2}, 1);
    append(list, canvas.finish());
    return list;
  }

  static DisplayList lit_diagrams(const Scene& now, const View& space, const View& forces) {
    DisplayList items;
    const std::vector<Subject> subjects = subjects_of_slide(now);
    DisplayList structure = draw_space_diagram(now, space);
    DisplayList polygons = draw_force_diagram(now, forces);
    Highlight in_space = highlight_in_space(now, space, subjects, Light::step, &structure);
    Highlight in_forces = highlight_in_forces(now, forces, subjects, Light::step, &polygons);
    DisplayList parallels = draw_parallels(now, space, forces, {&structure, &polygons});
    for (DisplayList* layer : {&in_space.behind, &in_forces.behind, &structure, &polygons, &in_space.in_front,
                               &in_forces.in_front, &parallels})
      append(items, std::move(*layer));
    return items;
  }

  const SheetSource& source_;
  Vec2 page_size_;
  Box area_;
  std::optional<Fitted> fitted_;
};

}  // namespace

std::vector<Page> make_handout(const SheetSource& source) { return Handout(source).make(); }

}  // namespace bowline
