#include "lessons/by_hand/spatial_sums.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <span>

#include "geometry/tolerances.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

/// Gathers the forces on one free body, each a size times a unit wrench.
class SumWriter {
 public:
  SumWriter(const Analysis& analysis, const Wording& wording, JointId centre)
      : analysis_(analysis),
        structure_(analysis.structure),
        spatial_(*structure_.spatial),
        solved_(analysis.numeric.forces),
        wording_(wording),
        centre_(centre) {}

  void add_known(const Wrench& load) {
    if (load.force != Vec3()) terms_.push_back({"", {load.at, unit(load.force)}, length(load.force), false});
    if (load.couple != Vec3()) terms_.push_back({"", {.couple = unit(load.couple)}, length(load.couple), false});
  }

  void add_member(MemberId id, JointId joint, bool unknown) {
    const PlacedMember& member = structure_.members[id];
    const bool given = member.spring_force || analysis_.is_slack(id) || analysis_.is_given(Structure::force_of(id));
    terms_.push_back({fmt::format("F({})", member.name),
                      {spatial_.joints[joint], spatial_.pull(member, joint)},
                      solved_.members[id],
                      unknown && !given,
                      true});
  }

  /// A single line is one unknown. More are written as the components that they can have.
  void add_open(const std::string& letter, const std::string& place, const std::vector<Vec3>& lines,
                const PartialVec3& value, std::optional<Vec3> at, bool unknown) {
    const auto add = [&](const std::string& suffix, Vec3 line, std::optional<double> size) {
      terms_.push_back({letter + suffix + place, at ? Wrench{*at, line} : Wrench{.couple = line}, size, unknown});
    };
    for (std::size_t i = 0; i < 3 && lines.size() == 3; ++i) add({"xyz"[i]}, spatial_axes.at(i), value.parts.at(i));
    std::vector<Vec3> held;
    for (std::size_t i = 0; i < lines.size() && lines.size() < 3; ++i) {
      const Vec3 line = held.emplace_back(unit(outside(held, lines[i])));
      const auto axis = static_cast<std::size_t>(std::ranges::find(spatial_axes, line) - spatial_axes.begin());
      add(place.empty()       ? ""
          : axis < 3          ? std::string{"xyz"[axis]}
          : lines.size() == 1 ? ""
                              : std::to_string(i + 1),
          line, axis < 3 ? value.parts.at(axis) : value.along(line));
    }
  }

  void add_externals(JointId joint, bool unknown) {
    for (const ExternalId id : structure_.externals.ids()) {
      const External& external = structure_.externals[id];
      if (external.joint != joint) continue;
      add_known({spatial_.joints[joint], spatial_.externals[id].known});
      const bool named = !external.name.empty();
      add_open(named ? external.name : "R", named ? "" : "(" + wording_.joint(joint) + ")",
               spatial_.externals[id].lines, solved_.spatial.externals[id], spatial_.joints[joint], unknown);
    }
  }

  std::vector<WorkingLine> write(std::size_t count) const {
    std::vector<WorkingLine> lines;
    std::vector<std::vector<double>> rows;
    for (std::size_t row = 0; row < count; ++row) {
      const std::string name = row < 3 ? fmt::format("ΣF{}", "xyz"[row])
                                       : fmt::format("ΣM{} about {}", "xyz"[row - 3], wording_.joint(centre_));
      std::vector<double>& numbers = rows.emplace_back(terms_.size() + 1);
      for (std::size_t i = 0; i < terms_.size(); ++i) {
        const double share = coefficient(terms_[i], row) / (row < 3 ? 1 : spatial_.size());
        if (terms_[i].is_open()) numbers[i] = share * terms_[i].scale(spatial_);
        if (!terms_[i].is_open()) numbers.back() -= share * *terms_[i].value;
      }
      lines.push_back({WorkingLine::Kind::equation, fmt::format("{}:  {} =\u00a00", name, left_side(row))});
    }
    add_results(std::move(rows), lines);
    return lines;
  }

 private:
  struct Term {
    std::string symbol;
    Wrench per_unit;
    std::optional<double> value;  ///< the numeric solver's
    bool unknown = false;
    bool member = false;

    bool is_open() const { return unknown || !value; }
    double scale(const Spatial& spatial) const { return per_unit.force == Vec3() ? spatial.size() : 1; }
  };

