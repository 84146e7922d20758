#include "marking/answers/answer_sheet.hpp"

#include <fmt/format.h>

#include "geometry/tolerances.hpp"
#include "marking/answers/bows_names.hpp"
#include "marking/written_value.hpp"
#include "model/input_error.hpp"
#include "model/numbers/units.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

using Form = Question::Form;

/// A spreadsheet turns a name like 1-2 into "2-Jan", "01/02/2026" or "2026-01-02". The order of a member's ends does
/// not matter, so neither does the order of day and month.
std::optional<std::string> name_before_dating(const std::string& name) {
  std::vector<std::string> words = words_of_name(name);
  const std::vector<std::string> months = split("jan feb mar apr may jun jul aug sep oct nov dec", ' ');
  bool dated = false;
  if (words.size() == 3) {
    dated = true;
    words.erase(words[0].size() == 4 ? words.begin() : words.end() - 1);
  }
  for (std::string& word : words) {
    const auto month = std::ranges::find(months, word);
    dated = dated || month != months.end();
    if (month != months.end()) word = std::to_string(month - months.begin() + 1);
    word.erase(0, word.find_first_not_of('0'));
    if (!parse_number(word)) return std::nullopt;
  }
  return dated && words.size() == 2 ? std::optional(words[0] + "-" + words[1]) : std::nullopt;
}

std::optional<Vec2> direction_stated(StatedSense sense) {
  switch (sense) {
    case StatedSense::up: return Vec2{0, 1};
    case StatedSense::down: return Vec2{0, -1};
    case StatedSense::left: return Vec2{-1, 0};
    case StatedSense::right: return Vec2{1, 0};
    default: return std::nullopt;
  }
}

/// In degrees, within half a turn of the true bearing. The acute angle with the horizontal will do, as a sketch
/// would go with it.
double as_bearing(const Answer& answer, const Question& question, double slack) {
  const std::string words = lower_case(answer.unit);
  const double written = words.starts_with("rad") ? degrees(answer.value) : answer.value;
  const Vec2 meant = unit_at_degrees(question.value);
  const bool from_vertical = words.find("vertical") != std::string::npos;
  const double acute = degrees(std::acos(std::abs(from_vertical ? meant.y : meant.x)));
  if (written >= 0 && std::abs(written - acute) <= slack) return question.value + written - acute;
  const double bearing = answer.sense == StatedSense::clockwise ? -written : written;
  return question.value + std::remainder(bearing - question.value, 360);
}

class Clerk {
 public:
  Clerk(const Key& key, SignConvention convention, double tolerance)
      : key_(key),
        convention_(convention),
        tolerance_(tolerance),
        sheet_{std::vector<GivenAnswer>(key.questions.size())} {}

  AnswerSheet run(const Submission& submission, const IdVector<SpaceId, std::string>& letters) {
    const std::vector<std::optional<std::size_t>> questions = questions_of(submission, letters);
    std::vector<std::string> strays;
    for (std::size_t i = 0; i < questions.size(); ++i) {
      const Answer& answer = submission.answers[i];
      if (questions[i]) {
        if (!answer.blank) enter(answer, *questions[i]);
      } else if (answer.name.empty()) {
        strays.push_back(fmt::format("line {}, which has no name", answer.line));
      } else {
        strays.push_back(
            fmt::format("“{}”{}", answer.name, answer.line > 0 ? fmt::format(" (line {})", answer.line) : ""));
        if (sheet_.lack.empty() && !answer.blank)
          sheet_.lack =
              fmt::format(R"(none of its names, such as "{}", is in this model{})", answer.name,
                          answer.name.size() == 1 && !key_.points.empty() ? "; a point needs both an x and a y" : "");
      }
    }
    const auto faulty =
        std::ranges::find_if(sheet_.entries, [](const GivenAnswer& entry) { return !entry.fault.empty(); });
    if (faulty != sheet_.entries.end()) sheet_.lack = faulty->fault;
    if (sheet_.lack.empty()) sheet_.lack = "it has no answers in it";
    if (!strays.empty() && !submission.from_drawing)
      sheet_.remarks.push_back(
          fmt::format("Not marked, as the problem asks for no such thing: {}.", listed(strays, 12)));
    return std::move(sheet_);
  }

 private:
  using Found = std::vector<std::optional<std::size_t>>;

