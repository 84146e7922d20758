#include "marking/diagram/reading.hpp"

#include <unordered_map>

#include "geometry/tolerances.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

/// Each drawn line over its true one, as a complex number: its scale and its turn.
using Ratios = std::vector<Vec2>;
using Places = std::unordered_map<std::string, Vec2>;

/// A sheet that is turned by less than this many degrees is within any tolerance as it lies.
constexpr double least_turn = 0.2;

Ratios ratios_of(const Key& key, const Places& places, const NameOfSpace& name_of, bool mirrored) {
  Ratios ratios;
  for (const StretchId id : key.sample) {
    const Stretch& stretch = key.stretches[id];
    const auto from = places.find(name_of(stretch.from));
    const auto to = places.find(name_of(stretch.to));
    const Vec2 meant = Placing{.mirrored = mirrored}.to_drawing(key.true_vector(id));
    if (from == places.end() || to == places.end() || length(meant) < tolerances::invisible * key.largest_force)
      continue;
    const Vec2 drawn = to->second - from->second;
    if (drawn != Vec2{}) ratios.push_back(Vec2{dot(meant, drawn), cross(meant, drawn)} / dot(meant, meant));
  }
  return ratios;
}

/// About how many lines share one turn, and again how many share one scale too. Lines that follow from a slip
/// keep the first.
double agreement(const Ratios& ratios) {
  constexpr std::size_t most_pivots_tried = 8;
  constexpr double blur = 0.03;
  double most = 0;
  for (std::size_t i = 0; i < ratios.size(); i += 1 + ratios.size() / most_pivots_tried) {
    const Vec2 pivot = ratios[i];
    if (std::abs(pivot.y) > std::tan(radians(2 * most_turn)) * std::abs(pivot.x)) continue;
    const double near = blur * blur * dot(pivot, pivot);
    double sum = 0;
    for (const Vec2 ratio : ratios) {
      const double aside = cross(ratio, pivot) * cross(ratio, pivot) / dot(ratio, ratio);
      sum += near / (near + aside) + near / (near + dot(ratio - pivot, ratio - pivot));
    }
    most = std::max(most, sum);
  }
  return most;
}

/// Whether so many lines agree that an unusual way of reading them is worth the trouble.
bool is_promising(const Ratios& ratios) {
  const auto count = static_cast<double>(ratios.size());
  return count > 0 && agreement(ratios) >= std::min(count, 2 + 0.35 * count);
}

bool looks_turned(const Ratios& ratios) {
  std::vector<double> turns;
  for (const Vec2 ratio : ratios) turns.push_back(degrees(angle_of(ratio.x < 0 ? -ratio : ratio)));
  std::sort(turns.begin(), turns.end());
  const double middle = turns.empty() ? 0 : std::abs(turns[turns.size() / 2]);
  return middle > least_turn && middle < 2 * most_turn;
}

bool is_better(const DiagramReading& reading, const DiagramReading& than) {
  const Credit& credit = reading.overlay.credit;
  if (credit.earned != than.overlay.credit.earned) return credit.earned > than.overlay.credit.earned;
  if (credit.given != than.overlay.credit.given && reading.lettering.usual)
    return credit.given > than.overlay.credit.given;
  if (credit.earned == 0 || (reading.assumed.unusual_letters && !than.assumed.unusual_letters)) return false;
  const Assumptions& assumed = reading.assumed;
  return assumed.may_turn || assumed.mirrored
             ? reading.overlay.laid.count(Standing::right) > than.overlay.laid.count(Standing::right) + 1
             : cost(reading.overlay) < cost(than.overlay);
}

class Reader {
 public:
  Reader(const Key& key, const Submission& submission, double slack)
      : key_(key), submission_(submission), slack_(slack) {
    for (const NamedPoint& point : submission.points) places_.emplace(lower_case(point.name), point.at);
  }

  DiagramReading run() {
    const bool lettered = !submission_.letters.empty();
    if (lettered) try_lettering({student_letters(key_.analysis, submission_.letters)});
    // Strips of one's own cannot be lettered on the space diagram.
    if (!lettered || !key_.before_strips.empty()) {
      std::set<std::string> used;
      for (const auto& [name, place] : places_) used.insert(name);
      const LetteringFit fit = [&](const NameOfSpace& name_of) {
        return std::max(agreement(ratios_of(key_, places_, name_of, false)),
                        submission_.ruled_on_board ? 0 : agreement(ratios_of(key_, places_, name_of, true)));
      };
      for (const LikelyLettering& lettering : likely_letterings(key_, used, fit)) {
        if (!lettered || lettering.own_strips) try_lettering(lettering);
      }
    }
    best_->earned_as_usual = earned_as_usual_;
    return std::move(*best_);
  }

 private:
  bool is_perfect() const {
    return best_ && best_->overlay.laid.count(Standing::right) == best_->overlay.credit.earned &&
           best_->overlay.credit.earned == std::min(places_.size(), key_.points.size());
  }

  void try_lettering(const LikelyLettering& lettering) {
    const NameOfSpace name_of = [&](SpaceId id) -> const std::string& { return lettering.letters[id]; };
    const Ratios upright = ratios_of(key_, places_, name_of, false);
    const Ratios mirrored = ratios_of(key_, places_, name_of, true);
    const bool promising = is_promising(upright);
    // In a small figure one slip leaves too few lines to agree, but a stated scale can tell.
    if (promising || lettering.usual || (submission_.scale && key_.points.size() <= 4))
      try_laying(lettering, false, false);
    if (submission_.ruled_on_board) return;
    if (promising && looks_turned(upright)) try_laying(lettering, true, false);
    // On a symmetrical truss, a mirror image lettered from the right would pass the diagram for the loads reversed.
    if (lettering.from_right || agreement(mirrored) <= agreement(upright) || !is_promising(mirrored)) return;
    try_laying(lettering, false, true);
    if (looks_turned(mirrored)) try_laying(lettering, true, true);
  }

  void try_laying(const LikelyLettering& lettering, bool may_turn, bool mirrored) {
    if (is_perfect()) return;
    std::unordered_map<std::string, SpaceId> spaces;
    for (const SpaceId id : lettering.letters.ids()) spaces[lettering.letters[id]] = id;
    DrawnPoints drawn(lettering.letters.size());
    std::vector<SpaceId> work;
    for (const NamedPoint& point : submission_.points) {
      const auto space = spaces.find(lower_case(point.name));
      if (space == spaces.end() || drawn[space->second]) continue;
      drawn[space->second] = point.at;
      if (submission_.in_order_of_work) work.push_back(space->second);
    }
    const Assumptions assumed{submission_.scale, may_turn, mirrored, !lettering.usual, submission_.for_another_problem};
    DiagramReading reading{lettering, drawn, work, assumed, best_overlay(key_, drawn, slack_, assumed, work)};
    if (lettering.usual) earned_as_usual_ = std::max(earned_as_usual_, reading.overlay.credit.earned);
    if (!best_ || is_better(reading, *best_)) best_.emplace(std::move(reading));
  }

  const Key& key_;
  const Submission& submission_;
  double slack_;
  Places places_;
  std::optional<DiagramReading> best_;
  std::size_t earned_as_usual_ = 0;
};

}  // namespace

DiagramReading read_diagram(const Key& key, const Submission& submission, double slack) {
  return Reader(key, submission, slack).run();
}

}  // namespace bowline
