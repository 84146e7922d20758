#include "marking/diagram/mark_points.hpp"

#include <fmt/format.h>

#include <map>

#include "marking/diagram/diagnosis.hpp"
#include "marking/diagram/reading.hpp"
#include "marking/diagram/slant.hpp"
#include "marking/written_value.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

using Items = std::vector<MarkedItem>;

/// One slip of the scale misplaces every point, and should be counted once. Returns the overlay at the scale that
/// was really used, if there was such a slip.
std::optional<Overlay> at_another_scale(const Key& key, const DiagramReading& reading) {
  const LaidOver& stated = reading.overlay.laid;
  if (!reading.assumed.scale || reading.assumed.another_problem || stated.count(Standing::root) == 0 ||
      reading.overlay.credit.given < 3)
    return std::nullopt;
  Assumptions assumed = reading.assumed;
  assumed.scale.reset();
  Overlay free = best_overlay(key, reading.drawn, stated.tolerance, assumed, reading.work);
  const bool explains_more = free.laid.count(Standing::root) < stated.count(Standing::root) &&
                             free.laid.count(Standing::right) > std::max<std::size_t>(stated.count(Standing::right), 2);
  return explains_more && free.credit.earned > reading.overlay.credit.earned ? std::optional(std::move(free))
                                                                             : std::nullopt;
}

/// Names each of the student's points that is not marked as it was given.
void account_for_the_rest(const Submission& submission, const DiagramReading& reading, Items& items, Marks& marks) {
  std::map<std::string, MarkedItem*> named;
  for (const std::string& letter : reading.lettering.letters) named[letter] = nullptr;
  for (MarkedItem& item : items) {
    if (item.point) named[reading.lettering.letters[*item.point]] = &item;
  }
  const double same_place = std::abs(marks.placing->scale) * reading.overlay.laid.tolerance;
  std::vector<std::string> strays;
  std::vector<std::string> open;
  std::vector<std::string> twice;
  for (const NamedPoint& point : submission.points) {
    const auto found = named.find(lower_case(point.name));
    if (found == named.end() || found->second == nullptr) {
      (found == named.end() ? strays : open).push_back(point.name);
    } else if (MarkedItem& item = *found->second;
               !item.is_error() && distance(point.at, *reading.drawn[*item.point]) > same_place) {
      item.misplace(Mistake::wrong_point, "It is given twice, at different places.");
      twice.push_back(item.name);
    }
  }
  for (const Answer& unread : submission.unread_points) {
    const auto found = named.find(lower_case(unread.name));
    if (found == named.end() || found->second == nullptr || found->second->grade != Grade::missing) {
      marks.remarks.push_back(fmt::format("Not marked: {}.", fault_of(unread)));
      continue;
    }
    found->second->leave_out(capitalised(fault_of(unread)) + ".").unread = true;
    marks.flags.push_back(
        fmt::format("Point {} could not be read, and may be right: {}.", unread.name, fault_of(unread)));
  }
  if (!twice.empty()) marks.flags.push_back(fmt::format("Given twice, and once rightly: {}.", listed(twice)));
  if (!reading.overlay.laid.key.before_strips.empty()) {
    if (!submission.from_drawing) open.insert(open.end(), strays.begin(), strays.end());
    if (!open.empty())
      marks.remarks.push_back(
          fmt::format("Taken as the ends of strips or as working, and not marked: {}.", listed(open)));
    return;
  }
  if (!strays.empty() && !submission.from_drawing)
    marks.remarks.push_back(fmt::format("Not marked, as no space is so named: {}.", listed(strays)));
  if (!open.empty())
    marks.remarks.push_back(fmt::format("Not marked, as statics does not fix them: {}.", listed(open)));
}

/// The wrong inner points, if each lies where another of them belongs.
std::vector<std::string> exchanged_points(const LaidOver& laid, const Lettering& letters) {
  constexpr std::size_t most_compared = 200;
  std::vector<SpaceId> wrong;
  std::ranges::copy_if(laid.key.points, std::back_inserter(wrong),
                       [&](SpaceId id) { return is_tainted(laid.standing(id)); });
  if (wrong.size() > most_compared) return {};
  std::vector<SpaceId> vacant = wrong;
  std::vector<std::string> names;
  for (const SpaceId id : wrong) {
    const auto place = std::ranges::find_if(
        vacant, [&](SpaceId other) { return distance(*laid.points[id], laid.key.place_of(other)) <= laid.tolerance; });
    if (laid.key.on_load_line[id] || place == vacant.end()) return {};
    vacant.erase(place);
    names.push_back(letters[id]);
  }
  return names;
}

