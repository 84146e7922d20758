#pragma once

#include <optional>
#include <vector>

#include "geometry/line.hpp"
#include "model/id.hpp"

namespace bowline {

using HubId = Id<struct HubTag>;
using WireId = Id<struct WireTag>;
using RegionId = Id<struct RegionTag>;

/// A line to be led from one hub to another. Each hub has berths, numbered clockwise, at which wires may leave it.
struct Wire {
  struct Berth {
    std::size_t number = 0;
    double turn = 0;     ///< orders the wires at one berth, clockwise
    bool usual = false;  ///< it is where the wire truly leaves
  };
  struct End {
    HubId hub;
    std::vector<Berth> berths;  ///< any one will do
    Vec2 at;
  };

  End start;
  End end;                  ///< at another hub
  int urgency = 0;          ///< the most urgent are led first
  bool keep_whole = false;  ///< it is crossed only as a last resort
  /// From a pin to which its hub carries it alone, back along that hub. There it truly crosses one that another hub
  /// carries so.
  std::optional<Segment> passes;
};

/// Wires laid in the plane, and the regions between them.
struct Embedding {
  /// A wire as it leaves a hub.
  struct Exit {
    WireId wire;
    bool start = true;
    RegionId before;  ///< going clockwise
    RegionId after;
  };
  struct Length {
    RegionId left;
    RegionId right;
    Segment along;
  };
  /// Where a region touches a hub: clockwise from one berth to another. Past the given hubs, a crossing.
  struct Nook {
    HubId hub;
    std::size_t first = 0;
    std::size_t last = 0;
    bool wraps = false;  ///< it goes past the hub's last berth
  };

  IdVector<HubId, std::vector<Exit>> exits;       ///< clockwise
  IdVector<WireId, std::vector<Length>> lengths;  ///< between crossings, from its start
  IdVector<RegionId, std::vector<Nook>> regions;  ///< anticlockwise
  std::vector<Vec2> crossings;
};

/// Leads the wires in one at a time, each by the way that crosses least. Where the true drawing has no needless
/// crossing, that drawing is what comes out. Hubs whose wires have no choice of order should come last. Throws
/// ConstructionLimit.
Embedding embed(std::size_t hubs, const IdVector<WireId, Wire>& wires);

}  // namespace bowline
