#include <algorithm>
#include <array>

#include "formats/json/json.hpp"
#include "formats/model/coordinates.hpp"
#include "formats/model/draft_json.hpp"
#include "formats/model/model_file.hpp"
#include "model/numbers/formula.hpp"
#include "model/text.hpp"

namespace bowline {
namespace {

/// Builds an object whose keys come in the order of the file that it was read from.
class OrderedObject {
 public:
  explicit OrderedObject(const KeyOrder& keys) : order_(split(keys, ',')) {}

  OrderedObject& set(const char* key, Json value) {
    object_.set(key, std::move(value));
    return *this;
  }
  OrderedObject& set(const char* key, const std::optional<Quantity>& value) {
    return value ? set(key, json_of(*value)) : *this;
  }
  OrderedObject& set_if(bool present, const char* key, Json value) {
    return present ? set(key, std::move(value)) : *this;
  }
  /// A value that goes without saying is written only if the file said it.
  OrderedObject& set_unless(bool usual, const char* key, Json value) {
    return usual && rank(key) == order_.size() ? *this : set(key, std::move(value));
  }
  OrderedObject& set_unless_empty(const char* key, Json value) {
    const bool empty = value.items.empty() && value.text.empty();
    return set_unless(empty, key, std::move(value));
  }

  Json done() {
    std::stable_sort(object_.items.begin(), object_.items.end(),
                     [&](const Json& a, const Json& b) { return rank(a.key) < rank(b.key); });
    return std::move(object_);
  }

 private:
  std::size_t rank(const std::string& key) const {
    return static_cast<std::size_t>(std::ranges::find(order_, key) - order_.begin());
  }

  std::vector<std::string> order_;
  Json object_ = Json::object();
};

template <class Enum>
Json name_of(Enum value, std::initializer_list<const char*> names) {
  return Json::of(std::string(names.begin()[static_cast<std::size_t>(value)]));
}

class ModelWriter {
 public:
  explicit ModelWriter(const Model& model) : model_(model) {}

  Json write() const {
    Json held = Json::list();
    for (const JointId id : model_.joints.ids()) {
      if (model_.joints[id].held) held.items.push_back(joint(id));
    }
    Json space_names = Json::object();
    for (const SpaceName& space : model_.space_names) space_names.set(space.letter, Json::of(space.name));
    return OrderedObject(model_.keys)
        .set("format", Json::of(std::string(model_format)))
        .set_unless_empty("title", Json::of(model_.title))
        .set_unless_empty("notes", Json::of(model_.notes))
        .set("units", OrderedObject(model_.units.keys)
                          .set("length", Json::of(model_.units.length))
                          .set("force", Json::of(model_.units.force))
                          .done())
        .set_unless(!model_.spatial || !model_.joints.empty(), "spatial", Json::flag(model_.spatial))
        .set_unless_empty("parameters", by_name(model_.parameters))
        .set_unless_empty("joints", by_name(model_.joints))
        .set_unless_empty("members", in_order(model_.members))
        .set_unless_empty("bodies", in_order(model_.bodies))
        .set_unless_empty("contacts", in_order(model_.contacts))
        .set_unless_empty("couplings", in_order(model_.couplings))
        .set_unless_empty("cables", in_order(model_.cables))
        .set_unless_empty("hoists", in_order(model_.hoists))
        .set_unless_empty("supports", in_order(model_.supports))
        .set_unless_empty("loads", in_order(model_.loads))
        .set("self_weight", model_.self_weight)
        .set_if(model_.train.has_value(), "train", item(model_.train.value_or(Train{})))
        .set_if(model_.sizing.has_value(), "sizing", item(model_.sizing.value_or(Sizing{})))
        .set_unless_empty("dimensions", in_order(model_.dimensions))
        .set_unless_empty("held", std::move(held))
        .set_unless_empty("space_names", std::move(space_names))
        .set_if(model_.draft.has_value(), "draft", json_of(model_.draft.value_or(Draft{})))
        .done();
  }

 private:
  Json joint(JointId id) const { return Json::of(model_.joints[id].name); }

  template <class Items>
  Json by_name(const Items& items) const {
    Json object = Json::object();
    for (const auto& each : items) object.set(each.name, item(each));
    return object;
  }

  template <class Items>
  Json in_order(const Items& items) const {
    Json list = Json::list();
    for (const auto& each : items) list.items.push_back(item(each));
    return list;
  }

  static Json item(const Parameter& parameter) {
    return OrderedObject(parameter.keys)
        .set("value", parameter.value)
        .set("min", parameter.min)
        .set("max", parameter.max)
        .set_unless(parameter.measure == Measure::none, "measure",
                    name_of(parameter.measure, {"none", "length", "force"}))
        .done();
  }

  Json item(const Joint& at) const { return coordinates_.vector({at.x, at.y, at.z}); }

  Json item(const Coupling& coupling) const {
    return OrderedObject(coupling.keys)
        .set("name", Json::of(coupling.name))
        .set("at", joint(coupling.joint))
        .set("kind", name_of(coupling.kind, {"universal", "hinge"}))
        .set("direction", coordinates_.vector(coupling.direction))
        .done();
  }

  Json item(const Member& member) const {
    return OrderedObject(member.keys)
        .set("ends", Json::list({joint(member.first), joint(member.second)}))
        .set_unless_empty("name", Json::of(member.name))
        .set_unless(member.kind == MemberKind::bar, "kind", name_of(member.kind, {"bar", "cable", "spring"}))
        .set_if(member.kind == MemberKind::spring, "stiffness", json_of(member.rate))
        .set_if(member.kind == MemberKind::spring, "free_length", json_of(member.free_length))
        .set("EA", member.stiffness)
        .set("weight", member.weight)
        .done();
  }

