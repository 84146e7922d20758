#include "editor/spatial/spatial_fragments.hpp"

#include <algorithm>

#include "editor/edits/body_edits.hpp"
#include "editor/edits/edits.hpp"
#include "geometry/rounding.hpp"
#include "geometry/tolerances.hpp"
#include "model/structure/spatial.hpp"

namespace bowline {
namespace {

class SpatialInserter {
 public:
  SpatialInserter(Model& model, const Model& copy, const SpatialPlacement& place)
      : model_(model), copy_(copy), place_(place) {}

  Selection run() {
    for (const Vec3 at : spatial_positions(copy_)) joints_.add(joint_for(model_, place_.of_point(at)));
    for (Member member : copy_.members) {
      member.first = joints_[member.first];
      member.second = joints_[member.second];
      member.name.clear();
      if (!joined(model_, member.first, member.second)) model_.members.add(member);
    }
    add_bodies();
    const Model before = model_;
    for (Support support : copy_.supports) {
      support.joint = joints_[support.joint];
      support.direction = turned(support.direction);
      if (std::ranges::find(before.supports, support.joint, &Support::joint) == before.supports.end())
        model_.supports.add(support);
    }
    for (const Load& load : copy_.loads) {
      if (load.is_on_body() || std::ranges::find(before.loads, joints_[load.joint], &Load::joint) == before.loads.end())
        add_load(load);
    }
    for (const Dimension& dimension : copy_.dimensions) add_dimension(dimension);
    return {joints_.begin(), joints_.end()};
  }

 private:
  Triple turned(const Triple& parts, bool couple = false) const {
    const Vec3 old(parts[0].number, parts[1].number, parts[2].number);
    const Vec3 fresh = couple ? place_.of_couple(old) : place_.of_force(old);
    const auto tidy = [&](double part) {
      return std::abs(part) <= tolerances::summed * length(old) ? 0 : to_figures(part, 14);
    };
    return {{{tidy(fresh.x)}, {tidy(fresh.y)}, {tidy(fresh.z)}}};
  }

  template <class Link, class Links>
  void add_link(Link link, Links& links) {
    link.joint = joints_[link.joint];
    link.direction = turned(link.direction);
    link.name = unused_name(unused_name(link.name, model_.contacts, &Contact::name), model_.couplings, &Coupling::name);
    links.add(link);
  }

  void add_bodies() {
    for (Body body : copy_.bodies) {
      body.for_each_joint([&](JointId& joint) { joint = joints_[joint]; });
      bodies_.add(add_body_like(model_, std::move(body)));
    }
    for (Contact contact : copy_.contacts) {
      contact.body = bodies_[contact.body];
      add_link(contact, model_.contacts);
    }
    for (const Coupling& coupling : copy_.couplings) add_link(coupling, model_.couplings);
  }

  void add_dimension(Dimension dimension) {
    const auto place = [&](JointId id) {
      return Vec3(copy_.joints[id].x.number, copy_.joints[id].y.number, copy_.joints[id].z.number);
    };
    const auto& [x, y, z] = dimension.direction;
    const Vec3 side =
        lay_dimension({place(dimension.from), place(dimension.to)}, dimension.kind, {x.number, y.number, z.number}, 0)
            .side;
    dimension.direction = turned({{{side.x}, {side.y}, {side.z}}});
    dimension.from = joints_[dimension.from];
    dimension.to = joints_[dimension.to];
    if (dimension.from != dimension.to) model_.dimensions.add(dimension);
  }

  void add_load(Load load) {
    const bool couple = load.form == LoadForm::couple || load.form == LoadForm::unknown_couple;
    if (load.form == LoadForm::components || load.form == LoadForm::couple) {
      load.set_parts(turned({load.x, load.y, load.z}, couple));
    } else {
      load.direction = turned(load.direction, couple);
    }
    if (load.is_on_body()) {
      load.body = bodies_[load.body];
      load.to = joints_[load.to];
    }
    load.joint = joints_[load.joint];
    if (!load.unknown.empty()) load.unknown = unused_name(load.unknown, model_.loads, &Load::unknown);
    model_.loads.add(std::move(load));
  }

  Model& model_;
  const Model& copy_;
  SpatialPlacement place_;
  IdVector<JointId, JointId> joints_;  ///< in the model, for each of the copy's
  IdVector<BodyId, BodyId> bodies_;
};

}  // namespace

Selection insert_spatial_copy(Model& model, const Model& copy, const SpatialPlacement& place) {
  return SpatialInserter(model, copy, place).run();
}

}  // namespace bowline
