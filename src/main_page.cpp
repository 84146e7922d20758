#include <cstdio>

#include "gui/launch.hpp"

int main() {
  try {
    bowline::open_window(
        "", [](bowline::Model&) {}, 0);
  } catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 2;
  }
}
