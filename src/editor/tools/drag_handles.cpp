#include "editor/tools/drags.hpp"
#include "geometry/rounding.hpp"

namespace bowline {
namespace {

class PoleDrag final : public Drag {
 public:
  PoleDrag(Workspace& workspace, const View& view)
      : workspace_(workspace), view_(view), story_(workspace.study().lesson.story) {}

  void move(const Pointer& pointer) override {
    const Vec2 at = view_.to_world(pointer.at);
    workspace_.pole = Vec2{dot(at, story_->pole_x), dot(at, story_->pole_y)};
  }
  void drop() override {}
  std::string hint() const override { return "Any pole gives the same answer"; }

 private:
  Workspace& workspace_;
  const View& view_;
  std::shared_ptr<const Storyboard> story_;
};

class SagDrag final : public Drag {
 public:
  SagDrag(Workspace& workspace, const View& view, CableId id)
      : workspace_(workspace), view_(view), id_(id), cable_(workspace.structure().cables[id]) {}

  void move(const Pointer& pointer) override {
    const double x = cable_.horizontal ? cable_.span() / 2 : cable_.sag_x;
    const double depth =
        to_multiple(cable_.below_chord(x, 0).y - view_.to_world(pointer.at).y, round_number_below(1 / view_.scale));
    workspace_.preview([&](Model& model) {
      if (cable_.horizontal)
        model.cables[id_].horizontal = Quantity{depth == 0 ? 0 : to_figures(cable_.beam_moment(x) / depth, 3)};
      if (!cable_.horizontal) model.cables[id_].sag_depth = {depth};
    });
  }
  void drop() override { workspace_.commit("Change sag"); }
  std::string hint() const override { return "The less the sag, the greater the tension"; }

 private:
  Workspace& workspace_;
  const View& view_;
  CableId id_;
  PlacedCable cable_;
};

}  // namespace

std::unique_ptr<Drag> drag_handle(Workspace& workspace, const View& view, HandleId handle) {
  if (handle == pole_handle) return std::make_unique<PoleDrag>(workspace, view);
  return std::make_unique<SagDrag>(workspace, view, cable_of(handle));
}

}  // namespace bowline
