#include "marking/answers/question_names.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <array>
#include <set>

#include "model/text.hpp"

namespace bowline {
namespace {

using Spellings = std::vector<std::string>;

/// A word, and the symbol that stands for it. Some stand for nothing.
constexpr std::array<std::pair<std::string_view, std::string_view>, 33> symbols{{{"at", ""},
                                                                                 {"of", ""},
                                                                                 {"the", ""},
                                                                                 {"in", ""},
                                                                                 {"force", ""},
                                                                                 {"support", ""},
                                                                                 {"bending", ""},
                                                                                 {"component", ""},
                                                                                 {"hand", ""},
                                                                                 {"fixing", ""},
                                                                                 {"reaction", "r"},
                                                                                 {"resultant", "r"},
                                                                                 {"moment", "m"},
                                                                                 {"bm", "m"},
                                                                                 {"horizontal", "h"},
                                                                                 {"vertical", "v"},
                                                                                 {"shear", "v"},
                                                                                 {"sf", "v"},
                                                                                 {"tension", "t"},
                                                                                 {"maximum", "max"},
                                                                                 {"greatest", "max"},
                                                                                 {"largest", "max"},
                                                                                 {"peak", "max"},
                                                                                 {"direction", "angle"},
                                                                                 {"theta", "angle"},
                                                                                 {"θ", "angle"},
                                                                                 {"mu", "μ"},
                                                                                 {"µ", "μ"},
                                                                                 {"size", "magnitude"},
                                                                                 {"member", ""},
                                                                                 {"bar", ""},
                                                                                 {"to", ""},
                                                                                 {"cable", ""}}};

/// The name of a question, or the start of it, and its other spellings.
constexpr std::array<std::pair<std::string_view, std::string_view>, 16> other_spellings{
    {{"Resultant", "fr magnitude rmagnitude magnituder sum"},
     {"Angle", "angler rangle anglefr θr α"},
     {"Sum x", "rx xr fx frx σfx σx ∑fx sumfx hr rh"},
     {"Sum y", "ry yr fy fry σfy σy ∑fy sumfy vr rv"},
     {"Sum z", "rz fz frz σfz ∑fz sumfz"},
     {"Moment", "mo m0 mr rm σm ∑m summ couple maboutorigin mabouto"},
     {"Distance", "d arm leverarm distancefromorigin distancefromo perpendiculardistance"},
     {"x intercept", "x xbar x̄"},
     {"y intercept", "y ybar ȳ"},
     {"Max M", "mmax bmmax maxbm"},
     {"Max sagging M", "maxsagging saggingm msag msagging maxmsagging mmaxsagging"},
     {"Max hogging M", "maxhogging hoggingm mhog mhogging maxmhogging mmaxhogging"},
     {"Max V", "vmax sfmax maxsf qmax smax"},
     {"Max T", "tmax"},
     {"H", "th ht t0 thrust hthrust hpull"},
     {"Raising", "raise traising"}}};

std::string joined(const std::vector<std::string>& words, std::string_view between) {
  return fmt::format("{}", fmt::join(words, between));
}

std::vector<std::string> in_symbols(std::string_view name) {
  std::vector<std::string> words = words_of_name(name);
  for (std::string& word : words) {
    const auto symbol = std::ranges::find(symbols, word, [](const auto& entry) { return entry.first; });
    if (symbol != symbols.end()) word = symbol->second;
  }
  std::erase(words, "");
  return words;
}

/// Of "Ry", "M" or "Angle" at a joint. A part that has a direction on the page is also horizontal or vertical.
Spellings spellings_at(const std::string& part, const std::string& joint, Vec2 direction) {
  Spellings all{part + joint, joint + part};
  if (part == "r") all.insert(all.end(), {"f" + joint, "n" + joint});
  if (part == "m") all.push_back("bm" + joint);
  if (part == "angle") all.insert(all.end(), {"angler" + joint, "r" + joint + "angle", "θ" + joint});
  if (part.size() != 2 || part[1] < 'x' || part[1] > 'z') return all;
  const std::string letter = part.substr(0, 1);
  Spellings axes{part.substr(1)};
  if (direction != Vec2{}) axes.emplace_back(part[1] == 'x' ? "h" : "v");
  for (const std::string& axis : axes) {
    all.insert(all.end(), {letter + axis + joint, letter + joint + axis, axis + letter + joint, joint + letter + axis});
    if (letter == "r") all.insert(all.end(), {axis + joint, joint + axis, "f" + axis + joint, "f" + joint + axis});
  }
  return all;
}

/// "Ry at A" as "ry" and "a".
std::optional<std::pair<std::string, std::string>> part_and_joint(const Question& question) {
  const std::size_t at = question.name.find(" at ");
  if (question.is_member || at == std::string::npos) return std::nullopt;
  return std::pair(lower_case(question.name.substr(0, at)), joined(words_of_name(question.name.substr(at + 4)), ""));
}

}  // namespace

std::vector<std::string> words_of_name(std::string_view name) {
  std::vector<std::string> words{""};
  for (const char32_t c : code_points(lower_case(name))) {
    const bool parts = (c >= 0x2010 && c <= 0x2015) ||
                       std::u32string_view(U" -−_/,.:;=()[]{}|→>&").find(c) != std::u32string_view::npos;
    if (parts) words.emplace_back();
    if (!parts) words.back() += to_utf8(c >= U'₀' && c <= U'₉' ? c - U'₀' + U'0' : c);
  }
  std::erase(words, "");
  return words;
}

QuestionNames::QuestionNames(const Structure& structure, const std::vector<Question>& questions) {
  for (std::size_t i = 0; i < questions.size(); ++i) {
    const Question& question = questions[i];
    exact_.emplace(question.name, i);
    if (question.is_member) {
      add_member(structure, question, i);
      continue;
    }
    add(joined(words_of_name(question.name), ""), i, Rank::own);
    add(joined(words_of_name(question.words.whole()), ""), i, Rank::own);
    add(joined(in_symbols(question.name), ""), i, Rank::usual);
    if (const auto place = part_and_joint(question)) {
      for (const std::string& spelling : spellings_at(place->first, place->second, question.direction))
        add(spelling, i, Rank::usual);
      if (place->first == "r" && !parse_number(place->second)) add(place->second, i, Rank::loose);
    }
    const std::size_t in = std::min(question.name.find(" in "), question.name.size());
    for (const auto& [name, spellings] : other_spellings) {
      if (question.name.substr(0, in) != name) continue;
      for (const std::string& spelling : split(spellings, ' '))
        add(spelling + joined(in_symbols(question.name.substr(in)), ""), i, Rank::usual);
    }
  }
  add_support_names(structure, questions);
}

void QuestionNames::add(const std::string& spelling, std::size_t question, Rank rank, bool is_member) {
  if (spelling.empty()) return;
  Meaning& meaning = spellings_.try_emplace(spelling, Meaning{question, rank, is_member}).first->second;
  if (rank > meaning.rank) meaning = {question, rank, is_member};
  if (rank == meaning.rank && meaning.question != question) meaning.question.reset();
}

void QuestionNames::add_member(const Structure& structure, const Question& question, std::size_t index) {
  const PlacedMember& member = structure.members[Structure::member_of(*question.force)];
  const std::string& first = structure.joints[member.first].name;
  const std::string& second = structure.joints[member.second].name;
  for (const std::string& name : {question.name, first + "-" + second, second + "-" + first}) {
    // With its dash, 1-12 is not 11-2.
    for (const char* between : {"-", ""}) add(joined(words_of_name(name), between), index, Rank::own, true);
  }
}

/// Two supports are often just the left and the right, or the first and the second.
void QuestionNames::add_support_names(const Structure& structure, const std::vector<Question>& questions) {
  std::set<std::pair<double, ForceId>> supports;
  for (const ExternalId id : structure.externals.ids()) {
    if (structure.externals[id].kind == ExternalKind::reaction)
      supports.emplace(structure.joints[structure.externals[id].joint].at.x, structure.force_of(id));
  }
  const bool has_sides = std::ranges::any_of(questions, [](const Question& each) { return each.direction != Vec2{}; });
  if (supports.size() != 2 || !has_sides || supports.begin()->first == supports.rbegin()->first) return;
  for (std::size_t i = 0; i < questions.size(); ++i) {
    const auto place = part_and_joint(questions[i]);
    if (!place || !questions[i].force) continue;
    for (const std::string& side :
         split(questions[i].force == supports.begin()->second ? "left l 1" : "right r 2", ' ')) {
      for (const std::string& spelling : spellings_at(place->first, side, questions[i].direction))
        add(spelling, i, Rank::loose);
    }
  }
}

const QuestionNames::Meaning* QuestionNames::meaning_of(const std::string& spelling) const {
  const auto found = spellings_.find(spelling);
  return found == spellings_.end() ? nullptr : &found->second;
}

std::optional<std::size_t> QuestionNames::find_exactly(const std::string& name) const {
  const auto found = exact_.find(name);
  return found == exact_.end() ? std::nullopt : std::optional(found->second);
}

std::optional<std::size_t> QuestionNames::find(const std::string& name) const {
  if (const auto exact = find_exactly(name)) return exact;
  for (const std::vector<std::string>& words : {words_of_name(name), in_symbols(name)}) {
    for (const char* between : {"-", ""}) {
      if (const Meaning* meaning = meaning_of(joined(words, between))) return meaning->question;
    }
  }
  // A member's force is often F, N, T, S or P, with the member after it.
  const std::string symbol = joined(in_symbols(name), "-");
  if (symbol.size() < 2 || symbol.find_first_of("fntsp") != 0) return std::nullopt;
  const Meaning* member = meaning_of(symbol.substr(symbol[1] == '-' ? 2 : 1));
  return member != nullptr && member->is_member ? member->question : std::nullopt;
}

}  // namespace bowline
