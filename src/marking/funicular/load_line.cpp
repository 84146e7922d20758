#include "marking/funicular/load_line.hpp"

#include <cctype>
#include <map>

#include "geometry/tolerances.hpp"
#include "marking/diagram/best_overlay.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

/// More wrong sides than this are no slips, and each one that is allowed multiplies the search.
constexpr int most_wrong_sides = 3;
constexpr int most_wrong_with_stretch = 2;
constexpr std::size_t most_sides_tried = 400'000;
/// Less of a spread load than this is not that load at all.
constexpr double least_stretch = 0.05;
constexpr std::size_t most_load_lines = 32;
/// A pole or a spare point may come between two of the load line's letters.
constexpr std::size_t most_passed_over = 3;
/// A side that has its load's direction or its size is a likelier reading than a gap, and any other is less likely.
constexpr double near_miss_fault = 0.9;
constexpr double wild_fault = 1.05;

using Ring = std::vector<std::size_t>;

/// The points that are named from one series, in its order: small letters, capitals or numbers. And those that are
/// named for the spaces, in their order.
std::vector<Ring> rings_of(const std::vector<NamedPoint>& points, const Latitude& latitude) {
  std::array<std::map<std::pair<std::size_t, std::string>, std::size_t>, 3> series;
  const bool reaches_o = std::ranges::any_of(points, [](const NamedPoint& point) { return point.name == "n"; });
  for (std::size_t i = 0; i < points.size(); ++i) {
    const std::string name = lower_case(points[i].name);
    const auto all = [&](int (*test)(int)) {
      return std::ranges::all_of(name, [&](unsigned char c) { return test(c) != 0; });
    };
    if (name.size() > 2 || (names_a_pole(name) && !(reaches_o && name == "o"))) continue;
    if (all(std::isalpha) || all(std::isdigit))
      series.at(all(std::isdigit)                                 ? 2
                : latitude.case_matters && name != points[i].name ? 1
                                                                  : 0)
          .emplace(std::pair(name.size(), name), i);
  }
  std::vector<Ring> rings;
  const auto add = [&](const Ring& ring) {
    if (ring.empty() || std::ranges::count(rings, ring) > 0) return;
    rings.push_back(ring);
    if (ring.size() > 1) rings.emplace_back(ring.rbegin(), ring.rend());
  };
  Ring lettered;
  for (const std::string& letter : latitude.letters) {
    const auto point = std::ranges::find(points, letter, [](const NamedPoint& each) { return lower_case(each.name); });
    if (point != points.end()) lettered.push_back(static_cast<std::size_t>(point - points.begin()));
  }
  add(lettered);
  for (const auto& named : series) {
    Ring ring;
    for (const auto& [name, index] : named) ring.push_back(index);
    add(ring);
  }
  return rings;
}

class LoadLineSearch {
 public:
  LoadLineSearch(const FunicularTask& task, const std::vector<NamedPoint>& points, const Latitude& latitude,
                 double slack)
      : task_(task), points_(points), latitude_(latitude), slack_(slack) {}

  std::vector<LoadLine> run() {
    const std::vector<Ring> rings = rings_of(points_, latitude_);
    for (allowed_ = 0; allowed_ <= most_wrong_sides; ++allowed_) {
      for (const bool stretched : {false, true}) {
        if (stretched && (allowed_ == 0 || allowed_ > most_wrong_with_stretch)) continue;
        visits_ = stretched ? most_sides_tried / 4 * 3 : 0;
        for (std::size_t first = 0; first < points_.size(); ++first) {
          for (const Ring& ring : rings) {
            if (first < ring.size()) search_from(ring, first, stretched);
          }
        }
      }
      if (found_.empty()) break;
      // Strips that stop short may be unfinished, or all too small.
      const bool may_be_stretched =
          allowed_ == 0 && std::ranges::any_of(task_.loadings[0].loads, &GivenLoad::is_spread);
      if (found_[0].faults + latitude_.spare_faults < allowed_ + near_miss_fault ||
          (latitude_.spare_faults < 1 && !may_be_stretched && uses_every_point(found_[0], rings)))
        break;
    }
    std::erase_if(found_,
                  [&](const LoadLine& line) { return line.faults > found_[0].faults + latitude_.spare_faults; });
    for (std::size_t i = 0, count = found_.size(); i < count && found_.size() < 2 * most_load_lines; ++i)
      blame_each_strip(LoadLine(found_[i]));
    return std::move(found_);
  }

