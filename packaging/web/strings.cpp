// Emscripten's own copy is built for size with nothing inlined, and takes a fifth of the time of a large solve. This
// one is linked first.
#include <string>

template class std::basic_string<char>;
