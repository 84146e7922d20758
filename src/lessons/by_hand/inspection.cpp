#include "lessons/by_hand/inspection.hpp"

#include <fmt/format.h>

#include <deque>

#include "model/text.hpp"

namespace bowline {
namespace {

class Inspector {
 public:
  explicit Inspector(const Structure& structure)
      : structure_(structure),
        at_(structure.joints.size()),
        pinned_(structure.joints.size()),
        idle_(structure.force_ids().size()) {
    for (const MemberId id : structure.members.ids()) {
      for (const JointId end : {structure.members[id].first, structure.members[id].second})
        at_[end].push_back({Structure::force_of(id), structure.direction(id)});
    }
    // Like a pin, a body or a contact may push a joint in ways that its members do not show.
    for (const PlacedBody& body : structure.bodies) {
      for (const JointId joint : body.joints) pinned_[joint] = true;
    }
    for (const PlacedContact& contact : structure.contacts) pinned_[contact.joint] = true;
    for (const ExternalId id : structure.externals.ids()) {
      const External& external = structure.externals[id];
      if (external.freedom == Freedom::any_direction) pinned_[external.joint] = true;
      if (external.kind != ExternalKind::load || external.force != Vec2{})
        at_[external.joint].push_back({structure.force_of(id), external.direction});
    }
  }

  std::vector<Sighting> run() {
    for (const JointId joint : structure_.joints.ids()) to_visit_.push_back(joint);
    for (; !to_visit_.empty(); to_visit_.pop_front()) look_for_zeros(to_visit_.front());
    for (const JointId joint : structure_.joints.ids()) look_for_pairs(joint);
    return std::move(sightings_);
  }

 private:
  struct Arm {
    ForceId force;
    Vec2 direction;
  };
  using Lines = std::vector<std::vector<Arm>>;

  /// The forces still at work at a joint, grouped by line. Nothing at a pin, or with more than two lines.
  Lines lines_at(JointId joint) const {
    Lines lines;
    for (const Arm& arm : at_[joint]) {
      if (idle_[arm.force]) continue;
      const auto same = std::ranges::find_if(lines, [&](const auto& line) {
        return std::abs(cross(line[0].direction, arm.direction)) <= structure_.tolerance;
      });
      (same == lines.end() ? lines.emplace_back() : *same).push_back(arm);
      if (lines.size() > 2) return {};
    }
    return pinned_[joint] ? Lines{} : lines;
  }

  std::string name(ForceId force) const {
    return structure_.is_member(force) ? structure_.members[Structure::member_of(force)].name
                                       : structure_.describe(force);
  }

  std::string preamble(JointId joint) const {
    std::vector<std::string> aside;
    for (const Arm& arm : at_[joint]) {
      if (idle_[arm.force]) aside.push_back(name(arm.force));
    }
    return fmt::format("At joint {}{}", structure_.joints[joint].name,
                       aside.empty() ? "" : fmt::format(", with {} idle", listed(aside)));
  }

  void look_for_zeros(JointId joint) {
    const Lines lines = lines_at(joint);
    Sighting sighting{joint};
    std::vector<std::string> names;
    for (const auto& line : lines) {
      if (line.size() != 1 || !structure_.is_member(line[0].force)) continue;
      sighting.zero.push_back(Structure::member_of(line[0].force));
      names.push_back(name(line[0].force));
    }
    if (names.empty()) return;
    const char* rule =
        names.size() == 2 ? "just two members meet at an angle and there is no load, so neither could balance the other"
        : lines.size() == 1 ? "it is the only force, so nothing could balance it"
                            : "every other force lies along one line, so nothing could balance it across that line";
    sighting.text = fmt::format("{} {} no force. {}, {}.", listed(names), names.size() == 1 ? "carries" : "carry",
                                preamble(joint), rule);
    for (const MemberId member : sighting.zero) {
      idle_[Structure::force_of(member)] = true;
      to_visit_.push_back(structure_.members[member].other_end(joint));
    }
    sightings_.push_back(std::move(sighting));
  }

  void look_for_pairs(JointId joint) {
    const Lines lines = lines_at(joint);
    for (const auto& line : lines) {
      if (line.size() != 2 || !structure_.is_member(line[0].force)) continue;
      const char* rule =
          lines.size() == 1
              ? "they are the only forces, and lie in one line"
              : "they lie in one line and all the other forces lie in a second, so they must balance each other";
      sightings_.push_back({joint,
                            fmt::format("{} and {} are equal in size. {}, {}.", name(line[0].force),
                                        name(line[1].force), preamble(joint), rule),
                            {},
                            {{line[0].force, line[1].force}}});
    }
  }

  const Structure& structure_;
  IdVector<JointId, std::vector<Arm>> at_;
  IdVector<JointId, bool> pinned_;
  IdVector<ForceId, bool> idle_;
  std::deque<JointId> to_visit_;
  std::vector<Sighting> sightings_;
};

}  // namespace

std::vector<Sighting> inspect(const Structure& structure) { return Inspector(structure).run(); }

}  // namespace bowline
