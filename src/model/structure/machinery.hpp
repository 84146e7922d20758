#pragma once

#include <optional>
#include <string>
#include <vector>

#include "geometry/box.hpp"
#include "model/model.hpp"
#include "model/structure/bodies.hpp"

namespace bowline {

struct PlacedHoist {
  std::string name;
  std::size_t parts = 1;
  double friction = 0;
  double load = 0;
  Lead lead = Lead::down;
  std::optional<double> line_pull;
  double hook = 0;
  /// It has no size of its own, so it is given a place beside the structure: the top of its first part, and
  /// the distance from one part to the next.
  Vec2 corner;
  double pitch = 1;

  double height() const { return pitch * std::max(4.5, 0.55 * static_cast<double>(parts)); }
  Box bounds() const {
    return {corner - Vec2{1.5 * pitch, height() + pitch}, corner + Vec2{static_cast<double>(parts) * pitch, pitch}};
  }
};

/// The forces in a hoist's line while it does one thing.
struct Reeving {
  double lead = 0;
  std::vector<double> parts;  ///< those that hold the lower block, from the lead line to the dead end
};

struct HoistForces {
  Reeving resting;
  Reeving raising;
  Reeving lowering;
  double anchor = 0;               ///< the pull on the upper block at rest
  std::optional<double> overhaul;  ///< the weight to add to the hook to make it run down
};

struct PlacedTrain {
  struct PlacedAxle {
    double behind;
    double force;
  };

  PlacedBody deck;  ///< a line of joints, though not a rigid one
  std::vector<PlacedAxle> axles;
  double position = 0;

  /// The positions at which its first axle comes on and its last goes off.
  std::pair<double, double> travel() const;
};

struct Allowables {
  double tension = 1;
  double compression = 1;
  double density = 0;
};

}  // namespace bowline
