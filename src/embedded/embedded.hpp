#pragma once

#include <string_view>
#include <vector>

namespace bowline {

/// A font, shader or example that the build put in the binary.
struct EmbeddedFile {
  std::string_view name;  ///< "folder/file"
  std::string_view bytes;
};

std::vector<EmbeddedFile> embedded_files();

/// Throws std::logic_error for a name that was not built in.
std::string_view embedded(std::string_view name);

}  // namespace bowline
