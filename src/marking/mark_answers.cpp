#include <fmt/format.h>

#include "marking/blame.hpp"
#include "marking/mark.hpp"
#include "model/input_error.hpp"
#include "model/text.hpp"
#include "model/units.hpp"

namespace bowline {
namespace {

using Values = std::vector<std::optional<double>>;

[[noreturn]] void refuse(const Answer& answer, const std::string& cause) {
  throw InputError(answer.line > 0 ? fmt::format("line {}: {}", answer.line, cause) : cause);
}

/// A spreadsheet turns a name like 1-2 into "2-Jan" or "02/01/2026".
bool looks_like_date(const std::string& name) {
  const std::string lower = lower_case(name);
  const bool has_digit = lower.find_first_of("0123456789") != std::string::npos;
  const bool has_month =
      std::ranges::any_of(split("jan feb mar apr may jun jul aug sep oct nov dec", ' '),
                          [&](const std::string& month) { return lower.find(month) != std::string::npos; });
  return has_digit && (has_month || std::ranges::count(lower, '/') == 2 ||
                       (std::ranges::count(lower, '-') == 2 && lower.size() == 10));
}

class AnswerMarker {
 public:
  AnswerMarker(const Key& key, double tolerance, Marks& marks)
      : key_(key),
        structure_(key.analysis.structure),
        tolerance_(tolerance),
        marks_(marks),
        at_joint_(structure_.joints.size()) {
    for (std::size_t i = 0; i < key.questions.size(); ++i) {
      for (const JointId joint : joints_of(i)) at_joint_[joint].push_back(i);
    }
  }

  void run(const Submission& submission) {
    take_values(submission);
    std::vector<std::size_t> order;
    for (std::size_t i = 0; i < values_.size(); ++i) {
      standings_.push_back(!values_[i]                           ? Standing::absent
                           : matches(i, key_.questions[i].value) ? Standing::right
                                                                 : Standing::unexplained);
      if (standings_[i] == Standing::unexplained && is_scaled_from_drawing(i, submission))
        standings_[i] = Standing::carried;
      order.push_back(i);
    }
    const auto factor = common_factor();
    const Follows rule = [&](std::size_t i, const Standings& now) { return factor || follows(i, now); };
    if (factor && *factor < 0) std::ranges::replace(standings_, Standing::unexplained, Standing::root);
    carry_on(standings_, factor ? std::vector<std::size_t>{} : order, rule);
    trace_errors(standings_, order, rule, !factor);
    for (const std::size_t i : order) {
      if (values_[i] || key_.questions[i].required) marks_.items.push_back(item_for(i, factor));
    }
    if (factor && *factor < 0)
      marks_.remarks.emplace_back(
          "Every sense is reversed. Tension is positive here; a member that pulls on its joints is in tension.");
  }

 private:
  std::vector<JointId> joints_of(std::size_t index) const {
    const Question& question = key_.questions[index];
    if (!question.is_member)
      return question.direction == Vec2{}
                 ? std::vector<JointId>{}
                 : std::vector{structure_.externals[structure_.external_of(*question.force)].joint};
    const PlacedMember& member = structure_.members[Structure::member_of(*question.force)];
    return {member.first, member.second};
  }

  double in_model_units(const Answer& answer, const Question& question) const {
    const auto factor = factor_into(structure_.units, question.powers, answer.unit);
    if (!factor)
      refuse(answer, fmt::format(R"("{}" is not a unit of {} that Bowline can convert to {})", answer.unit,
                                 question.name, unit_label(structure_.units, question.powers)));
    return answer.value * *factor;
  }

  std::optional<std::size_t> question_for(const Answer& answer, const Lettering* lettering) const {
    const auto named = key_.question_named(answer.name);
    if (!answer.by_spaces || (named && !key_.questions[*named].is_member) || lettering == nullptr) return named;
    return key_.question_between(*lettering, answer.name);
  }

