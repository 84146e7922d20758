#include <fmt/format.h>

#include "editor/edits/reshaping.hpp"
#include "editor/tools/select/drags.hpp"
#include "model/input_error.hpp"

namespace bowline {
namespace {

class ForcePointDrag final : public Drag {
 public:
  ForcePointDrag(Workspace& workspace, const View& view, SpaceId point)
      : workspace_(workspace),
        view_(view),
        start_(workspace.live.share()),
        model_(workspace.model()),
        point_(point),
        mobility_(mobility_of(start_->analysis, held_joints(model_), point)) {
    if (mobility_.freedom == Freedom::none) throw InputError(why_fixed());
  }

  void move(const Pointer& pointer) override {
    const Analysis& analysis = start_->analysis;
    const auto form = settled_form_with_point_at(model_, analysis, point_, target(pointer));
    if (form && workspace_.editing.preview([&](Model& model) { take_form(model, analysis.structure, *form); })) return;
    workspace_.editing.notice = {Mood::caution,
                                 "No form of this truss has that diagram, so it stays where it last fitted."};
  }

  void drop() override { workspace_.editing.commit("Reshape from the force diagram"); }

  void draw(Pane pane, Canvas& canvas) const override {
    if (pane != Pane::forces || mobility_.freedom != Freedom::along_line) return;
    const Vec2 at = view_.to_device(start_->analysis.construction->points[point_].at);
    const Vec2 reach = view_.frame.diagonal() * View::flipped(mobility_.direction);
    canvas.line({at - reach, at + reach}, {{canvas.palette().accent}, 1.1, true});
  }

  std::string hint() const override {
    return mobility_.freedom == Freedom::along_line
               ? "This point can only slide along the dashed line; the truss follows"
               : "The truss follows, so that the two diagrams stay reciprocal";
  }

 private:
  std::string why_fixed() const {
    const std::string name = start_->wording.point(point_);
    if (!start_->analysis.draws_by_parallels())
      return fmt::format("the loads fix point {}; only a truss can be reshaped from its force diagram", name);
    if (start_->analysis.figure->spaces[point_].outer)
      return fmt::format("point {} is on the load line, which the loads fix", name);
    if (workspace_.chosen.pencil > 0) return "set the pencil to zero before reshaping from the force diagram";
    if (!start_->analysis.numeric.redundants.empty())
      return "only a truss without redundants can be reshaped from its force diagram";
    return fmt::format("point {} cannot move while the supports, the held joints and the loads’ lines stay put", name);
  }

  /// The pointer, or a point of the diagram that it is near.
  Vec2 target(const Pointer& pointer) const {
    const auto& points = start_->analysis.construction->points;
    for (const SpaceId id : points.ids()) {
      if (!pointer.modifiers.alt &&
          distance(view_.to_device(points[id].at), pointer.at) < 6 * workspace_.shown.style().unit)
        return points[id].at;
    }
    return view_.to_world(pointer.at);
  }

  Workspace& workspace_;
  const View& view_;
  std::shared_ptr<const Study> start_;
  Model model_;  ///< as it was at the start
  SpaceId point_;
  Mobility mobility_;
};

}  // namespace

std::unique_ptr<Drag> drag_force_point(Workspace& workspace, const View& view, SpaceId point) {
  return std::make_unique<ForcePointDrag>(workspace, view, point);
}

}  // namespace bowline
