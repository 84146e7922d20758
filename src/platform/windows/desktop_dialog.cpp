#include "platform/desktop_dialog.hpp"

#include <shobjidl.h>
#include <wrl/client.h>

#include <future>
#include <thread>

#include "platform/windows/wide.hpp"

extern "C" HWND glfwGetWin32Window(GLFWwindow* window);

namespace bowline {
namespace {

using Microsoft::WRL::ComPtr;

void succeed(HRESULT result) {
  if (result < 0) throw std::runtime_error(error_words(static_cast<DWORD>(result)));
}

struct Apartment {
  Apartment() { succeed(CoInitializeEx(nullptr, COINIT_APARTMENTTHREADED)); }
  ~Apartment() { CoUninitialize(); }
  Apartment(const Apartment&) = delete;
  Apartment& operator=(const Apartment&) = delete;
};

void set_endings(IFileDialog& dialog, const std::vector<std::string>& endings) {
  std::wstring patterns;
  for (const std::string& ending : endings) patterns += (patterns.empty() ? L"*" : L";*") + widened(ending);
  const std::array<COMDLG_FILTERSPEC, 2> filters{{{patterns.c_str(), patterns.c_str()}, {L"All files", L"*.*"}}};
  succeed(dialog.SetFileTypes(filters.size(), filters.data()));
}

/// Empty if it is cancelled.
std::filesystem::path ask_for_file(const FileRequest& request, FileUse use, HWND owner) {
  ComPtr<IFileDialog> dialog;
  succeed(CoCreateInstance(use == FileUse::write ? CLSID_FileSaveDialog : CLSID_FileOpenDialog, nullptr,
                           CLSCTX_INPROC_SERVER, IID_PPV_ARGS(&dialog)));
  FILEOPENDIALOGOPTIONS options = 0;
  succeed(dialog->GetOptions(&options));
  succeed(dialog->SetOptions(options | FOS_FORCEFILESYSTEM | FOS_NOCHANGEDIR |
                             (use == FileUse::folder ? FOS_PICKFOLDERS : 0U)));
  dialog->SetTitle(widened(request.title).c_str());
  dialog->SetOkButtonLabel(widened(request.verb).c_str());
  if (use != FileUse::folder) set_endings(*dialog.Get(), request.endings);
  if (use == FileUse::write) dialog->SetFileName(widened(request.name).c_str());
  ComPtr<IShellItem> folder;
  if (SHCreateItemFromParsingName(std::filesystem::path(request.folder).make_preferred().c_str(), nullptr,
                                  IID_PPV_ARGS(&folder)) >= 0)
    dialog->SetFolder(folder.Get());
  const HRESULT shown = dialog->Show(owner);
  if (shown == HRESULT_FROM_WIN32(ERROR_CANCELLED) || shown == S_FALSE) return {};
  succeed(shown);
  ComPtr<IShellItem> item;
  succeed(dialog->GetResult(&item));
  wchar_t* name = nullptr;
  succeed(item->GetDisplayName(SIGDN_FILESYSPATH, &name));
  const std::unique_ptr<wchar_t, decltype(&CoTaskMemFree)> owned(name, CoTaskMemFree);
  return name;
}

}  // namespace

/// The system's dialog has a loop of its own, and so a thread of its own.
class DesktopDialog::Link {
 public:
  FileUse use = FileUse::read;
  HWND owner = nullptr;
  std::future<std::filesystem::path> answer;
  std::shared_ptr<std::atomic<DWORD>> thread = std::make_shared<std::atomic<DWORD>>(0);
};

DesktopDialog::DesktopDialog(FileUse use, GLFWwindow* parent)
    : state_(parent != nullptr ? State::ready : State::absent), link_(std::make_unique<Link>()) {
  link_->use = use;
  if (parent != nullptr) link_->owner = glfwGetWin32Window(parent);
}

DesktopDialog::~DesktopDialog() {
  const auto close = [](HWND window, LPARAM) -> BOOL { return PostMessageW(window, WM_CLOSE, 0, 0); };
  if (state_ == State::open && *link_->thread != 0) EnumThreadWindows(*link_->thread, close, 0);
}

void DesktopDialog::open(const FileRequest& request) {
  std::packaged_task<std::filesystem::path()> ask(
      [request, use = link_->use, owner = link_->owner, thread = link_->thread] {
        *thread = GetCurrentThreadId();
        const Apartment apartment;
        return ask_for_file(request, use, owner);
      });
  link_->answer = ask.get_future();
  // It is never waited for: as it closes it sends messages to the window, which must be free to take them.
  std::thread(std::move(ask)).detach();
  state_ = State::open;
}

bool DesktopDialog::listen() {
  if (state_ != State::open || link_->answer.wait_for(std::chrono::seconds(0)) != std::future_status::ready)
    return false;
  try {
    choice_ = link_->answer.get();
    state_ = choice_.empty() ? State::cancelled : State::chosen;
  } catch (const std::exception& error) {
    problem_ = error.what();
    state_ = State::failed;
  }
  return true;
}

}  // namespace bowline
