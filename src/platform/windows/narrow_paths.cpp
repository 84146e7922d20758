// All of Bowline's text is UTF-8, and so is what `path::string` gives. But GCC 12.2 makes a path from a string as if
// each byte were a character. The linker is told to put this in place of the conversion that it uses.
#include <algorithm>
#include <locale>

#include "platform/windows/wide.hpp"

extern "C" std::codecvt_base::result __wrap__ZNKSt7codecvtIwciE5do_inERiPKcS3_RS3_PwS5_RS5_(
    const void* /*facet*/, std::mbstate_t& /*state*/, const char* from, const char* from_end, const char*& unread,
    wchar_t* to, wchar_t* to_end, wchar_t*& unwritten) {
  const std::wstring wide = bowline::widened({from, from_end});
  const bool fits = std::ssize(wide) <= to_end - to;
  unread = fits ? from_end : from;
  unwritten = fits ? std::ranges::copy(wide, to).out : to;
  return fits ? std::codecvt_base::ok : std::codecvt_base::partial;
}
