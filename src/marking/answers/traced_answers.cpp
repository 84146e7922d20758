#include "marking/answers/traced_answers.hpp"

#include "geometry/tolerances.hpp"
#include "marking/answers/balances.hpp"
#include "marking/answers/bending.hpp"

namespace bowline {
namespace {

class AnswerTracer {
 public:
  AnswerTracer(const Key& key, const AnswerSheet& sheet, double tolerance)
      : key_(key), sheet_(sheet), tolerance_(tolerance) {
    for (std::size_t i = 0; i < key.questions.size(); ++i)
      standings_.push_back(!sheet.entries[i].value ? Standing::absent
                           : matches(i, truth(i))  ? Standing::right
                                                   : Standing::unexplained);
  }

  TracedAnswers run(const Marks& marks) {
    TracedAnswers traced;
    if (std::ranges::count(standings_, Standing::unexplained) > 0) {
      if (marks.measured) carry_what_is_measured(*marks.measured);
      const Standings before = standings_;
      trace();
      const bool on_this_problem = uses_the_given_loads();
      if (!on_this_problem) traced.factor = common_factor(before);
      // A truss's unloaded joints balance under any load at all, so there it takes more than no common factor.
      const bool is_truss = key_.analysis.structure.bodies.empty();
      if ((!on_this_problem && (traced.factor || is_truss)) || has_too_many_errors()) {
        standings_ = before;
        std::ranges::replace(standings_, Standing::unexplained, Standing::root);
      }
      traced.zeros_are_guesses = zeros_are_guesses();
    }
    traced.standings = std::move(standings_);
    return traced;
  }

 private:
  double truth(std::size_t i) const { return key_.questions[i].value; }
  /// An answer that is left out is taken to have been found rightly.
  double given(std::size_t i) const { return sheet_.entries[i].value.value_or(truth(i)); }
  bool matches(std::size_t i, double value) const {
    return std::abs(given(i) - value) <= slack_for(key_, key_.questions[i], value, tolerance_);
  }
  bool is_zero(std::size_t i, double value) const {
    return key_.questions[i].form != Question::Form::bearing &&
           std::abs(value) <= slack_for(key_, key_.questions[i], 0, 0);
  }
  template <class Test>
  std::size_t count(const Test& test) const {
    std::size_t total = 0;
    for (std::size_t i = 0; i < standings_.size(); ++i) total += standings_[i] != Standing::absent && test(i) ? 1U : 0U;
    return total;
  }

  /// An answer that is read truly from the student's own diagram is no new error.
  void carry_what_is_measured(const Forces& measured) {
    for (const Question& reading : questions_answered_by(key_.analysis, measured)) {
      const auto i = key_.names.find_exactly(reading.name);
      if (!i || standings_[*i] != Standing::unexplained || is_zero(*i, given(*i))) continue;
      const double value = reading.form == Question::Form::bearing
                               ? given(*i) + std::remainder(reading.value - given(*i), 360)
                               : reading.value;
      if (matches(*i, value)) standings_[*i] = Standing::carried;
    }
  }

  struct Sums {
    Vec3 errors;
    Vec3 loads;  ///< what the true answers have to balance
    double largest_error = 0;
    double largest_term = 0;
  };

  Sums sums_of(const Equilibrium& balance) const {
    Sums sums;
    for (const auto& [i, per_unit] : balance.terms) {
      sums.errors += (given(i) - truth(i)) * per_unit;
      if (key_.questions[i].listed) sums.loads += truth(i) * per_unit;
      sums.largest_error = std::max(sums.largest_error, std::abs(given(i) - truth(i)) * length(per_unit));
      sums.largest_term = std::max(sums.largest_term, std::abs(given(i)) * length(per_unit));
    }
    return sums;
  }

  /// What is left over must be no more than rounding, and small beside the errors, or they would pass for rounding.
  bool holds(const Sums& sums) const {
    return length(sums.errors) <= std::min(sums.largest_error / 4, tolerance_ * sums.largest_term);
  }

  bool follows(std::size_t index, const Standings& now) const {
    if (is_zero(index, given(index))) return false;
    for (const std::size_t each : balances_with_[index]) {
      const Equilibrium& balance = balances_[each];
      std::size_t open = 0;
      bool tainted = false;
      Vec3 own_error;
      for (const auto& [i, per_unit] : balance.terms) {
        open += now[i] == Standing::unexplained ? 1U : 0U;
        tainted = tainted || is_tainted(now[i]);
        if (i == index) own_error = (given(i) - truth(i)) * per_unit;
      }
      if (!tainted || open > balance.equations) continue;
      // It must be needed for the balance, and not just too small to upset it.
      const Sums sums = sums_of(balance);
      if (holds(sums) && 2 * length(sums.errors) < length(sums.errors - own_error)) return true;
    }
    return false;
  }

