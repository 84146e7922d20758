#include "gui/launch.hpp"

#include "editor/document/folder_listing.hpp"
#include "editor/sharing.hpp"
#include "formats/dxf/dxf_import.hpp"
#include "formats/gallery.hpp"
#include "formats/json/json.hpp"
#include "formats/model/model_file.hpp"
#include "formats/share/live_page.hpp"
#include "gui/window.hpp"
#include "platform/native_window.hpp"

namespace bowline {
namespace {

struct Sitting final : MainLoop {
  Editor editor{UserFolders::from_environment()};
  std::optional<Window> window;

  std::optional<double> pause() override { return window->pause(); }

  bool turn() override {
    try {
      window->step(0);
    } catch (const std::exception&) {
      editor.filing.autosave_now();
      throw;
    }
    return !editor.filing.has_quit();
  }

  std::string session() override {
    editor.filing.autosave_now();
    return session_of(editor);
  }

  std::string description() override {
    Workspace& workspace = editor.workspace;
    Json controls = Json::object();
    for (const auto& [name, box] : window->landmarks())
      controls.set(name, Json::list({Json::of(box.low), Json::of(box.high)}));
    Json joints = Json::object();
    for (const PlacedJoint& joint : workspace.structure().joints)
      joints.set(joint.name, Json::of(editor.panes.view(Pane::space).to_device(joint.at)));
    Json json = Json::object();
    json.set("caption", Json::of(workspace.shown.caption()));
    json.set("notice", Json::of(workspace.editing.notice.text));
    json.set("problem", Json::of(editor.filing.problem));
    json.set("controls", std::move(controls));
    json.set("joints", std::move(joints));
    return write_json(json, 0);
  }
};

}  // namespace

void open_window(const std::string& file, const std::function<void(Model&)>& adjust, double pencil) {
  auto sitting = std::make_unique<Sitting>();
  Editor& editor = sitting->editor;
  const bool drawing = has_ending(file, std::array<std::string, 1>{".dxf"});
  const bool stored = !file.empty() && !drawing && !is_live_page(file);
  editor.workspace.replace(stored ? load_model(file) : gallery().front().model,
                           stored ? std::filesystem::absolute(file) : "");
  if (is_live_page(file)) {
    load_live_page(file);
    editor.open(file);
  }
  Model adjusted = editor.workspace.model();
  adjust(adjusted);
  editor.workspace.edit("Set parameters", [&](Model& model) { model = adjusted; });
  editor.workspace.chosen.pencil = pencil;
  if (stored) editor.workspace.settings.remember(file);
  if (drawing) {
    load_dxf(file);
    editor.filing.open(file);
  }
  if (!editor.workspace.settings.toured) editor.tour.offer();
  sitting->window.emplace(editor);
  run_main_loop(std::move(sitting));
}

}  // namespace bowline
