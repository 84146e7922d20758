#include "formats/dxf/line_shapes.hpp"

#include <set>

namespace bowline {
namespace {

/// Two short barbs of one length run back from a tip, at the shaft's end or just beyond it.
bool has_arrowhead(const Segment3& shaft, const Lines& lines) {
  const Vec3 along = unit(shaft.vector());
  std::vector<Vec3> barbs;
  for (const Segment3& line : lines) {
    for (const Segment3& barb : {line, Segment3{line.to, line.from}}) {
      const double size = length(barb.vector());
      const double beyond = dot(barb.from - shaft.to, along);
      const double back = -dot(unit(barb.vector()), along);
      if (back < 0.69 || back > 0.999 || size > 0.6 * distance(shaft.from, barb.from) || beyond < -0.02 * size ||
          beyond > 1.02 * size || distance(barb.from, shaft.to + beyond * along) > 0.02 * size)
        continue;
      const Vec3 mirrored = 2 * dot(barb.vector(), along) * along - barb.vector();
      if (std::ranges::any_of(barbs, [&](Vec3 other) { return distance(other, mirrored) < 0.1 * size; })) return true;
      if (barbs.size() < 16) barbs.push_back(barb.vector());
    }
  }
  return false;
}

}  // namespace

Box3 bounds_of(const Lines& lines) {
  return ends_where(lines, [](Vec3 /*end*/) { return true; });
}

bool is_mostly_arrows(const Lines& own, const Lines& with_nested) {
  const std::size_t stride = 1 + own.size() / 40 * 6;  // odd, so as not to fall in step with arrows of four lines
  std::size_t tried = 0;
  std::size_t shafts = 0;
  for (std::size_t i = 0; tried < std::min<std::size_t>(own.size(), 40); i = (i + stride) % own.size(), ++tried)
    shafts += has_arrowhead(own[i], with_nested) || has_arrowhead({own[i].to, own[i].from}, with_nested) ? 1U : 0U;
  return shafts > 0 && 7 * shafts >= tried;
}

bool joins_tails(const Lines& own, const Lines& with_nested) {
  if (own.size() > 4 || with_nested.size() > 1000) return false;
  const Network outline(own, bounds_of(own).diagonal() / 1000);
  const auto hangs = [&](const Segment3& shaft) {
    return outline.holds(shaft.from) && has_arrowhead(shaft, with_nested);
  };
  return std::ranges::count_if(with_nested, [&](const Segment3& line) {
           return hangs(line) || hangs({line.to, line.from});
         }) >= 3;
}

std::size_t inner_braces(const Welded& figure) {
  std::vector<std::set<std::size_t>> neighbours(figure.points.size());
  for (const auto& [first, second] : figure.edges) {
    neighbours[first].insert(second);
    neighbours[second].insert(first);
  }
  return static_cast<std::size_t>(std::ranges::count_if(figure.edges, [&](auto edge) {
    if (neighbours[edge.first].size() > neighbours[edge.second].size()) std::swap(edge.first, edge.second);
    return std::ranges::count_if(neighbours[edge.first],
                                 [&](std::size_t third) { return neighbours[edge.second].contains(third); }) > 1;
  }));
}

double typical_length(const Welded& figure) {
  std::vector<double> lengths;
  double rest = 0;
  for (const auto& [first, second] : figure.edges)
    rest += lengths.emplace_back(distance(figure.points[first], figure.points[second])) / 2;
  std::ranges::sort(lengths);
  for (const double each : lengths) {
    rest -= each;
    if (rest <= 0) return each;
  }
  return 0;
}

double median_length(Lines lines) {
  const auto middle = lines.begin() + static_cast<std::ptrdiff_t>((lines.size() - 1) / 2);
  std::ranges::nth_element(lines, middle, {}, [](const Segment3& line) { return length(line.vector()); });
  return length(middle->vector());
}

}  // namespace bowline
