#include "drawing/spatial.hpp"
#include "model/spatial.hpp"

namespace bowline {

Box bounds_in(const Spatial& space, const Projection& projection) {
  Box box;
  for (const Vec3 joint : space.joints) box.include(projection.of(joint));
  return box;
}

std::vector<Projection> projections_of(const Scene& scene) {
  const Spatial& space = *scene.analysis.structure.spatial;
  const bool playing = !scene.progress.finished() && scene.analysis.space_truss;
  if (scene.showing.views == Views::turned && !playing) return {{scene.showing.sight}};
  std::vector<Projection> all{{{0, 0}, {}, "Elevation"}, {{0, 90}, space.in_plan(Vec3()), "Plan"}};
  if (scene.showing.views != Views::all || playing || space.joints.empty()) return all;
  const Box front = bounds_in(space, all[0]);
  const Box turned = bounds_in(space, {scene.showing.sight});
  all.push_back({scene.showing.sight,
                 {front.high.x + 0.55 * space.size() - turned.low.x,
                  (front.high.y + bounds_in(space, all[1]).low.y) / 2 - turned.centre().y}});
  return all;
}

Box spatial_bounds(const Scene& scene) {
  Box box;
  for (const Projection& projection : projections_of(scene))
    box.include(bounds_in(*scene.analysis.structure.spatial, projection));
  return box;
}

}  // namespace bowline
