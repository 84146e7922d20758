#include "platform/native_window.hpp"

#include <emscripten/emscripten.h>
#include <emscripten/html5.h>

#include <utility>

#include "model/input_error.hpp"
#include "platform/web/page.hpp"

namespace bowline {

struct NativeWindow::State {
  std::string title;
  bool full_screen = false;
  bool keyboard = false;
};

NativeWindow::NativeWindow() : state_(std::make_unique<State>()) {
  EmscriptenWebGLContextAttributes wanted{};
  emscripten_webgl_init_context_attributes(&wanted);
  wanted.majorVersion = 2;
  wanted.alpha = wanted.depth = wanted.antialias = false;
  const auto context = emscripten_webgl_create_context("#board", &wanted);
  if (context == 0)
    throw InputError(
        "Bowline needs WebGL 2, which this browser does not offer. Turn on its graphics acceleration, or "
        "use a current Chrome, Edge, Firefox or Safari.");
  emscripten_webgl_make_context_current(context);
}

NativeWindow::~NativeWindow() = default;

void NativeWindow::gather_events(double /*seconds*/) {
  const auto gathered = page().call<emscripten::val>("takeEvents");
  for (unsigned i = 0; i < gathered["length"].as<unsigned>(); ++i) {
    const emscripten::val each = gathered[i];
    events.push_back({static_cast<WindowEvent::Kind>(each["kind"].as<int>()),
                      {each["x"].as<double>(), each["y"].as<double>()},
                      each["code"].as<int>(),
                      each["down"].as<bool>(),
                      each["text"].as<std::string>(),
                      Modifiers{each["control"].as<bool>(), each["shift"].as<bool>(), each["alt"].as<bool>()},
                      each["time"].as<double>()});
  }
}

double NativeWindow::now() { return emscripten_get_now() / 1000; }

GLFWwindow* NativeWindow::handle() const { return nullptr; }

Vec2 NativeWindow::size() const {
  return {page()["canvas"]["width"].as<double>(), page()["canvas"]["height"].as<double>()};
}

Vec2 NativeWindow::origin() const { return {}; }

double NativeWindow::display_scale() const { return page().call<double>("density"); }

void NativeWindow::set_title(const std::string& title) {
  if (std::exchange(state_->title, title) != title) emscripten::val::global("document").set("title", title);
}

void NativeWindow::set_full_screen(bool on) {
  if (std::exchange(state_->full_screen, on) != on) page().call<void>("setFullScreen", on);
}

void NativeWindow::set_keyboard(bool wanted) {
  if (std::exchange(state_->keyboard, wanted) != wanted) page().call<void>("setKeyboard", wanted);
}

std::string NativeWindow::clipboard() const {
  if (page().call<bool>("askForClipboard")) bowline_breathe(0, 0);
  return page().call<std::string>("clipboard");
}

void NativeWindow::set_clipboard(const std::string& text) { page().call<void>("setClipboard", text); }

/// The browser shows the canvas when it next has control.
void NativeWindow::present() {}

void run_main_loop(std::unique_ptr<MainLoop> loop) {
  page().call<void>("begin", reinterpret_cast<std::uintptr_t>(loop.release()));
}

/// The page's one way in. It answers by a call, as its own result is late if the work was interrupted.
extern "C" EMSCRIPTEN_KEEPALIVE void bowline_serve(MainLoop* loop, int request) {
  enum class Request : std::uint8_t { turn, session, description };
  try {
    if (static_cast<Request>(request) == Request::turn) {
      loop->turn();
      page().call<void>("answer", loop->pause().value_or(HUGE_VAL));
    } else {
      page().call<void>("answer",
                        static_cast<Request>(request) == Request::session ? loop->session() : loop->description());
    }
  } catch (const std::exception& error) {
    page().call<void>("fail", std::string(error.what()));
  }
}

}  // namespace bowline
