#include <fmt/format.h>

#include <unordered_map>

#include "formats/json/json_fields.hpp"
#include "formats/model/body_json.hpp"
#include "formats/model/coordinates.hpp"
#include "formats/model/draft_json.hpp"
#include "formats/model/machinery_json.hpp"
#include "formats/model/model_file.hpp"
#include "formats/text_file.hpp"
#include "model/input_error.hpp"
#include "model/numbers/written_units.hpp"
#include "model/resolve/resolve.hpp"
#include "model/text.hpp"
#include "platform/files.hpp"

namespace bowline {
namespace {

void check_format(const Field& root) {
  if (root.json().kind != Json::Kind::object) root.fail("a model is one object in curly brackets");
  const auto field = root.optional("format");
  if (!field) root.fail(fmt::format(R"("format" is missing; a model starts with "format": "{}")", model_format));
  const std::string format = field->text();
  if (lower_case(format) == model_format) return;
  const bool newer = format.starts_with("bowline/") && parse_number(format.substr(8)).value_or(0) > 1;
  field->fail(newer ? fmt::format(R"("{}" is a newer format than this Bowline reads ({}); use a newer Bowline)", format,
                                  model_format)
                    : fmt::format(R"("{}" is not a Bowline format; expected "{}")", format, model_format));
}

class ModelReader {
 public:
  Model read(const Field& root) {
    check_format(root);
    model_.keys =
        root.keys({"format", "title",       "notes",      "units",  "parameters",  "joints", "members", "supports",
                   "loads",  "self_weight", "dimensions", "held",   "space_names", "draft",  "bodies",  "contacts",
                   "cables", "hoists",      "train",      "sizing", "couplings",   "spatial"});
    if (const auto title = root.optional("title")) model_.title = title->text();
    if (const auto notes = root.optional("notes")) model_.notes = notes->text();
    if (const auto units = root.optional("units")) read_units(*units);
    model_.self_weight = root.optional_quantity("self_weight");
    const auto entries = [&](const char* name) {
      return root.optional(name) ? root.required(name).entries() : std::vector<Field>{};
    };
    const auto list = [&](const char* name) {
      return root.optional(name) ? root.required(name).list() : std::vector<Field>{};
    };
    for (const Field& field : entries("parameters")) read_parameter(field);
    const auto spatial = root.optional("spatial");
    const Json* joints = root.optional("joints") ? &root.required("joints").json() : nullptr;
    model_.spatial =
        spatial ? spatial->flag() : joints != nullptr && !joints->items.empty() && joints->items[0].items.size() == 3;
    for (const Field& field : entries("joints")) read_joint(field);
    for (const Field& field : list("members")) read_member(field);
    for (const Field& field : list("bodies")) model_.bodies.add(read_body(field, finder()));
    for (const Field& field : list("contacts")) model_.contacts.add(read_contact(field, model_, finder()));
    for (const Field& field : list("couplings")) model_.couplings.add(read_coupling(field, finder()));
    for (const Field& field : list("cables")) model_.cables.add(read_cable(field, finder()));
    for (const Field& field : list("hoists")) model_.hoists.add(read_hoist(field));
    if (const auto train = root.optional("train")) model_.train = read_train(*train, finder());
    if (const auto sizing = root.optional("sizing")) model_.sizing = read_sizing(*sizing);
    for (const Field& field : list("supports")) read_support(field);
    for (const Field& field : list("loads")) read_load(field);
    for (const Field& field : list("dimensions")) read_dimension(field);
    for (const Field& field : list("held")) model_.joints[joint(field)].held = true;
    for (const Field& field : entries("space_names")) model_.space_names.push_back({field.key(), field.text()});
    if (const auto draft = root.optional("draft")) model_.draft = read_draft(*draft);
    return std::move(model_);
  }

 private:
  JointId joint(const Field& field) const {
    // People who number their joints often leave the quotes off.
    const std::string name =
        field.json().kind == Json::Kind::number ? fmt::format("{}", field.json().number) : field.text();
    const auto found = joints_.find(name);
    if (found != joints_.end()) return found->second;
    std::vector<std::string_view> names;
    for (const Joint& other : model_.joints) names.emplace_back(other.name);
    field.fail(fmt::format(R"(unknown joint "{}"{})", name, suggestion(name, names)));
  }

  JointFinder finder() const {
    return [this](const Field& field) { return joint(field); };
  }

  void read_units(const Field& field) {
    model_.units.keys = field.keys({"length", "force"});
    if (const auto length = field.optional("length")) model_.units.length = length->text();
    if (const auto force = field.optional("force")) model_.units.force = force->text();
  }

  void read_parameter(const Field& field) {
    Parameter parameter{.name = field.key(), .keys = field.keys({"value", "min", "max", "measure"})};
    parameter.value = field.required("value").quantity();
    parameter.min = field.optional_quantity("min");
    parameter.max = field.optional_quantity("max");
    if (const auto measure = field.optional("measure"))
      parameter.measure = static_cast<Measure>(measure->one_of({"none", "length", "force"}));
    model_.parameters.add(std::move(parameter));
  }

