#pragma once

#include <sys/types.h>

#include <optional>
#include <string>
#include <vector>

namespace bowline {

/// A child process, stopped when this goes.
class Process {
 public:
  explicit Process(const std::vector<std::string>& command);
  ~Process();
  Process(const Process&) = delete;
  Process& operator=(const Process&) = delete;

  /// Waits for a line of its standard output.
  std::string read_line() const;
  std::string read_all() const;
  bool running();
  void stop(int signal);

 private:
  pid_t id_ = 0;
  int output_ = -1;
};

/// A private X server, which DISPLAY names while it lasts.
class VirtualDisplay {
 public:
  explicit VirtualDisplay(const std::string& size = "1400x840");
  ~VirtualDisplay();
  VirtualDisplay(const VirtualDisplay&) = delete;
  VirtualDisplay& operator=(const VirtualDisplay&) = delete;

 private:
  Process server_;
};

}  // namespace bowline
