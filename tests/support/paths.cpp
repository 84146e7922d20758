#include "support/paths.hpp"

namespace bowline {

std::filesystem::path test_file(const std::string& name) { return std::filesystem::path(BOWLINE_TEST_FOLDER) / name; }

std::string built_program() { return BOWLINE_PROGRAM; }

}  // namespace bowline
