#pragma once

#include <array>

#include "construct/beam/run.hpp"

namespace bowline {

/// A funicular polygon for forces in any direction.
struct Chain {
  Vec2 pole;
  std::vector<Vec2> vertices;    ///< of its force polygon
  std::vector<Segment> strings;  ///< one for each vertex. A couple shifts the next one sideways
};

/// A three-hinged arch, solved by the funicular polygon through its three hinges.
struct ArchConstruction {
  /// One half's loads alone, which the other half can answer only along the line of its own two hinges.
  struct Half {
    JointId springing;
    ExternalId reaction;
    BodyId body;
    Chain trial;  ///< from the springing to that line
    Vec2 split;
  };

  /// What one of the loads stands for.
  struct Source {
    double station = 0;  ///< along the arch from the first springing
    std::optional<ExternalId> external;
    Segment strip;  ///< the length that it covers, if it is part of a spread load
  };

  JointId crown;
  std::vector<Equivalent> loads;  ///< from the first springing to the second
  std::vector<Source> sources;    ///< one for each load
  std::vector<Vec2> vertices;
  std::size_t before_crown = 0;  ///< how many of them
  std::array<Half, 2> halves;
  Vec2 pole;
  std::optional<Chain> thrust_line;  ///< nothing if a string runs parallel to the load that it should meet
  Forces forces;
};

/// Nothing unless two bodies, pinned together at one end, each stand on a pin at the other.
std::optional<ArchConstruction> construct_arch(const Structure& structure, const Pencil& pencil);

}  // namespace bowline
