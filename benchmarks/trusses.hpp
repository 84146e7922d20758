#pragma once

#include "model/model.hpp"

namespace bowline {

/// A Pratt bridge of 4 panels - 3 members, with a load at each joint of its deck.
Model pratt_truss(std::size_t members);

/// Each joint is tied to two of the last few, so that members cross and loads fall on inner joints.
Model tangled_truss(std::size_t members);

}  // namespace bowline
