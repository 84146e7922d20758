#include "geometry/tolerances.hpp"
#include "marking/funicular/own_figure.hpp"

namespace bowline {

double OwnFigure::moment_of(const Line& line, Vec2 ray, Vec2 about, Vec2 direction) {
  const Vec2 at = intersection(line, {about, direction}, tolerances::fine_line).value_or(projection(about, line));
  return cross(at - about, ray);
}

/// The depth of the polygon, times the pole's distance.
void OwnFigure::measure_bending(Forces& forces, double misreading) const {
  const double hair = tolerances::invisible * task_.size;
  const auto closer_moment = [&](std::size_t span, Vec2 about) -> std::optional<double> {
    if (!closers_[span]) return std::nullopt;
    const Vec2 ray = span == 0         ? polygon_->rays.front()
                     : dividers_[span] ? levelled(*dividers_[span]) - polygon_->pole
                                       : polygon_->rays.back();
    return moment_of(*closers_[span], ray, about, *task_.across);
  };
  std::vector<FunicularTask::Station> stations = task_.stations;
  // The polygon touches the curve of moments only where two strips meet.
  for (const LoadPiece& piece : pieces_) {
    const auto covers = [&](const FunicularTask::Station& station) {
      const PlacedBody& body = source_.key.analysis.structure.bodies[station.body];
      return distance(body.point_at(body.nearest(piece.effect.at)), piece.effect.at) <= hair;
    };
    const auto on = std::ranges::find_if(task_.stations, covers);
    if (piece.high > piece.low && on != task_.stations.end())
      stations.push_back({on->body, on->at - (piece.high - on->place) * perpendicular(*task_.across), piece.high});
  }
  IdVector<BodyId, std::optional<Peak>> peaks(forces.bending.size());
  for (const FunicularTask::Station& station : stations) {
    for (const double place : {station.place - hair, station.place + hair}) {
      const std::size_t i = string_at(*polygon_, place);
      const auto span =
          std::ranges::count_if(task_.props, [&](const FunicularTask::Prop& prop) { return prop.place < place; });
      const auto base = closer_moment(static_cast<std::size_t>(span), station.at);
      const auto line = string(*polygon_, i);
      if (!base || !line) continue;
      const double size = misreading * std::abs(moment_of(*line, polygon_->rays[i], station.at, *task_.across) - *base);
      if (size > peaks[station.body].value_or(Peak{}).size) peaks[station.body] = {size};
    }
  }
  for (const BodyId id : peaks.ids()) {
    if (peaks[id]) forces.bending[id] = peaks[id];
  }
  for (std::size_t i = 0; i < task_.props.size(); ++i) {
    const FunicularTask::Prop& prop = task_.props[i];
    const auto before = closer_moment(i, prop.at);
    const auto after = closer_moment(i + 1, prop.at);
    if (prop.couple && before && after) forces.couples[*prop.couple] = misreading * (*before - *after);
  }
}

void OwnFigure::measure_cable(CableForces& forces, double misreading) const {
  const PlacedCable& cable = source_.key.analysis.structure.cables[*task_.cable];
  const std::vector<double> breaks = cable.breaks();
  forces.horizontal = misreading * std::abs(polygon_->pole.x);
  std::ranges::fill(forces.tensions, 0);
  std::size_t stretch = 0;
  for (std::size_t i = 0; i < vertices_.size(); ++i) {
    forces.tensions[stretch] = std::max(forces.tensions[stretch], misreading * length(polygon_->rays[i]));
    while (i < pieces_.size() && pieces_[i].low == pieces_[i].high && stretch + 1 < forces.tensions.size() &&
           breaks[stretch + 1] <= pieces_[i].place() + tolerances::invisible * task_.size)
      ++stretch;
  }
  for (std::size_t i = 0; i < cable.loads.size(); ++i) {
    const Vec2 chord = cable.below_chord(cable.loads[i].x, 0);
    const auto line = string(*polygon_, string_at(*polygon_, cable.loads[i].x));
    if (const auto at = line ? intersection(*line, {chord, {0, 1}}) : std::nullopt) forces.depths[i] = chord.y - at->y;
  }
}

Forces OwnFigure::measured(double misreading) const {
  const Structure& structure = source_.key.analysis.structure;
  Forces forces = source_.key.analysis.numeric.forces;
  for (std::size_t i = 0; i < task_.props.size() && !dividers_.empty(); ++i) {
    const auto from = i + 1 == task_.props.size() ? vertices_.back().at : dividers_[i + 1];
    const auto to = i == 0 ? vertices_.front().at : dividers_[i];
    // Any part along a beam that was not drawn is taken to have been found rightly.
    if (from && to)
      forces.externals[structure.external_of(task_.props[i].id)] =
          PartialForce::of(misreading * (task_.props[i].force - true_reaction(i) + *to - *from));
  }
  if (task_.props.empty()) {
    const Vec2 sum = misreading * (vertices_.back().at - vertices_.front().at);
    const auto first = polygon_ ? string(*polygon_, 0) : std::nullopt;
    const auto last = polygon_ ? string(*polygon_, vertices_.size() - 1) : std::nullopt;
    Resultant& resultant = *forces.resultant;
    const Vec2 centre = structure.bounds.centre();
    if (resultant_) {
      resultant.moment = cross(projection(centre, *resultant_), sum);
    } else if (first && last) {
      const Vec2 at = intersection(*first, *last, leeway_.angle).value_or(centre);
      resultant.moment = misreading * (cross(projection(at, *last), polygon_->rays.back()) -
                                       cross(projection(at, *first), polygon_->rays.front()));
    }
    resultant.force = sum;
  } else if (polygon_ && task_.cable) {
    measure_cable(forces.cables[*task_.cable], misreading);
  } else if (polygon_ && task_.across) {
    measure_bending(forces, misreading);
  }
  return forces;
}

}  // namespace bowline