 private:
  /// How far a reading has got.
  struct Progress {
    std::size_t step = 0;  ///< round the ring
    Vec2 drawn;
    Vec2 meant;
    int wrong = 0;
    bool after_gap = false;
  };

  const std::vector<GivenLoad>& loads() const { return loading_->loads; }
  Vec2 on_sheet(std::size_t step) const { return points_[ring_[step]].at; }
  Vec2 side_to(std::size_t step) const {
    return line_.placing.to_diagram(on_sheet(step)) - line_.placing.to_diagram(on_sheet(step - 1));
  }
  bool is_done(std::size_t load) const { return taken_[load] == loads()[load].whole.effect.force; }
  double stretch_of(std::size_t load) const { return load == stretched_ ? stretch_ : 1; }

  LoadPiece rest_of(std::size_t index) const {
    const GivenLoad& load = loads()[index];
    LoadPiece rest = load.strip(length(taken_[index]), load.size());
    if (!load.is_spread()) rest.effect.force -= taken_[index];
    return rest;
  }

  /// The parts on either pair of usual axes into which a load may still be split.
  std::vector<LoadPiece> components_of(std::size_t index) const {
    const GivenLoad& load = loads()[index];
    std::vector<LoadPiece> parts;
    if (load.is_spread() || load.half_of_couple || taken_[index] != Vec2{}) return parts;
    for (const Vec2 up : {Vec2{0, 1}, task_.across.value_or(Vec2{0, 1})}) {
      const Vec2 part = dot(load.whole.effect.force, up) * up;
      const Vec2 other = load.whole.effect.force - part;
      if (std::min(length(part), length(other)) <= 2 * slack_ || (!parts.empty() && up.x == 0)) continue;
      for (const Vec2 each : {part, other}) parts.emplace_back(load.whole).effect.force = each;
    }
    return parts;
  }

  /// Rightly, so that it is only unfinished.
  static bool uses_every_point(const LoadLine& line, const std::vector<Ring>& rings) {
    const auto right =
        std::ranges::count_if(line.sides, [](const LoadLine::Side& side) { return side.end && !side.wrong; });
    return std::ranges::all_of(rings, [&](const Ring& ring) { return std::ssize(ring) <= right + 1; });
  }

  void search_from(const Ring& ring, std::size_t first, bool stretched) {
    ring_ = ring;
    std::rotate(ring_.begin(), ring_.begin() + static_cast<std::ptrdiff_t>(first), ring_.end());
    for (std::size_t loading = 0; loading < task_.loadings.size(); ++loading) {
      // The ways of levelling share their load line with the plain way.
      if (task_.loadings[loading].slant > Slant::dropped) continue;
      const Loading& plain = *(loading_ = &task_.loadings[loading]);
      if (stretched && std::ranges::none_of(plain.loads, &GivenLoad::is_spread)) continue;
      for (const Placing& placing : placings()) {
        line_ = {.loading = loading, .placing = placing, .start = ring_[0]};
        stretched ? search_stretched() : search();
        if (stretched || plain.couples.empty()) continue;
        line_.couple_forces = opposed_sides(plain.couples.size());
        const Loading redrawn = with_couples_as(plain, line_.couple_forces);
        loading_ = &redrawn;
        if (!line_.couple_forces.empty()) search();
        loading_ = &plain;
      }
    }
  }

  void search() {
    taken_.assign(loads().size(), {});
    extend({});
  }

  /// Strips may be of any size, so a wrong intensity shows only in where the load line ends. It is one fault.
  void search_stretched() {
    Vec2 total;
    for (const GivenLoad& load : loads()) total += load.whole.effect.force;
    line_.faults = near_miss_fault;
    for (std::size_t step = ring_.size(); step-- > 1;) {
      const Vec2 excess = line_.placing.to_diagram(on_sheet(step)) - total;
      for (std::size_t load = 0; load < loads().size() && length(excess) > slack_; ++load) {
        const Vec2 along = unit(loads()[load].whole.effect.force);
        stretched_ = load;
        stretch_ = 1 + dot(excess, along) / loads()[load].size();
        if (loads()[load].is_spread() && stretch_ > least_stretch && std::abs(cross(excess, along)) <= slack_) search();
      }
    }
    stretched_.reset();
  }

