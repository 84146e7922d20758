#include "marking/answers/bending.hpp"

#include "geometry/tolerances.hpp"

namespace bowline {
namespace {

/// Under a spread load a wrong reaction moves the peak, and this many sections find it to a part in 10,000.
constexpr int sections_under_spread = 200;

double measure(const Bending& cut, const BeamSection& section) {
  const double sagging = section.along.x < 0 ? -section.moment : section.moment;
  switch (cut.kind) {
    case Bending::Kind::greatest_shear: return std::abs(section.shear);
    case Bending::Kind::greatest_sagging: return std::max(sagging, 0.0);
    case Bending::Kind::greatest_hogging: return std::max(-sagging, 0.0);
    default: return std::abs(section.moment);
  }
}

std::size_t deciding_section(const Bending& cut, std::span<const BeamSection> sections) {
  const auto merit = [&](const BeamSection& section) {
    return cut.kind == Bending::Kind::moment_at ? -distance(section.at, cut.at) : measure(cut, section);
  };
  return static_cast<std::size_t>(std::ranges::max_element(sections, {}, merit) - sections.begin());
}

/// With a wrong reaction the diagram does not close, and what is left at its far end is no peak.
double greatest_before_the_end(const Bending& cut, std::vector<BeamSection> sections, bool from_start) {
  if (!from_start) std::reverse(sections.begin(), sections.end());
  while (sections.size() > 1 &&
         measure(cut, sections.back()) >= (1 - tolerances::negligible) * measure(cut, sections.end()[-2]))
    sections.pop_back();
  return value_of(cut, sections);
}

/// The station at which all that lies beyond a leg ends.
double end_of_branch(const PlacedBody& body, std::size_t leg) {
  std::size_t end = leg + 1;
  while (end < body.legs() && body.shape[end].from >= body.shape[leg].to) ++end;
  return end < body.legs() ? body.stations[end] : HUGE_VAL;
}

}  // namespace

std::vector<BeamSection> sections_of(const Analysis& analysis, std::optional<BodyId> body) {
  const Structure& structure = analysis.structure;
  std::vector<BeamSection> sections;
  bool open = false;
  for (const Run& run : analysis.runs) {
    for (const Run::Piece& piece : run.pieces) {
      if (body && piece.body != body) continue;
      const double branch_end = end_of_branch(structure.bodies[piece.body], piece.leg);
      const auto add = [&](double s, bool past, const Internal& carried) {
        open = open || !carried.shear || !carried.moment;
        sections.push_back({run.point_at(s), run.axis.direction,
                            analysis.one_run ? s : run.station_in_body(structure, piece, s), past,
                            carried.shear.value_or(0), carried.moment.value_or(0), branch_end});
      };
      const double step = structure.spreads.empty() ? HUGE_VAL : run.length() / sections_under_spread;
      for (auto from = std::ranges::lower_bound(run.stations, piece.start, {}, &Run::Station::s);
           from != run.stations.end() && from + 1 != run.stations.end() && from[1].s <= piece.end; ++from) {
        add(from->s, true, from->after);
        for (int i = 1; from->s + i * step < from[1].s; ++i)
          add(from->s + i * step, true, run.read(structure, from->s + i * step));
        add(from[1].s, false, from[1].before);
      }
    }
  }
  return open ? std::vector<BeamSection>{} : sections;
}

double value_of(const Bending& cut, std::span<const BeamSection> sections) {
  return measure(cut, sections[deciding_section(cut, sections)]);
}

std::vector<double> reworked(const Analysis& analysis, const Bending& cut, std::span<const Equivalent> errors) {
  const std::vector<BeamSection> truth = sections_of(analysis, cut.body);
  if (truth.empty() || errors.empty()) return {};
  const double same_station = tolerances::negligible * analysis.structure.bounds.diagonal();
  std::vector<double> sizes;
  for (const bool from_start : {true, false}) {
    std::vector<BeamSection> sections = truth;
    for (const Equivalent& error : errors) {
      const double station = truth[deciding_section({.kind = Bending::Kind::moment_at, .at = error.at}, truth)].station;
      for (BeamSection& section : sections) {
        const bool before = station < section.station + (section.past ? same_station : -same_station) ||
                            station > section.branch_end + same_station;
        if (before != from_start) continue;
        // What comes after a section balances what comes before it.
        const double side = from_start ? 1 : -1;
        section.shear += side * cross(section.along, error.force);
        section.moment -= side * (error.couple + cross(error.at - section.at, error.force));
      }
    }
    sizes.push_back(measure(cut, sections[deciding_section(cut, truth)]));
    if (cut.kind == Bending::Kind::moment_at) continue;
    sizes.insert(sizes.end(), {value_of(cut, sections), greatest_before_the_end(cut, sections, from_start)});
  }
  return sizes;
}

}  // namespace bowline
