#pragma once

#include "drawing/worksheet/problem_picture.hpp"
#include "lessons/by_hand/spatial_sums.hpp"

namespace bowline {

/// One of the pictures of the structure that a sheet has.
struct StructureView {
  const char* title;
  Views views;
  bool with_values;
  bool to_scale;  ///< or else it foreshortens
  double claim;   ///< on the paper, beside that of a plane model's one view
};

/// All that differs between the sheets of a plane model and of a spatial one.
struct Presentation {
  std::vector<StructureView> views;
  /// The equations that stand in for a force diagram where there is none.
  std::vector<SpatialSums> (*sums)(const Analysis&, const Wording&);

  // For a worksheet.
  const char* resultant;
  const char* signs;
  std::vector<std::string> (*givens)(const Analysis&, const Wording&, const Omissions&);
  std::string (*place)(const Structure&, JointId);
  DisplayList (*draw_problem)(const Scene&, const View&, Omissions&);
};

Presentation presentation_of(const Structure& structure);

}  // namespace bowline
