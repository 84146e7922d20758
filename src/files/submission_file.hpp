#pragma once

#include <filesystem>

#include "files/dxf_reader.hpp"
#include "marking/mark.hpp"

namespace bowline {

/// The names in a label such as "i, j".
std::vector<std::string> names_in(std::string label);
/// A table as one submission or, where "3,606" could be read in two ways, as two. Throws InputError.
std::vector<Submission> read_table(std::string_view text);
/// Each piece of text names the dot, line end or crossing that is nearest to it.
Submission read_lettered_drawing(const DxfDrawing& drawing);
/// A draft, a DXF drawing or a table, known by what is in it. Throws InputError, naming the file.
Marks mark_file(const Key& key, const std::filesystem::path& path, double tolerance);

}  // namespace bowline
