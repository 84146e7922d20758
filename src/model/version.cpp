#include "model/version.hpp"

namespace bowline {

std::string_view program_version() { return BOWLINE_VERSION; }

}  // namespace bowline
