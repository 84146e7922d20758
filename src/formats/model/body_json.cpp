#include "formats/model/body_json.hpp"

#include <fmt/format.h>

#include <set>

#include "formats/model/coordinates.hpp"
#include "model/numbers/formula.hpp"

namespace bowline {
namespace {

BodyId body_named(const Field& field, const Model& model) {
  std::vector<std::string_view> names;
  for (const BodyId id : model.bodies.ids()) {
    if (model.bodies[id].name == field.text()) return id;
    names.emplace_back(model.bodies[id].name);
  }
  field.fail(fmt::format(R"(unknown body "{}"{})", field.text(), suggestion(field.text(), names)));
}

}  // namespace

Body read_body(const Field& field, const JointFinder& joint) {
  Body body{.keys = field.keys({"name", "joints", "segments", "weight", "radius", "turn"})};
  body.radius = field.optional_quantity("radius");
  if (const auto turn = field.optional("turn"))
    body.turn = static_cast<Turn>(turn->one_of({"clockwise", "anticlockwise"}));
  body.name = field.required("name").text();
  body.weight = field.optional_quantity("weight");
  const auto segments = field.optional("segments");
  if (!segments || field.optional("joints")) {
    for (const Field& each : field.required("joints").list()) body.joints.push_back(joint(each));
  }
  std::set<JointId> listed(body.joints.begin(), body.joints.end());
  for (const Field& segment : segments ? segments->list() : std::vector<Field>{}) {
    const std::vector<Field> ends = segment.list(2, "[JOINT, JOINT]");
    for (const JointId end : body.segments.emplace_back(JointPair{joint(ends[0]), joint(ends[1])})) {
      if (listed.insert(end).second) body.joints.push_back(end);
    }
  }
  if (body.joints.size() < 2) field.fail("a body needs at least two joints");
  return body;
}

Contact read_contact(const Field& field, const Model& model, const JointFinder& joint) {
  const KeyOrder keys = field.keys({"name", "at", "body", "angle", "direction", "friction"});
  Contact contact{field.required("name").text(),
                  joint(field.required("at")),
                  body_named(field.required("body"), model),
                  {90},
                  keys,
                  field.optional_quantity("friction")};
  Coordinates(model).read_aim(field, Coordinates::Need::optional, contact.angle, contact.direction);
  return contact;
}

Coupling read_coupling(const Field& field, const JointFinder& joint) {
  const KeyOrder keys = field.keys({"name", "at", "kind", "direction"});
  return {field.required("name").text(), joint(field.required("at")),
          static_cast<CouplingKind>(field.required("kind").one_of({"universal", "hinge"})),
          field.required("direction").triple(), keys};
}

Load read_body_load(const Field& field, const Model& model, const JointFinder& joint) {
  Load load{.body = body_named(field.required("on"), model)};
  if (field.optional("couple") || field.optional("unknown")) {
    const bool known = field.optional("couple").has_value();
    const bool aimed = !known && Coordinates(model).couples_have_axes();
    load.keys = aimed ? field.keys({"on", "at", "unknown", "direction"})
                      : field.keys({"on", "at", known ? "couple" : "unknown"});
    load.form = known ? LoadForm::couple : LoadForm::unknown_couple;
    if (known) Coordinates(model).read_couple(field.required("couple"), load);
    if (aimed) load.direction = field.required("direction").triple();
    if (!known) load.unknown = field.required("unknown").text();
    load.placed = field.optional("at").has_value();
    load.joint = load.to = load.placed ? joint(field.required("at")) : model.bodies[load.body].joints[0];
    return load;
  }
  load.keys = field.keys({"on", "from", "to", "intensity", "angle", "direction", "per", "couple", "unknown"});
  load.form = LoadForm::spread;
  const Field intensity = field.required("intensity");
  load.joint = joint(field.required("from"));
  load.to = joint(field.required("to"));
  if (intensity.json().kind == Json::Kind::list) {
    const std::vector<Field> ends = intensity.list(2, "[at its start, at its end]");
    load.x = ends[0].quantity();
    load.y = ends[1].quantity();
  } else {
    load.profile = to_text(intensity.quantity());
  }
  Coordinates(model).read_aim(field, Coordinates::Need::optional, load.angle, load.direction);
  load.projected = field.optional("per") && field.required("per").one_of({"length", "projection"}) == 1;
  return load;
}

Cable read_cable(const Field& field, const JointFinder& joint) {
  Cable cable{.keys = field.keys({"name", "from", "to", "loads", "uniform", "sag", "horizontal"})};
  cable.name = field.required("name").text();
  cable.from = joint(field.required("from"));
  cable.to = joint(field.required("to"));
  for (const Field& load : field.optional("loads") ? field.required("loads").list() : std::vector<Field>{}) {
    const KeyOrder keys = load.keys({"x", "force"});
    cable.loads.push_back({load.required("x").quantity(), load.required("force").quantity(), keys});
  }
  cable.uniform = field.optional_quantity("uniform");
  cable.horizontal = field.optional_quantity("horizontal");
  const auto sag = field.optional("sag");
  if (sag.has_value() == cable.horizontal.has_value())
    field.fail(R"(a cable needs exactly one of "sag" and "horizontal")");
  if (!sag) return cable;
  cable.sag_keys = sag->keys({"x", "depth"});
  cable.sag_x = sag->required("x").quantity();
  cable.sag_depth = sag->required("depth").quantity();
  return cable;
}

}  // namespace bowline
