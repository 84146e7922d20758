#pragma once

#include <cstdint>

namespace bowline {

/// A repeatable number in [-1, 1) for each pair of seed and index, the same on every platform.
constexpr double noise(std::uint64_t seed, std::uint64_t index) {
  // The SplitMix64 mixing function.
  std::uint64_t bits = (seed * 0x2545F4914F6CDD1DULL + index + 1) * 0x9E3779B97F4A7C15ULL;
  bits = (bits ^ (bits >> 30U)) * 0xBF58476D1CE4E5B9ULL;
  bits = (bits ^ (bits >> 27U)) * 0x94D049BB133111EBULL;
  return static_cast<double>((bits ^ (bits >> 31U)) >> 11U) * 0x1p-52 - 1;
}

}  // namespace bowline
