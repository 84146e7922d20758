#include "drawing/structure/external_arrows.hpp"
#include "editor/edits/edits.hpp"
#include "editor/panes/snap.hpp"
#include "editor/tools/select/drags.hpp"
#include "geometry/rounding.hpp"
#include "model/resolve/resolve.hpp"

namespace bowline {
namespace {

/// The arrow's far end follows the pointer, which turns the load and sizes it.
class LoadDrag final : public Drag {
 public:
  LoadDrag(Workspace& workspace, const View& view, const Pointer& grip, ExternalId id)
      : workspace_(workspace),
        view_(view),
        load_(workspace.structure().externals[id]),
        arrow_(lay_out_externals(workspace.scene(), view)[id]),
        grip_(grip.at) {}

  void move(const Pointer& pointer) override {
    const auto other = snap(workspace_, view_, pointer, {.moving = {load_.joint}}).joint;
    moved_ = other.has_value();
    if (other) {
      workspace_.editing.preview([&](Model& model) { model.loads[*load_.load].joint = *other; });
      return;
    }
    const Vec2 way = unit(arrow_.far - arrow_.near);
    const Vec2 root =
        arrow_.near - std::min(distance(arrow_.near, arrow_.foot), 6 * workspace_.shown.style().unit) * way;
    const Vec2 reach = arrow_.far + (pointer.at - grip_) - root;
    const double angle = snapped_angle(View::flipped(arrow_.pushes ? -reach : reach), false);
    // The size holds until the length has plainly changed, so that a load can be turned alone.
    const bool resized = std::abs(length(reach) - distance(arrow_.far, root)) > 6 * workspace_.shown.style().unit &&
                         !pointer.modifiers.shift;
    const double magnitude =
        resized ? to_figures(std::max(load_for_reach(workspace_.scene(), view_, length(reach)) - load_.weight, 0.0), 2)
                : length(load_.force + Vec2{0, load_.weight});
    workspace_.editing.preview([&](Model& model) { set_load(model, *load_.load, magnitude, angle); });
  }

  void drop() override { workspace_.editing.commit(moved_ ? "Move load" : "Change load"); }
  std::string hint() const override {
    return "Drag to turn and size the load  ·  Shift keeps its size  ·  Drop it on another joint to move it";
  }

 private:
  Workspace& workspace_;
  const View& view_;
  External load_;
  ExternalArrow arrow_;
  Vec2 grip_;
  bool moved_ = false;
};

class SupportDrag final : public Drag {
 public:
  SupportDrag(Workspace& workspace, const View& view, SupportId id)
      : workspace_(workspace), view_(view), id_(id), support_(workspace.model().supports[id]) {}

  void move(const Pointer& pointer) override {
    const auto other = snap(workspace_, view_, pointer, {.moving = {support_.joint}}).joint;
    const Vec2 from_ground = workspace_.structure().joints[support_.joint].at - view_.to_world(pointer.at);
    moved_ = other.has_value();
    workspace_.editing.preview([&](Model& model) {
      if (other) model.supports[id_].joint = *other;
      if (!other && support_.has_angle())
        model.supports[id_].angle = {snapped_angle(from_ground, !pointer.modifiers.alt)};
    });
  }

  void drop() override { workspace_.editing.commit(moved_ ? "Move support" : "Turn roller"); }
  std::string hint() const override {
    return support_.has_angle() ? "Drag round the joint to turn the roller, or onto another joint to move it"
                                : "Drop it on another joint to move it";
  }

 private:
  Workspace& workspace_;
  const View& view_;
  SupportId id_;
  Support support_;
  bool moved_ = false;
};

class DimensionDrag final : public Drag {
 public:
  DimensionDrag(Workspace& workspace, const View& view, DimensionId id) : workspace_(workspace), view_(view), id_(id) {}

  void move(const Pointer& pointer) override {
    const Vec2 at = snap(workspace_, view_, pointer, {.gentle = true}).at;
    const Segment measured = workspace_.structure().dimensions[id_].measured;
    workspace_.editing.preview([&](Model& model) {
      model.dimensions[id_].offset = {dimension_offset(measured, model.dimensions[id_].kind, at)};
    });
  }

  void drop() override { workspace_.editing.commit("Move dimension"); }
  std::string hint() const override { return "Let go where the dimension line should lie"; }

 private:
  Workspace& workspace_;
  const View& view_;
  DimensionId id_;
};

}  // namespace

std::unique_ptr<Drag> drag_load(Workspace& workspace, const View& view, const Pointer& grip, ExternalId id) {
  return std::make_unique<LoadDrag>(workspace, view, grip, id);
}

std::unique_ptr<Drag> drag_support(Workspace& workspace, const View& view, SupportId id) {
  return std::make_unique<SupportDrag>(workspace, view, id);
}

std::unique_ptr<Drag> drag_dimension(Workspace& workspace, const View& view, DimensionId id) {
  return std::make_unique<DimensionDrag>(workspace, view, id);
}

double dimension_offset(const Segment& measured, DimensionKind kind, Vec2 point) {
  const Vec2 outward = dimension_line(measured, kind, 1).from - measured.from;
  return to_figures(dot(point - measured.from, unit(outward)), 6);
}

}  // namespace bowline
