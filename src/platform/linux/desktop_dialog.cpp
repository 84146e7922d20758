// The FileChooser interface of the XDG desktop portal, over the session bus.
#include "platform/desktop_dialog.hpp"

#include <dlfcn.h>
#include <fmt/format.h>
#include <systemd/sd-bus.h>

#include <cctype>
#include <charconv>
#include <chrono>
#include <system_error>

#include "platform/process.hpp"

namespace bowline {
namespace {

using Clock = std::chrono::steady_clock;
using BusMessage = std::unique_ptr<sd_bus_message, decltype(&sd_bus_message_unref)>;

constexpr const char* portal_name = "org.freedesktop.portal.Desktop";
constexpr const char* portal_path = "/org/freedesktop/portal/desktop";
constexpr const char* chooser_interface = "org.freedesktop.portal.FileChooser";
constexpr const char* request_interface = "org.freedesktop.portal.Request";

constexpr std::chrono::milliseconds blink(100);
/// For the portal to answer a call, which may first have to start it. The user's own time is not limited.
constexpr std::chrono::seconds patience(3);
/// The portal gives one code both for a dialog that could not be shown and for one whose window the user closed.
/// Only the first comes sooner than this.
constexpr std::chrono::seconds quickest_user(1);

int checked(int result) {
  if (result < 0) throw std::system_error(-result, std::generic_category());
  return result;
}

/// Empty under Wayland, where GLFW cannot name a window to another program.
std::string portal_name_of(GLFWwindow* window) {
  // Looked up, because a GLFW that is built only for Wayland lacks it.
  const auto x11_window = reinterpret_cast<unsigned long (*)(GLFWwindow*)>(::dlsym(RTLD_DEFAULT, "glfwGetX11Window"));
  const unsigned long number = window != nullptr && x11_window != nullptr ? x11_window(window) : 0;
  return number != 0 ? fmt::format("x11:{:x}", number) : "";
}

std::string in_either_case(const std::string& ending) {
  std::string pattern;
  for (const char c : ending)
    pattern += c >= 'a' && c <= 'z' ? fmt::format("[{}{:c}]", c, std::toupper(c)) : std::string(1, c);
  return pattern;
}

std::filesystem::path path_from_uri(std::string_view uri) {
  const auto refuse = [&] { return std::runtime_error(fmt::format("{} is not a file on this computer", uri)); };
  if (!uri.starts_with("file:///") && !uri.starts_with("file://localhost/")) throw refuse();
  std::string path;
  for (std::size_t at = uri.find('/', std::string_view("file://").size()); at < uri.size(); ++at) {
    auto byte = static_cast<unsigned char>(uri[at]);
    if (byte == '%') {
      const char* digits = uri.data() + at + 1;
      at += 2;
      if (at >= uri.size() || std::from_chars(digits, digits + 2, byte, 16).ptr != digits + 2 || byte == 0)
        throw refuse();
    }
    path += static_cast<char>(byte);
  }
  return path;
}

/// `append_value` writes the one value, which is of this D-Bus type.
template <class Append>
void append_option(sd_bus_message* call, const char* key, const char* type, const Append& append_value) {
  checked(sd_bus_message_open_container(call, 'e', "sv"));
  checked(sd_bus_message_append(call, "s", key));
  checked(sd_bus_message_open_container(call, 'v', type));
  append_value();
  checked(sd_bus_message_close_container(call));
  checked(sd_bus_message_close_container(call));
}

void append_filters(sd_bus_message* call, const std::vector<std::string>& endings, FileUse use) {
  constexpr unsigned glob = 0;
  std::string label;
  for (const std::string& ending : endings) label += (label.empty() ? "*" : ", *") + ending;
  checked(sd_bus_message_open_container(call, 'a', "(sa(us))"));
  checked(sd_bus_message_open_container(call, 'r', "sa(us)"));
  checked(sd_bus_message_append(call, "s", label.c_str()));
  checked(sd_bus_message_open_container(call, 'a', "(us)"));
  for (const std::string& ending : endings) {
    // A desktop may take a new file's ending from the pattern, so that one stays plain.
    const std::string pattern = "*" + (use == FileUse::write ? ending : in_either_case(ending));
    checked(sd_bus_message_append(call, "(us)", glob, pattern.c_str()));
  }
  checked(sd_bus_message_close_container(call));
  checked(sd_bus_message_close_container(call));
  checked(sd_bus_message_append(call, "(sa(us))", "All files", 1, glob, "*"));
  checked(sd_bus_message_close_container(call));
}

void append_options(sd_bus_message* call, const FileRequest& request, FileUse use, const std::string& token) {
  checked(sd_bus_message_open_container(call, 'a', "{sv}"));
  checked(sd_bus_message_append(call, "{sv}", "handle_token", "s", token.c_str()));
  checked(sd_bus_message_append(call, "{sv}", "accept_label", "s", request.verb.c_str()));
  if (use == FileUse::write) checked(sd_bus_message_append(call, "{sv}", "current_name", "s", request.name.c_str()));
  if (use == FileUse::folder) {
    checked(sd_bus_message_append(call, "{sv}", "directory", "b", 1));
  } else {
    append_option(call, "filters", "a(sa(us))", [&] { append_filters(call, request.endings, use); });
  }
  const std::string& folder = request.folder.native();
  // Bytes with their final zero, as a path need not be UTF-8.
  append_option(call, "current_folder", "ay",
                [&] { checked(sd_bus_message_append_array(call, 'y', folder.c_str(), folder.size() + 1)); });
  checked(sd_bus_message_close_container(call));
}

std::filesystem::path read_choice(sd_bus_message* results) {
  checked(sd_bus_message_enter_container(results, 'a', "{sv}"));
  while (checked(sd_bus_message_enter_container(results, 'e', "sv")) > 0) {
    const char* text = nullptr;
    checked(sd_bus_message_read(results, "s", &text));
    if (std::string_view(text) == "uris") {
      checked(sd_bus_message_enter_container(results, 'v', "as"));
      checked(sd_bus_message_enter_container(results, 'a', "s"));
      if (checked(sd_bus_message_read(results, "s", &text)) > 0) return path_from_uri(text);
      break;
    }
    checked(sd_bus_message_skip(results, "v"));
    checked(sd_bus_message_exit_container(results));
  }
  throw std::runtime_error("it named no file");
}

}  // namespace

/// A connection of its own, so that the portal closes the dialog however this process ends.
class DesktopDialog::Link {
 public:
  Link(DesktopDialog& dialog, FileUse use, GLFWwindow* parent) : dialog_(dialog), use_(use), parent_(parent) {
    attempt([&] { seek(); });
  }
  ~Link() {
    if (dialog_.state_ == State::open && !handle_.empty())
      sd_bus_call_method_async(bus_, nullptr, portal_name, handle_.c_str(), request_interface, "Close", nullptr,
                               nullptr, "");
    sd_bus_close_unref(bus_);
  }
  Link(const Link&) = delete;
  Link& operator=(const Link&) = delete;

