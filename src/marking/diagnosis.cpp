#include "marking/diagnosis.hpp"

#include <fmt/format.h>

#include "model/text.hpp"

namespace bowline {
namespace {

class Diagnosis {
 public:
  Diagnosis(const LaidOver& laid, const Lettering& letters, SpaceId point)
      : laid_(laid),
        key_(laid.key),
        structure_(key_.analysis.structure),
        figure_(*key_.analysis.figure),
        letters_(letters),
        point_(point),
        item_{.name = name(point), .point = point} {
    // The lines that it could have been drawn along: those from earlier points first.
    std::ranges::copy_if(key_.stretches_at[point], std::back_inserter(lines_),
                         [&](StretchId id) { return laid.points[other(id)].has_value(); });
    const auto rank = [&](StretchId id) {
      return std::pair(laid.standing(other(id)) == Standing::carried && !figure_.spaces[other(id)].outer,
                       std::ranges::find(laid.order, other(id)));
    };
    std::stable_sort(lines_.begin(), lines_.end(), [&](StretchId a, StretchId b) { return rank(a) < rank(b); });
  }

  MarkedItem run() {
    switch (laid_.standing(point_)) {
      case Standing::right: break;
      case Standing::absent: say_missing(); break;
      case Standing::carried: say(Grade::carried, Mistake::none, "It follows rightly from an earlier error."); break;
      default:
        item_.grade = Grade::misplaced;
        if (!misdrawn_load() && !wrong_reaction() && !missed_zero() && !misdrawn_line()) {
          say(Grade::misplaced, Mistake::not_parallel,
              fmt::format("Its lines are each nearly true, but small errors have added up to put it {} out.",
                          key_.wording.force(error())));
        }
    }
    return item_;
  }

 private:
  SpaceId other(StretchId id) const { return figure_.stretches[id].across_from(point_); }
  ForceId force(StretchId id) const { return figure_.stretches[id].force; }
  std::string name(SpaceId id) const {
    return letters_[id].empty() ? "(" + lower_case(alphabetic_name(id.index())) + ")" : letters_[id];
  }
  std::string line_name(StretchId id) const {
    return fmt::format("{}{}{}", name(other(id)), name(other(id)).size() + name(point_).size() > 2 ? "–" : "",
                       name(point_));
  }
  double error() const { return distance(*laid_.points[point_], key_.place_of(point_)); }
  const External* external(StretchId id) const {
    return structure_.is_member(force(id)) ? nullptr : &structure_.externals[structure_.external_of(force(id))];
  }

  bool say(Grade grade, Mistake mistake, std::string feedback, std::optional<StretchId> line = std::nullopt) {
    item_ = {item_.name,          grade,  mistake,
             std::move(feedback), point_, line ? std::optional(force(*line)) : std::nullopt};
    return true;
  }

  std::optional<StretchId> idle_member() const {
    for (const StretchId id : lines_) {
      const bool idle =
          external(id) == nullptr &&
          key_.wording.sense(key_.analysis.numeric.forces.members[Structure::member_of(force(id))]) == Sense::zero;
      if (idle && laid_.standing(other(id)) == Standing::right) return id;
    }
    return std::nullopt;
  }

  void say_missing() {
    if (letters_[point_].empty()) {
      say(Grade::missing, Mistake::none, "This space has no letter yet.");
    } else if (const auto idle = idle_member()) {
      say(Grade::missing, Mistake::missed_zero,
          fmt::format("It is not marked. It falls on {}, because {} carries no force.", name(other(*idle)),
                      structure_.describe(force(*idle))),
          idle);
    } else {
      say(Grade::missing, Mistake::none, "It is not marked.");
    }
  }