  double coefficient(const Term& term, std::size_t row) const {
    const double share = dot(row < 3 ? term.per_unit.force : term.per_unit.moment_about(spatial_.joints[centre_]),
                             spatial_axes.at(row % 3));
    return std::abs(share) < tolerances::negligible * (row < 3 ? 1 : spatial_.size() / term.scale(spatial_)) ? 0
                                                                                                             : share;
  }

  std::string left_side(std::size_t row) const {
    std::string text;
    for (const Term& term : terms_) {
      const double share = coefficient(term, row) * (term.is_open() ? 1 : *term.value);
      if (share == 0 || (!term.is_open() && wording_.sense(share) == Sense::zero)) continue;
      const std::string size = figures(std::abs(share), wording_.notation().figures);
      text += text.empty() ? (share < 0 ? "−" : "") : (share < 0 ? " −\u00a0" : " +\u00a0");
      text += !term.is_open()                                          ? size
              : std::abs(std::abs(share) - 1) < tolerances::negligible ? term.symbol
                                                                       : size + "\u00a0" + term.symbol;
    }
    return text.empty() ? "0" : text;
  }

  /// By elimination. An unknown is found when it ends alone in a row.
  void add_results(std::vector<std::vector<double>> rows, std::vector<WorkingLine>& lines) const {
    std::size_t used = 0;
    for (std::size_t i = 0; i < terms_.size() && used < rows.size(); ++i) {
      std::swap(rows[used], *std::ranges::max_element(std::span(rows).subspan(used), {},
                                                      [&](const auto& row) { return std::abs(row[i]); }));
      const std::vector<double> pivot = rows[used];
      if (std::abs(pivot[i]) < tolerances::negligible) continue;
      for (std::vector<double>& row : rows) {
        const double share = &row == &rows[used] ? 0 : row[i] / pivot[i];
        for (std::size_t j = 0; j < row.size(); ++j) row[j] -= share * pivot[j];
      }
      ++used;
    }
    for (std::size_t i = 0; i < terms_.size(); ++i) {
      const Term& term = terms_[i];
      const auto alone = std::ranges::find_if(rows, [&](const std::vector<double>& row) {
        return std::abs(row[i]) >= tolerances::negligible && std::count_if(row.begin(), row.end() - 1, [](double each) {
                                                               return std::abs(each) >= tolerances::negligible;
                                                             }) == 1;
      });
      const bool found = alone != rows.end();
      if (!term.is_open()) continue;
      if (!found && !term.value) {
        lines.push_back({WorkingLine::Kind::words, term.symbol + " is not fixed by statics"});
        continue;
      }
      const double value = found ? term.scale(spatial_) * alone->back() / (*alone)[i] : *term.value;
      WorkingLine line{
          WorkingLine::Kind::result,
          term.symbol + " = " + (term.per_unit.force == Vec3() ? wording_.moment(value) : wording_.force(value))};
      if (term.member) line.sense = wording_.sense(value);
      if (!found) line.text += ", with the other equations";
      if (found && term.value)
        line.confirmed =
            std::abs(value - *term.value) <= tolerances::reworked * solved_.largest() * term.scale(spatial_);
      lines.push_back(std::move(line));
    }
  }

  const Analysis& analysis_;
  const Structure& structure_;
  const Spatial& spatial_;
  const Forces& solved_;
  const Wording& wording_;
  JointId centre_;
  std::vector<Term> terms_;
};

