#include <fmt/format.h>

#include "editor/edits/edits.hpp"
#include "editor/tools/point_tool.hpp"
#include "editor/tools/typed_entry.hpp"
#include "editor/values/value.hpp"
#include "model/input_error.hpp"

namespace bowline {
namespace {

class LoadTool final : public PointTool {
 public:
  LoadTool(Workspace& workspace, Panes& panes) : PointTool(workspace, panes) {
    const auto& loads = workspace.model().loads.values();
    if (!loads.empty() && loads.back().form < LoadForm::unknown) usual_ = loads.back();
  }

  void press(const Pointer& pointer) override {
    PointTool::move(pointer);
    if (pointer.repeated && just_placed() && aim().at == placed_at_) return;
    pressed_ = true;
    cable_ = aim().joint ? std::nullopt : cable_among(workspace().study().analysis, panes().pick(pointer));
  }

  void move(const Pointer& pointer) override {
    const Vec2 pull = View::flipped(pointer.at - sheet().to_device(aim().at));
    if (!pressed_) PointTool::move(pointer);
    angle_ = pressed_ && length(pull) > 3 * panes().reach() ? std::optional(snapped_angle(pull, !pointer.modifiers.alt))
                                                            : std::nullopt;
  }

  void release(const Pointer& /*pointer*/) override {
    if (std::exchange(pressed_, false)) take(aim().at);
    angle_.reset();
  }

  bool abandon() override {
    if (pressed_) placed_in_.reset();
    return std::exchange(pressed_, false);
  }

  /// What is typed is the load itself: for the one just placed, or for a new one `at` a place, and for those to come.
  void enter(const std::string& text) override {
    if (pressed_) return;
    const auto [size, place] = split_at_place(text);
    const bool amends = just_placed() && !place;
    const Model& shown = workspace().model();
    const Load like = amends && !cable_ ? shown.loads.values().back() : aimed();
    usual_ = typed_force(shown, like, size);
    if (place) {
      const TypedPlace where = typed_place(shown, workspace().structure(), *place, std::nullopt);
      cable_ = where.cable;
      take(where.at);
    } else if (amends && workspace().edit("Set load", [&](Model& model) { placed_.set(model, text); })) {
      placed_in_ = workspace().document().revision();
    }
  }

  std::string hint() const override {
    if (just_placed()) return "Type its size in " + placed_.help + "  ·  Or click to place another";
    return "Click where a load acts, or drag the way it acts  ·  On a beam or a cable, 12 at 3 puts 12 at x = 3";
  }

 private:
  bool just_placed() const { return placed_in_ == workspace().document().revision(); }
  Vec2 force_of(const Load& load) const { return force_of_load(workspace().model(), load); }

  Load aimed() {
    try {
      force_of(usual_);
    } catch (const InputError&) {
      usual_ = standard();  // its parameter has gone
    }
    if (!angle_) return usual_;
    return {.form = LoadForm::polar,
            .magnitude = usual_.form == LoadForm::polar ? usual_.magnitude : Quantity{length(force_of(usual_))},
            .angle = {*angle_}};
  }

  void hang(const Load& load, double x, Model& model) const {
    const Vec2 force = force_of(load);
    if (force.x != 0) throw InputError("a load on a hanging cable acts straight down, so type only its size");
    const bool as_written = load.form == LoadForm::polar && load.angle == Quantity{270};
    model.cables[*cable_].loads.push_back(
        {{reach_on_cable(model, *cable_, x)}, as_written ? load.magnitude : Quantity{-force.y}});
  }

  void take(Vec2 point) override {
    Load load = aimed();
    const bool placed = workspace().edit("Add load", [&](Model& model) {
      if (cable_) return hang(load, point.x, model);
      load.joint = joint_for(model, point);
      model.loads.add(load);
    });
    if (!placed) return placed_in_.reset();
    placed_at_ = point;
    const Model& shown = workspace().model();
    placed_ = cable_ ? cable_load_value(shown, *cable_, shown.cables[*cable_].loads.size() - 1)
                     : *load_value(shown, shown.loads.ids().back());
    placed_in_ = workspace().document().revision();
  }

  void draw_preview(Canvas& canvas) override {
    // It would hide the load just placed.
    if (!angle_ && just_placed() && aim().at == placed_at_) return;
    const Vec2 force = force_of(aimed());
    const Vec2 along = View::flipped(unit(force, {0, -1}));
    const Vec2 tip = sheet().to_device(aim().at) + canvas.px(angle_ ? 56 : -8) * along;
    canvas.arrow({tip - canvas.px(48) * along, tip}, preview_pen(canvas));
    const Label label{workspace().study().wording.force(length(force)), {canvas.palette().accent}, 12, Face::bold};
    canvas.place_or_lead(label, angle_ ? tip : tip - canvas.px(48) * along, angle_ ? along : -along, 4);
  }

  static Load standard() { return {.form = LoadForm::polar, .magnitude = {10}}; }

  Load usual_ = standard();
  std::optional<double> angle_;
  std::optional<std::size_t> placed_in_;  ///< the revision that the last load made
  Value placed_;
  Vec2 placed_at_;
  std::optional<CableId> cable_;  ///< that the load being placed is to hang on
  bool pressed_ = false;
};

}  // namespace

std::unique_ptr<Tool> make_load_tool(Workspace& workspace, Panes& panes) {
  return std::make_unique<LoadTool>(workspace, panes);
}

}  // namespace bowline
