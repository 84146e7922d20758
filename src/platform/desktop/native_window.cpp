#include "platform/native_window.hpp"

#define GLFW_INCLUDE_NONE
#include <GLFW/glfw3.h>
#include <fmt/format.h>
#include <glad/gl.h>

#include <algorithm>
#include <array>
#include <cstdlib>
#include <utility>

#include "model/input_error.hpp"
#include "platform/desktop/glfw_events.hpp"

namespace bowline {
namespace {

[[noreturn]] void give_up(const char* what) {
  const char* cause = nullptr;
  glfwGetError(&cause);
  const std::string message =
      fmt::format("no window can be opened, as {} ({}). The other commands need none; see --help", what,
                  cause != nullptr ? cause : "no cause given");
  glfwTerminate();
  throw InputError(message);
}

}  // namespace

struct NativeWindow::State {
  GLFWwindow* handle = nullptr;
  std::string title;
  std::optional<std::array<int, 4>> before_full_screen;
};

NativeWindow::NativeWindow() : state_(std::make_unique<State>()) {
  const bool has_x_display = std::getenv("DISPLAY") != nullptr;
#ifdef GLFW_PLATFORM
  // GLFW 3.4 would prefer Wayland, where a window cannot tell which screen it is on.
  if (has_x_display && glfwPlatformSupported(GLFW_PLATFORM_X11) == GLFW_TRUE)
    glfwInitHint(GLFW_PLATFORM, GLFW_PLATFORM_X11);
#endif
  if (glfwInit() == GLFW_FALSE) give_up("there is no display");
  glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
  glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 3);
  glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
  glfwWindowHint(GLFW_DEPTH_BITS, 0);
  glfwWindowHint(GLFW_STENCIL_BITS, 0);
  glfwWindowHint(GLFW_AUTO_ICONIFY, GLFW_FALSE);  // a lecturer works on one screen and projects another
  glfwWindowHintString(GLFW_X11_CLASS_NAME, "Bowline");
  glfwWindowHintString(GLFW_X11_INSTANCE_NAME, "bowline");
#ifdef GLFW_WAYLAND_APP_ID
  glfwWindowHintString(GLFW_WAYLAND_APP_ID, "bowline");
#endif
  int width = 1600;
  int height = 960;
  if (GLFWmonitor* monitor = glfwGetPrimaryMonitor()) {
    float scale = 1;
    glfwGetMonitorContentScale(monitor, &scale, nullptr);
    glfwGetMonitorWorkarea(monitor, nullptr, nullptr, &width, &height);
    width = std::min(width, static_cast<int>(1600 * scale));
    height = std::min(height, static_cast<int>(960 * scale));
    // Wayland gives the screen in pixels, but takes a window's size in units that it scales itself.
    if (!has_x_display && std::getenv("WAYLAND_DISPLAY") != nullptr) {
      for (int* side : {&width, &height}) *side = static_cast<int>(static_cast<float>(*side) / scale);
    } else if (height < static_cast<int>(960 * scale)) {
      glfwWindowHint(GLFW_MAXIMIZED, GLFW_TRUE);  // or its title bar would push the rest off a laptop's screen
    }
  }
  state_->handle = glfwCreateWindow(width, height, "Bowline", nullptr, nullptr);
  if (state_->handle == nullptr) give_up("the display offers no OpenGL 3.3");
  glfwSetWindowSizeLimits(state_->handle, 640, 480, GLFW_DONT_CARE, GLFW_DONT_CARE);
  glfwMakeContextCurrent(state_->handle);
  if (gladLoadGL(glfwGetProcAddress) == 0) give_up("OpenGL could not be loaded");
  glfwSwapInterval(1);
  queue_events(state_->handle, events);
}

NativeWindow::~NativeWindow() { glfwTerminate(); }

GLFWwindow* NativeWindow::handle() const { return state_->handle; }

Vec2 NativeWindow::size() const {
  int width = 0;
  int height = 0;
  glfwGetFramebufferSize(state_->handle, &width, &height);
  return {static_cast<double>(width), static_cast<double>(height)};
}

Vec2 NativeWindow::origin() const {
  int x = 0;
  int y = 0;
  glfwGetWindowPos(state_->handle, &x, &y);
  return {static_cast<double>(x), static_cast<double>(y)};
}

double NativeWindow::display_scale() const {
  float scale = 1;
  glfwGetWindowContentScale(state_->handle, &scale, nullptr);
  return std::clamp(scale, 1.0F, 4.0F);
}

void NativeWindow::set_title(const std::string& title) {
  if (std::exchange(state_->title, title) != title) glfwSetWindowTitle(state_->handle, title.c_str());
}

void NativeWindow::set_full_screen(bool on) {
  if (on == state_->before_full_screen.has_value()) return;
  if (!on) {
    const auto [x, y, width, height] = *std::exchange(state_->before_full_screen, std::nullopt);
    glfwSetWindowMonitor(state_->handle, nullptr, x, y, width, height, GLFW_DONT_CARE);
    return;
  }
  std::array<int, 4>& place = state_->before_full_screen.emplace();
  glfwGetWindowPos(state_->handle, place.data(), &place[1]);
  glfwGetWindowSize(state_->handle, &place[2], &place[3]);
  // The screen that the window's middle is on.
  int count = 0;
  GLFWmonitor** monitors = glfwGetMonitors(&count);
  GLFWmonitor* chosen = glfwGetPrimaryMonitor();
  for (int i = 0; i < count; ++i) {
    int x = 0;
    int y = 0;
    glfwGetMonitorPos(monitors[i], &x, &y);
    x = place[0] + place[2] / 2 - x;
    y = place[1] + place[3] / 2 - y;
    const GLFWvidmode* mode = glfwGetVideoMode(monitors[i]);
    if (mode != nullptr && x >= 0 && y >= 0 && x < mode->width && y < mode->height) chosen = monitors[i];
  }
  if (const GLFWvidmode* mode = chosen != nullptr ? glfwGetVideoMode(chosen) : nullptr)
    glfwSetWindowMonitor(state_->handle, chosen, 0, 0, mode->width, mode->height, GLFW_DONT_CARE);
}

/// A desktop brings up its own.
void NativeWindow::set_keyboard(bool /*wanted*/) {}

std::string NativeWindow::clipboard() const {
  const char* text = glfwGetClipboardString(state_->handle);
  return text != nullptr ? text : "";
}

void NativeWindow::set_clipboard(const std::string& text) { glfwSetClipboardString(state_->handle, text.c_str()); }

void NativeWindow::present() { glfwSwapBuffers(state_->handle); }

void NativeWindow::gather_events(double seconds) {
  seconds > 0 && events.empty() ? glfwWaitEventsTimeout(seconds) : glfwPollEvents();
}

double NativeWindow::now() { return glfwGetTime(); }

void run_main_loop(std::unique_ptr<MainLoop> loop) {
  do {
    const std::optional<double> pause = loop->pause();
    if (!pause) glfwWaitEvents();
    if (pause > 0) glfwWaitEventsTimeout(*pause);
  } while (loop->turn());
}

}  // namespace bowline
