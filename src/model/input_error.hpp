#pragma once

#include <optional>
#include <stdexcept>
#include <string>

namespace bowline {

/// Something wrong with what the user gave. Its message is ready to show.
class InputError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// Runs `work`, and puts a file's name in front of any fault that it finds.
template <class Work>
auto about_file(const std::string& file, const Work& work) {
  try {
    return work();
  } catch (const InputError& error) {
    throw InputError(file + ": " + error.what());
  }
}

/// An item of a model, named as its file would name it.
struct Place {
  std::string section;
  std::optional<std::size_t> index;
  std::string item;  ///< for example "joint A"
};

/// A fault in one item of a model. A reader of files turns the place into a line number.
class ModelError : public InputError {
 public:
  ModelError(Place place, const std::string& cause) : InputError(place.item + ": " + cause), place_(std::move(place)) {}
  const Place& place() const { return place_; }

 private:
  Place place_;
};

}  // namespace bowline
