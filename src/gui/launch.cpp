#include "gui/launch.hpp"

#include "editor/document/folder_listing.hpp"
#include "formats/dxf/dxf_import.hpp"
#include "formats/gallery.hpp"
#include "formats/model/model_file.hpp"
#include "gui/window.hpp"

namespace bowline {

void open_window(const std::string& file, const std::function<void(Model&)>& adjust, double pencil) {
  Editor editor(UserFolders::from_environment());
  const bool drawing = has_ending(file, std::array<std::string, 1>{".dxf"});
  const bool stored = !file.empty() && !drawing;
  editor.workspace.replace(stored ? load_model(file) : gallery().front().model,
                           stored ? std::filesystem::absolute(file) : "");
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
  Window(editor).run();
}

}  // namespace bowline
