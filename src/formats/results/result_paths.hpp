#pragma once

#include "studies/sweep.hpp"

namespace bowline {

/// The dotted path of every number in an answer's JSON. A vector has x, y and magnitude.
std::vector<std::string> result_paths(const Structure& structure, const Forces& forces);

/// Also takes an index for a vector's part, and `magnitude` after any number.
Reader reader_of(const std::string& path);

std::vector<std::optional<double>> read_paths(const Structure& structure, const Forces& forces,
                                              const std::vector<std::string>& paths);

/// Throws InputError, with a suggestion, unless an answer has a place for a number there.
void check_path(const Structure& structure, const Forces& forces, const std::string& path);

/// "Reaction at A, y" for reactions.A.y. A path that it has no words for comes back as it is.
std::string path_in_words(const std::string& path);
/// Those words, with the unit of what the path leads to.
std::string path_title(const Structure& structure, const std::string& path);

}  // namespace bowline
