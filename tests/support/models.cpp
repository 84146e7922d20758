#include "support/models.hpp"

#include <fmt/format.h>

#include <numeric>
#include <sstream>

#include "cli/cli.hpp"
#include "formats/gallery.hpp"
#include "formats/model/model_file.hpp"
#include "gui/launch.hpp"
#include "kinds/kinds.hpp"
#include "model/input_error.hpp"
#include "model/resolve/resolve.hpp"
#include "model/templates/templates.hpp"
#include "platform/files.hpp"
#include "platform/process.hpp"

namespace bowline {
namespace {

Model grown(Dice& dice, std::size_t joints, bool on_lattice) {
  Model model;
  const auto add_joint = [&] {
    Vec2 at = dice.point(on_lattice ? 3 : 10);
    if (on_lattice) at = {std::round(at.x), std::round(at.y)};
    return model.joints.add({fmt::format("J{}", model.joints.size()), {at.x}, {at.y}});
  };
  model.members.add({add_joint(), add_joint()});
  while (model.joints.size() < joints) {
    std::vector<JointId> others;
    for (const JointId id : model.joints.ids()) others.push_back(id);
    dice.shuffle(others);
    const JointId fresh = add_joint();
    if (others.size() > 2 && dice.chance(0.4)) {
      const MemberId split(dice.below(model.members.size()));
      const Member old = model.members[split];
      model.members.erase(split);
      std::erase_if(others, [&](JointId id) { return old.joins(id); });
      others = {old.first, old.second, others[0]};
    } else {
      others.resize(2);
    }
    for (const JointId other : others) model.members.add({other, fresh});
  }
  const std::size_t pinned = dice.below(joints);
  const auto angle = [&] {
    return Quantity{on_lattice ? 45.0 * static_cast<double>(dice.below(8)) : dice.between(0, 360)};
  };
  const auto other_joint = [&] { return JointId((pinned + 1 + dice.below(joints - 1)) % joints); };
  const double kind = dice.between(0, 1);
  model.supports.add({JointId(pinned), kind < 0.15 ? SupportKind::roller : SupportKind::pin, angle()});
  model.supports.add({other_joint(), kind > 0.85 ? SupportKind::pin : SupportKind::roller, angle()});
  if (kind < 0.15) model.supports.add({other_joint(), SupportKind::roller, angle()});
  if (kind > 0.85) model.members.erase(MemberId(dice.below(model.members.size())));
  for (std::size_t i = 0, loads = 1 + dice.below(5); i < loads; ++i) {
    model.loads.add({.joint = JointId(dice.below(joints)),
                     .form = LoadForm::polar,
                     .magnitude = {dice.between(1, 20)},
                     .angle = dice.chance(0.4) ? Quantity{270} : angle()});
  }
  return model;
}

}  // namespace

Model random_truss(Dice& dice, std::size_t joints, bool on_lattice) {
  while (true) {
    Model model = grown(dice, joints, on_lattice);
    if (refusal([&] { resolve(model); }) != "accepted") continue;
    const Solution solution = solve(resolve(model));
    if (solution.classification.verdict() == Verdict::determinate && solution.weak_spot &&
        solution.weak_spot->amplification < 200)
      return model;
  }
}

Model disguised(Model model, Dice& dice, double scale, Vec2 offset) {
  std::vector<std::size_t> order(model.joints.size());
  std::iota(order.begin(), order.end(), std::size_t{0});
  dice.shuffle(order);
  const auto joints = model.joints;
  for (const JointId id : joints.ids()) {
    model.joints[JointId(order[id.index()])] = {
        joints[id].name, {scale * (joints[id].x.number + offset.x)}, {scale * (joints[id].y.number + offset.y)}};
  }
  const auto reorder = [&](auto& items, const auto& renumber) {
    auto values = items.values();
    dice.shuffle(values);
    std::for_each(values.begin(), values.end(), renumber);
    std::copy(values.begin(), values.end(), items.begin());
  };
  reorder(model.members, [&](Member& member) {
    member.name = joints[member.first].name + "-" + joints[member.second].name;
    member.first = JointId(order[member.first.index()]);
    member.second = JointId(order[member.second.index()]);
    if (dice.chance(0.5)) std::swap(member.first, member.second);
  });
  const auto renumber = [&](auto& item) { item.joint = JointId(order[item.joint.index()]); };
  reorder(model.supports, renumber);
  reorder(model.loads, renumber);
  return model;
}

std::vector<std::filesystem::path> case_files(const std::string& folder) {
  std::vector<std::filesystem::path> files;
  for (const auto& entry : std::filesystem::recursive_directory_iterator(test_file("cases/" + folder))) {
    if (entry.path().string().ends_with(model_suffix)) files.push_back(entry.path());
  }
  std::sort(files.begin(), files.end());
  return files;
}

Model example(const std::string& name) {
  for (const Example& each : gallery()) {
    if (each.name == name) return each.model;
  }
  throw std::logic_error("no example is named " + name);
}

std::vector<Model> stock_models() {
  std::vector<Model> models;
  for (const Example& each : gallery()) {
    if (!each.model.draft && !each.model.spatial) models.push_back(each.model);
  }
  for (const char* folder : {"trusses", "beams", "cables", "frames", "friction"}) {
    for (const auto& file : case_files(folder)) models.push_back(load_model(file));
  }
  for (const Template& form : templates()) {
    if (form.build != nullptr) models.push_back(make_from_template(form, form.usual));
  }
  return models;
}

std::vector<Model> stock_spatial_models() {
  std::vector<Model> models;
  for (const Example& each : gallery()) {
    if (each.model.spatial) models.push_back(each.model);
  }
  for (const auto& file : case_files("spatial")) models.push_back(load_model(file));
  return models;
}

Model model_of(const std::string& body) { return parse_model(R"({"format": "bowline/1", )" + body + "}"); }

Analysis analysed(const Model& model, const AnalysisOptions& options) { return analyse(resolve(model), options); }

MemberId member_named(const Structure& structure, const std::string& name) {
  for (const MemberId id : structure.members.ids()) {
    if (structure.members[id].name == name) return id;
  }
  throw std::logic_error("no member is named " + name);
}

JointId joint_named(const Structure& structure, const std::string& name) {
  for (const JointId id : structure.joints.ids()) {
    if (structure.joints[id].name == name) return id;
  }
  throw std::logic_error("no joint is named " + name);
}

double drawn_force(const Analysis& analysis, const std::string& member) {
  return analysis.graphical.members[member_named(analysis.structure, member)].value();
}

std::string refusal(const std::function<void()>& action) {
  try {
    action();
  } catch (const InputError& error) {
    return error.what();
  }
  return "accepted";
}

Scratch::Scratch() {
  for (int number = 0; folder_.empty() || !std::filesystem::create_directory(folder_); ++number)
    folder_ = std::filesystem::temp_directory_path() / fmt::format("bowline-test-{}-{}", process_number(), number);
}

Scratch::~Scratch() {
  std::error_code ignored;
  std::filesystem::remove_all(folder_, ignored);
}

std::filesystem::path Scratch::write(const std::string& name, const std::string& bytes) const {
  write_atomically(folder_ / name, bytes);
  return folder_ / name;
}

Outcome bowline_says(const std::vector<Word>& words) {
  std::vector<std::string> arguments;
  for (const Word& word : words) arguments.push_back(word.text());
  std::ostringstream out;
  std::ostringstream errors;
  const int status = run_command_line(arguments, out, errors, open_window);
  return {status, out.str(), errors.str()};
}

}  // namespace bowline
