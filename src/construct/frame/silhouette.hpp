#pragma once

#include <map>
#include <set>

#include "construct/figure/figure.hpp"

namespace bowline {

/// The lines of a drawing, joined wherever they meet, whatever they belong to. Lettered as if it were a truss, it gives
/// the true order of the external forces round the outside and the place where each stands.
class Silhouette {
 public:
  explicit Silhouette(const Structure& structure);

  /// Places that differ only by rounding are one point.
  JointId point(Vec2 at);
  Vec2 at(JointId point) const { return lines_.joints[point].at; }
  void join(JointId a, JointId b);
  /// Its `joint` is a point of the silhouette.
  ExternalId add(const External& external) { return lines_.externals.add(external); }
  const Structure& lines() const { return lines_; }
  /// Throws ConstructionLimit.
  Figure letter() const;

 private:
  Structure lines_;
  Vec2 origin_;
  double grain_;
  std::map<std::pair<double, double>, JointId> points_;
  std::set<std::pair<JointId, JointId>> joined_;
};

/// One free angle at a point of a free body.
struct Wedge {
  JointId point;
  double start = 0;  ///< it runs clockwise from this angle
  double sweep = full_turn;
};

/// The free angles met in going once clockwise round a tree of lines, or round one point.
std::vector<Wedge> wedges_round(const Silhouette& silhouette, JointId first,
                                const std::vector<std::pair<JointId, JointId>>& lines);

}  // namespace bowline
