#include "drawing/sheets/presentation.hpp"

#include "drawing/worksheet/words/givens.hpp"

namespace bowline {

Presentation presentation_of(const Structure& structure) {
  if (!structure.spatial) {
    return {.views = {{"Space diagram", Views::turned, true, true, 1}},
            .sums = [](const Analysis&, const Wording&) { return std::vector<SpatialSums>{}; },
            .resultant = "the resultant, its line of action and its moment about the origin",
            .signs = structure.joints.empty() ? "" : " Right, up and anticlockwise are positive.",
            .givens = plane_givens,
            .place = plane_place_in_words,
            .draw_problem = draw_plane_problem};
  }
  // Members hide one another in plan and elevation, so their values go on the turned view.
  return {.views = {{"Elevation and plan", Views::paired, false, true, 0.7},
                    {"Turned view", Views::turned, true, false, 0.8}},
          .sums = spatial_sums,
          .resultant = "the resultant force and its moment about the origin",
          .signs = " The elevation shows x and z, and the plan x and y. Moments follow the right hand.",
          .givens = spatial_givens,
          .place = spatial_place_in_words,
          .draw_problem = draw_spatial_problem};
}

}  // namespace bowline
