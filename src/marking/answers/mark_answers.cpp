#include "marking/answers/mark_answers.hpp"

#include <fmt/format.h>

#include "marking/answers/answer_grades.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

/// The answers under one sign convention.
struct Attempt {
  SignConvention convention;
  AnswerSheet sheet;
  std::vector<MarkedItem> items;
  std::vector<std::string> findings;
  std::size_t members_earned = 0;  ///< of those whose sign matters

  std::size_t count(bool GivenAnswer::*kind) const {
    return static_cast<std::size_t>(std::ranges::count_if(sheet.entries, kind));
  }
};

Attempt attempt(const Key& key, const Submission& submission, const Marks& marks, SignConvention convention,
                double tolerance) {
  // A diagram that earns nothing says nothing of the lettering.
  const bool lettered = marks.measured || !submission.letters.empty();
  Attempt result{convention, fill_sheet(key, submission, lettered ? marks.letters : IdVector<SpaceId, std::string>{},
                                        convention, tolerance)};
  const TracedAnswers traced = trace_answers(key, result.sheet, marks, tolerance);
  result.items = grade_answers(key, result.sheet, traced, tolerance, result.findings);
  for (std::size_t i = 0; i < key.questions.size(); ++i) {
    const bool earns = traced.standings[i] == Standing::right || traced.standings[i] == Standing::carried;
    result.members_earned += earns && key.questions[i].is_member && result.sheet.entries[i].value != 0 ? 1U : 0U;
  }
  return result;
}

/// Whether it gives sizes alone, with no minus sign or word to tell a tie from a strut.
bool gives_no_sense(const Attempt& plain) {
  return plain.count(&GivenAnswer::sense_in_words) == 0 &&
         std::ranges::none_of(plain.sheet.entries,
                              [](const GivenAnswer& entry) { return entry.bare_sign && entry.value < 0; }) &&
         std::ranges::all_of(plain.sheet.entries, [](const GivenAnswer& entry) { return entry.fault.empty(); });
}

/// A slip of sense must not pass for a convention, so the other has to suit nearly the whole table.
bool plainly_suits(const Key& key, const Attempt& other, const Attempt& plain) {
  const auto members = [&](const auto& test) {
    return static_cast<std::size_t>(std::ranges::count_if(key.questions, [&](const Question& question) {
      return question.is_member && test(key.wording.sense(question.value));
    }));
  };
  if (gives_no_sense(plain) && members([](Sense sense) { return sense == Sense::tension; }) > 0) return false;
  const std::size_t enough = std::clamp<std::size_t>(members([](Sense sense) { return sense != Sense::zero; }), 2, 3);
  const std::size_t in_words = other.count(&GivenAnswer::sense_in_words);
  const std::size_t shared = std::min({in_words, plain.members_earned, other.members_earned});
  return other.members_earned >= enough && other.members_earned > plain.members_earned &&
         other.members_earned - shared >= 3 * (plain.members_earned - shared);
}

void say_how_signs_were_read(Attempt& taken, const Submission& submission, Marks& marks) {
  if (taken.count(&GivenAnswer::bare_sign) == 0 && taken.convention == SignConvention::tension_positive) return;
  const bool unsigned_struts = !submission.convention && taken.convention == SignConvention::tension_positive &&
                               gives_no_sense(taken) &&
                               std::ranges::count(taken.items, Grade::wrong_sense, &MarkedItem::grade) > 1;
  if (unsigned_struts) {
    std::vector<std::string> struts;
    for (MarkedItem& item : taken.items) {
      if (item.grade != Grade::wrong_sense) continue;
      item.in_finding = true;
      struts.push_back(item.name);
    }
    marks.findings.push_back(
        fmt::format("No force has a sign, a T or a C, so all were taken as tensions. The sizes of {} are right, but "
                    "those members are in compression.",
                    listed(struts)));
    marks.flags.emplace_back("It gives sizes with no senses, and loses the credit for each strut.");
    return;
  }
  marks.remarks.push_back(fmt::format("{} was taken as positive{}.",
                                      taken.convention == SignConvention::tension_positive ? "Tension" : "Compression",
                                      submission.convention ? ", as stated" : ""));
}

}  // namespace

MarkedPart mark_answers(const Key& key, const Submission& submission, double tolerance, Marks& marks) {
  Attempt taken =
      attempt(key, submission, marks, submission.convention.value_or(SignConvention::tension_positive), tolerance);
  const bool in_doubt = std::ranges::any_of(taken.items, [](const MarkedItem& item) {
    return item.is_error() && (item.grade != Grade::missing || item.unread);
  });
  if (in_doubt && !submission.convention && !key.analysis.structure.members.empty()) {
    Attempt other = attempt(key, submission, marks, SignConvention::compression_positive, tolerance);
    const bool suits = plainly_suits(key, other, taken);
    if (suits) std::swap(taken, other);
    if (suits || (share_earned(other.items) > share_earned(taken.items) && !gives_no_sense(taken))) {
      marks.flags.push_back(fmt::format("It states no sign convention. With {} positive, its answers would earn {}.",
                                        suits ? "tension" : "compression", percentage(share_earned(other.items))));
    }
  }
  marks.findings.insert(marks.findings.end(), taken.findings.begin(), taken.findings.end());
  say_how_signs_were_read(taken, submission, marks);
  marks.remarks.insert(marks.remarks.end(), taken.sheet.remarks.begin(), taken.sheet.remarks.end());
  marks.flags.insert(marks.flags.end(), taken.sheet.flags.begin(), taken.sheet.flags.end());
  std::vector<std::string> unread;
  std::vector<std::string> twice;
  std::size_t given = 0;
  for (std::size_t i = 0; i < key.questions.size(); ++i) {
    const GivenAnswer& entry = taken.sheet.entries[i];
    given += entry.value ? 1U : 0U;
    if (!entry.fault.empty()) unread.push_back(fmt::format("{} ({})", key.questions[i].name, entry.fault));
    if (!entry.rival.empty()) twice.push_back(key.questions[i].name);
  }
  if (!unread.empty())
    marks.flags.push_back(fmt::format("Could not be read, and may be right: {}.", listed(unread, 4)));
  if (!twice.empty()) marks.flags.push_back(fmt::format("Given twice, with different values: {}.", listed(twice)));
  return {std::move(taken.items), given, taken.sheet.lack};
}

}  // namespace bowline
