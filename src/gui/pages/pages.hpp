#pragma once

#include "gui/panels/panels.hpp"
#include "gui/widgets/fields.hpp"

namespace bowline {

/// The parts of the inspector's pages that differ between a plane model and a spatial one.
class Pages {
 public:
  virtual ~Pages() = default;

  /// What follows a joint's x and y.
  virtual void joint(Ui& ui, JointId id) const = 0;
  virtual void several_joints(Ui& /*ui*/, const std::vector<JointId>& /*ids*/) const {}
  /// Which way a member runs, in words.
  virtual std::string course(const Structure& structure, MemberId id) const = 0;
  virtual void member_actions(Ui& /*ui*/, MemberId /*id*/) const {}
  virtual void support(Ui& ui, SupportId id) const = 0;
  /// A force or a couple.
  virtual void load(Ui& ui, LoadId id) const = 0;
  /// The word for how a force is aimed.
  virtual const char* aim() const = 0;
  virtual void load_aim(Ui& ui, LoadId id) const = 0;
  virtual void contact(Ui& ui, ContactId id) const = 0;
  virtual std::vector<const char*> dimension_kinds() const = 0;
  virtual void dimension_aim(Ui& /*ui*/, DimensionId /*id*/) const {}
  virtual void methods(Ui& ui) const = 0;
};

const Pages& plane_pages();
const Pages& spatial_pages();
inline const Pages& pages_of(const Ui& ui) { return ui.workspace.model().spatial ? spatial_pages() : plane_pages(); }

inline std::string in_units(const char* name, const std::string& unit_name) {
  return fmt::format("{} ({})", name, unit_name);
}

/// Nothing unless the support is rough.
void draw_support_friction(Ui& ui, SupportId id);
void draw_spread(Ui& ui, LoadId id);
void draw_plane_methods(Ui& ui);

}  // namespace bowline
