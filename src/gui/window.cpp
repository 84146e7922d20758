#include "gui/window.hpp"

#include "editor/sharing.hpp"
#include "gui/backend/painter.hpp"
#include "gui/layout.hpp"
#include "gui/widgets/wait_card.hpp"
#include "platform/graphics.hpp"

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
      : toolkit(native),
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

  std::optional<double> pause() {
    constexpr double listening_pause = 0.05;
    const std::optional<double> due = next_frame();
    return layout_.dialogs.is_listening() ? std::min(due.value_or(listening_pause), listening_pause) : due;
  }

  bool step(double most_seconds) {
    const bool due = next_frame().has_value();
    native.gather_events(std::min(pause().value_or(most_seconds), most_seconds));
    const bool news = layout_.dialogs.listen() || toolkit.has_input();
    if (!due && !news) return false;

    frames_owed_ = news ? 2 : std::max(frames_owed_ - 1, 0);
    build_frame();
    draw_frame();
    native.present();
    native.set_keyboard(ui.keyboard_asked || ImGui::GetIO().WantTextInput || ui.editor.field_text());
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
  std::optional<double> next_frame() {
    // A widget takes a frame or two to settle after a change, and a dialog fades in.
    if (frames_owed_ > 0 || toolkit.has_input() || NativeWindow::now() < fading_until_) return 0;
    const std::optional<double> change = ui.editor.next_change();
    return change ? std::optional(*change - (NativeWindow::now() - last_frame_)) : std::nullopt;
  }

  bool show_wait(const Wait& wait) {
    const bool dark = ui.workspace.settings.dark;
    if (!wait_card_) wait_card_.emplace();
    native.gather_events(0);
    wait_card_->draw(wait, native.size(), {palette_for(dark, false), ui.scale}, chrome_for(dark).panel,
                     ui.input.by_finger);
    native.present();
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

  void take_message(const WindowEvent& message) {
    using Kind = WindowEvent::Kind;
    Editor& editor = ui.editor;
    if (message.kind != Kind::refresh) ui.commit_draft();
    if (message.kind == Kind::close) editor.filing.quit();
    if (message.kind == Kind::drop) editor.open(message.text);
    if (message.kind == Kind::link) follow_link(editor, message.text);
    if (message.kind == Kind::session) resume_session(editor, message.text);
    if (message.kind == Kind::left_full_screen && editor.workspace.shown.presenting) editor.present(false);
  }

  void take_keys() {
    Editor& editor = ui.editor;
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
    ui.editor.panes.by_finger = ui.input.by_finger;
    for (const WindowEvent& message : ui.input.messages) take_message(message);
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

std::optional<double> Window::pause() { return parts_->pause(); }

bool Window::step(double most_seconds) { return parts_->step(most_seconds); }

const Landmarks& Window::landmarks() const { return parts_->ui.landmarks; }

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
