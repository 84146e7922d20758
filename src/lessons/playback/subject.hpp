#pragma once

#include <cstdint>
#include <variant>

#include "construct/figure/figure.hpp"

namespace bowline {

/// Something to drag that is no item of the model: the pole, or a cable's sag.
using HandleId = Id<struct HandleTag>;
constexpr HandleId pole_handle(0);
constexpr HandleId sag_handle(CableId cable) { return HandleId(cable.index() + 1); }
constexpr CableId cable_of(HandleId handle) { return CableId(handle.index() - 1); }

/// A space in the diagram that a cable has to itself: the one along a string or, with none, the pole.
struct CableSpace {
  static constexpr std::uint32_t pole = UINT32_MAX;

  CableId cable;
  std::uint32_t string = pole;

  auto operator<=>(const CableSpace&) const = default;
};

/// What a stroke stands for, so that it can be picked and lit. A LoadId is a couple or a spread load.
using Subject = std::variant<std::monostate, HandleId, JointId, ForceId, SpaceId, DimensionId, BodyId, LoadId, CableId,
                             ContactId, HoistId, TrainId, CableSpace>;

}  // namespace bowline
