#include "embedded/embedded.hpp"

#include <stdexcept>
#include <string>

namespace bowline {

std::string_view embedded(std::string_view name) {
  for (const EmbeddedFile& file : embedded_files()) {
    if (file.name == name) return file.bytes;
  }
  throw std::logic_error(std::string(name) + " is not built into this program");
}

}  // namespace bowline
