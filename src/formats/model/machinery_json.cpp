#include "formats/model/machinery_json.hpp"

namespace bowline {

Hoist read_hoist(const Field& field) {
  Hoist hoist{.keys = field.keys({"name", "parts", "friction", "load", "lead", "line_pull", "hook"})};
  hoist.name = field.required("name").text();
  hoist.parts = field.required("parts").quantity();
  hoist.friction = field.required("friction").quantity();
  hoist.load = field.required("load").quantity();
  hoist.lead = static_cast<Lead>(field.required("lead").one_of({"down", "up"}));
  hoist.line_pull = field.optional_quantity("line_pull");
  hoist.hook = field.optional_quantity("hook");
  return hoist;
}

Train read_train(const Field& field, const JointFinder& joint) {
  Train train{.keys = field.keys({"deck", "axles", "position"})};
  for (const Field& each : field.required("deck").list()) train.deck.push_back(joint(each));
  for (const Field& axle : field.required("axles").list()) {
    const KeyOrder keys = axle.keys({"behind", "force"});
    train.axles.push_back(
        {axle.optional_quantity("behind").value_or(Quantity{}), axle.required("force").quantity(), keys});
  }
  train.position = field.optional_quantity("position").value_or(Quantity{});
  return train;
}

Sizing read_sizing(const Field& field) {
  const KeyOrder keys = field.keys({"tension", "compression", "density"});
  return {field.required("tension").quantity(), field.optional_quantity("compression"),
          field.required("density").quantity(), keys};
}

}  // namespace bowline