  void open(const FileRequest& request) {
    dialog_.state_ = State::open;
    asked_at_ = Clock::now();
    token_ = fmt::format("bowline_{}_{}", process_number(), asked_at_.time_since_epoch().count());
    handle_.clear();
    attempt([&] {
      sd_bus_message* call = nullptr;
      checked(sd_bus_message_new_method_call(bus_, &call, portal_name, portal_path, chooser_interface,
                                             use_ == FileUse::write ? "SaveFile" : "OpenFile"));
      const BusMessage owned(call, sd_bus_message_unref);
      checked(sd_bus_message_append(call, "ss", portal_name_of(parent_).c_str(), request.title.c_str()));
      append_options(call, request, use_, token_);
      checked(sd_bus_call_async(bus_, nullptr, call, receive<&Link::take_handle>, this, 0));
    });
  }

  void listen() {
    attempt([&] {
      while (dialog_.is_awaited() && checked(sd_bus_process(bus_, nullptr)) > 0) continue;
      if (handle_.empty() && Clock::now() - asked_at_ > patience) throw std::runtime_error("it did not answer");
    });
  }

 private:
  template <class Action>
  void attempt(const Action& action) {
    try {
      action();
    } catch (const std::exception& error) {
      if (!dialog_.is_awaited()) return;
      dialog_.state_ = dialog_.state_ == State::seeking ? State::absent : State::failed;
      dialog_.problem_ = error.what();
    }
  }

