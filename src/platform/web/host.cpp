#include "platform/host.hpp"

#include <minizip/zip.h>

#include <ctime>

#include "model/input_error.hpp"
#include "platform/files.hpp"
#include "platform/process.hpp"
#include "platform/user_folders.hpp"
#include "platform/web/page.hpp"

namespace bowline {
namespace {

void write_zip(const std::filesystem::path& path, const std::vector<std::filesystem::path>& files) {
  constexpr unsigned long names_in_utf8 = 1U << 11U;
  const std::time_t now = std::time(nullptr);
  const std::tm time = *std::localtime(&now);
  zip_fileinfo info{};
  info.tmz_date = {time.tm_sec, time.tm_min, time.tm_hour, time.tm_mday, time.tm_mon, time.tm_year};
  zipFile zip = zipOpen(path.c_str(), APPEND_STATUS_CREATE);
  bool sound = zip != nullptr;
  for (const std::filesystem::path& file : files) {
    const std::string bytes = read_bytes(file);
    sound = sound &&
            zipOpenNewFileInZip4(zip, file.filename().c_str(), &info, nullptr, 0, nullptr, 0, nullptr, Z_DEFLATED,
                                 Z_DEFAULT_COMPRESSION, 0, -MAX_WBITS, DEF_MEM_LEVEL, Z_DEFAULT_STRATEGY, nullptr, 0, 0,
                                 names_in_utf8) == ZIP_OK &&
            zipWriteInFileInZip(zip, bytes.data(), static_cast<unsigned>(bytes.size())) == ZIP_OK &&
            zipCloseFileInZip(zip) == ZIP_OK;
  }
  if (zipClose(zip, nullptr) != ZIP_OK || !sound) throw InputError(path.string() + ": cannot be written");
}

}  // namespace

bool runs_in_page() { return !page().isUndefined(); }

std::string page_address() { return page().call<std::string>("address"); }

void begin_download(const std::filesystem::path& folder) {
  if (std::filesystem::is_directory(folder)) std::filesystem::remove_all(folder);
}

std::optional<std::string> download(std::span<const std::filesystem::path> written) {
  namespace fs = std::filesystem;
  const bool is_folder = fs::is_directory(written[0]);
  fs::path sent = written[0];
  if (is_folder || written.size() > 1) {
    std::vector<fs::path> files(written.begin(), written.end());
    if (is_folder) files.assign(fs::directory_iterator(written[0]), {});
    sent = (is_folder ? sent.filename() : sent.stem()).string() + ".zip";
    write_zip(sent, files);
    for (const fs::path& path : written) fs::remove_all(path);
  }
  page().call<void>("download", fs::absolute(sent).string());
  return sent.filename().string();
}

std::filesystem::path program_folder() {
  return runs_in_page() ? "/" : emscripten::val::module_property("folder").as<std::string>();
}

std::optional<std::filesystem::path> home_folder() { return std::nullopt; }

/// page/storage.js keeps what is written in these.
UserFolders UserFolders::from_environment() { return {"/kept/config", page().call<std::string>("stateFolder")}; }

}  // namespace bowline