  /// A moment or a shear from wrong forces, or a force's size or angle from its wrong parts.
  bool is_worked_out(std::size_t index) const {
    const Question& question = key_.questions[index];
    if (is_zero(index, given(index))) return false;
    if (question.bending) {
      std::vector<Equivalent> errors;
      for (const auto& [i, per_unit] :
           forces_asked_on(key_, key_.analysis.one_run ? std::nullopt : question.bending->body)) {
        const double error = given(i) - truth(i);
        if (is_tainted(standings_[i])) errors.push_back({per_unit.at, error * per_unit.force, error * per_unit.couple});
      }
      return std::ranges::any_of(reworked(key_.analysis, *question.bending, errors),
                                 [&](double size) { return matches(index, size); });
    }
    if (question.instead_of.size() != 2) return false;
    const Vec2 force{given(question.instead_of[0]), given(question.instead_of[1])};
    return question.form == Question::Form::size
               ? matches(index, length(force))
               : matches(index, given(index) + std::remainder(bearing_in_degrees(force) - given(index), 360));
  }

  void trace() {
    balances_ = balances_of(key_);
    balances_with_.resize(standings_.size());
    for (std::size_t each = 0; each < balances_.size(); ++each) {
      for (const Equilibrium::Term& term : balances_[each].terms) balances_with_[term.question].push_back(each);
    }
    std::vector<std::size_t> forces;
    std::vector<std::size_t> results;
    for (std::size_t i = 0; i < standings_.size(); ++i) (balances_with_[i].empty() ? results : forces).push_back(i);
    // A reaction comes before the members, under whichever name it is given.
    std::stable_partition(forces.begin(), forces.end(), [&](std::size_t i) { return !key_.questions[i].is_member; });
    const Working working{[&](std::size_t i, const Standings& now) { return follows(i, now); },
                          [&](std::size_t i, std::vector<std::size_t>& list) {
                            for (const std::size_t each : balances_with_[i]) {
                              for (const Equilibrium::Term& term : balances_[each].terms) list.push_back(term.question);
                            }
                          }};
    trace_errors(standings_, forces, working, true);
    for (const std::size_t i : results) {
      if (standings_[i] == Standing::unexplained) standings_[i] = is_worked_out(i) ? Standing::carried : Standing::root;
    }
  }

  /// Whether a balance shows that the student worked with this problem's load, and did not just scale its answers.
  bool carries_its_load(const Equilibrium& balance) const {
    std::vector<double> ratios;
    for (const auto& [i, per_unit] : balance.terms) {
      if (standings_[i] != Standing::absent && !is_zero(i, truth(i))) ratios.push_back(given(i) / truth(i));
    }
    const Sums sums = sums_of(balance);
    if (ratios.size() < 2 || length(sums.loads) <= tolerances::negligible * sums.largest_term) return false;
    const auto [least, most] = std::ranges::minmax(ratios);
    return holds(sums) && length(sums.errors) <= length(sums.loads) / 10 &&
           most - least > 2 * tolerance_ * std::abs(most);
  }

  bool uses_the_given_loads() const {
    const std::size_t right =
        count([&](std::size_t i) { return standings_[i] == Standing::right && !is_zero(i, truth(i)); });
    const std::size_t wrong = count([&](std::size_t i) { return standings_[i] != Standing::right; });
    return 4 * right >= wrong ||
           std::ranges::any_of(balances_, [&](const Equilibrium& each) { return carries_its_load(each); });
  }

  std::optional<double> common_factor(const Standings& untraced) const {
    std::vector<double> ratios;
    for (std::size_t i = 0; i < untraced.size(); ++i) {
      if (untraced[i] == Standing::unexplained && key_.questions[i].listed && !is_zero(i, truth(i)))
        ratios.push_back(given(i) / truth(i));
    }
    if (ratios.size() < 3) return std::nullopt;
    std::sort(ratios.begin(), ratios.end());
    const double middle = ratios[ratios.size() / 2];
    const auto alike = std::ranges::count_if(
        ratios, [&](double ratio) { return std::abs(ratio - middle) <= tolerance_ * std::abs(middle); });
    return alike >= 3 && 4 * alike >= 3 * std::ssize(ratios) ? std::optional(middle) : std::nullopt;
  }

  bool has_too_many_errors() const {
    const std::size_t answers = count([](std::size_t) { return true; });
    return count([&](std::size_t i) { return standings_[i] == Standing::root; }) >
           std::max<std::size_t>(2, answers / 3);
  }

  bool zeros_are_guesses() const {
    const std::size_t found =
        count([&](std::size_t i) { return standings_[i] != Standing::root && !is_zero(i, truth(i)); });
    const std::size_t false_zeros =
        count([&](std::size_t i) { return standings_[i] == Standing::root && is_zero(i, given(i)); });
    return found == 0 || false_zeros > found;
  }

  const Key& key_;
  const AnswerSheet& sheet_;
  double tolerance_;
  Standings standings_;
  std::vector<Equilibrium> balances_;
  std::vector<std::vector<std::size_t>> balances_with_;  ///< for each question
};

}  // namespace

TracedAnswers trace_answers(const Key& key, const AnswerSheet& sheet, const Marks& marks, double tolerance) {
  return AnswerTracer(key, sheet, tolerance).run(marks);
}

}  // namespace bowline
