#pragma once

#include "formats/json/json_fields.hpp"

namespace bowline {

Json json_of(const Quantity& quantity);

/// How a model file gives places, forces, directions and couples: all that differs between a plane model's file and a
/// spatial one's. Each reader throws InputError.
class Coordinates {
 public:
  enum class Need { optional, always, if_spatial };

  explicit Coordinates(const Model& model) : spatial_(model.spatial) {}

  Triple read_place(const Field& field, bool first) const;
  Triple read_force(const Field& field) const;
  /// Reads an object's "angle" or its "direction", and refuses the other.
  void read_aim(const Field& field, Need need, Quantity& angle, Triple& direction) const;
  void read_couple(const Field& field, Load& load) const;

  Json vector(const Triple& parts) const;
  const char* aim_key() const { return spatial_ ? "direction" : "angle"; }
  Json aim(const auto& aimed) const { return spatial_ ? vector(aimed.direction) : json_of(aimed.angle); }
  Json couple(const Load& load) const { return spatial_ ? vector({load.x, load.y, load.z}) : json_of(load.magnitude); }
  /// A plane couple can have only one axis.
  bool couples_have_axes() const { return spatial_; }

 private:
  Triple read_vector(const Field& field, const char* plane_form, const char* spatial_form) const;

  bool spatial_;
};

}  // namespace bowline
