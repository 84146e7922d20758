#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "support/models.hpp"
#include "support/process.hpp"

struct sd_bus;
struct sd_bus_message;

namespace bowline {

/// Keeps this process and its children from the developer's own session bus, and so from their desktop's dialogs.
void hide_session_bus();

/// A session bus that can start no service. The environment names it while it lasts.
class PrivateBus {
 public:
  PrivateBus();
  ~PrivateBus() { hide_session_bus(); }
  PrivateBus(const PrivateBus&) = delete;
  PrivateBus& operator=(const PrivateBus&) = delete;

  void stop();

 private:
  Scratch scratch_;
  Process daemon_;
};

/// Stands in for the desktop portal's FileChooser. It hears and answers only while `serve_until` runs.
class MockPortal {
 public:
  explicit MockPortal(const PrivateBus& bus);
  ~MockPortal() { stop(); }
  MockPortal(const MockPortal&) = delete;
  MockPortal& operator=(const MockPortal&) = delete;

  unsigned version = 3;
  bool refuses = false;
  /// Each call's name and arguments, as `Name parent title [{key value} ...]`.
  std::vector<std::string> requests;
  int closes = 0;

  /// False if `done` is still false after ten seconds.
  bool serve_until(const std::function<bool()>& done);
  /// To the latest request. The code is 0 for a choice, 1 for Cancel and 2 for any other end.
  void respond(unsigned code, const std::optional<std::string>& uri = std::nullopt);
  void choose(const std::filesystem::path& file) { respond(0, "file://" + file.string()); }
  void stop();

 private:
  void take(sd_bus_message* call);

  sd_bus* bus_ = nullptr;
  std::string handle_;
};

}  // namespace bowline
