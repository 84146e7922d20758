#pragma once

#include "solve/linear/statics.hpp"

namespace bowline {

/// The cables that the loads would shorten, and which therefore drop out. No cable has prestress.
/// Where EA is not given, bars are taken as far stiffer than cables, as for counters in a textbook.
std::vector<MemberId> find_slack_cables(const Structure& structure, const Statics& statics);

}  // namespace bowline
