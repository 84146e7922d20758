#include "construct/beam/beam_figure.hpp"

#include <algorithm>
#include <numeric>
#include <set>

#include "construct/figure/row.hpp"

namespace bowline {
namespace {

class BeamLetterer {
 public:
  BeamLetterer(const Structure& structure, const Assembly& assembly, const BeamConstruction& beam,
               const Holding& holding)
      : structure_(structure), beam_(beam), run_(beam.run), rough_(structure, assembly, holding) {}

  std::optional<LetteredDiagram> run(const Forces& forces, Reading reading) {
    row_.path = {run_.point_at(0), run_.point_at(run_.length())};
    for (const Run::Piece& piece : run_.pieces) {
      if (row_.bodies.empty() || row_.bodies.back() != piece.body) row_.bodies.push_back(piece.body);
    }
    for (const BeamConstruction::Hinge& hinge : beam_.hinges) row_.hinges.push_back({hinge.joint, hinge.s});
    take_strips();
    take_externals();
    if (row_.above.empty() && row_.below.empty()) return std::nullopt;
    std::ranges::stable_sort(row_.above, {}, &BodyRow::Force::station);
    std::ranges::stable_sort(row_.below, {}, &BodyRow::Force::station);
    follow_funicular(letter_row(row_, rough_));
    return rough_.finish(reading, forces);
  }

 private:
  Vec2 along() const { return run_.axis.direction; }

  /// The funicular polygon's own, and those that it passes over because they only pull lengthways.
  void take_strips() {
    auto piece = run_.pieces.begin();
    for (std::size_t i = 1; i < run_.stations.size(); ++i) {
      const double from = run_.stations[i - 1].s;
      const double to = run_.stations[i].s;
      const Run::Strip strip = run_.strip(structure_, from, to);
      if (strip.across == 0 && strip.along == 0) continue;
      while (piece->end < std::midpoint(from, to)) ++piece;
      const double s = strip.across != 0 ? run_.strip_loads(structure_, {from, to})[0].s : std::midpoint(from, to);
      const Vec2 force = strip.along * along() + strip.across * perpendicular(along());
      const ForceId id = add_strip(rough_, row_.above.size() + 1, piece->body, {run_.point_at(from), run_.point_at(to)},
                                   run_.point_at(s), force);
      row_.above.push_back({id, s, std::nullopt, -unit(force)});
      if (strip.across != 0) across_.insert(id);
    }
  }

  void take_externals() {
    IdVector<JointId, double> stations(structure_.joints.size());
    for (const Run::Piece& piece : run_.pieces) {
      const JointPair ends = structure_.bodies[piece.body].ends(piece.leg);
      stations[ends[piece.reversed ? 1 : 0]] = piece.start;
      stations[ends[piece.reversed ? 0 : 1]] = piece.end;
    }
    for (const ExternalId id : structure_.externals.ids()) {
      const External& external = structure_.externals[id];
      const bool pin = external.freedom == Freedom::any_direction;
      (external.freedom == Freedom::none ? row_.above : row_.below)
          .push_back({structure_.force_of(id), stations[external.joint], external.joint,
                      pin ? Vec2{0, -1} : -external.direction});
      if (external.freedom == Freedom::none && cross(along(), external.force) != 0)
        across_.insert(structure_.force_of(id));
    }
    for (const BeamConstruction::Prop& prop : beam_.props) across_.insert(structure_.force_of(prop.force));
  }

  void follow_funicular(const RowSpaces& spaces) {
    Figure& figure = rough_.figure();
    std::size_t passed = 0;
    figure.funicular.rays = {spaces.above[0]};
    for (const CrossLoad& load : beam_.funicular.loads) {
      // A couple moves the string and leaves it in its space.
      while (load.force != 0 && passed < row_.above.size() && !across_.contains(row_.above[passed++].id)) continue;
      figure.funicular.rays.push_back(spaces.above[passed]);
    }
    figure.funicular.closers = {spaces.below[0]};
    for (std::size_t i = 0; i < row_.below.size(); ++i) {
      if (across_.contains(row_.below[i].id)) figure.funicular.closers.push_back(spaces.below[i + 1]);
    }
    figure.pole = figure.spaces.add({});
    rough_.set_funicular({.x = along(), .y = perpendicular(along())}, beam_.funicular.pole);
  }

  const Structure& structure_;
  const BeamConstruction& beam_;
  const Run& run_;
  RoughFigure rough_;
  BodyRow row_;
  std::set<ForceId> across_;  ///< the forces that bend the funicular polygon or its closing lines
};

}  // namespace

std::optional<LetteredDiagram> letter_beam(const Structure& structure, const Assembly& assembly,
                                           const BeamConstruction& beam, const Forces& forces, const Holding& holding,
                                           Reading reading) {
  return BeamLetterer(structure, assembly, beam, holding).run(forces, reading);
}

}  // namespace bowline
