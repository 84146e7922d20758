#include "drawing/structure/external_arrows.hpp"
#include "editor/edits/edits.hpp"
#include "editor/study/joint_choice.hpp"
#include "editor/tools/select/drags.hpp"
#include "editor/tools/tool.hpp"
#include "editor/tools/typed_entry.hpp"

namespace bowline {
namespace {

class PanDrag final : public Drag {
 public:
  PanDrag(Panes& panes, const Pointer& grip) : panes_(panes), last_(grip) {}

  void move(const Pointer& pointer) override {
    panes_.pan(last_.pane, pointer.at - std::exchange(last_.at, pointer.at));
  }
  void drop() override {}
  std::string hint() const override { return "F fits the diagrams to their panes again"; }

 private:
  Panes& panes_;
  Pointer last_;
};

class SelectTool final : public Tool {
 public:
  using Tool::Tool;

  void press(const Pointer& pointer) override {
    grip_ = pointer;
    under_ = panes().pick(pointer);
    handle_.reset();
    if (const auto* handle = under_.empty() ? nullptr : std::get_if<HandleId>(under_.data())) handle_ = *handle;
    drop_unpickable();
    // Where lines overlap, the one that is selected keeps the grip; a further click moves on to the next.
    const auto held = std::ranges::find_if(
        under_, [&](const Subject& subject) { return workspace().selection.contains(picked(subject)); });
    if (held != under_.end()) std::rotate(under_.begin(), held, under_.end());
  }

  void move(const Pointer& pointer) override {
    if (grip_ && !drag_ && is_drag(grip_->at, pointer.at)) {
      drag_ = begin_drag(*std::exchange(grip_, std::nullopt));
      if (drag_) workspace().editing.frozen_load = reference_load_of(workspace().scene());
    }
    if (drag_) drag_->move(pointer);
  }

  void release(const Pointer& pointer) override {
    if (const auto drag = std::move(drag_)) {
      drag->drop();
      workspace().editing.frozen_load.reset();
    } else if (std::exchange(grip_, std::nullopt)) {
      click(pointer);
    }
  }

  bool abandon() override {
    grip_.reset();
    if (!drag_) return false;
    drag_.reset();
    workspace().editing.cancel();
    return true;
  }

  bool takes_entries() const override {
    return !drag_ && !grip_ && !joints_of(workspace().model(), workspace().selection).empty();
  }

  /// The first selected joint goes to the typed point, and the rest go with it.
  void enter(const std::string& text) override {
    const std::set<JointId> joints = joints_of(workspace().model(), workspace().selection);
    const auto start = positions_in(workspace().model());
    const Vec2 from = start[*joints.begin()];
    const Vec2 shift = typed_point(workspace().model(), text, from, from) - from;
    workspace().edit(joints.size() == 1 ? "Move joint" : "Move joints", [&](Model& model) {
      for (const JointId joint : joints) shift_joint(model, joint, start[joint], start[joint] + shift);
    });
  }

  void draw(Pane pane, Canvas& canvas) override {
    if (drag_) drag_->draw(pane, canvas);
  }

  bool works_in(Pane /*pane*/) const override { return true; }
  bool picks() const override { return !drag_; }

  std::string hint() const override {
    if (drag_) return drag_->hint();
    if (awaits_joint(workspace())) return "Click a joint to take it next  ·  Dragging still works";
    if (takes_entries())
      return "Drag it, or type x,y or @dx,dy  ·  Shift-click adds to the selection  ·  Right-click for more";
    return "Drag a joint, a load or a point of the force diagram  ·  Double-click a number to type it  ·  Wheel zooms";
  }

 private:
  Picked picked(const Subject& subject) const { return picked_of(workspace().study().analysis, subject).value(); }

  /// The pole and the equilibrant are no items of the model.
  void drop_unpickable() {
    std::erase_if(under_, [&](const Subject& subject) { return !picked_of(workspace().study().analysis, subject); });
  }

  void click(const Pointer& pointer) {
    Selection& selection = workspace().selection;
    if (under_.empty() && pointer.pane == Pane::forces) under_ = panes().pick_or_surround(pointer);
    drop_unpickable();
    if (pointer.modifiers.shift || pointer.modifiers.control) {
      if (!under_.empty() && selection.erase(picked(under_[0])) == 0) selection.insert(picked(under_[0]));
    } else if (under_.empty()) {
      selection.clear();
    } else if (const auto* joint = std::get_if<JointId>(under_.data()); joint != nullptr && awaits_joint(workspace())) {
      choose_joint(workspace(), *joint);
    } else {
      selection = {picked(under_[selection == Selection{picked(under_[0])} ? 1 % under_.size() : 0])};
    }
  }

  std::unique_ptr<Drag> begin_drag(const Pointer& grip) {
    Workspace& state = workspace();
    if (handle_) return drag_handle(state, panes().view(grip.pane), *handle_);
    if (grip.pane == Pane::forces) {
      if (under_.empty() || !std::holds_alternative<SpaceId>(under_[0]))
        return std::make_unique<PanDrag>(panes(), grip);
      // Of points that coincide the inner ones come last, and only they can move.
      return drag_force_point(
          state, panes().view(Pane::forces),
          std::get<SpaceId>(state.selection.contains(picked(under_[0])) ? under_[0] : under_.back()));
    }
    if (under_.empty() || std::holds_alternative<SpaceId>(under_[0])) {
      if (!grip.modifiers.shift) state.selection.clear();
      return drag_box(state, sheet(), grip);
    }
    const Picked item = picked(under_[0]);
    if (std::holds_alternative<TrainId>(item)) return drag_train(state, sheet(), grip);
    if (!state.selection.contains(item)) state.selection = {item};
    if (state.scene().is_exploded() || std::holds_alternative<ContactId>(item) || std::holds_alternative<HoistId>(item))
      return nullptr;
    if (std::holds_alternative<LoadId>(under_[0]) || std::holds_alternative<CableId>(item)) return nullptr;
    if (std::holds_alternative<LoadId>(item))
      return drag_load(state, sheet(), grip, state.structure().external_of(std::get<ForceId>(under_[0])));
    if (const auto* support = std::get_if<SupportId>(&item)) return drag_support(state, sheet(), *support);
    if (const auto* dimension = std::get_if<DimensionId>(&item)) return drag_dimension(state, sheet(), *dimension);
    return drag_joints(state, sheet(), grip);
  }

  std::optional<Pointer> grip_;
  std::vector<Subject> under_;
  std::optional<HandleId> handle_;
  std::unique_ptr<Drag> drag_;
};

}  // namespace

std::unique_ptr<Tool> make_select_tool(Workspace& workspace, Panes& panes) {
  return std::make_unique<SelectTool>(workspace, panes);
}

}  // namespace bowline
