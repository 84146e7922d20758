#include "marking/answers/answer_grades.hpp"

#include <fmt/format.h>

#include <utility>

#include "model/numbers/units.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

using Items = std::vector<MarkedItem>;

class Grader {
 public:
  Grader(const Key& key, const AnswerSheet& sheet, const TracedAnswers& traced, double tolerance)
      : key_(key), sheet_(sheet), traced_(traced), tolerance_(tolerance) {}

  Items run(std::vector<std::string>& findings) const {
    std::vector<bool> excused(key_.questions.size());
    std::vector<std::size_t> worth(key_.questions.size(), 1);
    for (std::size_t i = 0; i < key_.questions.size(); ++i) {
      if (is_attempted(i)) worth[i] = std::max<std::size_t>(excuse_others(key_.questions[i], excused), 1);
    }
    Items items;
    for (std::size_t i = 0; i < key_.questions.size(); ++i) {
      const Question& question = key_.questions[i];
      if (!is_attempted(i) && (!question.required || excused[i])) continue;
      MarkedItem& item = items.emplace_back(item_for(i));
      item.worth = worth[i];
      if (item.grade != Grade::right || !is_zero(question)) continue;
      // A zero that nobody asked for says nothing, right though it is.
      if (!question.required) item.worth = 0;
      item.unearned = traced_.zeros_are_guesses;
    }
    const auto covered = static_cast<std::size_t>(std::ranges::count_if(items, &MarkedItem::in_finding));
    if (covered > 0) {
      const auto wrong = std::ranges::count(traced_.standings, Standing::root);
      findings.push_back(
          about_factor(*std::ranges::find_if(items, &MarkedItem::in_finding), std::cmp_equal(covered, wrong)));
    }
    if (std::ranges::any_of(items, [](const MarkedItem& item) { return item.unearned; }))
      findings.emplace_back("The zeros that are right earn credit only in a table that has found other forces too.");
    return items;
  }

 private:
  bool is_attempted(std::size_t i) const { return sheet_.entries[i].value || !sheet_.entries[i].fault.empty(); }
  bool is_near(const Question& question, double given, double value) const {
    return std::abs(given - value) <= slack_for(key_, question, value, tolerance_);
  }
  bool is_zero(const Question& question) const {
    return question.form != Question::Form::bearing && std::abs(question.value) <= slack_for(key_, question, 0, 0);
  }

  /// Returns how many needed answers this one is given in place of.
  std::size_t excuse_others(const Question& question, std::vector<bool>& excused) const {
    std::size_t count = 0;
    for (const std::size_t other : question.instead_of) {
      if (is_attempted(other) || !key_.questions[other].required || excused[other]) continue;
      excused[other] = true;
      ++count;
      if (!question.stands_for_all) break;
    }
    return count;
  }

  MarkedItem item_for(std::size_t index) const {
    const Question& question = key_.questions[index];
    const GivenAnswer& entry = sheet_.entries[index];
    MarkedItem item{.name = question.name,
                    .force = question.force,
                    .unread = !entry.value && !entry.fault.empty(),
                    .in_words = question.words.phrase()};
    if (!entry.value) return item.leave_out(item.unread ? capitalised(entry.fault) + "." : "No answer is given.");
    if (!entry.rival.empty())
      return item.mark_as(Grade::wrong_magnitude, Mistake::arithmetic,
                          fmt::format("It is given twice, and {} has a different value.", entry.rival));
    if (traced_.standings[index] == Standing::right) return item;
    if (traced_.standings[index] == Standing::carried) return item.carry();
    const std::string both =
        fmt::format("It is given as {}, but it is {}.", answer_in_words(key_, question, *entry.value),
                    answer_in_words(key_, question, question.value));
    const bool is_reaction = question.force && !question.is_member && question.name.starts_with('R');
    item.mark_as(Grade::wrong_magnitude, is_reaction ? Mistake::wrong_reaction : Mistake::arithmetic,
                 both + advice(question, *entry.value));
    if (is_zero(question)) {
      if (question.is_member) item.mistake = Mistake::missed_zero;
      return item;
    }
    item.in_finding = traced_.factor && is_near(question, *entry.value, *traced_.factor * question.value);
    if (item.in_finding) item.feedback = both;
    if (item.in_finding && *traced_.factor != 0) item.mistake = Mistake::wrong_scale;
    if (question.form != Question::Form::bearing && is_near(question, *entry.value, -question.value))
      item.mark_as(Grade::wrong_sense, Mistake::sense_reversed, "The size is right and the sense reversed. " + both);
    return item;
  }

