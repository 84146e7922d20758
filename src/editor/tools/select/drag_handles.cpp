#include <algorithm>

#include "editor/tools/select/drags.hpp"
#include "geometry/rounding.hpp"

namespace bowline {
namespace {

class PoleDrag final : public Drag {
 public:
  PoleDrag(Workspace& workspace, const View& view)
      : workspace_(workspace), view_(view), axes_(workspace.study().lesson.staging.pole_axes) {}

  void move(const Pointer& pointer) override {
    const Vec2 at = view_.to_world(pointer.at);
    workspace_.chosen.pole = axes_.own(at);
  }
  void drop() override {}
  std::string hint() const override { return "Any pole gives the same answer"; }

 private:
  Workspace& workspace_;
  const View& view_;
  ForceAxes axes_;
};

class SagDrag final : public Drag {
 public:
  SagDrag(Workspace& workspace, const View& view, CableId id)
      : workspace_(workspace), view_(view), id_(id), cable_(workspace.structure().cables[id]) {}

  void move(const Pointer& pointer) override {
    const double x = cable_.horizontal ? cable_.span() / 2 : cable_.sag_x;
    const double depth =
        to_multiple(cable_.below_chord(x, 0).y - view_.to_world(pointer.at).y, round_number_below(1 / view_.scale));
    workspace_.editing.preview([&](Model& model) {
      if (cable_.horizontal)
        model.cables[id_].horizontal = Quantity{depth == 0 ? 0 : to_figures(cable_.beam_moment(x) / depth, 3)};
      if (!cable_.horizontal) model.cables[id_].sag_depth = {depth};
    });
  }
  void drop() override { workspace_.editing.commit("Change sag"); }
  std::string hint() const override { return "The less the sag, the greater the tension"; }

 private:
  Workspace& workspace_;
  const View& view_;
  CableId id_;
  PlacedCable cable_;
};

class TrainDrag final : public Drag {
 public:
  TrainDrag(Workspace& workspace, const View& view, const Pointer& grip)
      : workspace_(workspace),
        view_(view),
        train_(*workspace.structure().train),
        lead_(train_.position - station_of(grip)) {}

  void move(const Pointer& pointer) override {
    const double position = std::clamp(to_multiple(station_of(pointer) + lead_, round_number_below(3 / view_.scale)),
                                       train_.travel().first, train_.travel().second);
    workspace_.editing.preview([&](Model& model) { model.train->position = {position}; });
  }
  void drop() override { workspace_.editing.commit("Move the train"); }
  std::string hint() const override {
    return "The force diagram follows the train  ·  Teach, Influence lines gives the worst positions";
  }

 private:
  /// The deck is taken to run straight on past its ends.
  double station_of(const Pointer& pointer) const {
    const PlacedBody& deck = train_.deck;
    const Vec2 at = view_.to_world(pointer.at);
    const std::size_t leg = deck.nearest(at).leg;
    return deck.stations[leg] + dot(at - deck.points[leg], unit(deck.leg(leg).vector()));
  }

  Workspace& workspace_;
  const View& view_;
  PlacedTrain train_;
  double lead_;  ///< of its position over the place that was gripped
};

}  // namespace

std::unique_ptr<Drag> drag_train(Workspace& workspace, const View& view, const Pointer& grip) {
  return std::make_unique<TrainDrag>(workspace, view, grip);
}

std::unique_ptr<Drag> drag_handle(Workspace& workspace, const View& view, HandleId handle) {
  if (handle == pole_handle) return std::make_unique<PoleDrag>(workspace, view);
  return std::make_unique<SagDrag>(workspace, view, cable_of(handle));
}

}  // namespace bowline
