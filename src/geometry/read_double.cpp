#include "geometry/read_double.hpp"

#include <charconv>
#include <cmath>

#ifndef __cpp_lib_to_chars
#include <fast_float/fast_float.h>
#endif

namespace bowline {

std::optional<double> take_double(std::string_view& text) {
#ifdef __cpp_lib_to_chars
  using std::from_chars;
#else
  using fast_float::from_chars;
#endif
  double number = 0;
  const auto [end, error] = from_chars(text.data(), text.data() + text.size(), number);
  const std::string_view read = text.substr(0, static_cast<std::size_t>(end - text.data()));
  const bool vanished = number == 0 && read.find_first_of("123456789") < read.find_first_of("eE");
  if (error != std::errc() || !std::isfinite(number) || vanished) return std::nullopt;
  text.remove_prefix(read.size());
  return number;
}

}  // namespace bowline
