#include "analysis/cross_check.hpp"

#include "analysis/rows/rows.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

/// Gathers the errors of the rows that it is shown.
class Judge {
 public:
  Judge(const Structure& structure, const Forces& graphical, const Forces& numeric)
      : largest_(std::max(numeric.largest(), graphical.largest())),
        size_(structure.bounds.diagonal()),
        longest_lever_(length(structure.bounds.centre()) + size_) {}

  void see(const Comparison& row) {
    differs_ = differs_ || row.is_one_sided();
    if (!std::isfinite(row.graphical.value_or(0)) || !std::isfinite(row.numeric.value_or(0))) broken_ = true;
    if (!row.graphical || !row.numeric) return;
    const double lever = row.aspect == Comparison::Aspect::resultant_moment ? longest_lever_ : size_;
    const double scale =
        std::max((row.powers.force == 0 ? 1 : largest_) * (row.powers.length == 0 ? 1 : lever), std::abs(*row.numeric));
    worst_ = std::max(worst_, scale > 0 ? std::abs(*row.graphical - *row.numeric) / scale : 0);
  }

  void report(CrossCheck& check) const {
    check.max_relative_error = broken_ ? 1 : worst_ >= 0 ? std::optional(worst_) : std::nullopt;
    check.differs_on_what_is_fixed = differs_;
  }

 private:
  double largest_;
  double size_;
  double longest_lever_;
  double worst_ = -1;
  bool differs_ = false;
  bool broken_ = !std::isfinite(largest_);
};

}  // namespace

std::string RowWords::phrase() const {
  // A heading such as "Unknowns" adds nothing to the label of one of them.
  if (group.empty() || (group.ends_with('s') && group.find(' ') == std::string::npos)) return label;
  return lower_case(group.substr(0, 1)) + group.substr(1) + " (" + label + ")";
}

CrossCheck cross_check(const Structure& structure, const Forces& graphical, const Forces& numeric) {
  CrossCheck check;
  (structure.spatial ? add_spatial_rows : add_plane_rows)(structure, {graphical, numeric, check.rows});
  Judge judge(structure, graphical, numeric);
  for (const Comparison& row : check.rows) judge.see(row);
  judge.report(check);
  return check;
}

void check_again(const Structure& structure, const Forces& graphical, const Forces& numeric, CrossCheck& check) {
  Judge judge(structure, graphical, numeric);
  for (Comparison& row : check.rows) {
    row.graphical = value_in(structure, graphical, row.aspect, *row.force);
    row.numeric = value_in(structure, numeric, row.aspect, *row.force);
    judge.see(row);
  }
  judge.report(check);
}

}  // namespace bowline
