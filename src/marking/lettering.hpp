#pragma once

#include <functional>
#include <set>

#include "analysis/analysis.hpp"

namespace bowline {

class Key;

/// Each space's name, in lower case.
using Lettering = IdVector<SpaceId, std::string>;

/// A space that the student has not lettered gets no name.
Lettering student_letters(const Analysis& analysis, const std::vector<DraftEntry>& letters);

/// One way in which a student may have lettered the spaces.
struct LikelyLettering {
  Lettering letters;
  std::string remark;      ///< how it differs from Bowline's own, if the student need be told
  bool usual = true;       ///< Bowline itself can letter a figure so
  bool reordered = false;  ///< it begins elsewhere, or takes the inner spaces from the right
  bool from_right = false;
  bool own_strips = false;  ///< it cuts a spread load into another number than Bowline does
};

using NameOfSpace = std::function<const std::string&(SpaceId)>;
/// How well some work suits a lettering: more is better. There are more letterings than spaces, so it must
/// look at only a sample of the work.
using LetteringFit = std::function<double(const NameOfSpace&)>;

/// Bowline's own lettering, and then the few that fit best of all those that begin at any outer space, go either way
/// round, skip I or O, number some spaces, or have other strips. `used` has the names that the work uses.
std::vector<LikelyLettering> likely_letterings(const Key& key, const std::set<std::string>& used,
                                               const LetteringFit& fit);

}  // namespace bowline
