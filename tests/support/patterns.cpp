#include "support/patterns.hpp"

#ifdef _WIN32
#include <regex>
#endif

namespace bowline {

testing::Matcher<const std::string&> has_pattern(const std::string& pattern) {
#ifdef _WIN32
  return testing::Truly(
      [wanted = std::regex(pattern)](const std::string& text) { return std::regex_search(text, wanted); });
#else
  return testing::ContainsRegex(pattern);
#endif
}

}  // namespace bowline