  void read_joint(const Field& field) {
    const Triple at = Coordinates(model_).read_place(field, model_.joints.empty());
    joints_[field.key()] = model_.joints.add({field.key(), at[0], at[1], false, at[2]});
  }

  void read_member(const Field& field) {
    Member member{.keys = field.keys({"ends", "name", "kind", "EA", "weight", "stiffness", "free_length"})};
    const std::vector<Field> ends = field.required("ends").list(2, R"(two joints, such as ["A", "B"])");
    member.first = joint(ends[0]);
    member.second = joint(ends[1]);
    if (const auto name = field.optional("name")) member.name = name->text();
    if (const auto kind = field.optional("kind"))
      member.kind = static_cast<MemberKind>(kind->one_of({"bar", "cable", "spring"}));
    for (const auto& [key, part] : {std::pair("stiffness", &Member::rate), {"free_length", &Member::free_length}}) {
      if (member.kind == MemberKind::spring) member.*part = field.required(key).quantity();
      if (member.kind != MemberKind::spring && field.optional(key))
        field.required(key).fail(R"(only a spring has this; a bar has "EA")");
    }
    member.stiffness = field.optional_quantity("EA");
    member.weight = field.optional_quantity("weight");
    model_.members.add(std::move(member));
  }

  void read_support(const Field& field) {
    Support support{.keys = field.keys({"at", "kind", "angle", "friction", "direction"})};
    support.joint = joint(field.required("at"));
    const Field kind = field.required("kind");
    // A socket is what a pin is called in a spatial model.
    const auto named = kind.one_of({"pin", "roller", "fixed", "rough", "bearing", "hinge", "thrust", "socket"});
    support.kind =
        static_cast<SupportKind>(named) > SupportKind::thrust ? SupportKind::pin : static_cast<SupportKind>(named);
    if (support.kind == SupportKind::rough) support.friction = field.required("friction").quantity();
    if (const auto friction = field.optional("friction"); friction && support.kind != SupportKind::rough)
      friction->fail("only a rough support has friction");
    const auto need = support.kind > SupportKind::rough ? Coordinates::Need::if_spatial : Coordinates::Need::optional;
    Coordinates(model_).read_aim(field, need, support.angle, support.direction);
    model_.supports.add(std::move(support));
  }

  void read_load(const Field& field) {
    if (field.optional("on")) {
      model_.loads.add(read_body_load(field, model_, finder()));
      return;
    }
    Load load{.keys = field.keys({"at", "force", "magnitude", "angle", "direction", "unknown"})};
    load.joint = joint(field.required("at"));
    const auto force = field.optional("force");
    const auto magnitude = field.optional("magnitude");
    const auto unknown = field.optional("unknown");
    if ((force ? 1 : 0) + (magnitude ? 1 : 0) + (unknown ? 1 : 0) != 1)
      field.fail(R"(a load needs exactly one of "force", "magnitude" and "unknown")");
    if (force) {
      for (const char* key : {"angle", "direction"}) {
        if (const auto aim = field.optional(key)) aim->fail(R"(a load with "force" has its direction already)");
      }
      load.set_parts(Coordinates(model_).read_force(*force));
    } else {
      load.form = unknown ? LoadForm::unknown : LoadForm::polar;
      Coordinates(model_).read_aim(field, Coordinates::Need::always, load.angle, load.direction);
      if (unknown) load.unknown = unknown->text();
      if (magnitude) load.magnitude = magnitude->quantity();
    }
    model_.loads.add(std::move(load));
  }

  void read_dimension(const Field& field) {
    Dimension dimension{.keys = field.keys({"from", "to", "kind", "offset", "direction"})};
    dimension.from = joint(field.required("from"));
    dimension.to = joint(field.required("to"));
    if (const auto kind = field.optional("kind"))
      dimension.kind = static_cast<DimensionKind>(kind->one_of({"aligned", "horizontal", "vertical", "depth"}));
    dimension.offset = field.required("offset").quantity();
    if (const auto direction = field.optional("direction")) {
      if (!model_.spatial) direction->fail("in a plane model, the kind sets the way that the offset runs");
      dimension.direction = direction->triple();
    }
    model_.dimensions.add(std::move(dimension));
  }

  Model model_;
  std::unordered_map<std::string, JointId> joints_;
};

}  // namespace

Model parse_model(std::string_view text) {
  const Json root = parse_json(text);
  Model model = ModelReader().read(Field(root, ""));
  try {
    take_written_units(model);
    resolve(model);
  } catch (const ModelError& error) {
    const Json& section = Field(root, "").required(error.place().section).json();
    throw InputError(fmt::format(
        "line {}: {}", (error.place().index ? section.items[*error.place().index] : section).line, error.what()));
  }
  return model;
}

Model load_model(const std::filesystem::path& path) {
  const std::string bytes = read_bytes(path);
  return about_file(path.string(), [&] { return parse_model(decode_text(bytes)); });
}

std::string model_stem(const std::filesystem::path& path) {
  const std::string name = path.filename().string();
  return name.ends_with(model_suffix) ? name.substr(0, name.size() - model_suffix.size()) : path.stem().string();
}

}  // namespace bowline
