#include "marking/answers/questions.hpp"

#include <set>

#include "analysis/words/result_table.hpp"
#include "geometry/tolerances.hpp"
#include "marking/answers/bending.hpp"

namespace bowline {
namespace {

using Aspect = Comparison::Aspect;
using Form = Question::Form;

/// Nobody tabulates the moment at each joint of a larger structure.
constexpr std::size_t most_joints_cut = 200;

class Examiner {
 public:
  Examiner(const Analysis& analysis, bool in_plane)
      : analysis_(analysis),
        in_plane_(in_plane),
        structure_(analysis.structure),
        largest_(analysis.numeric.forces.largest()) {}

  void add_rows(const CrossCheck& check) {
    for (const Comparison& row : check.rows) {
      if (row.numeric) add(from_row(row));
    }
    // Where every answer is zero, that is the answer.
    if (std::ranges::none_of(questions_, &Question::required)) {
      for (Question& question : questions_) question.required = true;
    }
    std::stable_sort(questions_.begin(), questions_.end(),
                     [&](const Question& a, const Question& b) { return place(a) < place(b); });
    const std::size_t listed = questions_.size();
    for (std::size_t i = 0; i + 1 < listed && in_plane_; ++i) add_polar_form(i);
  }

  void add_sections() {
    if (analysis_.one_run) add_bending(std::nullopt);
    for (const BodyId id : structure_.bodies.ids()) {
      if (!analysis_.one_run && structure_.joints.size() <= most_joints_cut) add_bending(id);
    }
  }

  std::vector<Question> finish() { return std::move(questions_); }

 private:
  bool is_zero(const Question& question) const {
    return std::abs(question.value) <= tolerances::negligible * typical_size(analysis_, largest_, question.powers);
  }
  double place(const Question& question) const {
    return question.is_member ? structure_.segment(Structure::member_of(*question.force)).at(0.5).x : -HUGE_VAL;
  }
  void add(Question question) {
    question.turns = in_plane_ && question.is_moment() && !question.bending;
    if (names_.insert(question.name).second || question.listed) questions_.push_back(std::move(question));
  }

  Question from_row(const Comparison& row) const {
    const bool part = row.aspect == Aspect::x || row.aspect == Aspect::y;
    const bool sum = row.aspect == Aspect::resultant_x || row.aspect == Aspect::resultant_y;
    Question question{row_name(structure_, row),
                      *row.numeric,
                      row.powers,
                      row.force,
                      row.aspect == Aspect::tension,
                      !row.incidental && (!part || structure_.members.empty())};
    question.words = row_words(structure_, row);
    if (part || sum)
      question.direction = row.aspect == Aspect::x || row.aspect == Aspect::resultant_x ? Vec2{1, 0} : Vec2{0, 1};
    if (row.aspect == Aspect::magnitude)
      question.direction = structure_.externals[structure_.external_of(*row.force)].direction;
    // Nobody writes down the sideways part of an upright roller's reaction, or the moment of forces that meet.
    if ((part || sum || !in_plane_) && !question.is_member && is_zero(question)) question.required = false;
    if (row.aspect == Aspect::resultant_moment && structure_.joints.size() == 1) question.required = false;
    if (row.aspect == Aspect::resultant_moment && analysis_.loads_meet) question.required = false;
    if (row.aspect != Aspect::named) return question;
    if (question.name.starts_with("M at ") || question.name.starts_with("Max ")) question.form = Form::size;
    if (question.name.starts_with("Max M") || question.name.starts_with("Max V"))
      question.bending = Bending{question.is_moment() ? Bending::Kind::greatest_moment : Bending::Kind::greatest_shear,
                                 body_of_peak(question.name)};
    return question;
  }

  BodyId body_of_peak(const std::string& name) const {
    const std::string body = name.substr(std::min(name.size(), std::string_view("Max M in ").size()));
    const auto found = std::ranges::find(structure_.bodies, body, &PlacedBody::name);
    return BodyId(found == structure_.bodies.end() ? 0 : static_cast<std::size_t>(found - structure_.bodies.begin()));
  }

  /// A reaction or a resultant whose parts are questions `x` and `x + 1` may be given by its size and its angle.
  void add_polar_form(std::size_t x) {
    const Question across = questions_[x];
    const Question upward = questions_[x + 1];
    const bool is_sum = across.name == "Sum x";
    if (!is_sum && (!across.name.starts_with("Rx at ") || across.is_member || upward.force != across.force)) return;
    const Vec2 force{across.value, upward.value};
    const std::string at = is_sum ? "" : across.name.substr(2);
    Question size{.name = is_sum ? "Resultant" : "R" + at,
                  .value = length(force),
                  .force = across.force,
                  .required = false,
                  .form = Form::size,
                  .listed = false,
                  .instead_of = {x, x + 1},
                  .words = {across.words.group, "size"}};
    Question angle = size;
    if (is_zero(across) || is_zero(upward)) {
      size.size_of = is_zero(across) ? x + 1 : x;
    } else if (!is_sum && structure_.externals[structure_.external_of(*size.force)].freedom == Freedom::along_line) {
      size.stands_for_all = true;
      size.direction = unit(force);
    }
    if (size.size_of || size.stands_for_all) angle.instead_of.clear();
    add(size);
    if (is_zero(size)) return;
    angle.name = "Angle" + at;
    angle.words.label = "angle";
    angle.value = bearing_in_degrees(force);
    angle.powers = {};
    angle.form = Form::bearing;
    add(angle);
    if (is_sum) add_line_of_action(force, x + 2);
  }

