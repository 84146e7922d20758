#include <fmt/format.h>

#include "editor/edits/edits.hpp"
#include "editor/tools/point_tool.hpp"
#include "editor/tools/typed_entry.hpp"
#include "model/input_error.hpp"
#include "model/numbers/formula.hpp"
#include "model/numbers/written_units.hpp"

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
    pressed_ = true;
    under_ = panes().pick(pointer);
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

  bool abandon() override { return std::exchange(pressed_, false); }

  /// What is typed is the load itself: for the one just placed, and for those to come.
  void enter(const std::string& text) override {
    const TypedEntry entry = parse_entry(text);
    const auto force = [&](const Quantity& typed) { return in_model_units(typed, {0, 1}, workspace().model()); };
    Load load{.form = LoadForm::polar, .magnitude = force(entry.first)};
    if (entry.form == TypedEntry::Form::pair) load = {.x = force(entry.first), .y = force(entry.second)};
    if (entry.form == TypedEntry::Form::polar) load.angle = in_degrees(entry.second);
    const bool fresh = placed_in_ == workspace().document().revision();
    const LoadId last = workspace().model().loads.ids().back();
    if (entry.form == TypedEntry::Form::lone)
      load.angle = {bearing_in_degrees(force_of(fresh ? workspace().model().loads[last] : usual_))};
    force_of(load);
    usual_ = load;
    if (!fresh) return;
    load.joint = workspace().model().loads[last].joint;
    workspace().edit("Set load", [&](Model& model) { model.loads[last] = load; });
  }

  std::string hint() const override {
    return fmt::format("Click a joint to load it, or drag the way it acts  ·  Type 12, 12<300 or fx,fy to set {}",
                       placed_in_ == workspace().document().revision() ? "the load just placed" : "the next load");
  }

 private:
  /// Throws InputError for a formula that does not work out.
  Vec2 force_of(const Load& load) const {
    Formulas formulas(workspace().model());
    if (load.form == LoadForm::components) return {formulas.value(load.x), formulas.value(load.y)};
    return formulas.value(load.magnitude) * unit_at_degrees(formulas.value(load.angle));
  }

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

  /// True if the pointer was on a cable, away from its ends.
  bool hang_on_cable(Vec2 point, double force) {
    const auto cable = std::ranges::find_if(under_, [&](const Subject& subject) {
      const auto picked = picked_of(workspace().study().analysis, subject);
      return picked && std::holds_alternative<CableId>(*picked);
    });
    if (cable == under_.end() || aim().joint) return false;
    const CableId id = std::get<CableId>(*picked_of(workspace().study().analysis, *cable));
    const double x = std::abs(point.x - workspace().structure().cables[id].chord.from.x);
    workspace().edit("Add load", [&](Model& model) { model.cables[id].loads.push_back({{x}, {force}}); });
    return true;
  }

  void take(Vec2 point) override {
    Load load = aimed();
    if (hang_on_cable(point, length(force_of(load)))) return;
    const bool placed = workspace().edit("Add load", [&](Model& model) {
      load.joint = joint_for(model, point);
      model.loads.add(load);
    });
    if (placed) placed_in_ = workspace().document().revision();
  }

  void draw_preview(Canvas& canvas) override {
    // It would hide the load just placed.
    if (!angle_ && placed_in_ == workspace().document().revision() &&
        aim().joint == workspace().model().loads.values().back().joint)
      return;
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
  std::vector<Subject> under_;
  bool pressed_ = false;
};

}  // namespace

std::unique_ptr<Tool> make_load_tool(Workspace& workspace, Panes& panes) {
  return std::make_unique<LoadTool>(workspace, panes);
}

}  // namespace bowline