  Found questions_of(const Submission& submission, const IdVector<SpaceId, std::string>& letters) {
    Found by_name;
    bool dated = false;
    for (const Answer& answer : submission.answers) {
      by_name.push_back(key_.names.find(answer.name));
      const auto before = by_name.back() ? std::nullopt : name_before_dating(answer.name);
      if (before) by_name.back() = key_.names.find(*before);
      dated = dated || (before && by_name.back());
    }
    if (dated) sheet_.remarks.emplace_back("Names that a spreadsheet had turned into dates were read as members.");
    const auto count = [](const Found& found) {
      return std::ranges::count_if(found, [](auto q) { return q.has_value(); });
    };
    const bool headed_so = std::ranges::any_of(submission.answers, &Answer::by_spaces);
    // Beside a body, two letters are as likely to be a length of it, unless the work shows that they are spaces.
    const bool may_be_spaces = key_.analysis.draws_by_parallels() || headed_so || !letters.empty();
    if (!may_be_spaces || !key_.analysis.construction || (!headed_so && count(by_name) == std::ssize(by_name)))
      return by_name;

    BowsNames bow = read_bows_names(key_, submission.answers, letters, tolerance_);
    const bool all_by_spaces = count(bow.questions) > count(by_name);
    bool used = false;
    for (std::size_t i = 0; i < by_name.size(); ++i) {
      // Where joints have letters too, AB may be a member or a pair of spaces, and the rest of the table says which.
      if (!submission.answers[i].by_spaces && !all_by_spaces) continue;
      if (bow.questions[i] || (by_name[i] && key_.questions[*by_name[i]].is_member)) by_name[i] = bow.questions[i];
      used = used || bow.questions[i];
    }
    if (used && !headed_so) sheet_.remarks.emplace_back("The members’ names were read in Bow’s notation.");
    if (used && bow.in_doubt)
      sheet_.flags.emplace_back(
          "If it is lettered as Bowline letters it, its names mean other members, and fewer are right.");
    if (used && !bow.remark.empty()) sheet_.remarks.push_back(std::move(bow.remark));
    return by_name;
  }

  void enter(const Answer& answer, std::size_t asked) {
    const std::size_t index = key_.questions[asked].size_of.value_or(asked);
    const Question& question = key_.questions[index];
    GivenAnswer& entry = sheet_.entries[index];
    try {
      if (!answer.fault.empty()) throw InputError(answer.fault);
      const double value = value_of(answer, question, index != asked);
      if (!entry.value) {
        const bool in_words = answer.sense == StatedSense::tension || answer.sense == StatedSense::compression;
        entry = {value, question.is_member && !in_words && value != 0, question.is_member && in_words};
      } else if (std::abs(value - *entry.value) > 2 * slack_for(key_, question, value, tolerance_)) {
        entry.rival = answer.line > 0 ? fmt::format("line {}", answer.line) : "another entry";
      }
    } catch (const InputError& error) {
      Answer unread = answer;
      unread.fault = error.what();
      if (!entry.value && entry.fault.empty()) {
        entry.fault = fault_of(unread);
      } else if (sheet_.remarks.size() < most_remarks) {
        sheet_.remarks.push_back(fmt::format("Not marked: {}.", fault_of(unread)));
      }
    }
  }

  /// A table's unit of force goes with the model's unit of length, and means nothing for a length or a ratio.
  double in_model_units(const Answer& answer, const Question& question) const {
    const Units& units = key_.analysis.structure.units;
    if (answer.unit.empty()) {
      const bool applies = question.powers.force == 1 && !answer.table_unit.empty();
      return answer.value * (applies ? factor_into(units, {0, 1}, answer.table_unit).value_or(1) : 1);
    }
    const auto factor = factor_into(units, question.powers, answer.unit);
    if (!factor)
      throw InputError(fmt::format("“{}” is neither a sense nor a unit that can be converted to {}", answer.unit,
                                   unit_label(units, question.powers)));
    return answer.value * *factor;
  }

  double as_tension(double written, StatedSense sense) const {
    const bool tension_positive = convention_ == SignConvention::tension_positive;
    if (sense != StatedSense::tension && sense != StatedSense::compression)
      return tension_positive ? written : -written;
    if (written < 0 && (sense == StatedSense::tension) == tension_positive)
      throw InputError(fmt::format("it says {} and has a minus sign, which here means the opposite",
                                   tension_positive ? "tension" : "compression"));
    return sense == StatedSense::tension ? std::abs(written) : -std::abs(written);
  }

  /// With `as_size`, the name that was used is that of the force's size, which has no sign.
  double value_of(const Answer& answer, const Question& question, bool as_size) const {
    if (question.form == Form::bearing) return as_bearing(answer, question, slack_for(key_, question, 0, tolerance_));
    const double written = in_model_units(answer, question);
    if (question.is_member) return as_tension(written, answer.sense);
    const bool turns = answer.sense == StatedSense::clockwise || answer.sense == StatedSense::anticlockwise;
    if (turns && question.is_moment() && !question.bending)
      return answer.sense == StatedSense::clockwise ? -std::abs(written) : std::abs(written);
    const double along = dot(direction_stated(answer.sense).value_or(Vec2{}), question.direction);
    if (along != 0) return std::copysign(written, along);
    return question.form == Form::size || (as_size && written > 0) ? std::copysign(written, question.value) : written;
  }

  static constexpr std::size_t most_remarks = 30;

  const Key& key_;
  SignConvention convention_;
  double tolerance_;
  AnswerSheet sheet_;
};

}  // namespace

double slack_for(const Key& key, const Question& question, double value, double tolerance) {
  // An angle this far out moves the tip of its force by the tolerance.
  if (question.form == Form::bearing) return degrees(tolerance + tolerances::coincident);
  // Nothing can be within a share of zero, so a zero gets a tenth of that share of the largest force.
  const double typical = typical_size(key.analysis, key.largest_force, question.powers);
  return std::abs(value) <= tolerances::negligible * typical
             ? std::max(tolerance / 10, tolerances::negligible) * typical
             : (tolerance + tolerances::coincident) * std::abs(value);
}

AnswerSheet fill_sheet(const Key& key, const Submission& submission, const IdVector<SpaceId, std::string>& letters,
                       SignConvention convention, double tolerance) {
  return Clerk(key, convention, tolerance).run(submission, letters);
}

}  // namespace bowline
