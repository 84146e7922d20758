#pragma once

#include <filesystem>
#include <string>

namespace bowline {

std::filesystem::path test_file(const std::string& name);
std::string built_program();

}  // namespace bowline
