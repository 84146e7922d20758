#include "platform/desktop_dialog.hpp"

#include "platform/web/page.hpp"

namespace bowline {

/// The browser's file picker. What is picked is copied among the page's own files.
class DesktopDialog::Link {
 public:
  FileUse use = FileUse::read;
  emscripten::val pick;
};

DesktopDialog::DesktopDialog(FileUse use, GLFWwindow* /*parent*/)
    : state_(State::ready), link_(std::make_unique<Link>()) {
  link_->use = use;
}

DesktopDialog::~DesktopDialog() = default;

void DesktopDialog::open(const FileRequest& request) {
  std::string endings;
  for (const std::string& ending : request.endings) endings += (endings.empty() ? "" : ",") + ending;
  link_->pick = page().call<emscripten::val>("pick", endings, link_->use == FileUse::folder);
  state_ = State::open;
}

bool DesktopDialog::listen() {
  if (state_ != State::open || !link_->pick["over"].as<bool>()) return false;
  choice_ = link_->pick["path"].as<std::string>();
  problem_ = link_->pick["problem"].as<std::string>();
  state_ = !problem_.empty() ? State::failed : choice_.empty() ? State::cancelled : State::chosen;
  return true;
}

}  // namespace bowline
