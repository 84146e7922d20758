#pragma once

#include "marking/diagram/credit.hpp"

namespace bowline {

/// A sheet may lie this many degrees askew.
constexpr double most_turn = 15;

struct Overlay {
  LaidOver laid;
  Credit credit;
};

/// Lower is better: the points that earn nothing; the errors; whether anything has to be excused as carried; the
/// errors on the load line, and how strange they are; and how much is carried.
using Implausibility = std::tuple<std::size_t, std::size_t, bool, std::ptrdiff_t, double, std::size_t>;
Implausibility cost(const Overlay& overlay);

/// The way of laying a drawing over the true diagram that needs the fewest errors to explain it. `work` is the
/// order in which the points were found, if that is known.
Overlay best_overlay(const Key& key, const DrawnPoints& drawn, double slack, const Assumptions& assumed,
                     const std::vector<SpaceId>& work);

}  // namespace bowline
