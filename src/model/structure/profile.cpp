#include "model/structure/profile.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>

#include "geometry/tolerances.hpp"
#include "model/input_error.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

/// (1 - cos(i π / 8)) / 2.
constexpr std::array<double, 9> chebyshev{0,   0.03806023374435663, 0.1464466094067262, 0.3086582838174551,
                                          0.5, 0.6913417161825449,  0.8535533905932737, 0.9619397662556434,
                                          1};
/// Five-point Gauss on [0, 1], as place and weight. It is exact up to degree 9: a piece times its lever arm.
constexpr std::array<std::pair<double, double>, 5> gauss{{{0.046910077030668004, 0.11846344252809454},
                                                          {0.23076534494715845, 0.23931433524968324},
                                                          {0.5, 0.28444444444444444},
                                                          {0.7692346550528415, 0.23931433524968324},
                                                          {0.953089922969332, 0.11846344252809454}}};
constexpr std::size_t most_pieces = 5000;

}  // namespace

/// The barycentric formula.
double Profile::Piece::at(double station) const {
  const double t = (station - low) / (high - low);
  double sum = 0;
  double weights = 0;
  for (std::size_t i = 0; i < order; ++i) {
    if (std::abs(t - chebyshev.at(i)) < 1e-18) return values.at(i);
    const double weight = (i % 2 == 0 ? 1 : -1) * (i == 0 || i + 1 == order ? 0.5 : 1) / (t - chebyshev.at(i));
    sum += weight * values.at(i);
    weights += weight;
  }
  return sum / weights;
}

double Profile::Piece::noise(double origin) const {
  const auto [least, most] = std::ranges::minmax(values);
  return 8 * std::numeric_limits<double>::epsilon() *
         (std::max(-least, most) + (high + std::abs(origin)) * (most - least) / (high - low));
}

Profile Profile::following(const Intensity& intensity) {
  const auto refuse = [&](const char* cause, double station) {
    return InputError(fmt::format("its intensity {} {} from its start", cause, brief(intensity.x_at(station))));
  };
  const auto value = [&](double station) {
    const double result = intensity.at(station);
    if (!(std::abs(result) < 1e30)) throw refuse("is not a finite number at", station);
    return result;
  };
  const std::vector<double> cuts = intensity.cuts();
  std::vector<std::pair<double, double>> open;
  for (std::size_t i = cuts.size() - 1; i > 0; --i) open.emplace_back(cuts[i - 1], cuts[i]);
  Profile profile;
  while (!open.empty()) {
    Piece piece{open.back().first, open.back().second, {}};
    open.pop_back();
    for (std::size_t i = 0; i < order; ++i)
      piece.values.at(i) = value(std::lerp(piece.low, piece.high, chebyshev.at(i)));
    const double share = (piece.high - piece.low) / (intensity.high - intensity.low);
    // A wide piece gets a close look, so that a ripple is not stepped over.
    const int checks = intensity.straight ? 0 : share > 0.025 ? 211 : 7;
    double error = 0;
    for (int i = 0; i < checks; ++i) {
      const double station = std::lerp(piece.low, piece.high, (i + 0.37) / checks);
      error = std::max(error, std::abs(piece.at(station) - value(station)));
    }
    const double middle = std::midpoint(piece.low, piece.high);
    // The finest piece straddles a jump or a pole. Only a pole towers over what lies a little way off.
    const double aside = 1e4 * (piece.high - piece.low);
    const bool finest = aside < tolerances::negligible * intensity.high;
    const double allowed = finest ? 4 * std::max(std::abs(value(std::max(middle - aside, intensity.low))),
                                                 std::abs(value(std::min(middle + aside, intensity.high))))
                                  : piece.noise(intensity.origin);
    if (error * share <= 2e-14 * intensity.typical * std::max(std::sqrt(share), 0.05) || error <= allowed) {
      profile.pieces_.push_back(piece);
    } else if (finest || profile.pieces_.size() > most_pieces) {
      throw refuse(finest ? "is not finite near" : "changes too quickly to follow near", middle);
    } else {
      open.insert(open.end(), {{middle, piece.high}, {piece.low, middle}});
    }
  }
  return profile;
}

double Profile::at(double station) const {
  if (station < low() || station > high()) return 0;
  return std::ranges::lower_bound(pieces_, station, {}, &Piece::high)->at(station);
}

Profile::Integral Profile::over(double from, double to) const {
  Integral sum;
  for (auto piece = std::ranges::upper_bound(pieces_, from, {}, &Piece::high);
       piece != pieces_.end() && piece->low < to; ++piece) {
    const double start = std::max(from, piece->low);
    const double width = std::min(to, piece->high) - start;
    for (const auto& [place, weight] : gauss) {
      const double area = weight * width * piece->at(start + place * width);
      sum.area += area;
      sum.moment += area * (start - from + place * width);
    }
  }
  return sum;
}

std::vector<double> Profile::samples(int in_each_piece) const {
  std::vector<double> stations{low()};
  for (const Piece& piece : pieces_) {
    for (int i = 1; i <= in_each_piece; ++i)
      stations.push_back(std::lerp(piece.low, piece.high, static_cast<double>(i) / in_each_piece));
  }
  return stations;
}

}  // namespace bowline