/// A line that is not drawn is left as it truly is.
Forces measured_from(const LaidOver& laid, double misreading) {
  const Structure& structure = laid.key.analysis.structure;
  const Figure& figure = *laid.key.analysis.figure;
  Forces forces = laid.key.analysis.numeric.forces;
  for (const ForceId force : structure.force_ids()) {
    if (!figure.has_line(force)) continue;
    const bool is_member = structure.is_member(force);
    const auto line = laid.drawn_vector(is_member ? figure.stretches_of[force].front() : figure.outermost(force));
    if (!line) continue;
    if (is_member) {
      const MemberId id = Structure::member_of(force);
      forces.members[id] = std::copysign(misreading * length(*line), dot(*line, structure.direction(id)));
    } else {
      forces.externals[structure.external_of(force)] = PartialForce::of(misreading * *line);
    }
  }
  for (const BodyId id : figure.body_spokes.ids()) {
    for (const Spoke& spoke : figure.body_spokes[id]) {
      const FigureForce& force = laid.key.forces[spoke.force];
      if (!laid.points[spoke.from] || !laid.points[spoke.to] || !force.tie) continue;
      const Vec2 line = misreading * (*laid.points[spoke.to] - *laid.points[spoke.from]);
      const Tie& tie = laid.key.analysis.assembly.ties[*force.tie];
      const auto index = spoke.joint ? structure.bodies[id].index_of(*spoke.joint) : std::nullopt;
      if (force.role == ForceRole::pin && index) forces.on_bodies[id][*index] = PartialForce::of(line);
      if (const auto* contact = std::get_if<ContactId>(&tie.source);
          contact != nullptr && structure.contacts[*contact].body == id)
        forces.contacts[*contact] = dot(line, tie.direction);
    }
  }
  forces.judge_grips(structure);
  return forces;
}

void say_how_it_was_read(const DiagramReading& reading, const Overlay& overlay, Marks& marks) {
  const auto& [laid, credit] = overlay;
  if (credit.earned == 0) {
    if (credit.given > 0 && laid.count(Standing::right) == credit.given)
      marks.remarks.emplace_back(too_few_points);
    else if (laid.count(Standing::right) > 1 && marks.findings.empty())
      marks.remarks.emplace_back("Too few lines are right to show more than luck, so the points earn no credit.");
    return;
  }
  if (!reading.lettering.remark.empty()) marks.remarks.push_back(reading.lettering.remark);
  remark_on(laid.placing, marks);
  const auto whole = static_cast<double>(laid.key.points.size());
  const double as_usual = static_cast<double>(reading.earned_as_usual) / whole;
  // A slip or two may look like another lettering.
  if (reading.lettering.reordered && reading.earned_as_usual < credit.earned &&
      reading.earned_as_usual + 2 >= credit.earned && as_usual > 0.5) {
    marks.flags.push_back(
        fmt::format("If it is lettered as Bowline letters it, the diagram earns only {}.", percentage(as_usual)));
  }
  if (const auto names = exchanged_points(laid, reading.lettering.letters); !names.empty()) {
    marks.remarks.push_back(fmt::format("Points {} are in one another’s places: check their letters.", listed(names)));
    marks.flags.push_back(
        fmt::format("If the student lettered spaces {} in another order, their points are right.", listed(names)));
  }
}

}  // namespace

MarkedPart mark_points(const Key& key, const Submission& submission, double tolerance, Marks& marks) {
  const DiagramReading reading = read_diagram(key, submission, tolerance * key.largest_force);
  const std::optional<Overlay> rescaled = at_another_scale(key, reading);
  const Overlay& overlay = rescaled ? *rescaled : reading.overlay;
  MarkedPart part{diagnose(overlay, reading.lettering.letters, marks.findings), overlay.credit.given};
  if (rescaled) part.items.insert(part.items.begin(), wrong_scale(key, *submission.scale, overlay.laid.placing));
  part.lack = submission.points.empty() && !submission.unread_points.empty()
                  ? fault_of(submission.unread_points[0])
                  : fmt::format("none of its points is named for a space of this model, {} to {}",
                                *reading.lettering.letters.begin(), reading.lettering.letters.values().back());
  marks.letters = reading.lettering.letters;
  marks.points = overlay.laid.points;
  marks.placing = overlay.laid.placing;
  if (overlay.credit.follows_through)
    marks.measured = measured_from(overlay.laid, overlay.laid.placing.misreading(submission.scale));
  marks.error_of_closure = 0;
  for (const StretchId id : key.stretches.ids())
    marks.error_of_closure = std::max(*marks.error_of_closure, overlay.laid.miss(id));
  say_how_it_was_read(reading, overlay, marks);
  if (!submission.ruled_on_board && overlay.laid.count(Standing::root) > 1 && is_right_at_a_slant(overlay.laid)) {
    marks.remarks.emplace_back(
        "The diagram is stretched as a photograph taken at a slant would be. If it is one, give the four corners of "
        "the sheet too.");
    marks.flags.emplace_back("Every point is right if the diagram was photographed at a slant.");
  }
  account_for_the_rest(submission, reading, part.items, marks);
  return part;
}

}  // namespace bowline