  /// Adds the readings in which just one strip has all the error of a load line, if that is read as stretched.
  void blame_each_strip(const LoadLine& line) {
    const auto stretched =
        std::ranges::find_if(line.sides, [](const LoadLine::Side& side) { return side.stretch != 1; });
    if (stretched == line.sides.end()) return;
    const LoadLine::Side& first = *stretched;
    const GivenLoad& load = task_.loadings[line.loading].loads[first.piece.load];
    for (std::size_t blamed = 0; blamed < line.sides.size(); ++blamed) {
      LoadLine other = line;
      double taken = 0;
      bool possible = line.sides[blamed].piece.load == first.piece.load;
      for (std::size_t i = 0; i < other.sides.size() && possible; ++i) {
        LoadLine::Side& side = other.sides[i];
        if (side.piece.load != first.piece.load) continue;
        const double amount =
            first.stretch * length(side.piece.effect.force) - (i == blamed ? first.stretch - 1 : 0) * load.size();
        possible = amount > slack_ / 4;
        side = {load.strip(taken, taken + amount), side.end, i == blamed, false};
        taken += amount;
      }
      if (possible) found_.push_back(std::move(other));
    }
  }

  /// Those that come again the opposite way, and are no load, may be the forces of couples.
  std::vector<Vec2> opposed_sides(std::size_t most) const {
    std::vector<Vec2> forces;
    std::vector<bool> paired(ring_.size());
    for (std::size_t first = 1; first < ring_.size() && forces.size() < most; ++first) {
      const Vec2 force = side_to(first);
      const auto is_it = [&](const GivenLoad& load) { return distance(load.whole.effect.force, force) <= slack_ / 2; };
      const bool is_load = std::ranges::any_of(loads(), is_it);
      for (std::size_t second = first + 1; second < ring_.size() && !paired[first] && length(force) > 2 * slack_;
           ++second) {
        if (paired[second] || length(force + side_to(second)) > slack_ || (is_load && second > first + 1)) continue;
        paired[first] = paired[second] = true;
        forces.push_back(force);
      }
    }
    return forces;
  }

  /// By the stated scale, by the whole of the loads, or by one of the first sides.
  std::vector<Placing> placings() const {
    std::vector<Placing> all;
    const auto add = [&](const Placing& placing) {
      const auto is_same = [&](const Placing& other) {
        return other.mirrored == placing.mirrored &&
               distance(other.scale * other.across, placing.scale * placing.across) <
                   tolerances::fine_line * std::abs(placing.scale);
      };
      if (std::isnormal(placing.scale) && std::ranges::none_of(all, is_same)) all.push_back(placing);
    };
    const auto fit = [&](Vec2 run, Vec2 force, bool mirrored) {
      force = Placing{.mirrored = mirrored}.to_drawing(force);
      if (length(force) <= slack_ || run == Vec2{}) return;
      const Vec2 ratio = Vec2{dot(force, run), cross(force, run)} / dot(force, force);
      const Vec2 across = unit(ratio.x < 0 ? -ratio : ratio);
      const double turn = std::abs(angle_of(across));
      const double scale = std::copysign(latitude_.scale ? 1 / *latitude_.scale : length(ratio), ratio.x);
      if (turn * length(force) <= slack_) add({on_sheet(0), scale, {1, 0}, mirrored});
      if (!latitude_.upright && turn <= radians(most_turn)) add({on_sheet(0), scale, across, mirrored});
    };
    Vec2 total;
    for (const GivenLoad& load : loads()) total += load.whole.effect.force;
    for (const bool mirrored : {false, true}) {
      if (mirrored && latitude_.upright) break;
      for (const double sense : {1.0, -1.0}) {
        if (latitude_.scale) add({on_sheet(0), sense / *latitude_.scale, {1, 0}, mirrored});
      }
      if (latitude_.scale && latitude_.upright) break;
      for (std::size_t step = ring_.size(); step-- > 1;) {
        fit(on_sheet(step) - on_sheet(0), total, mirrored);
        for (std::size_t load = 0; load < loads().size() && step <= 3; ++load) {
          if (task_.any_order || load < 3)
            fit(on_sheet(step) - on_sheet(step - 1), loads()[load].whole.effect.force, mirrored);
        }
      }
    }
    if (all.empty()) all.push_back({on_sheet(0)});
    return all;
  }

  /// A load waits for any that lies wholly before it. Of equal loads in any order, the first stands for all.
  bool may_come_next(std::size_t load) const {
    const LoadPiece& own = loads()[load].whole;
    if (loads()[load].half_of_couple) return !is_done(load) && (own.effect.couple == 0 || is_done(load - 1));
    for (std::size_t other = 0; other < load; ++other) {
      const LoadPiece& earlier = loads()[other].whole;
      if (!is_done(other) && (task_.any_order ? earlier.effect.force == own.effect.force && !loads()[load].is_spread()
                                              : earlier.high < own.low - tolerances::invisible * task_.size))
        return false;
    }
    return !is_done(load);
  }

