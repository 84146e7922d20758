#pragma once

#include <string_view>

namespace bowline {

std::string_view program_version();

}  // namespace bowline
