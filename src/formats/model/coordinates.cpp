#include "formats/model/coordinates.hpp"

namespace bowline {

Json json_of(const Quantity& quantity) {
  return quantity.is_formula() ? Json::of(quantity.formula) : Json::of(quantity.number);
}

Triple Coordinates::read_vector(const Field& field, const char* plane_form, const char* spatial_form) const {
  const std::vector<Field> parts = spatial_ ? field.list(3, spatial_form) : field.list(2, plane_form);
  return {parts[0].quantity(), parts[1].quantity(), spatial_ ? parts[2].quantity() : Quantity{}};
}

Triple Coordinates::read_place(const Field& field, bool first) const {
  return read_vector(field, first ? "[x, y] or [x, y, z]" : "[x, y], as in the first joint",
                     "[x, y, z], as in the first joint");
}

Triple Coordinates::read_force(const Field& field) const { return read_vector(field, "[fx, fy]", "[fx, fy, fz]"); }

void Coordinates::read_aim(const Field& field, Need need, Quantity& angle, Triple& direction) const {
  if (spatial_) {
    if (const auto other = field.optional("angle")) other->fail(R"(in three dimensions, give the "direction" instead)");
    if (need != Need::optional || field.optional("direction")) direction = field.required("direction").triple();
  } else {
    if (const auto other = field.optional("direction")) other->fail(R"(in a plane model, give the "angle" instead)");
    if (need == Need::always || field.optional("angle")) angle = field.required("angle").quantity();
  }
}

void Coordinates::read_couple(const Field& field, Load& load) const {
  if (spatial_) return load.set_parts(field.triple());
  load.magnitude = field.quantity();
}

Json Coordinates::vector(const Triple& parts) const {
  Json list = Json::list({json_of(parts[0]), json_of(parts[1])});
  if (spatial_) list.items.push_back(json_of(parts[2]));
  return list;
}

}  // namespace bowline
