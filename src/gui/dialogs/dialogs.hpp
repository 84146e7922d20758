#pragma once

#include <memory>

#include "gui/widgets/widgets.hpp"
#include "model/numbers/units.hpp"

struct GLFWwindow;

namespace bowline {

/// The inside of a modal window, with whatever it must remember while it is open.
class DialogView {
 public:
  DialogView(std::string heading_words, Vec2 nominal_size) : title(std::move(heading_words)), size(nominal_size) {}
  virtual ~DialogView() = default;
  DialogView(const DialogView&) = delete;
  DialogView& operator=(const DialogView&) = delete;

  const std::string title;
  Vec2 size;  ///< with no height, it is as tall as its contents

  virtual void draw(Ui& ui) = 0;
  virtual void cancel(Ui& ui) { ui.editor.filing.dismiss(); }
  /// Whether it awaits word from another program, which does not wake the window.
  virtual bool is_listening() const { return false; }
  /// True if word has come.
  virtual bool listen() { return false; }

 protected:
  /// The main button and Cancel. True if the main one, or Enter, was pressed.
  bool finish_row(Ui& ui, const std::string& action, bool possible = true, const char* otherwise = "Cancel");
  /// The height to leave below a scrolling part.
  static float room_for_rows(float rows) { return rows * ImGui::GetFrameHeightWithSpacing(); }
};

std::unique_ptr<DialogView> make_file_dialog(Ui& ui, Dialog purpose, GLFWwindow* window);
std::unique_ptr<DialogView> make_gallery_dialog();
std::unique_ptr<DialogView> make_template_dialog(Ui& ui);
std::unique_ptr<DialogView> make_about_dialog();
std::unique_ptr<DialogView> make_import_dialog(Ui& ui);
std::unique_ptr<DialogView> make_units_dialog(Ui& ui);
std::unique_ptr<DialogView> make_class_dialog(Ui& ui);
std::unique_ptr<DialogView> make_variants_dialog();
std::unique_ptr<DialogView> make_share_dialog(Ui& ui, Dialog purpose);
/// For the dialogs that only ask or tell.
std::unique_ptr<DialogView> make_prompt(Ui& ui, Dialog purpose);

void choose_unit(Ui& ui, const char* label, std::span<const UnitSize> known, std::string& chosen);
/// A small picture of a model.
DisplayList thumbnail(const Ui& ui, const Analysis& analysis, const Box& box, bool with_values = false);

/// Shows whichever dialog the editor asks for.
class Dialogs {
 public:
  explicit Dialogs(GLFWwindow* window) : window_(window) {}

  void draw(Ui& ui);
  bool is_open() const { return view_ != nullptr; }
  bool is_listening() const { return view_ && view_->is_listening(); }
  bool listen() { return is_listening() && view_->listen(); }

 private:
  GLFWwindow* window_;
  std::pair<Dialog, bool> shown_{Dialog::none, false};
  std::unique_ptr<DialogView> view_;
};

}  // namespace bowline
