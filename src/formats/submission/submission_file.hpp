#pragma once

#include <filesystem>

#include "formats/dxf/dxf_reader.hpp"
#include "marking/mark.hpp"

namespace bowline {

/// Such as "corner 1" or "top left": of the sheet in a photograph.
bool names_a_corner(const std::string& name);
/// The names in a label such as "i, j" or "f & j".
std::vector<std::string> names_in(std::string label);
/// A file of tables, in each way that it can be read: "3,606" has two. Throws InputError.
std::vector<Submission> read_table(std::string_view text);
/// Each piece of text names the dot, line end or crossing that is nearest to it. There is a reading for each
/// lettered figure, as a drawing may hold the space diagram too. Throws InputError.
std::vector<Submission> read_lettered_drawing(const DxfDrawing& drawing);
/// A draft, a DXF drawing or a table, known by what is in it. Throws InputError, naming the file.
Marks mark_file(const Key& key, const std::filesystem::path& path, double tolerance);

}  // namespace bowline