  bool misdrawn_load() {
    for (const StretchId id : lines_) {
      const External* load = external(id);
      if (load == nullptr || load->kind != ExternalKind::load || laid_.miss(id) <= laid_.tolerance) continue;
      // After a wrong reaction a load closes badly through no fault of its own.
      if (std::ranges::find(laid_.order, other(id)) > std::ranges::find(laid_.order, point_) && is_beside_reaction() &&
          point_ != laid_.order[0])
        continue;
      const Vec2 drawn = *laid_.drawn_vector(id);
      const std::string what =
          fmt::format("{} is {}, {}", line_name(id), structure_.describe(force(id)), key_.wording.vector(load->force));
      if (distance(drawn, -load->force) <= laid_.tolerance)
        return say(Grade::misplaced, Mistake::sense_reversed,
                   fmt::format("Line {}, but it is drawn the opposite way.", what), id);
      for (const ExternalId swapped : structure_.externals.ids()) {
        if (structure_.externals[swapped].kind != ExternalKind::load ||
            distance(drawn, structure_.externals[swapped].force) > laid_.tolerance / 2)
          continue;
        return say(Grade::misplaced, Mistake::loads_out_of_order,
                   fmt::format("The loads are out of order. Line {}, but {} is drawn in its place.", what,
                               structure_.describe(structure_.force_of(swapped))),
                   id);
      }
      if (std::abs(cross(drawn, load->direction)) > laid_.tolerance) return not_parallel(id, load->direction);
      return say(
          Grade::misplaced, Mistake::wrong_scale,
          fmt::format("Line {}, but at the scale of the rest it measures {}.", what, key_.wording.force(length(drawn))),
          id);
    }
    return false;
  }

  bool is_beside_reaction() const {
    return std::ranges::any_of(
        lines_, [&](StretchId id) { return external(id) != nullptr && external(id)->kind != ExternalKind::load; });
  }

  bool wrong_reaction() {
    for (const StretchId id : lines_) {
      if (external(id) == nullptr || external(id)->kind == ExternalKind::load || !figure_.spaces[point_].outer)
        continue;
      return say(Grade::misplaced, Mistake::wrong_reaction,
                 fmt::format("Line {} makes {} {}, and it should be {}.", line_name(id), structure_.describe(force(id)),
                             key_.wording.vector(*laid_.drawn_vector(id)),
                             key_.wording.vector(key_.analysis.construction->vector(figure_.stretches[id]))),
                 id);
    }
    return false;
  }

  bool missed_zero() {
    const auto idle = idle_member();
    return idle && say(Grade::misplaced, Mistake::missed_zero,
                       fmt::format("{} carries no force, so {} should fall on {}.",
                                   capitalised(structure_.describe(force(*idle))), name(point_), name(other(*idle))),
                       idle);
  }

  /// How nearly a line must pass through a point to have been drawn from it: as nearly as the rest of this
  /// drawing's lines do, or chance would often pass for a mistake.
  double neatness() const {
    std::vector<double> misses;
    for (const StretchId id : figure_.stretches.ids()) misses.push_back(laid_.miss(id));
    std::sort(misses.begin(), misses.end());
    return std::clamp(3 * misses[misses.size() / 2], laid_.tolerance / 200, laid_.tolerance / 2);
  }

  bool misdrawn_line() {
    const double near = neatness();
    for (const StretchId id : lines_) {
      const auto direction = laid_.direction_of(id);
      if (!direction || laid_.miss(id) <= laid_.tolerance / 2) continue;
      for (const SpaceId start : laid_.order) {
        if (laid_.standing(start) != Standing::right || std::ranges::any_of(lines_, [&](StretchId line) {
              return other(line) == start && laid_.miss(line) > laid_.tolerance;
            }))
          continue;
        const Vec2 drawn = *laid_.points[point_] - *laid_.points[start];
        if (length(drawn) <= laid_.tolerance || std::abs(cross(drawn, *direction)) > near) continue;
        return say(Grade::misplaced, Mistake::wrong_point,
                   fmt::format(
                       "The parallel to {} is drawn from {}. It belongs through {}, the space on the other side of it.",
                       structure_.describe(force(id)), name(start), name(other(id))),
                   id);
      }
      return not_parallel(id, *direction);
    }
    return false;
  }

  bool not_parallel(StretchId id, Vec2 direction) {
    const double off = degrees(std::asin(std::min(std::abs(cross(unit(*laid_.drawn_vector(id)), direction)), 1.0)));
    return say(Grade::misplaced, Mistake::not_parallel,
               fmt::format("Line {} is not parallel to {}: it is {}° off.", line_name(id),
                           structure_.describe(force(id)), brief(off, 2)),
               id);
  }

  const LaidOver& laid_;
  const Key& key_;
  const Structure& structure_;
  const Figure& figure_;
  const Lettering& letters_;
  SpaceId point_;
  MarkedItem item_;
  std::vector<StretchId> lines_;
};

}  // namespace

MarkedItem diagnose(const LaidOver& laid, const Lettering& letters, SpaceId point) {
  return Diagnosis(laid, letters, point).run();
}

}  // namespace bowline
