#pragma once

#include <filesystem>
#include <optional>
#include <span>
#include <string>

namespace bowline {

/// A page in a browser sees none of the user's folders, cannot quit, and is not given every key.
bool runs_in_page();
/// Its own, without a fragment. Empty unless it runs in one.
std::string page_address();
/// In a page, empties a folder that is to be filled and then downloaded, as work that was cancelled may have left some.
void begin_download(const std::filesystem::path& folder);
/// Files or folders that have been written are in the user's hands already, except in a page. There they are sent as
/// one download, whose name this returns. Throws InputError.
std::optional<std::string> download(std::span<const std::filesystem::path> written);

}  // namespace bowline