  void extend(const Progress& now) {
    if (++visits_ > most_sides_tried || (!found_.empty() && line_.faults > found_[0].faults + latitude_.spare_faults))
      return;
    std::vector<std::size_t> next;
    for (std::size_t load = 0; load < loads().size(); ++load) {
      if (may_come_next(load)) next.push_back(load);
    }
    bool went_on = false;
    for (std::size_t step = now.step + 1; step < std::min(ring_.size(), now.step + 2 + most_passed_over) && !went_on;
         ++step) {
      for (const std::size_t load : next) went_on = try_rightly(now, step, load) || went_on;
    }
    if (!went_on && !now.after_gap) keep();
    if (now.wrong + (stretched_ ? 1 : 0) >= allowed_ || now.step + 1 >= ring_.size() || next.empty()) return;
    for (const std::size_t load : next) {
      if (load != stretched_) try_wrongly(now, load);
    }
    if (task_.any_order || loads()[next[0]].is_spread() || taken_[next[0]] != Vec2{}) return;
    // A load that is forgotten, or only the letter at its end.
    for (const Vec2 shift : {Vec2{}, loads()[next[0]].whole.effect.force}) {
      const Progress after{now.step, now.drawn + shift, now.meant + loads()[next[0]].whole.effect.force, now.wrong + 1,
                           true};
      take({loads()[next[0]].whole}, 1, 0, after);
    }
  }

  void take(const LoadLine::Side& side, double fault, double untidiness, const Progress& after) {
    Vec2& taken = taken_[side.piece.load];
    const Vec2 before = std::exchange(
        taken, side.finishes ? loads()[side.piece.load].whole.effect.force : taken + side.piece.effect.force);
    const auto totals = std::pair(line_.faults, line_.untidiness);
    const bool goes_back = !line_.sides.empty() && side.piece.place() < line_.sides.back().piece.place();
    line_.faults += fault;
    line_.untidiness += untidiness + (goes_back ? 0.05 : 0);
    line_.sides.push_back(side);
    extend(after);
    line_.sides.pop_back();
    std::tie(line_.faults, line_.untidiness) = totals;
    taken = before;
  }

  /// After a slip a point may be laid off from the one before it, or be where it belongs.
  bool try_rightly(const Progress& now, std::size_t step, std::size_t index) {
    const GivenLoad& load = loads()[index];
    const Vec2 at = line_.placing.to_diagram(on_sheet(step));
    const LoadPiece rest = rest_of(index);
    const Vec2 along = unit(rest.effect.force);
    const double stretch = stretch_of(index);
    const double left = stretch * length(rest.effect.force);
    bool went_on = false;
    const bool after_slip = !line_.sides.empty() && line_.sides.back().wrong;
    for (const Vec2 from : {now.wrong == 0 ? now.meant : now.drawn, now.meant}) {
      const double amount = dot(at - from, along);
      const double aside = std::abs(cross(at - from, along));
      const double miss = distance(at - from, left * along);
      const double allowed = std::min(slack_, std::max(left / 2, slack_ / 4));
      const bool finishes = miss <= allowed;
      const bool is_strip = load.is_spread() && amount > slack_ / 4 && amount < left - allowed / 2 && aside <= slack_;
      for (const bool whole : {true, false}) {
        if (!(whole ? finishes : is_strip)) continue;
        const double taken = length(taken_[index]);
        const LoadPiece piece = whole ? rest : load.strip(taken, taken + amount / stretch);
        take({piece, ring_[step], false, whole}, 0, (whole ? miss : aside) / slack_ / 2 - 1,
             {step, at, now.meant + stretch * piece.effect.force, now.wrong});
      }
      // A component may be only a way of plotting the load's end, so the search goes on past it too.
      for (const LoadPiece& part : components_of(index)) {
        if (const double off = distance(at - from, part.effect.force); off <= slack_)
          take({part, ring_[step], false, false}, 0, off / slack_ / 2 - 1,
               {step, at, now.meant + part.effect.force, now.wrong});
      }
      went_on = went_on || finishes || is_strip;
      if (now.wrong == 0 || (went_on && !after_slip) || distance(now.drawn, now.meant) <= slack_ / 4) break;
    }
    return went_on;
  }