SpatialSums body_sums(const Analysis& analysis, const Wording& wording, BodyId id) {
  const Structure& structure = analysis.structure;
  const Spatial& spatial = *structure.spatial;
  const Forces& solved = analysis.numeric.forces;
  const PlacedBody& body = structure.bodies[id];
  const auto held = std::ranges::find_if(
      structure.externals, [&](const External& external) { return external.support && body.index_of(external.joint); });
  SumWriter sums(analysis, wording, held == structure.externals.end() ? body.joints[0] : held->joint);
  const auto bodies_at = structure.bodies_by_joint();
  const auto members_at = structure.members_by_joint();
  for (std::size_t i = 0; i < body.joints.size(); ++i) {
    const JointId joint = body.joints[i];
    if (bodies_at[joint].size() > 1 || std::ranges::count(structure.contacts, joint, &PlacedContact::joint) > 0) {
      sums.add_open("P", "(" + wording.joint(joint) + ")", {spatial_axes.begin(), spatial_axes.end()},
                    solved.spatial.on_bodies[id][i], spatial.joints[joint], true);
      continue;
    }
    sums.add_externals(joint, true);
    for (const MemberId member : members_at[joint]) sums.add_member(member, joint, true);
  }
  for (const ContactId each : structure.contacts.ids()) {
    const PlacedContact& contact = structure.contacts[each];
    const auto value =
        solved.contacts[each] ? PartialVec3::of(*solved.contacts[each] * spatial.contacts[each]) : PartialVec3{};
    if (contact.body == id)
      sums.add_open(contact.name, "", {spatial.contacts[each]}, value, spatial.joints[contact.joint], true);
  }
  for (const CoupleId each : spatial.couples.ids()) {
    const SpatialCouple& couple = spatial.couples[each];
    if (couple.body != id && couple.from != id) continue;
    PartialVec3 value = solved.spatial.couples[each];
    for (auto& part : value.parts) part = part && couple.body != id ? -*part : part;
    const bool plain = couple.load.has_value();
    sums.add_known({.couple = couple.moment.known});
    sums.add_open(plain ? couple.name : "M", plain ? "" : "(" + wording.joint(couple.joint) + ")", couple.moment.lines,
                  value, std::nullopt, true);
  }
  for (const SpatialSpread& spread : spatial.spreads) {
    if (spread.body == id) sums.add_known(spread.whole);
  }
  return {"Body " + body.name, std::nullopt, sums.write(6)};
}

}  // namespace

std::vector<SpatialSums> spatial_sums(const Analysis& analysis, const Wording& wording) {
  const Structure& structure = analysis.structure;
  std::vector<SpatialSums> all;
  if (!analysis.numeric.classification.equilibrium || structure.is_free_system() || structure.total_load() == 0)
    return all;
  for (const BodyId id : structure.bodies.ids()) all.push_back(body_sums(analysis, wording, id));
  const auto members_at = structure.members_by_joint();
  IdVector<MemberId, bool> found(structure.members.size());
  for (const Isolation& turn : analysis.order_of_work) {
    const JointId joint = *turn.joint;
    SumWriter sums(analysis, wording, joint);
    for (const MemberId id : members_at[joint]) {
      sums.add_member(id, joint, !found[id]);
      found[id] = true;
    }
    sums.add_externals(joint, true);
    all.push_back({"Joint " + wording.joint(joint), joint, sums.write(3)});
  }
  return all;
}

std::vector<MemberId> members_cut(const Structure& structure, const std::set<JointId>& part) {
  std::vector<MemberId> cut;
  for (const MemberId id : structure.members.ids()) {
    if (part.contains(structure.members[id].first) != part.contains(structure.members[id].second)) cut.push_back(id);
  }
  return cut;
}

SpatialSums section_sums(const Analysis& analysis, const Wording& wording, const std::set<JointId>& part) {
  const Structure& structure = analysis.structure;
  const std::vector<MemberId> cut = members_cut(structure, part);
  const std::string heading = "A section through " + counted(cut.size(), "member");
  if (cut.empty() || cut.size() > 12)
    return {heading,
            std::nullopt,
            {{WorkingLine::Kind::words,
              cut.empty() ? "No member joins these joints to the rest." : "Six equations cannot find so many."}}};
  const auto inner_end = [&](MemberId id) {
    return part.contains(structure.members[id].first) ? structure.members[id].first : structure.members[id].second;
  };
  SumWriter sums(analysis, wording, inner_end(cut[0]));
  for (const MemberId id : cut) sums.add_member(id, inner_end(id), true);
  for (const JointId joint : part) sums.add_externals(joint, false);
  return {heading, std::nullopt, sums.write(6)};
}

std::vector<std::pair<std::string, std::set<JointId>>> plane_sections(const Structure& structure) {
  const Spatial& spatial = *structure.spatial;
  std::vector<std::pair<std::string, std::set<JointId>>> sections;
  for (const std::size_t axis : {2U, 0U, 1U}) {
    std::set<double> levels;
    for (const Vec3 at : spatial.joints) levels.insert(dot(at, spatial_axes.at(axis)));
    for (const double level : levels) {
      std::set<JointId> part;
      for (const JointId id : spatial.joints.ids()) {
        if (dot(spatial.joints[id], spatial_axes.at(axis)) > level + tolerances::negligible * spatial.size())
          part.insert(id);
      }
      const std::size_t count = members_cut(structure, part).size();
      if (part.size() > 1 && part.size() + 1 < spatial.joints.size() && count > 0 && count <= 6)
        sections.emplace_back(fmt::format("The joints with {} > {}", "xyz"[axis], brief(level)), std::move(part));
    }
  }
  return sections;
}

}  // namespace bowline
