#include "editor/spatial/spatial_tool.hpp"
#include "editor/tools/dimension_steps.hpp"

namespace bowline {
namespace {

class SpatialDimensionTool final : public DimensionSteps<SpatialTool> {
 public:
  using DimensionSteps::DimensionSteps;

  void move(const Pointer& pointer) override {
    pointer_ = pointer.at;
    joint_ = joint_under(pointer);
    // The line stays in the view in which its joints were picked, however far out it is drawn.
    if (ends().size() < 2) projection_ = projection_at(pointer.at);
  }

  bool picks() const override { return ends().size() < 2; }

  void draw(Pane pane, Canvas& canvas) override {
    if (pane != Pane::space || ends().empty()) return;
    if (ends().size() == 1)
      return canvas.line({on_device(projection_, spatial().joints[ends()[0]]), pointer_},
                         {{canvas.palette().accent}, 1, true});
    const Dimension dimension = aimed();
    const SpatialDimension laid = lay_out(dimension);
    draw_spatial_dimension(canvas, projection_, sheet(), laid, {});
    constexpr std::array names{"long", "along x", "along z", "along y"};
    draw_pointer_note(canvas, sheet(), pointer_,
                      fmt::format("{} {}", workspace().study().wording.distance(length(laid.line.vector())),
                                  names.at(static_cast<std::size_t>(dimension.kind))));
  }

 private:
  std::optional<JointId> aimed_joint() const override { return joint_; }
  const char* placings() const override { return "out along an axis for x, y or z, close by for the true length"; }

  Segment3 measured() const { return {spatial().joints[ends()[0]], spatial().joints[ends()[1]]}; }

  SpatialDimension lay_out(const Dimension& dimension) const {
    const auto& [x, y, z] = dimension.direction;
    return lay_dimension(measured(), dimension.kind, {x.number, y.number, z.number}, dimension.offset.number);
  }

  /// Of these kinds, each drawn out along each axis, the one whose middle would be nearest to the pointer.
  std::optional<Dimension> best_of(std::initializer_list<DimensionKind> kinds) const {
    std::optional<Dimension> best;
    double least = HUGE_VAL;
    for (const DimensionKind kind : kinds) {
      for (const Vec3 way : spatial_axes) {
        Dimension trial{ends()[0], ends()[1], kind, {}, {}, {{{way.x}, {way.y}, {way.z}}}};
        const SpatialDimension laid = lay_out(trial);
        const auto place = place_by(laid, projection_, pointer_);
        if (!place || dot(laid.side, way) < 0.5) continue;
        const double rise = dot(measured().vector(), laid.side);
        const bool clear = place->y < std::min(rise, 0.0) || place->y > std::max(rise, 0.0);
        const double cost = std::abs(place->x - 0.5);
        if (cost >= least || (kind != DimensionKind::aligned && (!clear || cost > 0.5))) continue;
        trial.offset = {place->y};
        best = trial;
        least = cost;
      }
    }
    return best;
  }

  Dimension aimed() const override {
    const Segment seen{on_device(projection_, measured().from), on_device(projection_, measured().to)};
    if (distance(pointer_, seen) > 4 * panes().reach()) {
      if (const auto along_axis = best_of({DimensionKind::horizontal, DimensionKind::depth, DimensionKind::vertical}))
        return *along_axis;
    }
    // Joints that are seen one behind the other give the pointer nothing to choose.
    return best_of({DimensionKind::aligned})
        .value_or(Dimension{ends()[0], ends()[1], DimensionKind::aligned, {round_number_below(spatial().size() / 5)}});
  }

  Vec2 pointer_;
  std::optional<JointId> joint_;
  Projection projection_;
};

}  // namespace

std::unique_ptr<Tool> make_spatial_dimension_tool(Workspace& workspace, Panes& panes) {
  return std::make_unique<SpatialDimensionTool>(workspace, panes);
}

}  // namespace bowline
