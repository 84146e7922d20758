#include "gui/window.hpp"

#include <glad/gl.h>

#include "gui/backend/native_window.hpp"
#include "gui/backend/painter.hpp"
#include "gui/layout.hpp"
#include "gui/widgets/wait_card.hpp"
#include "platform/main_loop.hpp"

namespace bowline {
namespace {

/// All the model's own words, so that the fonts can be given their characters.
std::string words_in(const Document& document) {
  const Model& model = document.model();
  std::string words = model.title + model.notes + model.units.length + model.units.force + document.name();
  for (const Joint& joint : model.joints) words += joint.name;
  for (const Member& member : model.members) words += member.name;
  for (const Body& body : model.bodies) words += body.name;
  for (const Contact& contact : model.contacts) words += contact.name;
  for (const Cable& cable : model.cables) words += cable.name;
  for (const Hoist& hoist : model.hoists) words += hoist.name;
  for (const Load& load : model.loads) words += load.unknown;
  for (const SpaceName& space : model.space_names) words += space.name;
  return words;
}

}  // namespace

class Window::Parts {
 public:
  explicit Parts(Editor& editor)
      : toolkit(native.handle()),
        panel_fonts(editor.workspace.shown.fonts()),
        painter(editor.workspace.shown.fonts()),
        ui(editor, painter) {
    editor.workspace.long_work.watcher = [this](const Wait& wait) { return show_wait(wait); };
  }
  ~Parts() { ui.workspace.long_work.watcher = nullptr; }
  Parts(const Parts&) = delete;
  Parts& operator=(const Parts&) = delete;

  NativeWindow native;
  Toolkit toolkit;
  PanelFonts panel_fonts;
  Painter painter;
  Ui ui;

  bool step(std::optional<double> most_seconds) {
    constexpr double listening_pause = 0.05;
    if (layout_.dialogs.is_listening())
      most_seconds = std::min(most_seconds.value_or(listening_pause), listening_pause);
    // A widget takes a frame or two to settle after a change, and a dialog fades in.
    const bool busy = frames_owed_ > 0 || toolkit.has_input() || NativeWindow::now() < fading_until_;
    std::optional<double> due = busy ? 0 : ui.editor.next_change();
    if (due && !busy) *due -= NativeWindow::now() - last_frame_;
    NativeWindow::wait_for_events(due && most_seconds ? std::min(*due, *most_seconds) : due ? due : most_seconds);
    const bool news = layout_.dialogs.listen() || toolkit.has_input();
    if (!due && !news) return false;
    frames_owed_ = news ? 2 : std::max(frames_owed_ - 1, 0);
    build_frame();
    draw_frame();
    toolkit.present();
    if (ui.run_deferred() || panel_fonts.lacks_characters()) frames_owed_ = 3;
    return true;
  }

  void draw_frame() {
    const Vec2 size = native.size();
    glViewport(0, 0, static_cast<GLsizei>(size.x), static_cast<GLsizei>(size.y));
    glClear(GL_COLOR_BUFFER_BIT);
    painter.upload();
    Toolkit::render();
  }

 private:
  bool show_wait(const Wait& wait) {
    const bool dark = ui.workspace.settings.dark;
    if (!wait_card_) wait_card_.emplace();
    NativeWindow::wait_for_events(0);
    wait_card_->draw(wait, native.size(), {palette_for(dark, false), ui.scale}, chrome_for(dark).panel);
    toolkit.present();
    frames_owed_ = 3;
    return wait.stoppable && toolkit.take_escape();
  }

  void prepare() {
    Workspace& workspace = ui.workspace;
    workspace.shown.display_scale = native.display_scale();
    const std::size_t last = std::exchange(worded_, workspace.document().revision());
    const bool changed = last != worded_ && !workspace.document().joint_moved_since(last);
    PanelFonts::expect((changed ? words_in(workspace.document()) : "") + ui.draft.text);
    native.set_title(
        fmt::format("{}{} – Bowline", workspace.document().name(), workspace.document().modified() ? " *" : ""));
    native.set_full_screen(workspace.shown.presenting);
  }

  void take_keys() {
    Editor& editor = ui.editor;
    if (native.take_close_request()) {
      ui.commit_draft();
      editor.filing.quit();
    }
    if (ui.input.dropped) editor.open(*ui.input.dropped);
    if (layout_.dialogs.is_open() || editor.filing.dialog != Dialog::none) return;
    // A key closes an open menu, and Esc does no more than that.
    if (ui.input.shortcut && Toolkit::has_popup()) {
      Toolkit::close_popups();
      if (ui.input.shortcut->key == "Escape") return;
    }
    if (ImGui::GetIO().WantTextInput) {
      if (ui.input.shortcut != Shortcut{"S", {.control = true}}) return;
      ui.commit_draft();
    }
    if (ui.input.shortcut) editor.key(*std::exchange(ui.input.shortcut, std::nullopt));
    for (const char32_t character : ui.input.text) editor.type(character);
  }

  void build_frame() {
    const double now = NativeWindow::now();
    const double seconds = now - std::exchange(last_frame_, now);
    const Vec2 screen{std::max(native.size().x, 480.0), std::max(native.size().y, 360.0)};
    ui.input = toolkit.feed(screen, seconds);
    if (drawn_) ui.editor.advance(seconds);
    take_keys();
    prepare();
    painter.begin_frame(screen);
    const bool was_open = layout_.dialogs.is_open();
    layout_.build(ui, panel_fonts, screen);
    if (was_open != layout_.dialogs.is_open()) fading_until_ = now + 0.25;
    drawn_ = true;
  }

  Layout layout_{native.handle()};
  std::optional<WaitCard> wait_card_;
  int frames_owed_ = 3;
  double last_frame_ = 0;
  double fading_until_ = 0;
  std::size_t worded_ = 0;
  bool drawn_ = false;
};

Window::Window(Editor& editor) : parts_(std::make_unique<Parts>(editor)) {
  NativeWindow& native = parts_->native;
  editor.clipboard = {[&native] { return native.clipboard(); },
                      [&native](const std::string& text) { native.set_clipboard(text); }};
}

Window::~Window() = default;

void Window::run() {
  Filing& filing = parts_->ui.editor.filing;
  try {
    run_main_loop([&] {
      step(std::nullopt);
      return !filing.has_quit();
    });
  } catch (const std::exception&) {
    filing.autosave_now();
    throw;
  }
}

bool Window::step(std::optional<double> most_seconds) { return parts_->step(most_seconds); }

std::optional<Box> Window::landmark(std::string_view name) const {
  const auto found = parts_->ui.landmarks.find(name);
  return found == parts_->ui.landmarks.end() ? std::nullopt : std::optional(found->second);
}

bool Window::has_input() const { return parts_->toolkit.has_input(); }

Vec2 Window::origin() const { return parts_->native.origin(); }

std::vector<std::uint8_t> Window::pixels(const Box& part) {
  parts_->draw_frame();
  const auto width = static_cast<std::size_t>(part.size().x);
  const auto height = static_cast<std::size_t>(part.size().y);
  std::vector<std::uint8_t> bytes(3 * width * height);
  glPixelStorei(GL_PACK_ALIGNMENT, 1);
  glReadPixels(static_cast<GLint>(part.low.x), static_cast<GLint>(parts_->native.size().y - part.high.y),
               static_cast<GLsizei>(width), static_cast<GLsizei>(height), GL_RGB, GL_UNSIGNED_BYTE, bytes.data());
  return bytes;
}

}  // namespace bowline