  /// Where to look again.
  std::string advice(const Question& question, double given) const {
    const Structure& structure = key_.analysis.structure;
    if (is_near(question, given, 1e3 * question.value) != is_near(question, 1e3 * given, question.value) &&
        !is_zero(question))
      return " That is out by a thousand: look at the unit.";
    if (question.is_member && structure.bodies.empty()) {
      const PlacedMember& member = structure.members[Structure::member_of(*question.force)];
      return fmt::format(" Check the balance of joints {} and {}.", structure.joints[member.first].name,
                         structure.joints[member.second].name);
    }
    if (question.bending && question.bending->kind == Bending::Kind::greatest_moment)
      return " Look where the shear changes sign, and over the supports.";
    const bool simply_supported = structure.external_unknowns() == 3 && structure.couples.empty() &&
                                  std::ranges::count(structure.externals, ExternalKind::reaction, &External::kind) == 2;
    return question.force && question.direction.y != 0 && simply_supported ? " Take moments about the other support."
                                                                           : "";
  }

  std::string about_factor(const MarkedItem& first, bool all) const {
    const double factor = *traced_.factor;
    const bool some_right = std::ranges::any_of(key_.questions, [&](const Question& question) {
      const auto index = static_cast<std::size_t>(&question - key_.questions.data());
      return traced_.standings[index] == Standing::right && !is_zero(question);
    });
    const std::string every = all && !some_right ? "Every" : "Nearly every";
    const Question& question = key_.questions[*key_.names.find_exactly(first.name)];
    const std::string example =
        fmt::format("{} is {}", first.called(), answer_in_words(key_, question, question.value));
    if (factor == 0)
      return fmt::format("{} answer is given as zero, which would leave the loads with nothing to balance them: {}.",
                         every, example);
    if (std::abs(factor + 1) <= tolerance_) {
      return fmt::format("{} size is right and its sense reversed: {}.{}", every, example,
                         question.is_member ? " A member that pulls on its joints is in tension." : "");
    }
    return fmt::format(
        "{} answer is {} times what it should be: {}. Check the loads, the scale and the units. A table shows no "
        "working, so none of them earns credit.",
        every, brief(factor, 3), example);
  }

  const Key& key_;
  const AnswerSheet& sheet_;
  const TracedAnswers& traced_;
  double tolerance_;
};

}  // namespace

Items grade_answers(const Key& key, const AnswerSheet& sheet, const TracedAnswers& traced, double tolerance,
                    std::vector<std::string>& findings) {
  return Grader(key, sheet, traced, tolerance).run(findings);
}

std::string answer_in_words(const Key& key, const Question& question, double value) {
  if (question.is_member) return key.wording.member_force_in_words(value);
  if (question.form == Question::Form::bearing) return brief(degrees(wrapped(radians(value))), 3) + "°";
  if (std::abs(value) <= slack_for(key, question, 0, 0)) return "zero";
  if (question.direction != Vec2{}) return key.wording.vector(value * question.direction);
  const std::string label = unit_label(key.analysis.structure.units, question.powers);
  if (question.turns) return fmt::format("{} {} {}clockwise", figures(std::abs(value)), label, value > 0 ? "anti" : "");
  return figures(value) + (label.empty() ? "" : " " + label);
}

}  // namespace bowline