  /// Bow's names are tried under each lettering, and the one that gets most right is kept.
  void take_values(const Submission& submission) {
    const bool by_spaces = std::ranges::any_of(submission.answers, &Answer::by_spaces) && !key_.letterings.empty();
    std::pair<std::size_t, std::size_t> most;
    const Lettering* chosen = by_spaces ? key_.letterings.data() : nullptr;
    for (std::size_t i = 0; by_spaces && i < key_.letterings.size(); ++i) {
      std::pair<std::size_t, std::size_t> merit;
      for (const Answer& answer : submission.answers) {
        const auto index = key_.question_between(key_.letterings[i], answer.name);
        if (!index) continue;
        const Question& question = key_.questions[*index];
        ++merit.first;
        merit.second += close(in_model_units(answer, question), question) ? 1U : 0U;
      }
      if (merit <= most) continue;
      most = merit;
      chosen = &key_.letterings[i];
    }
    values_.assign(key_.questions.size(), std::nullopt);
    std::vector<std::string> strays;
    for (const Answer& answer : submission.answers) {
      const auto index = question_for(answer, chosen);
      if (!index && looks_like_date(answer.name))
        refuse(answer,
               fmt::format(
                   R"("{}" looks like a name that a spreadsheet has turned into a date; format the column as text)",
                   answer.name));
      if (!index) {
        strays.push_back(answer.name);
        continue;
      }
      const double value = in_model_units(answer, key_.questions[*index]);
      if (values_[*index].value_or(value) != value)
        refuse(answer, key_.questions[*index].name + " is given twice, with different values");
      values_[*index] = value;
    }
    if (strays.size() == submission.answers.size() && !submission.scale) {
      throw InputError(strays.empty()
                           ? "it has no answers in it"
                           : fmt::format(R"(none of its names, such as "{}", is in this model{})", strays[0],
                                         by_spaces ? "" : R"(; for Bow's notation, head the column "spaces")"));
    }
    if (!strays.empty())
      marks_.remarks.push_back(fmt::format("Not marked, as the model has no such answer: {}.", listed(strays)));
  }

  /// Nothing can be within a share of zero, so a zero gets a tenth of that share of the largest force.
  double slack(double value, const Question& question) const {
    const double typical = std::pow(key_.largest_force, question.powers.force) *
                           std::pow(structure_.bounds.diagonal(), question.powers.length);
    return std::abs(value) <= 1e-9 * typical ? std::max(tolerance_ / 10, 1e-9) * typical
                                             : (tolerance_ + 1e-12) * std::abs(value);
  }
  bool close(double given, const Question& question) const {
    return std::abs(given - question.value) <= slack(question.value, question);
  }
  bool matches(std::size_t index, double value) const {
    return std::abs(*values_[index] - value) <= slack(value, key_.questions[index]);
  }

  /// A force that is read truly from the student's own diagram is no new error.
  bool is_scaled_from_drawing(std::size_t index, const Submission& submission) const {
    const Question& question = key_.questions[index];
    if (!marks_.placing || !question.is_member) return false;
    const Stretch& stretch =
        key_.analysis.figure->stretches[key_.analysis.figure->stretches_of[*question.force].front()];
    if (!marks_.points[stretch.from] || !marks_.points[stretch.to]) return false;
    const Vec2 line = std::abs(marks_.placing->scale) * submission.scale.value_or(1 / std::abs(marks_.placing->scale)) *
                      (*marks_.points[stretch.to] - *marks_.points[stretch.from]);
    return matches(index,
                   std::copysign(length(line), dot(line, structure_.direction(Structure::member_of(*question.force)))));
  }

  /// The one factor by which every answer is out, if there is one.
  std::optional<double> common_factor() const {
    std::vector<double> ratios;
    for (std::size_t i = 0; i < values_.size(); ++i) {
      if (!values_[i] || close(0, key_.questions[i])) {
        if (standings_[i] == Standing::unexplained) return std::nullopt;
        continue;
      }
      if (standings_[i] != Standing::unexplained) return std::nullopt;
      ratios.push_back(*values_[i] / key_.questions[i].value);
    }
    const auto alike = [&](double ratio) { return std::abs(ratio - ratios[0]) <= tolerance_ * std::abs(ratios[0]); };
    return ratios.size() > 2 && ratios[0] != 0 && std::ranges::all_of(ratios, alike) ? std::optional(ratios[0])
                                                                                     : std::nullopt;
  }

