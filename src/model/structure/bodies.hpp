#pragma once

#include <optional>
#include <string>
#include <vector>

#include "geometry/line.hpp"
#include "model/model.hpp"
#include "model/structure/spread.hpp"

namespace bowline {

using CoupleId = Id<struct CoupleTag>;

enum class ExternalKind { load, unknown, reaction };

struct PlacedContact {
  std::string name;
  JointId joint;
  BodyId body;
  Vec2 direction;      ///< of the force on the body
  bool rough = false;  ///< it has some friction

  /// The force on the body, from its parts along the direction and a quarter turn anticlockwise of it.
  Vec2 force(double normal, double rub) const { return normal * direction + rub * perpendicular(direction); }
};

/// Anticlockwise positive. A fixed support has one on each body that it holds.
struct Couple {
  ExternalKind kind = ExternalKind::load;
  BodyId body;
  std::optional<JointId> joint;  ///< without one, its body's bending cannot be told
  double moment = 0;
  std::string name;  ///< of an unknown
  std::optional<LoadId> load;
};

struct PlacedCable {
  struct PointLoad {
    double x;
    double force;
  };

  std::string name;
  JointId first;
  JointId last;
  Segment chord;
  std::vector<PointLoad> loads;
  double uniform = 0;
  std::optional<double> horizontal;
  double sag_x = 0;
  double sag_depth = 0;

  double span() const { return std::abs(chord.vector().x); }
  Vec2 below_chord(double x, double depth) const { return chord.at(x / span()) - Vec2{0, depth}; }
  double total_load() const;
  /// Its two ends and each place that has a point load, in order.
  std::vector<double> breaks() const;
  /// The moment at x in a simple beam under the same loads.
  double beam_moment(double x) const;
};

}  // namespace bowline
