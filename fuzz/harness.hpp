#pragma once

#include <cstdint>
#include <string_view>

#include "formats/gallery.hpp"
#include "kinds/kinds.hpp"
#include "marking/key.hpp"
#include "model/input_error.hpp"
#include "model/resolve/resolve.hpp"

namespace bowline {

/// A reader may refuse its bytes. Any other way out is a finding.
template <class Read>
int try_bytes(const std::uint8_t* data, std::size_t size, const Read& read) {
  try {
    read(std::string_view(reinterpret_cast<const char*>(data), size));
  } catch (const InputError&) {
    return 0;
  }
  return 0;
}

/// What submissions are marked against: the first example of the gallery.
inline const Key& first_example_key() {
  static const Analysis analysis = analyse(resolve(gallery().front().model));
  static const Key key(analysis);
  return key;
}

}  // namespace bowline
