#include "marking/key.hpp"

#include <fmt/format.h>

#include "analysis/lesson.hpp"
#include "analysis/result_table.hpp"
#include "model/input_error.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

/// Lower case, with every kind of dash made one and spaces and brackets dropped.
std::string plain(const std::string& name) {
  std::string result;
  for (const char32_t c : code_points(lower_case(name))) {
    const bool dash = c == '-' || c == '_' || (c >= 0x2010 && c <= 0x2015) || c == 0x2212;
    if (c != ' ' && c != '(' && c != ')' && c != '.') result += dash ? "-" : to_utf8(c);
  }
  return result;
}

Lettering lettering_of(const Figure& figure, const Wording& wording) {
  Lettering lettering;
  for (const SpaceId id : figure.spaces.ids()) lettering.add(wording.point(id));
  return lettering;
}

}  // namespace

Key::Key(const Analysis& solved) : analysis(solved), wording(solved), largest_force(solved.numeric.forces.largest()) {
  if (!analysis.stands())
    throw InputError("the structure cannot carry its loads, so there is no answer to mark against");
  if (largest_force == 0) throw InputError("the structure has no load, so there is no answer to mark against");
  add_questions();
  if (!analysis.construction) return;
  add_letterings();
  stretches_at = IdVector<SpaceId, std::vector<StretchId>>(analysis.figure->spaces.size());
  for (const StretchId id : analysis.figure->stretches.ids()) {
    const Stretch& stretch = analysis.figure->stretches[id];
    if (stretch.from == stretch.to) continue;
    for (const SpaceId end : {stretch.from, stretch.to}) stretches_at[end].push_back(id);
  }
  // The load line goes in the order of its drawing, as the point between the reactions comes last.
  on_load_line = IdVector<SpaceId, bool>(stretches_at.size());
  for (const Mark& mark : analysis.construction->marks) {
    if (mark.points.empty()) continue;
    const auto& [id, point] = mark.points[0];
    if (!analysis.figure->spaces[id].outer || point.locus) break;
    if (!on_load_line[id]) points.push_back(id);
    on_load_line[id] = true;
  }
  for (const bool outer : {false, true}) {
    for (const SpaceId id : analysis.figure->spaces.ids()) {
      if (analysis.figure->spaces[id].outer == outer && !on_load_line[id]) points.push_back(id);
    }
  }
  std::erase_if(points, [&](SpaceId id) { return analysis.construction->points[id].locus.has_value(); });
}

void Key::add_questions() {
  const Structure& structure = analysis.structure;
  for (const Comparison& row : analysis.check.rows) {
    if (!row.numeric) continue;
    const bool part = row.aspect == Comparison::Aspect::x || row.aspect == Comparison::Aspect::y;
    Question question{row_name(structure, row),
                      *row.numeric,
                      row.powers,
                      row.force,
                      row.aspect == Comparison::Aspect::tension,
                      !row.incidental && (!part || structure.members.empty())};
    if (part) question.direction = row.aspect == Comparison::Aspect::x ? Vec2{1, 0} : Vec2{0, 1};
    if (row.aspect == Comparison::Aspect::magnitude)
      question.direction = structure.externals[structure.external_of(*row.force)].direction;
    // Nobody writes down the sideways part of an upright roller's reaction.
    if ((part || structure.spatial) && !question.is_member && wording.sense(question.value) == Sense::zero)
      question.required = false;
    questions.push_back(std::move(question));
  }
  const auto place = [&](const Question& question) {
    return question.is_member ? structure.segment(Structure::member_of(*question.force)).at(0.5).x : -HUGE_VAL;
  };
  std::stable_sort(questions.begin(), questions.end(),
                   [&](const Question& a, const Question& b) { return place(a) < place(b); });

  of_member_ = IdVector<MemberId, std::optional<std::size_t>>(structure.members.size());
  for (std::size_t i = 0; i < questions.size(); ++i) {
    const Question& question = questions[i];
    std::vector<std::string> names{question.name};
    if (question.is_member) {
      of_member_[Structure::member_of(*question.force)] = i;
      const PlacedMember& member = structure.members[Structure::member_of(*question.force)];
      const std::string& a = structure.joints[member.first].name;
      const std::string& b = structure.joints[member.second].name;
      for (const char* between : {"-", ""})
        names.insert(names.end(), {fmt::format("{}{}{}", a, between, b), fmt::format("{}{}{}", b, between, a)});
    } else if (const std::size_t at = question.name.find(" at "); at != std::string::npos) {
      const std::string part = question.name.substr(0, at);
      const std::string joint = question.name.substr(at + 4);
      names.insert(names.end(),
                   {part + joint, joint + part.substr(1), fmt::format("{}{}{}", part[0], joint, part.substr(1))});
    }
    exact_names_[question.name] = i;
    for (const std::string& name : names) {
      const auto [entry, fresh] = spellings_.try_emplace(plain(name), i);
      if (entry->second != i) entry->second.reset();
    }
  }
}

void Key::add_letterings() {
  const Figure& figure = *analysis.figure;
  const Analysis mirrored = analyse(analysis.structure, {.reading = Reading::anticlockwise});
  for (const bool own : {false, true}) {
    for (const bool numbers : {false, true}) {
      const Notation notation{.number_inner_spaces = numbers, .own_space_names = own};
      const Lettering clockwise = lettering_of(figure, Wording(analysis, notation));
      const Lettering reversed = lettering_of(*mirrored.figure, Wording(mirrored, notation));
      Lettering anticlockwise = clockwise;
      for (const StretchId id : figure.stretches.ids()) {
        anticlockwise[figure.stretches[id].from] = reversed[mirrored.figure->stretches[id].to];
        anticlockwise[figure.stretches[id].to] = reversed[mirrored.figure->stretches[id].from];
      }
      for (const Lettering& lettering : {clockwise, anticlockwise}) {
        if (std::ranges::find(letterings, lettering) == letterings.end()) letterings.push_back(lettering);
      }
    }
  }
}

std::optional<std::size_t> Key::question_named(const std::string& name) const {
  if (const auto exact = exact_names_.find(name); exact != exact_names_.end()) return exact->second;
  const auto found = spellings_.find(plain(name));
  return found == spellings_.end() ? std::nullopt : found->second;
}

std::optional<std::size_t> Key::question_between(const Lettering& lettering, const std::string& spaces) const {
  const std::string wanted = plain(spaces);
  for (const Stretch& stretch : analysis.figure->stretches) {
    if (!analysis.structure.is_member(stretch.force)) continue;
    for (const auto& [first, second] : {std::pair(stretch.from, stretch.to), {stretch.to, stretch.from}}) {
      if (lettering[first].empty() || !wanted.starts_with(lettering[first])) continue;
      const std::string_view rest = std::string_view(wanted).substr(lettering[first].size());
      if (rest.substr(rest.starts_with('-') ? 1 : 0) == lettering[second])
        return of_member_[Structure::member_of(stretch.force)];
    }
  }
  return std::nullopt;
}

Lettering student_letters(const Analysis& analysis, const std::vector<DraftEntry>& letters) {
  Lettering lettering;
  if (!analysis.figure) return lettering;
  for (const SpaceId id : analysis.figure->spaces.ids())
    lettering.add(lower_case(entry_for(letters, alphabetic_name(id.index()))));
  return lettering;
}

}  // namespace bowline