  Vec3 direction_at(JointId joint, const Question& question) const {
    if (structure_.spatial)
      return structure_.spatial->pull(structure_.members[Structure::member_of(*question.force)], joint);
    const Vec2 way = question.is_member ? structure_.direction_from(joint, Structure::member_of(*question.force))
                                        : question.direction;
    return {way.x, way.y, 0};
  }

  /// It is carried if a joint with a tainted force balances on the student's own numbers: their errors cancel there.
  bool follows(std::size_t index, const Standings& now) const {
    for (const JointId joint : joints_of(index)) {
      Vec3 sum;
      double largest = 0;
      std::size_t open = 0;
      bool tainted = false;
      if (std::ranges::any_of(structure_.bodies,
                              [&](const PlacedBody& body) { return body.index_of(joint).has_value(); }))
        continue;
      for (const std::size_t i : at_joint_[joint]) {
        const Question& question = key_.questions[i];
        const double value = values_[i].value_or(question.value);
        sum += (value - question.value) * direction_at(joint, question);
        largest = std::max(largest, std::abs(value - question.value));
        open += now[i] == Standing::unexplained ? 1U : 0U;
        tainted = tainted || is_tainted(now[i]);
      }
      // What is left over must be small beside the errors, or they would pass for rounding.
      if (tainted && open <= 2 && length(sum) <= std::min(0.25 * largest, tolerance_ * key_.largest_force)) return true;
    }
    return false;
  }

  std::string in_words(const Question& question, double value) const {
    return question.is_member ? key_.wording.member_force_in_words(value)
                              : figures(close(0, question) && value == question.value ? 0 : value) + " " +
                                    unit_label(structure_.units, question.powers);
  }

  MarkedItem item_for(std::size_t index, std::optional<double> factor) const {
    const Question& question = key_.questions[index];
    MarkedItem item{.name = question.name, .force = question.force};
    const auto graded = [&](Grade grade, Mistake mistake, const std::string& feedback) {
      return MarkedItem{item.name, grade, mistake, feedback, std::nullopt, item.force};
    };
    if (standings_[index] == Standing::right) return item;
    if (!values_[index]) return graded(Grade::missing, Mistake::none, "No answer is given.");
    if (standings_[index] == Standing::carried)
      return graded(Grade::carried, Mistake::none, "It follows rightly from an earlier error.");
    const std::string both = fmt::format("It is given as {}, and is {}.", in_words(question, *values_[index]),
                                         in_words(question, question.value));
    if (close(0, question))
      return graded(Grade::wrong_magnitude, question.is_member ? Mistake::missed_zero : Mistake::arithmetic, both);
    if (matches(index, -question.value))
      return graded(Grade::wrong_sense, Mistake::sense_reversed, "The size is right and the sense reversed. " + both);
    if (factor)
      return graded(Grade::wrong_magnitude, Mistake::wrong_scale,
                    fmt::format("{} Every answer is {} times what it should be, so look at the scale or the units.",
                                both, brief(*factor, 3)));
    return graded(Grade::wrong_magnitude,
                  question.name.starts_with('R') && !question.is_member ? Mistake::wrong_reaction : Mistake::arithmetic,
                  both);
  }

  const Key& key_;
  const Structure& structure_;
  double tolerance_;
  Marks& marks_;
  IdVector<JointId, std::vector<std::size_t>> at_joint_;
  Values values_;
  Standings standings_;
};

}  // namespace

void mark_answers(const Key& key, const Submission& submission, double tolerance, Marks& marks) {
  AnswerMarker(key, tolerance, marks).run(submission);
}

}  // namespace bowline
