#include "drawing/worksheet/worksheet.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <map>

#include "drawing/diagrams/force_diagram.hpp"
#include "drawing/sheets/sheet_diagrams.hpp"
#include "drawing/structure/space_diagram.hpp"
#include "drawing/worksheet/words/task.hpp"

namespace bowline {
namespace {

/// In millimetres. A student's figure may be wider than Bowline's.
constexpr Vec2 least_force_blank{56, 45};
constexpr Vec2 working_blank{85, 65};

/// Where the first trace with a role starts, in the finished force diagram.
std::optional<Vec2> first_traced(const Progress& finished, Trace::Role role) {
  const auto found =
      std::ranges::find_if(finished.traces, [&](const Trace& trace) { return trace.role == role && !trace.in_space; });
  return found == finished.traces.end() ? std::nullopt : std::optional(found->path.front());
}

bool is_cut_into_strips(const Analysis& analysis) {
  return analysis.figure && analysis.figure->pole &&
         std::ranges::any_of(analysis.figure->further,
                             [](const FigureForce& force) { return force.strip.has_value(); });
}

class Worksheet {
 public:
  explicit Worksheet(const SheetSource& source)
      : source_(source),
        finished_(finish(source.lesson)),
        unsolved_(lettered_problem(source.lesson)),
        lettered_(!is_cut_into_strips(source.analysis)) {
    // The turned view of a spatial model is the one with the axes.
    unsolved_.staging.in_two_views = false;
  }

  std::vector<Page> make() {
    // What the picture has no room for is left to the words, which then leave the picture less room.
    while (true) {
      std::map<double, Omissions> found;
      std::vector<SheetDiagram> diagrams;
      for (const StructureView& view : source_.presentation.views) diagrams.push_back(problem_diagram(view, found));
      diagrams.push_back(blank_for_forces());
      std::vector<SheetWords> answers{SheetWords(source_)};
      answers[0].add_table(lettered_);
      DiagramPage page(source_, std::move(diagrams), std::move(answers), statement());
      const Omissions& now = found.try_emplace(page.layout().pictures[0].view.scale, omissions_).first->second;
      if (now == omissions_) return page.draw();
      omissions_ = now;
    }
  }

 private:
  static Progress finish(const Lesson& lesson) { return progress_at(lesson, lesson.last(), true); }

  SheetWords statement() const {
    const Analysis& analysis = source_.analysis;
    const Presentation& presentation = source_.presentation;
    SheetWords words(source_);
    words.add_paragraph(
        source_.label(
            task_in_words(analysis, presentation) +
                (lettered_ ? "" : " Cut the spread load into strips of your own, and letter the spaces.") +
                (finished_.staging.bands.empty() ? "" : " Draw the shear and moment diagrams below the beam."),
            11),
        "Find");
    words.add_paragraph(
        source_.label(fmt::format("{}", fmt::join(presentation.givens(analysis, source_.wording, omissions_), " ")),
                      11),
        "Given");
    if (!omissions_.places) return words;
    std::vector<std::string> places;
    for (const JointId id : analysis.structure.joints.ids())
      places.push_back(analysis.structure.joints[id].name + "  " + presentation.place(analysis.structure, id));
    words.add_list(std::move(places), "Joints");
    return words;
  }

  /// The problem, with room for the lines of its answer. `found` takes what it has to leave out at each scale.
  SheetDiagram problem_diagram(const StructureView& view, std::map<double, Omissions>& found) const {
    const auto lines_of_answer = [](Scene answer, const View& trial) {
      answer.showing.values = answer.showing.joint_names = answer.showing.letters = false;
      DisplayList list = draw_space_diagram(answer, trial);
      std::erase_if(list, [](const Item& item) { return std::holds_alternative<Text>(item.shape); });
      return list;
    };
    SheetDiagram diagram = structure_diagram(source_, view, finish, lines_of_answer);
    diagram.draw = [this, &found, views = view.views, answer = diagram.draw](double scale) {
      Scene unsolved = source_.scene(unsolved_);
      // Whatever the window hides, a student needs.
      unsolved.showing = {.letters = lettered_ && unsolved.showing.letters,
                          .components = unsolved.showing.components,
                          .views = views,
                          .sight = unsolved.showing.sight};
      DiagramPicture picture = answer(scale);
      Omissions& left_out = found.try_emplace(scale, omissions_).first->second;
      picture.items = source_.presentation.draw_problem(unsolved, picture.view, left_out);
      picture.extent.include(bounds_of(picture.items));
      picture.remark.clear();
      return picture;
    };
    return diagram;
  }

  SheetDiagram blank_for_forces() const {
    const Scene scene = source_.scene(finished_);
    const Box bounds = force_bounds(scene);
    if (bounds.empty()) {
      return {.title = "Working", .scales = source_.forces, .wanted = 60, .draw = [](double) {
                return DiagramPicture{{}, {{}, working_blank}};
              }};
    }
    SheetDiagram diagram = forces_diagram(source_, finished_, bounds,
                                          [scene](const View& view) { return draw_force_diagram(scene, view); });
    diagram.draw = [this, answer = diagram.draw](double scale) {
      DiagramPicture picture = answer(scale);
      picture.items = start_marks(picture.view);
      picture.extent.include(bounds_of(picture.items));
      picture.extent.include(
          Box{picture.extent.centre() - least_force_blank / 2, picture.extent.centre() + least_force_blank / 2});
      return picture;
    };
    return diagram;
  }

  /// The first point of the load line, and a pole whose polygon fits the sheet.
  DisplayList start_marks(const View& forces) const {
    // Free bodies are drawn apart, in any order, so they have no one start.
    if (finished_.plate && finished_.staging.many_polygons) return {};
    const Analysis& analysis = source_.analysis;
    std::optional<Vec2> start = first_traced(finished_, Trace::Role::load);
    std::optional<Vec2> pole = first_traced(finished_, Trace::Role::pole);
    Label name = source_.label("start of the load line", 10.5);
    if (analysis.construction && !finished_.plate) {
      start = analysis.construction->points[SpaceId(0)].at;
      if (lettered_) name = source_.label(source_.wording.point(SpaceId(0)), 15, Face::italic);
      if (!pole && analysis.construction->funicular) pole = analysis.construction->funicular->polygon.pole;
    }
    if (!start) return {};
    Canvas canvas(forces.frame, source_.style, source_.fonts);
    canvas.dot(forces.to_device(*start), 2.6, {canvas.palette().ink, Layer::forces});
    if (pole) canvas.ring(forces.to_device(*pole), 2.6, {{canvas.palette().muted, Layer::construction}, 0.9});
    const auto inward = [&](Vec2 point) {
      return Vec2{forces.to_device(point).x < forces.frame.centre().x ? 1.0 : -1.0, -0.3};
    };
    canvas.place_or_lead(name, forces.to_device(*start), inward(*start), 4);
    const auto pole_distance = finished_.staging.pole_distance;
    if (pole) {
      canvas.place_or_lead(
          {"a pole that fits" + (pole_distance ? ", H = " + source_.wording.force(*pole_distance) : ""),
           {canvas.palette().muted, Layer::sheet},
           10.5},
          forces.to_device(*pole), inward(*pole), 4);
    }
    return canvas.finish();
  }

  const SheetSource& source_;
  Progress finished_;
  Progress unsolved_;
  bool lettered_;  ///< not where the letters depend on strips, which are the student's to choose
  Omissions omissions_;
};

}  // namespace

std::vector<Page> make_worksheet(const SheetSource& source) { return Worksheet(source).make(); }

}  // namespace bowline
