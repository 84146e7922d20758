#include "construct/arch/arch_figure.hpp"

#include <algorithm>

#include "construct/figure/row.hpp"

namespace bowline {

LetteredDiagram letter_arch(const Structure& structure, const Assembly& assembly, const ArchConstruction& arch,
                            const Forces& forces, Reading reading) {
  const Holding holding{forces};
  RoughFigure rough(structure, assembly, holding);
  BodyRow row;
  double span = 0;
  for (const ArchConstruction::Half& half : arch.halves) {
    const PlacedBody& body = structure.bodies[half.body];
    const bool first = row.bodies.empty();
    std::vector<Vec2> points = body.points;
    if ((body.joints.front() == half.springing) != first) std::ranges::reverse(points);
    row.path.insert(row.path.end(), points.begin() + (first ? 0 : 1), points.end());
    row.bodies.push_back(half.body);
    span += body.length();
    if (first) row.hinges.push_back({arch.crown, span});
    row.below.push_back({structure.force_of(half.reaction), first ? 0 : span, half.springing, {0, -1}});
  }

  std::vector<std::size_t> passed{0};  // the forces before each string
  std::size_t strips = 0;
  for (std::size_t i = 0; i < arch.loads.size(); ++i) {
    const Equivalent& load = arch.loads[i];
    const ArchConstruction::Source& source = arch.sources[i];
    if (source.external) {
      row.above.push_back({structure.force_of(*source.external), source.station,
                           structure.externals[*source.external].joint, -unit(load.force)});
    } else if (load.force != Vec2{}) {
      const BodyId body = row.bodies[i < arch.before_crown ? 0 : 1];
      row.above.push_back({add_strip(rough, ++strips, body, source.strip, load.at, load.force), source.station,
                           std::nullopt, -unit(load.force)});
    }
    passed.push_back(row.above.size());
  }

  const RowSpaces spaces = letter_row(row, rough);
  for (const std::size_t count : passed) rough.figure().funicular.rays.push_back(spaces.above[count]);
  rough.figure().pole = spaces.below[1];
  return rough.finish(reading, forces);
}

}  // namespace bowline