  void try_wrongly(const Progress& now, std::size_t index) {
    const GivenLoad& load = loads()[index];
    const Vec2 at = line_.placing.to_diagram(on_sheet(now.step + 1));
    const Vec2 run = at - now.drawn;
    const LoadPiece rest = rest_of(index);
    const Vec2 along = unit(rest.effect.force);
    if (distance(at, now.meant + rest.effect.force) <= slack_ / 4) return;
    const bool near = (std::abs(cross(run, along)) <= slack_ && length(run) > slack_) ||
                      std::abs(length(run) - length(rest.effect.force)) <= slack_;
    const double error = distance(run, rest.effect.force) / (length(run) + length(rest.effect.force));
    take({rest, ring_[now.step + 1], true}, near ? near_miss_fault : wild_fault, error,
         {now.step + 1, at, now.meant + rest.effect.force, now.wrong + 1});
    for (const LoadPiece& part : components_of(index)) {
      if (std::abs(cross(run, unit(part.effect.force))) <= slack_ && distance(run, part.effect.force) > slack_)
        take({part, ring_[now.step + 1], true, false}, near_miss_fault, error,
             {now.step + 1, at, now.meant + part.effect.force, now.wrong + 1});
    }
    const double taken = length(taken_[index]);
    const double upto = taken + dot(run, along);
    if (!load.is_spread() || upto <= taken || upto >= load.size() || std::abs(cross(run, along)) <= slack_) return;
    const LoadPiece strip = load.strip(taken, upto);
    take({strip, ring_[now.step + 1], true, false}, wild_fault, 0,
         {now.step + 1, at, now.meant + strip.effect.force, now.wrong + 1});
  }

  void keep() {
    if (stretched_ && !is_done(*stretched_)) return;
    double faults = line_.faults;
    for (std::size_t load = 0; load < loads().size(); ++load) faults += is_done(load) ? 0 : 1;
    const double untidiness = line_.untidiness + (line_.placing.mirrored ? 0.02 : 0) +
                              (line_.placing.across.y != 0 ? 0.1 : 0) + (line_.placing.scale < 0 ? 0.01 : 0);
    const auto rank = [](const LoadLine& line) { return std::pair(line.faults, line.untidiness); };
    const auto place = std::ranges::upper_bound(found_, std::pair(faults, untidiness), {}, rank);
    if (static_cast<std::size_t>(place - found_.begin()) >= most_load_lines) return;
    LoadLine line = line_;
    std::tie(line.faults, line.untidiness) = std::pair(faults, untidiness);
    for (std::size_t load = 0; load < loads().size(); ++load) {
      if (!is_done(load)) line.sides.push_back({rest_of(load)});
    }
    double stretch = stretch_;
    for (LoadLine::Side& side : line.sides) {
      if (side.piece.load == stretched_) side = {side.piece, side.end, stretch != 1, false, std::exchange(stretch, 1)};
    }
    const auto is_same = [&](const LoadLine& other) {
      const auto ends = [](const LoadLine::Side& side) {
        return std::tuple(side.piece.load, side.end, side.stretch != 1);
      };
      return other.loading == line.loading && other.start == line.start &&
             other.placing.mirrored == line.placing.mirrored && other.placing.scale * line.placing.scale > 0 &&
             (other.placing.across.y == 0) == (line.placing.across.y == 0) &&
             std::ranges::equal(other.sides, line.sides, {}, ends, ends);
    };
    const auto twin = std::ranges::find_if(found_, is_same);
    if (twin < place) return;
    const auto index = place - found_.begin();
    if (twin != found_.end()) found_.erase(twin);
    found_.insert(found_.begin() + index, std::move(line));
    if (found_.size() > most_load_lines) found_.pop_back();
  }

  const FunicularTask& task_;
  const std::vector<NamedPoint>& points_;
  const Latitude& latitude_;
  double slack_;
  int allowed_ = 0;  ///< wrong sides
  std::size_t visits_ = 0;
  Ring ring_;  ///< from the first point of the reading in hand
  LoadLine line_;
  const Loading* loading_ = nullptr;
  std::vector<Vec2> taken_;               ///< of each load
  std::optional<std::size_t> stretched_;  ///< the spread load that is taken to be drawn `stretch_` times too large
  double stretch_ = 1;
  std::vector<LoadLine> found_;
};

}  // namespace

bool names_a_pole(const std::string& name) {
  const std::string small = lower_case(name);
  return small.starts_with("pole") ||
         (small.starts_with('o') &&
          std::none_of(small.begin() + 1, small.end(), [](char c) { return c >= 'a' && c <= 'z'; }));
}

std::vector<LoadLine> likely_load_lines(const FunicularTask& task, const std::vector<NamedPoint>& points,
                                        const Latitude& latitude, double slack) {
  return LoadLineSearch(task, points, latitude, slack).run();
}

}  // namespace bowline
