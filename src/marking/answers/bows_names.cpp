#include "marking/answers/bows_names.hpp"

#include <fmt/format.h>

#include "marking/answers/answer_sheet.hpp"
#include "model/numbers/units.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

/// "A-F", "af" and "A12" are each two names.
std::optional<std::pair<std::string, std::string>> two_names(const std::string& name) {
  std::vector<std::string> words = words_of_name(name);
  std::erase_if(words, [](const std::string& word) { return word == "member" || word == "bar" || word == "line"; });
  if (words.size() == 2) return std::pair(words[0], words[1]);
  if (words.size() != 1) return std::nullopt;
  const std::u32string letters = code_points(words[0]);
  if (letters.size() == 2) return std::pair(to_utf8(letters[0]), to_utf8(letters[1]));
  const char* digits = "0123456789";
  const std::size_t cut = std::max(words[0].find_first_of(digits), words[0].find_first_not_of(digits));
  return cut < words[0].size() ? std::optional(std::pair(words[0].substr(0, cut), words[0].substr(cut))) : std::nullopt;
}

class BowsReader {
 public:
  BowsReader(const Key& key, const std::vector<Answer>& answers, double tolerance)
      : key_(key), answers_(answers), tolerance_(tolerance) {
    for (std::size_t i = 0; i < answers.size(); ++i) {
      const auto names = two_names(answers[i].name);
      rows_[names ? pair_name(names->first, names->second) : lower_case(answers[i].name)].push_back(i);
      if (names) used_.insert({names->first, names->second});
      const auto factor = factor_into(key.analysis.structure.units, {0, 1},
                                      answers[i].unit.empty() ? answers[i].table_unit : answers[i].unit);
      sizes_.push_back(std::abs(answers[i].value) * factor.value_or(1));
    }
  }

  std::vector<LikelyLettering> likely() const {
    return likely_letterings(key_, used_, [&](const NameOfSpace& name_of) {
      double fit = 0;
      for (const StretchId id : key_.sample) fit += merit(id, name_of);
      return fit;
    });
  }

  /// Its merit, and what it makes of the names.
  std::pair<double, BowsNames> read(const LikelyLettering& lettering) const {
    const NameOfSpace name_of = [&](SpaceId id) -> const std::string& { return lettering.letters[id]; };
    std::pair<double, BowsNames> result{0,
                                        {std::vector<std::optional<std::size_t>>(answers_.size()), lettering.remark}};
    std::set<const Rows*> taken;
    // The members come first, as a member at the edge may lie between the same two spaces as a reaction.
    for (const StretchId id : key_.analysis.figure->stretches.ids()) {
      const Rows* rows = rows_for(id, name_of);
      if (rows == nullptr || !question_for(id) || !taken.insert(rows).second) continue;
      result.first += merit(id, name_of);
      for (const std::size_t row : *rows) result.second.questions[row] = question_for(id);
    }
    return result;
  }

 private:
  using Rows = std::vector<std::size_t>;

  static std::string pair_name(const std::string& a, const std::string& b) {
    return std::min(a, b) + " " + std::max(a, b);
  }

  const Rows* rows_for(StretchId id, const NameOfSpace& name_of) const {
    const std::string& from = name_of(key_.analysis.figure->stretches[id].from);
    const std::string& to = name_of(key_.analysis.figure->stretches[id].to);
    if (from.empty() || to.empty()) return nullptr;
    auto found = rows_.find(pair_name(from, to));
    // Longer names that are run together cannot be parted without knowing them.
    for (const bool forward : {true, false}) {
      if (found == rows_.end() && from.size() + to.size() > 2) found = rows_.find(forward ? from + to : to + from);
    }
    return found == rows_.end() ? nullptr : &found->second;
  }

  /// A member's or an unknown's own question, or a reaction's size.
  std::optional<std::size_t> question_for(StretchId id) const {
    const ForceId force = key_.analysis.figure->stretches[id].force;
    if (!key_.questions_on.has(force)) return std::nullopt;
    const std::vector<std::size_t>& asked = key_.questions_on[force];
    const auto size =
        std::ranges::find_if(asked, [&](std::size_t i) { return key_.questions[i].form == Question::Form::size; });
    return size != asked.end() ? *size : asked.size() == 1 ? std::optional(asked[0]) : std::nullopt;
  }

  /// A name that is a line at all counts for more than its size, which a slip may have spoilt.
  double merit(StretchId id, const NameOfSpace& name_of) const {
    const Rows* rows = rows_for(id, name_of);
    const auto index = question_for(id);
    if (rows == nullptr || !index) return 0;
    const Question& question = key_.questions[*index];
    const double error = std::abs(sizes_[rows->front()] - std::abs(question.value));
    return error <= slack_for(key_, question, question.value, tolerance_) ? 1.5 : 1;
  }

  const Key& key_;
  const std::vector<Answer>& answers_;
  double tolerance_;
  std::unordered_map<std::string, Rows> rows_;
  std::set<std::string> used_;
  std::vector<double> sizes_;
};

}  // namespace

BowsNames read_bows_names(const Key& key, const std::vector<Answer>& answers, const Lettering& letters,
                          double tolerance) {
  const BowsReader reader(key, answers, tolerance);
  if (!letters.empty()) return reader.read({letters}).second;
  std::optional<std::pair<double, BowsNames>> best;
  std::ptrdiff_t unnamed_as_usual = std::ssize(answers);
  for (const LikelyLettering& lettering : reader.likely()) {
    auto reading = reader.read(lettering);
    const auto unnamed = std::ranges::count_if(reading.second.questions, std::logical_not<>());
    if (lettering.usual) unnamed_as_usual = std::min(unnamed_as_usual, unnamed);
    reading.second.in_doubt = lettering.reordered && unnamed_as_usual <= unnamed;
    // Among so many letterings, one will suit a single wrong answer by chance.
    if (!lettering.usual) reading.first -= 0.75;
    if (!best || reading.first > best->first) best = std::move(reading);
  }
  return std::move(best->second);
}

}  // namespace bowline
