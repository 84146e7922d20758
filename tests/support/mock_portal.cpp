#include "support/mock_portal.hpp"

#include <fmt/format.h>
#include <systemd/sd-bus.h>

#include <chrono>
#include <csignal>
#include <thread>

namespace bowline {
namespace {

constexpr const char* bus_configuration = R"(<busconfig>
  <listen>unix:path={}</listen>
  <policy context="default"><allow send_destination="*"/><allow receive_sender="*"/><allow own="*"/></policy>
</busconfig>)";

/// The rest of a message, or of the container that it has entered.
std::string arguments_of(sd_bus_message* message) {
  std::string text;
  char type = 0;
  for (const char* contents = nullptr; sd_bus_message_peek_type(message, &type, &contents) > 0;) {
    if (!text.empty()) text += ' ';
    if (type == 's') {
      const char* word = "";
      sd_bus_message_read_basic(message, type, &word);
      text += word;
    } else if (contents == nullptr) {
      unsigned number = 0;
      sd_bus_message_read_basic(message, type, &number);
      text += std::to_string(number);
    } else if (type == 'a' && contents == std::string("y")) {
      const void* bytes = nullptr;
      std::size_t count = 0;
      sd_bus_message_read_array(message, 'y', &bytes, &count);
      for (const char c : std::string_view(static_cast<const char*>(bytes), count))
        text += c == 0 ? "\\0" : std::string(1, c);
    } else {
      sd_bus_message_enter_container(message, type, contents);
      const std::string inside = arguments_of(message);
      sd_bus_message_exit_container(message);
      text += type == 'a' ? "[" + inside + "]" : type == 'e' ? "{" + inside + "}" : inside;
    }
  }
  return text;
}

}  // namespace

// Left unset, the address would be guessed from the user's runtime folder.
void hide_session_bus() { ::setenv("DBUS_SESSION_BUS_ADDRESS", "disabled:", 1); }

PrivateBus::PrivateBus()
    : daemon_({"dbus-daemon", "--nofork", "--print-address", "--config-file",
               scratch_.write("bus.conf", fmt::format(fmt::runtime(bus_configuration), (scratch_ / "bus").string()))}) {
  const std::string address = daemon_.read_line();
  if (address.empty()) throw std::runtime_error("dbus-daemon did not start");
  ::setenv("DBUS_SESSION_BUS_ADDRESS", address.c_str(), 1);
}

void PrivateBus::stop() { daemon_.stop(SIGKILL); }

MockPortal::MockPortal(const PrivateBus& /*bus*/) {
  const auto receive = [](sd_bus_message* call, void* self, sd_bus_error* /*unused*/) {
    static_cast<MockPortal*>(self)->take(call);
    return 1;
  };
  if (sd_bus_open_user(&bus_) < 0 ||
      sd_bus_add_fallback(bus_, nullptr, "/org/freedesktop/portal/desktop", receive, this) < 0 ||
      sd_bus_request_name(bus_, "org.freedesktop.portal.Desktop", 0) < 0)
    throw std::runtime_error("the mock portal could not join its bus");
}

void MockPortal::take(sd_bus_message* call) {
  const std::string name = sd_bus_message_get_member(call);
  if (name == "Get") {
    sd_bus_reply_method_return(call, "v", "u", version);
  } else if (name == "Close") {
    closes += sd_bus_message_get_path(call) == handle_ ? 1 : 0;
  } else if (refuses) {
    sd_bus_reply_method_errorf(call, "org.freedesktop.portal.Error.NotAllowed", "locked down");
  } else {
    requests.push_back(name + " " + arguments_of(call));
    handle_ = fmt::format("/org/freedesktop/portal/desktop/request/mock/r{}", requests.size());
    sd_bus_reply_method_return(call, "o", handle_.c_str());
  }
}

bool MockPortal::serve_until(const std::function<bool()>& done) {
  const auto deadline = std::chrono::steady_clock::now() + std::chrono::seconds(10);
  while (!done()) {
    if (std::chrono::steady_clock::now() > deadline) return false;
    while (bus_ != nullptr && sd_bus_process(bus_, nullptr) > 0) continue;
    std::this_thread::sleep_for(std::chrono::milliseconds(2));
  }
  return true;
}

void MockPortal::respond(unsigned code, const std::optional<std::string>& uri) {
  sd_bus_emit_signal(bus_, handle_.c_str(), "org.freedesktop.portal.Request", "Response", "ua{sv}", code, 2, "choices",
                     "a(ss)", 0, "uris", "as", uri ? 1 : 0, uri.value_or("").c_str());
  sd_bus_flush(bus_);
}

void MockPortal::stop() { bus_ = sd_bus_flush_close_unref(bus_); }

}  // namespace bowline
