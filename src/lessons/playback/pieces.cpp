#include "lessons/playback/pieces.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "model/numbers/units.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

using Quantities = std::optional<double> Internal::*;

/// Each unbroken stretch that statics fixes. A body's branches follow one another along the foot.
std::vector<std::vector<Vec2>> along_body(const Analysis& analysis, BodyId body, Quantities quantity, double sign) {
  const Structure& structure = analysis.structure;
  std::vector<std::vector<Vec2>> curves;
  bool joined = false;
  for (const Run& run : analysis.runs) {
    for (const Run::Piece& piece : run.pieces) {
      if (piece.body != body) continue;
      const auto stretches = curves_along(structure, run, quantity, piece.start, piece.end);
      for (const std::vector<Vec2>& stretch : stretches) {
        if (!joined || stretch.front().x > piece.start) curves.emplace_back();
        for (const auto [s, value] : stretch)
          curves.back().push_back({analysis.one_run ? s : run.station_in_body(structure, piece, s), sign * value});
      }
      joined = !stretches.empty() && stretches.back().back().x >= piece.end;
    }
  }
  return curves;
}

/// Where one branch ends and the next begins, both joints are named.
std::vector<std::pair<double, std::string>> places_along(const Analysis& analysis, const Wording& wording,
                                                         const PlacedBody& body) {
  std::vector<std::pair<double, std::string>> places;
  for (std::size_t i = 0; i <= body.legs(); ++i) {
    const JointId joint = i == 0 ? body.joints[0] : body.ends(i - 1)[1];
    const JointId next = i < body.legs() ? body.ends(i)[0] : joint;
    if (analysis.structure.joints[joint].under_axle) continue;
    places.emplace_back(analysis.one_run ? distance(analysis.runs[0].axis.point, body.points[i]) : body.stations[i],
                        wording.joint(joint) + (next == joint ? "" : " | " + wording.joint(next)));
  }
  return places;
}

std::string label_of(const Analysis& analysis, const Wording& wording, std::optional<PieceId> piece, const Tie& tie,
                     Vec2 force) {
  if (std::holds_alternative<MemberId>(tie.source))
    return fmt::format("F({}) = {}", tie.name, wording.member_force(dot(force, tie.direction), true));
  const std::string size = wording.force(length(force));
  if (!std::holds_alternative<Tie::Pin>(tie.source)) return tie.name + " = " + size;
  return analysis.assembly.pieces[*piece].body
             ? fmt::format("pin {} = {}", wording.joint(*tie.on.joint), size)
             : fmt::format("{} from {}", size, analysis.assembly.pieces[tie.on.piece].name);
}

}  // namespace

std::vector<Side> polygon_sides(const Analysis& analysis, const Wording& wording, std::optional<PieceId> piece,
                                const std::vector<TieId>& ties, const IdVector<TieId, Effort>* trial) {
  std::vector<Side> sides;
  Vec2 tip;
  for (const TieId id : ties) {
    const Tie& tie = analysis.assembly.ties[id];
    const auto effort = trial != nullptr ? (*trial)[id] : effort_in(analysis.structure, analysis.graphical, tie);
    if (!effort) return {};
    if (wording.sense(length(effort->force)) == Sense::zero) continue;
    Segment line{tip, tip + tie.sense_on(piece) * effort->force};
    tip = line.to;
    const double gap = 0.045 * analysis.graphical.largest();
    const Vec2 aside = gap * perpendicular(unit(line.vector()));
    for (int lane = 0;
         lane < 3 && length(line.vector()) > gap &&
         std::ranges::any_of(sides, [&](const Side& side) { return run_together(side.line, line, gap / 4); });
         ++lane)
      line = {line.from + aside, line.to + aside};
    sides.push_back({id, line, label_of(analysis, wording, piece, tie, effort->force)});
  }
  return sides;
}

std::vector<std::vector<Vec2>> curves_along(const Structure& structure, const Run& run, Quantities quantity,
                                            double start, double end) {
  std::vector<std::vector<Vec2>> curves{{}};
  const int steps = structure.spreads.empty() ? 1 : 6;
  for (std::size_t i = 1; i < run.stations.size(); ++i) {
    const Run::Station& from = run.stations[i - 1];
    const Run::Station& to = run.stations[i];
    for (int step = 0; step <= steps && from.s >= start && to.s <= end; ++step) {
      const double s = std::lerp(from.s, to.s, static_cast<double>(step) / steps);
      const auto value = (step == steps ? to.before : run.read(structure, s)).*quantity;
      value ? curves.back().push_back({s, *value}) : void(curves.emplace_back());
    }
  }
  std::erase_if(curves, [](const auto& curve) { return curve.size() < 2; });
  return curves;
}

std::vector<Plot> body_plots(const Analysis& analysis, const Wording& wording, BodyId body) {
  const Structure& structure = analysis.structure;
  const PlacedBody& placed = structure.bodies[body];
  const double sign = wording.notation().hogging_positive ? -1 : 1;
  std::vector<Plot> plots;
  for (const auto& [quantity, name] :
       {std::pair(&Internal::shear, "Shear"), {&Internal::moment, "Moment"}, {&Internal::axial, "Axial force"}}) {
    const bool moment = quantity == &Internal::moment;
    const auto curves = along_body(analysis, body, quantity, quantity == &Internal::axial ? 1 : sign);
    if (curves.empty() || (moment && structure.has_loose_couple(body))) continue;
    Vec2 peak;
    for (const std::vector<Vec2>& curve : curves) {
      for (const Vec2 point : curve) peak = std::abs(point.y) > std::abs(peak.y) ? point : peak;
    }
    if (wording.sense(peak.y / (moment ? placed.length() : 1)) == Sense::zero) continue;
    Plot plot{.title = fmt::format("{}, {}", name, unit_label(structure.units, {moment ? 1 : 0, 1})),
              .curves = curves,
              .filled = true,
              .marks = {{peak, figures(peak.y, wording.notation().figures)}},
              .places = places_along(analysis, wording, placed)};
    plot.span = std::minmax(plot.places.front().first, plot.places.back().first);
    plots.push_back(std::move(plot));
  }
  return plots;
}

}  // namespace bowline