  /// Where a resultant acts says as much as its moment about the origin does.
  void add_line_of_action(Vec2 force, std::size_t moment) {
    const double turning = questions_.at(moment).value;
    const auto add_length = [&](const char* name, const char* label, double divisor, Form form) {
      if (std::abs(divisor) > tolerances::negligible * length(force))
        add({.name = name,
             .value = form == Form::size ? std::abs(turning / divisor) : turning / divisor,
             .powers = {1, 0},
             .required = false,
             .form = form,
             .listed = false,
             .instead_of = {moment},
             .words = {"Resultant", label}});
    };
    add_length("Distance", "distance from origin", length(force), Form::size);
    add_length("x intercept", "x intercept", force.y, Form::signed_value);
    add_length("y intercept", "y intercept", -force.x, Form::signed_value);
  }

  /// The shears and moments that are often given besides the greatest, in one body or the whole of a beam.
  void add_bending(std::optional<BodyId> body) {
    const std::vector<BeamSection> sections = sections_of(analysis_, body);
    if (sections.empty()) return;
    const std::string in = body && structure_.bodies.size() > 1 ? " in " + structure_.bodies[*body].name : "";
    const auto peak =
        static_cast<std::size_t>(std::ranges::find(questions_, "Max M" + in, &Question::name) - questions_.begin());
    const bool has_peak = peak < questions_.size();
    const auto add_cut = [&](const std::string& name, const std::string& label, Bending::Kind kind, Vec2 at = {}) {
      Question question{.name = name,
                        .value = value_of({kind, body, at}, sections),
                        .powers = {kind == Bending::Kind::greatest_shear ? 0 : 1, 1},
                        .required = false,
                        .form = Form::size,
                        .bending = Bending{kind, body, at},
                        .listed = false,
                        .words = {body ? "Body " + structure_.bodies[*body].name : "", label}};
      // The greatest moment is found, whatever it is called.
      if (has_peak && question.is_moment() && question.value >= (1 - tolerances::invisible) * questions_[peak].value)
        question.instead_of = {peak};
      add(std::move(question));
    };
    add_cut("Max M" + in, "greatest moment", Bending::Kind::greatest_moment);
    add_cut("Max sagging M" + in, "greatest sagging moment", Bending::Kind::greatest_sagging);
    add_cut("Max hogging M" + in, "greatest hogging moment", Bending::Kind::greatest_hogging);
    add_cut("Max V" + in, "greatest shear", Bending::Kind::greatest_shear);
    const auto bodies_at = structure_.bodies_by_joint();
    for (const JointId id : structure_.joints.ids()) {
      const PlacedJoint& joint = structure_.joints[id];
      const bool is_its_own = !body || bodies_at[id] == std::vector{*body};
      if (is_its_own && structure_.joints.size() <= most_joints_cut && has_one_moment(sections, joint.at))
        add_cut("M at " + joint.name, "bending moment at " + joint.name, Bending::Kind::moment_at, joint.at);
    }
  }

  /// At a couple, or where a body branches, it has several.
  bool has_one_moment(const std::vector<BeamSection>& sections, Vec2 at) const {
    const double size = structure_.bounds.diagonal();
    std::set<double> moments;
    for (const BeamSection& section : sections) {
      if (distance(section.at, at) <= tolerances::negligible * size) moments.insert(std::abs(section.moment));
    }
    return !moments.empty() && *moments.rbegin() - *moments.begin() <= 1e-9 * largest_ * size;
  }

  const Analysis& analysis_;
  bool in_plane_;
  const Structure& structure_;
  double largest_;
  std::vector<Question> questions_;
  std::set<std::string> names_;
};

}  // namespace

std::vector<Question> questions_for(const Analysis& analysis, bool in_plane) {
  Examiner examiner(analysis, in_plane);
  examiner.add_rows(analysis.check);
  examiner.add_sections();
  return examiner.finish();
}

std::vector<Question> questions_answered_by(const Analysis& analysis, const Forces& forces) {
  Examiner examiner(analysis, true);
  examiner.add_rows(cross_check(analysis.structure, forces, forces));
  return examiner.finish();
}

double typical_size(const Analysis& analysis, double largest_force, Powers powers) {
  return (powers.force == 0 ? 1 : largest_force) * (powers.length == 0 ? 1 : analysis.structure.bounds.diagonal());
}

}  // namespace bowline
