#include "gui/dialogs/dialogs.hpp"

#include "drawing/core/fit.hpp"
#include "drawing/structure/space_diagram.hpp"
#include "kinds/kinds.hpp"

namespace bowline {
namespace {

std::unique_ptr<DialogView> make_view(Ui& ui, Dialog dialog, GLFWwindow* window) {
  switch (dialog) {
    case Dialog::open:
    case Dialog::save_as:
    case Dialog::open_scan:
    case Dialog::class_folder:
    case Dialog::variants_folder:
    case Dialog::export_sheet:
    case Dialog::export_page:
    case Dialog::export_table: return make_file_dialog(ui, dialog, window);
    case Dialog::share_link:
    case Dialog::share_page: return make_share_dialog(ui, dialog);
    case Dialog::gallery: return make_gallery_dialog();
    case Dialog::templates: return make_template_dialog(ui);
    case Dialog::import_drawing: return make_import_dialog(ui);
    case Dialog::units: return make_units_dialog(ui);
    case Dialog::class_marks: return make_class_dialog(ui);
    case Dialog::variants: return make_variants_dialog();
    default: return make_prompt(ui, dialog);
  }
}

}  // namespace

bool DialogView::finish_row(Ui& ui, const std::string& action, bool possible, const char* otherwise) {
  ImGui::BeginDisabled(!possible);
  const bool pressed = button(ui, action, true);
  ImGui::EndDisabled();
  ImGui::SameLine();
  if (button(ui, otherwise)) ui.later([this, &ui] { cancel(ui); });
  return possible && (pressed || (ui.input.shortcut && ui.input.shortcut->key == "Enter"));
}

DisplayList thumbnail(const Ui& ui, const Analysis& analysis, const Box& box, bool with_values) {
  const Wording wording(analysis);
  const Lesson lesson = make_lesson(analysis, wording);
  const Progress progress = progress_at(lesson, lesson.last());
  const Style style{ui.palette,
                    (with_values                    ? 0.8
                     : analysis.structure.is_bare() ? 0.55
                                                    : 0.36) *
                        ui.scale,
                    with_values ? 1 : 1.5};
  const Scene scene{analysis,
                    wording,
                    progress,
                    style,
                    ui.workspace.shown.fonts(),
                    {.letters = false, .joint_names = false, .values = with_values, .dimensions = false}};
  const auto draw = [&](const View& view) {
    DisplayList list = draw_space_diagram(scene, view);
    if (!with_values) std::erase_if(list, [](const Item& item) { return std::holds_alternative<Text>(item.shape); });
    return list;
  };
  const Box room = box.grown(-ui.px(6));
  DisplayList list = draw(fit_view(room, space_bounds(scene), draw));
  // Arrows keep their size at any scale, so a picture of little else is enlarged as a whole.
  const Box drawn = bounds_of(list);
  if (with_values || drawn.empty()) return list;
  const double growth = std::clamp(std::min(room.size().x / drawn.size().x, room.size().y / drawn.size().y), 1.0, 2.2);
  return transformed(std::move(list), growth, room.centre() - growth * drawn.centre());
}

void Dialogs::draw(Ui& ui) {
  const Filing& filing = ui.editor.filing;
  const std::pair wanted{filing.dialog, filing.dialog == Dialog::none && !filing.problem.empty()};
  const bool fresh = std::exchange(shown_, wanted) != wanted;
  if (fresh) view_ = wanted.first != Dialog::none || wanted.second ? make_view(ui, wanted.first, window_) : nullptr;
  if (fresh && !view_) Toolkit::close_popups();
  if (!view_) return;
  if (fresh) ImGui::OpenPopup("dialog");
  const Vec2 screen = vec(ImGui::GetIO().DisplaySize);
  ImGui::SetNextWindowPos(im(screen / 2), ImGuiCond_Always, {0.5F, 0.5F});
  ImGui::SetNextWindowSize(
      im(Vec2{std::min(ui.scale * view_->size.x, screen.x - 24), std::min(ui.scale * view_->size.y, screen.y - 24)}));
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {ui.px(18), ui.px(16)});
  ImGui::PushStyleVar(ImGuiStyleVar_WindowRounding, ui.px(8));
  const bool open = ImGui::BeginPopupModal(
      "dialog", nullptr, ImGuiWindowFlags_NoTitleBar | ImGuiWindowFlags_NoResize | ImGuiWindowFlags_NoMove);
  ImGui::PopStyleVar(2);
  if (!open) return;
  // The key that brought it here is not an answer to it.
  if (fresh) ui.input.shortcut.reset();
  heading(ui, view_->title);
  if (!filing.problem.empty()) paragraph(filing.problem, ui.palette.alarm);
  view_->draw(ui);
  if (ui.input.shortcut && ui.input.shortcut->key == "Escape") ui.later([this, &ui] { view_->cancel(ui); });

  ImGui::EndPopup();
}

}  // namespace bowline
