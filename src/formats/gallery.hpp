#pragma once

#include <string>
#include <vector>

#include "model/model.hpp"

namespace bowline {

struct Example {
  std::string name;  ///< "howe-roof"
  Model model;
};

/// The built-in examples, in the order of their files. The window starts on the first.
std::vector<Example> gallery();

}  // namespace bowline
