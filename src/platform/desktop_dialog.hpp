#pragma once

#include <filesystem>
#include <memory>
#include <string>
#include <vector>

struct GLFWwindow;

namespace bowline {

enum class FileUse { read, write, folder };

struct FileRequest {
  std::string title;
  std::string verb;                  ///< on the main button
  std::vector<std::string> endings;  ///< of the files to list, in lower case and with the dot
  std::filesystem::path folder;      ///< to start in
  std::string name;                  ///< to suggest for a file that is to be written
};

/// The desktop's own file dialog. It runs apart from the window, so its owner goes on drawing and calls `listen`.
class DesktopDialog {
 public:
  enum class State {
    seeking,  ///< it is not yet known whether the desktop has one
    absent,
    ready,
    open,
    chosen,
    cancelled,
    failed
  };

  /// Waits no longer than a blink to learn whether there is one. It is to stand over `parent`, which may be null.
  DesktopDialog(FileUse use, GLFWwindow* parent);
  /// Closes it if it is open.
  ~DesktopDialog();
  DesktopDialog(const DesktopDialog&) = delete;
  DesktopDialog& operator=(const DesktopDialog&) = delete;

  /// When it is ready, and again after any answer. The desktop asks before it lets a file be replaced.
  void open(const FileRequest& request);
  /// Takes in what the desktop has said, without waiting. True if the state has changed.
  bool listen();

  State state() const { return state_; }
  bool is_awaited() const { return state_ == State::seeking || state_ == State::open; }
  const std::filesystem::path& choice() const { return choice_; }
  /// Why it failed.
  const std::string& problem() const { return problem_; }

 private:
  class Link;

  State state_ = State::seeking;
  std::filesystem::path choice_;
  std::string problem_;
  std::unique_ptr<Link> link_;
};

}  // namespace bowline
