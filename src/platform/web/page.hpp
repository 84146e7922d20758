#pragma once

#include <emscripten/val.h>

/// Lets the browser paint and take events, and then carries on from here. It is told how far the work has got, and how
/// long that took. page/program.js supplies it.
extern "C" void bowline_breathe(double share, double seconds);

namespace bowline {

/// The object that page/start.js lends to the program. It is undefined under Node.
inline emscripten::val page() { return emscripten::val::module_property("page"); }

}  // namespace bowline
