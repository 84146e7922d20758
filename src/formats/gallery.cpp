#include "formats/gallery.hpp"

#include "embedded/embedded.hpp"
#include "formats/model/model_file.hpp"

namespace bowline {

std::vector<Example> gallery() {
  std::vector<Example> examples;
  for (const EmbeddedFile& file : embedded_files()) {
    if (!file.name.starts_with("examples/")) continue;
    // The number in front of a file's name only sets its place.
    const std::string stem = model_stem(file.name);
    examples.push_back({stem.substr(stem.find('-') + 1), parse_model(file.bytes)});
  }
  return examples;
}

}  // namespace bowline
