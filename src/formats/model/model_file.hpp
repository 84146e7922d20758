#pragma once

#include <filesystem>

#include "model/model.hpp"

namespace bowline {

constexpr std::string_view model_format = "bowline/1";
constexpr std::string_view model_suffix = ".bowline.json";

/// Reads a model and checks that it resolves. Throws InputError, beginning with the line.
Model parse_model(std::string_view text);
/// As `parse_model`, with the file's name in front of any message.
Model load_model(const std::filesystem::path& path);

/// One item to a line, with formulas and the order of keys as they were read.
std::string model_text(const Model& model);

/// A file's name without its folder and its `.bowline.json` or other ending.
std::string model_stem(const std::filesystem::path& path);

}  // namespace bowline
