#pragma once

#include <string>
#include <vector>

#include "analysis/analysis.hpp"

namespace bowline {

enum class TrussKind { simple, compound, complex, other };

struct TrussType {
  TrussKind kind = TrussKind::other;  ///< only a determinate truss has one of the three names
  std::string headline;
  std::vector<std::string> sentences;  ///< how it is built, the count, and what the count cannot tell
};

TrussType truss_type(const Analysis& analysis);

}  // namespace bowline
