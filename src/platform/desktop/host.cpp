#include "platform/host.hpp"

namespace bowline {

bool runs_in_page() { return false; }

std::string page_address() { return ""; }

void begin_download(const std::filesystem::path& /*folder*/) {}

std::optional<std::string> download(std::span<const std::filesystem::path> /*written*/) { return std::nullopt; }

}  // namespace bowline