  /// No exception may pass through the library's C.
  template <void (Link::*Take)(sd_bus_message*)>
  static int receive(sd_bus_message* message, void* self, sd_bus_error* /*unused*/) {
    Link& link = *static_cast<Link*>(self);
    link.attempt([&] {
      if (const sd_bus_error* error = sd_bus_message_get_error(message))
        throw std::runtime_error(error->message != nullptr ? error->message : error->name);
      (link.*Take)(message);
    });
    return 0;
  }

  void seek() {
    checked(sd_bus_open_user(&bus_));
    checked(sd_bus_match_signal_async(bus_, nullptr, portal_name, nullptr, request_interface, "Response",
                                      receive<&Link::take_response>, nullptr, this));
    const std::string owner_changes =
        fmt::format("type='signal',sender='org.freedesktop.DBus',member='NameOwnerChanged',arg0='{}'", portal_name);
    checked(
        sd_bus_add_match_async(bus_, nullptr, owner_changes.c_str(), receive<&Link::take_new_owner>, nullptr, this));
    checked(sd_bus_call_method_async(bus_, nullptr, portal_name, portal_path, "org.freedesktop.DBus.Properties", "Get",
                                     receive<&Link::take_version>, this, "ss", chooser_interface, "version"));
    constexpr std::uint64_t microseconds = 10'000;
    for (listen(); dialog_.is_awaited() && Clock::now() - asked_at_ < blink; listen()) sd_bus_wait(bus_, microseconds);
  }

  void take_version(sd_bus_message* reply) {
    constexpr unsigned first_with_folders = 3;
    unsigned version = 0;
    checked(sd_bus_message_read(reply, "v", "u", &version));
    dialog_.state_ = use_ == FileUse::folder && version < first_with_folders ? State::absent : State::ready;
  }

  void take_handle(sd_bus_message* reply) {
    const char* handle = "";
    checked(sd_bus_message_read(reply, "o", &handle));
    handle_ = handle;
    const char* sender = sd_bus_message_get_sender(reply);
    owner_ = sender != nullptr ? sender : "";
  }

  void take_new_owner(sd_bus_message* signal) {
    const char* name = "";
    const char* old_owner = "";
    checked(sd_bus_message_read(signal, "ss", &name, &old_owner));
    if (!handle_.empty() && owner_ == old_owner) throw std::runtime_error("it stopped");
  }

  void take_response(sd_bus_message* signal) {
    // The token tells a response that comes before its handle does.
    const std::string_view path = sd_bus_message_get_path(signal);
    if (dialog_.state_ != State::open || (path != handle_ && !path.ends_with(token_))) return;
    constexpr unsigned accepted = 0;
    constexpr unsigned declined = 1;
    unsigned code = 0;
    checked(sd_bus_message_read(signal, "u", &code));
    if (code > declined && Clock::now() - asked_at_ < quickest_user) throw std::runtime_error("it could not be shown");
    if (code == accepted) dialog_.choice_ = read_choice(signal);
    dialog_.state_ = code == accepted ? State::chosen : State::cancelled;
  }

  DesktopDialog& dialog_;
  FileUse use_;
  GLFWwindow* parent_;
  sd_bus* bus_ = nullptr;
  Clock::time_point asked_at_ = Clock::now();
  std::string token_;
  std::string handle_;  ///< the portal's object for the request, once it has taken it up
  std::string owner_;   ///< the connection that took it up
};

DesktopDialog::DesktopDialog(FileUse use, GLFWwindow* parent) : link_(std::make_unique<Link>(*this, use, parent)) {}

DesktopDialog::~DesktopDialog() = default;

void DesktopDialog::open(const FileRequest& request) { link_->open(request); }

bool DesktopDialog::listen() {
  const State before = state_;
  link_->listen();
  return state_ != before;
}

}  // namespace bowline