  Json item(const Support& support) const {
    return OrderedObject(support.keys)
        .set("at", joint(support.joint))
        .set("kind", name_of(support.kind, {"pin", "roller", "fixed", "rough", "bearing", "hinge", "thrust"}))
        .set_unless(
            support.angle == Support{}.angle && support.direction == upward() && support.kind <= SupportKind::rough,
            coordinates_.aim_key(), coordinates_.aim(support))
        .set_if(support.kind == SupportKind::rough, "friction", json_of(support.friction))
        .done();
  }

  Json item(JointId id) const { return joint(id); }

  Json item(const JointPair& ends) const { return in_order(ends); }

  Json item(const Body& body) const {
    return OrderedObject(body.keys)
        .set("name", Json::of(body.name))
        .set("joints", in_order(body.joints))
        .set_unless_empty("segments", in_order(body.segments))
        .set("weight", body.weight)
        .set("radius", body.radius)
        .set_if(body.turn.has_value(), "turn", name_of(body.turn.value_or(Turn{}), {"clockwise", "anticlockwise"}))
        .done();
  }

  static Json item(const Hoist& hoist) {
    return OrderedObject(hoist.keys)
        .set("name", Json::of(hoist.name))
        .set("parts", hoist.parts)
        .set("friction", hoist.friction)
        .set("load", hoist.load)
        .set("lead", name_of(hoist.lead, {"down", "up"}))
        .set("line_pull", hoist.line_pull)
        .set("hook", hoist.hook)
        .done();
  }

  static Json item(const Axle& axle) {
    return OrderedObject(axle.keys)
        .set_unless(axle.behind == Quantity{}, "behind", json_of(axle.behind))
        .set("force", axle.force)
        .done();
  }

  Json item(const Train& train) const {
    return OrderedObject(train.keys)
        .set("deck", in_order(train.deck))
        .set("axles", in_order(train.axles))
        .set_unless(train.position == Quantity{}, "position", json_of(train.position))
        .done();
  }

  static Json item(const Sizing& sizing) {
    return OrderedObject(sizing.keys)
        .set("tension", sizing.tension)
        .set("compression", sizing.compression)
        .set("density", sizing.density)
        .done();
  }

  Json item(const Contact& contact) const {
    return OrderedObject(contact.keys)
        .set("name", Json::of(contact.name))
        .set("at", joint(contact.joint))
        .set("body", Json::of(model_.bodies[contact.body].name))
        .set(coordinates_.aim_key(), coordinates_.aim(contact))
        .set("friction", contact.friction)
        .done();
  }

  static Json item(const CableLoad& load) {
    return OrderedObject(load.keys).set("x", load.x).set("force", load.force).done();
  }

  Json item(const Cable& cable) const {
    return OrderedObject(cable.keys)
        .set("name", Json::of(cable.name))
        .set("from", joint(cable.from))
        .set("to", joint(cable.to))
        .set_unless_empty("loads", in_order(cable.loads))
        .set("uniform", cable.uniform)
        .set("horizontal", cable.horizontal)
        .set_if(!cable.horizontal, "sag",
                OrderedObject(cable.sag_keys).set("x", cable.sag_x).set("depth", cable.sag_depth).done())
        .done();
  }

  Json body_load(const Load& load) const {
    OrderedObject object(load.keys);
    object.set("on", Json::of(model_.bodies[load.body].name));
    if (load.form != LoadForm::spread) {
      object.set_if(load.placed, "at", joint(load.joint));
      if (load.form == LoadForm::couple) return object.set("couple", coordinates_.couple(load)).done();
      return object.set("unknown", Json::of(load.unknown))
          .set_if(coordinates_.couples_have_axes(), "direction", coordinates_.aim(load))
          .done();
    }
    return object.set("from", joint(load.joint))
        .set("to", joint(load.to))
        .set("intensity", load.profile.empty() ? Json::list({json_of(load.x), json_of(load.y)})
                                               : json_of(parse_quantity(load.profile)))
        .set_unless(load.angle == Load{}.angle && load.direction == Load{}.direction, coordinates_.aim_key(),
                    coordinates_.aim(load))
        .set_unless(!load.projected, "per", name_of(load.projected, {"length", "projection"}))
        .done();
  }

  Json item(const Load& load) const {
    if (load.is_on_body()) return body_load(load);
    OrderedObject object(load.keys);
    object.set("at", joint(load.joint));
    if (load.form == LoadForm::components)
      return object.set("force", coordinates_.vector({load.x, load.y, load.z})).done();
    if (load.form == LoadForm::polar) object.set("magnitude", load.magnitude);
    if (load.form == LoadForm::unknown) object.set("unknown", Json::of(load.unknown));
    return object.set(coordinates_.aim_key(), coordinates_.aim(load)).done();
  }

  Json item(const Dimension& dimension) const {
    return OrderedObject(dimension.keys)
        .set("from", joint(dimension.from))
        .set("to", joint(dimension.to))
        .set_unless(dimension.kind == DimensionKind::aligned, "kind",
                    name_of(dimension.kind, {"aligned", "horizontal", "vertical", "depth"}))
        .set("offset", dimension.offset)
        .set_unless(dimension.direction == Triple{}, "direction", coordinates_.vector(dimension.direction))
        .done();
  }

  const Model& model_;
  Coordinates coordinates_{model_};
};

}  // namespace

std::string model_text(const Model& model) { return write_json(ModelWriter(model).write(), model.draft ? 3 : 2); }

}  // namespace bowline
