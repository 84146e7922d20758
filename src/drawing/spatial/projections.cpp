#include "drawing/spatial/spatial.hpp"
#include "model/structure/spatial.hpp"

namespace bowline {

Box bounds_in(const Spatial& spatial, const Projection& projection) {
  Box box;
  for (const Vec3 joint : spatial.joints) box.include(projection.of(joint));
  return box;
}

std::vector<Projection> projections_of(const Scene& scene) {
  const Spatial& spatial = *scene.analysis.structure.spatial;
  const bool playing = !scene.progress.finished() && scene.progress.staging.in_two_views;
  if (scene.showing.views == Views::turned && !playing) return {{scene.showing.sight}};
  return {{{0, 0}, {}, "Elevation"}, {{0, 90}, spatial.in_plan(Vec3()), "Plan"}};
}

Box spatial_bounds(const Scene& scene) {
  Box box;
  const Spatial& spatial = *scene.analysis.structure.spatial;
  for (const Projection& projection : projections_of(scene)) {
    box.include(bounds_in(spatial, projection));
    for (const SpatialDimension& dimension : spatial.dimensions) {
      if (scene.showing.dimensions && shows_dimension(dimension, projection))
        box.include(Box::around(projection.of(dimension.line.from), projection.of(dimension.line.to)));
    }
  }
  return box;
}

}  // namespace bowline
